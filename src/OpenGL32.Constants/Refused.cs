using System.Globalization;

namespace OpenGL32;

/// <summary>An argument that caused an error: a name or a number, kept as it is until the log wants it.</summary>
public readonly struct Refused
{
    private readonly long bits;
    private readonly Kind kind;

    private Refused(long bits, Kind kind)
    {
        this.bits = bits;
        this.kind = kind;
    }

    private enum Kind
    {
        Name,
        Integer,
        Single,
        Double,
    }

    public static implicit operator Refused(GlEnum name) => new((long)name, Kind.Name);

    public static implicit operator Refused(int number) => new(number, Kind.Integer);

    public static implicit operator Refused(long number) => new(number, Kind.Integer);

    public static implicit operator Refused(float number) => new(BitConverter.SingleToInt32Bits(number), Kind.Single);

    public static implicit operator Refused(double number) => new(BitConverter.DoubleToInt64Bits(number), Kind.Double);

    public override string ToString() => kind switch
    {
        // Small numbers have many names each, and the command alone tells which is meant.
        Kind.Name when (GlEnum)bits >= GlEnum.Never && Enum.GetName((GlEnum)bits) is { } name => $"0x{bits:X4} {name}",
        Kind.Name => $"0x{bits:X4}",
        Kind.Integer => bits.ToString(CultureInfo.InvariantCulture),
        Kind.Single => BitConverter.Int32BitsToSingle((int)bits).ToString(CultureInfo.InvariantCulture),
        _ => BitConverter.Int64BitsToDouble(bits).ToString(CultureInfo.InvariantCulture),
    };
}
