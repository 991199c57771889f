namespace OpenGL32.Raster.Stages;

/// <summary>A way to make the new pixels from the fragments and the stored pixels. GL 1.1, 4.1.6.</summary>
internal unsafe interface IBlend
{
    static abstract Vector<int> Apply(Fragments* source, Vector<int> destination, OutputState* state);
}

/// <summary>One, zero.</summary>
internal readonly unsafe struct NoBlend : IBlend
{
    [MethodImpl(AggressiveInlining)]
    public static Vector<int> Apply(Fragments* source, Vector<int> destination, OutputState* state) => source->Color.Pack();
}

/// <summary>The pixels that an earlier stage finished.</summary>
internal readonly unsafe struct FinishedPixels : IBlend
{
    [MethodImpl(AggressiveInlining)]
    public static Vector<int> Apply(Fragments* source, Vector<int> destination, OutputState* state) => source->Pixels;
}

/// <summary>Source alpha, one minus source alpha.</summary>
internal readonly unsafe struct AlphaBlend : IBlend
{
    [MethodImpl(AggressiveInlining)]
    public static Vector<int> Apply(Fragments* source, Vector<int> destination, OutputState* state)
    {
        var stored = ColorLanes.Unpack(destination);
        var alpha = source->Color.Alpha;
        return new ColorLanes(ColorLanes.Mix(stored.BlueRed, source->BlueRed, alpha), ColorLanes.Mix(stored.GreenAlpha, source->GreenAlpha, alpha)).Pack();
    }
}

/// <summary>One, one.</summary>
internal readonly unsafe struct AdditiveBlend : IBlend
{
    [MethodImpl(AggressiveInlining)]
    public static Vector<int> Apply(Fragments* source, Vector<int> destination, OutputState* state) => Lanes.AddBytes(source->Color.Pack(), destination);
}

/// <summary>Source alpha, one.</summary>
internal readonly unsafe struct AdditiveAlphaBlend : IBlend
{
    [MethodImpl(AggressiveInlining)]
    public static Vector<int> Apply(Fragments* source, Vector<int> destination, OutputState* state)
    {
        var alpha = source->Color.Alpha;
        return Lanes.AddBytes((source->Color * new ColorLanes(alpha, alpha)).Pack(), destination);
    }
}

/// <summary>Destination colour, zero; or zero, source colour.</summary>
internal readonly unsafe struct MultiplyBlend : IBlend
{
    [MethodImpl(AggressiveInlining)]
    public static Vector<int> Apply(Fragments* source, Vector<int> destination, OutputState* state) =>
        (source->Color * ColorLanes.Unpack(destination)).Pack();
}

/// <summary>Destination colour, source colour.</summary>
internal readonly unsafe struct DoubleMultiplyBlend : IBlend
{
    [MethodImpl(AggressiveInlining)]
    public static Vector<int> Apply(Fragments* source, Vector<int> destination, OutputState* state)
    {
        var product = MultiplyBlend.Apply(source, destination, state);
        return Lanes.AddBytes(product, product);
    }
}

/// <summary>Any two factors. Its branches go the same way for a whole batch.</summary>
internal readonly unsafe struct GeneralBlend : IBlend
{
    [MethodImpl(AggressiveInlining)]
    public static Vector<int> Apply(Fragments* source, Vector<int> destination, OutputState* state)
    {
        ColorLanes incoming = source->Color, stored = ColorLanes.Unpack(destination);
        var kept = state->Destination == BlendFactor.Zero ? Vector<int>.Zero : (stored * Factor(state->Destination, incoming, stored)).Pack();
        return Lanes.AddBytes((state->Source == BlendFactor.One ? incoming : incoming * Factor(state->Source, incoming, stored)).Pack(), kept);
    }

    [MethodImpl(AggressiveInlining)]
    private static ColorLanes Factor(BlendFactor factor, ColorLanes source, ColorLanes destination)
    {
        Vector<ushort> blueRed, greenAlpha;
        if (factor <= BlendFactor.One)
        {
            blueRed = greenAlpha = Vector<ushort>.Zero;
        }
        else if (factor <= BlendFactor.OneMinusSourceColor)
        {
            blueRed = source.BlueRed;
            greenAlpha = source.GreenAlpha;
        }
        else if (factor <= BlendFactor.OneMinusSourceAlpha)
        {
            blueRed = greenAlpha = source.Alpha;
        }
        else if (factor <= BlendFactor.OneMinusDestinationColor)
        {
            blueRed = destination.BlueRed;
            greenAlpha = destination.GreenAlpha;
        }
        else if (factor <= BlendFactor.OneMinusDestinationAlpha)
        {
            blueRed = greenAlpha = destination.Alpha;
        }
        else
        {
            blueRed = Vector.Min(source.Alpha.As<ushort, short>(), (destination.Alpha ^ ColorLanes.Full).As<ushort, short>()).As<short, ushort>();
            greenAlpha = blueRed | (ColorLanes.AlphaHalf & ColorLanes.Full);
        }

        return ((int)factor & 1) == 0 ? new ColorLanes(blueRed, greenAlpha) : new ColorLanes(blueRed ^ ColorLanes.Full, greenAlpha ^ ColorLanes.Full);
    }
}
