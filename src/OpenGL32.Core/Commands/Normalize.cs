namespace OpenGL32.Core.Commands;

/// <summary>The conversions of <see cref="Normalization"/> that the entry points make.</summary>
public static class Normalize
{
    // A table, so that glColor*ub does no arithmetic and needs no floating-point guard.
    private static readonly float[] Bytes = BuildBytes();

    public static float ToFloat(byte value) => Bytes[value];

    public static float ToFloat(sbyte value) => Normalization.ToFloat(value);

    public static float ToFloat(ushort value) => Normalization.ToFloat(value);

    public static float ToFloat(short value) => Normalization.ToFloat(value);

    public static float ToFloat(uint value) => Normalization.ToFloat(value);

    public static float ToFloat(int value) => Normalization.ToFloat(value);

    public static float ToFloat(float value) => value;

    public static float ToFloat(double value) => (float)value;

    private static float[] BuildBytes()
    {
        using var mode = HostFloatingPoint.Enter();
        var table = new float[256];
        for (var value = 0; value < table.Length; value++) table[value] = Normalization.ToFloat((byte)value);
        return table;
    }
}
