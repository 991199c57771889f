namespace OpenGL32.NativeTests.Geometry;

/// <summary>A type that vertex data can have.</summary>
public sealed record ComponentType(string Suffix, int Name, Type Type, int Bytes)
{
    public static IReadOnlyList<ComponentType> All { get; } =
    [
        new("b", GL_BYTE, typeof(sbyte), 1), new("ub", GL_UNSIGNED_BYTE, typeof(byte), 1),
        new("s", GL_SHORT, typeof(short), 2), new("us", GL_UNSIGNED_SHORT, typeof(ushort), 2),
        new("i", GL_INT, typeof(int), 4), new("ui", GL_UNSIGNED_INT, typeof(uint), 4),
        new("f", GL_FLOAT, typeof(float), 4), new("d", GL_DOUBLE, typeof(double), 8),
    ];

    private bool IsReal => Suffix is "f" or "d";

    private bool IsUnsigned => Suffix[0] == 'u';

    private double Steps => Math.Pow(2, 8 * Bytes) - 1;

    public static ComponentType Of(string suffix) => All.Single(type => type.Suffix == suffix);

    /// <summary>A value of this type whose normalised value is near a fraction.</summary>
    public double Near(double fraction) => IsReal ? fraction : Math.Floor(IsUnsigned ? Math.Abs(fraction) * Steps : fraction * Steps / 2);

    /// <summary>GL 1.1, table 2.6.</summary>
    public double Normalize(double value) => IsReal ? value : (IsUnsigned ? value : 2 * value + 1) / Steps;

    /// <summary>Lays elements out a stride apart, or tightly for a stride of 0.</summary>
    public byte[] Pack(double[][] elements, int stride)
    {
        var size = elements[0].Length;
        var step = stride == 0 ? size * Bytes : stride;
        var bytes = new byte[step * (elements.Length - 1) + size * Bytes];
        var typed = Array.CreateInstance(Type, size);
        for (var element = 0; element < elements.Length; element++)
        {
            for (var index = 0; index < size; index++) typed.SetValue(((IConvertible)elements[element][index]).ToType(Type, null), index);
            Buffer.BlockCopy(typed, 0, bytes, element * step, size * Bytes);
        }

        return bytes;
    }

    public override string ToString() => Suffix;
}
