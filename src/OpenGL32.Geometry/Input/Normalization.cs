namespace OpenGL32.Geometry.Input;

/// <summary>GL 1.5, table 2.9: integer colour and normal components as floats.</summary>
public static class Normalization
{
    [MethodImpl(AggressiveInlining)]
    public static float ToFloat<T>(T component) where T : unmanaged, INumberBase<T> => component switch
    {
        byte value => value / 255f,
        sbyte value => (2 * value + 1) / 255f,
        ushort value => value / 65535f,
        short value => (2 * value + 1) / 65535f,
        uint value => (float)(value / 4294967295.0),
        int value => (float)((2.0 * value + 1) / 4294967295.0),
        _ => float.CreateTruncating(component),
    };
}
