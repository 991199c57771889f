namespace OpenGL32.Core.Commands;

/// <summary>GL 1.1, table 2.6: integer colour and normal components as floats.</summary>
public static class Normalize
{
    // A table, so that glColor*ub does no arithmetic and needs no floating-point guard.
    private static readonly float[] Bytes = BuildBytes();

    public static float ToFloat(byte value) => Bytes[value];

    public static float ToFloat(sbyte value) => (2 * value + 1) / 255f;

    public static float ToFloat(ushort value) => value / 65535f;

    public static float ToFloat(short value) => (2 * value + 1) / 65535f;

    public static float ToFloat(uint value) => (float)(value / 4294967295.0);

    public static float ToFloat(int value) => (float)((2.0 * value + 1) / 4294967295.0);

    public static float ToFloat(float value) => value;

    public static float ToFloat(double value) => (float)value;

    private static float[] BuildBytes()
    {
        using var mode = HostFloatingPoint.Enter();
        var table = new float[256];
        for (var value = 0; value < table.Length; value++) table[value] = value / 255f;
        return table;
    }
}
