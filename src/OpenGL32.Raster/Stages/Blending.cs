namespace OpenGL32.Raster.Stages;

/// <summary>A way to make the new pixels from the fragments and the stored pixels. GL 1.5, 4.1.8.</summary>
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

/// <summary>As <see cref="AlphaBlend"/>, but alpha has the factors one and one minus source alpha, so that it adds up to the layers' opacity.</summary>
internal readonly unsafe struct LayerBlend : IBlend
{
    public static bool Is(OutputState* state) =>
        state->Color == new BlendFunction(BlendFactor.SourceAlpha, BlendFactor.OneMinusSourceAlpha)
        && state->Alpha == new BlendFunction(BlendFactor.One, BlendFactor.OneMinusSourceAlpha);

    [MethodImpl(AggressiveInlining)]
    public static Vector<int> Apply(Fragments* source, Vector<int> destination, OutputState* state)
    {
        var stored = ColorLanes.Unpack(destination);
        var alpha = source->Color.Alpha;
        var opaque = source->GreenAlpha | (ColorLanes.AlphaHalf & ColorLanes.Full);
        return new ColorLanes(ColorLanes.Mix(stored.BlueRed, source->BlueRed, alpha), ColorLanes.Mix(stored.GreenAlpha, opaque, alpha)).Pack();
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
        var function = state->Color;
        var kept = function.Destination == BlendFactor.Zero ? Vector<int>.Zero : (stored * Factor(function.Destination, incoming, stored, state)).Pack();
        var added = function.Source == BlendFactor.One ? incoming : incoming * Factor(function.Source, incoming, stored, state);
        return Lanes.AddBytes(added.Pack(), kept);
    }

    [MethodImpl(AggressiveInlining)]
    public static ColorLanes Factor(BlendFactor factor, ColorLanes source, ColorLanes destination, OutputState* state)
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
        else if (factor <= BlendFactor.OneMinusConstantAlpha)
        {
            var constant = ColorLanes.Unpack(state->BlendColor);
            blueRed = constant.BlueRed;
            greenAlpha = constant.GreenAlpha;
            if (factor >= BlendFactor.ConstantAlpha) blueRed = greenAlpha = constant.Alpha;
        }
        else
        {
            blueRed = Vector.Min(source.Alpha.As<ushort, short>(), (destination.Alpha ^ ColorLanes.Full).As<ushort, short>()).As<short, ushort>();
            greenAlpha = blueRed | (ColorLanes.AlphaHalf & ColorLanes.Full);
        }

        return ((int)factor & 1) == 0 ? new ColorLanes(blueRed, greenAlpha) : new ColorLanes(blueRed ^ ColorLanes.Full, greenAlpha ^ ColorLanes.Full);
    }
}

/// <summary>Any factors and any equation, for the colour channels and for alpha.</summary>
internal readonly unsafe struct SeparateBlend : IBlend
{
    private const int AlphaByte = unchecked((int)0xFF000000);

    [MethodImpl(AggressiveInlining)]
    public static Vector<int> Apply(Fragments* source, Vector<int> destination, OutputState* state)
    {
        ColorLanes incoming = source->Color, stored = ColorLanes.Unpack(destination);
        var added = (incoming * Factors(state->Color.Source, state->Alpha.Source, incoming, stored, state)).Pack();
        var kept = (stored * Factors(state->Color.Destination, state->Alpha.Destination, incoming, stored, state)).Pack();

        var colors = Combine(state->Color.Equation, added, kept);
        if (state->Alpha.Equation == state->Color.Equation) return colors;
        return Vector.ConditionalSelect(new Vector<int>(AlphaByte), Combine(state->Alpha.Equation, added, kept), colors);
    }

    [MethodImpl(AggressiveInlining)]
    private static ColorLanes Factors(BlendFactor forColor, BlendFactor forAlpha, ColorLanes source, ColorLanes destination, OutputState* state)
    {
        var factors = GeneralBlend.Factor(forColor, source, destination, state);
        if (forAlpha == forColor) return factors;

        var alpha = GeneralBlend.Factor(forAlpha, source, destination, state).GreenAlpha;
        return new ColorLanes(factors.BlueRed, Vector.ConditionalSelect(ColorLanes.AlphaHalf, alpha, factors.GreenAlpha));
    }

    [MethodImpl(AggressiveInlining)]
    private static Vector<int> Combine(BlendEquation equation, Vector<int> source, Vector<int> destination)
    {
        if (equation == BlendEquation.Add) return Lanes.AddBytes(source, destination);
        if (equation == BlendEquation.Subtract) return Lanes.SubtractBytes(source, destination);
        if (equation == BlendEquation.ReverseSubtract) return Lanes.SubtractBytes(destination, source);
        if (equation == BlendEquation.Minimum) return Vector.Min(source.As<int, byte>(), destination.As<int, byte>()).As<byte, int>();
        return Vector.Max(source.As<int, byte>(), destination.As<int, byte>()).As<byte, int>();
    }
}
