namespace OpenGL32.Raster.Simd;

/// <summary>
/// A colour in each 32-bit lane, as two pairs of 16-bit channels that hold 0 to 255. The lanes stay in pixel order, so packing and
/// unpacking need no shuffle.
/// </summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly struct ColorLanes(Vector<ushort> blueRed, Vector<ushort> greenAlpha)
{
    public readonly Vector<ushort> BlueRed = blueRed;
    public readonly Vector<ushort> GreenAlpha = greenAlpha;

    public static Vector<ushort> Full
    {
        [MethodImpl(AggressiveInlining)]
        get => new(byte.MaxValue);
    }

    /// <summary>Selects alpha out of <see cref="GreenAlpha"/>.</summary>
    public static Vector<ushort> AlphaHalf
    {
        [MethodImpl(AggressiveInlining)]
        get => Lanes.Pairs(0xFFFF0000);
    }

    /// <summary>Alpha in both halves of each lane.</summary>
    public Vector<ushort> Alpha
    {
        [MethodImpl(AggressiveInlining)]
        get => Lanes.SpreadHighHalf(GreenAlpha);
    }

    [MethodImpl(AggressiveInlining)]
    public static ColorLanes operator *(ColorLanes left, ColorLanes right) =>
        new(Multiply(left.BlueRed, right.BlueRed), Multiply(left.GreenAlpha, right.GreenAlpha));

    [MethodImpl(AggressiveInlining)]
    public static ColorLanes Unpack(Vector<int> pixels) => new(pixels.As<int, ushort>() & Full, pixels.As<int, ushort>() >>> 8);

    [MethodImpl(AggressiveInlining)]
    public static ColorLanes Unpack(uint pixel) => Unpack(new Vector<int>((int)pixel));

    /// <summary>The product of two fractions of 255, rounded exactly.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Vector<ushort> Multiply(Vector<ushort> left, Vector<ushort> right) => DivideBy255(left * right);

    /// <summary>From one value to another by a fraction of 255, rounded once.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Vector<ushort> Mix(Vector<ushort> from, Vector<ushort> to, Vector<ushort> amount) =>
        DivideBy255(to * amount + from * (amount ^ Full));

    /// <summary>From one value to another by a fraction of 256.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Vector<ushort> Mix256(Vector<ushort> from, Vector<ushort> to, Vector<ushort> amount) =>
        DivideBy256((from << 8) + (to - from) * amount);

    [MethodImpl(AggressiveInlining)]
    public static Vector<ushort> DivideBy256(Vector<ushort> value) => (value + new Vector<ushort>(128)) >>> 8;

    /// <summary>Signed channels into 0 to 255.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Vector<ushort> Saturate(Vector<short> value) =>
        Vector.Min(Vector.Max(value, Vector<short>.Zero), new Vector<short>(byte.MaxValue)).As<short, ushort>();

    [MethodImpl(AggressiveInlining)]
    public Vector<int> Pack() => (BlueRed | (GreenAlpha << 8)).As<ushort, int>();

    [MethodImpl(AggressiveInlining)]
    public static Vector<ushort> DivideBy255(Vector<ushort> value) => Lanes.MultiplyHigh(value + new Vector<ushort>(128), new Vector<ushort>(257));
}
