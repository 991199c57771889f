namespace OpenGL32.Raster.Stages;

/// <summary>Loads and weighs the texels of one level, once their places are known.</summary>
internal unsafe interface ITexelFilter
{
    static abstract ColorLanes Sample(Fragments* fragments, TextureLevel* level, Sampler* sampler);
}

internal readonly unsafe struct NearestFilter : ITexelFilter
{
    [MethodImpl(AggressiveInlining)]
    public static ColorLanes Sample(Fragments* fragments, TextureLevel* level, Sampler* sampler) =>
        ColorLanes.Unpack(TexelLoads.Single(level->Texels, (uint*)&fragments->TexelOffsets));
}

/// <summary>The nearest texels, where they are likely to lie side by side as their pixels do.</summary>
internal readonly unsafe struct RowFilter : ITexelFilter
{
    [MethodImpl(AggressiveInlining)]
    public static ColorLanes Sample(Fragments* fragments, TextureLevel* level, Sampler* sampler) =>
        ColorLanes.Unpack(TexelLoads.AreRows(fragments->TexelOffsets)
            ? TexelLoads.Rows(level->Texels, (uint*)&fragments->TexelOffsets)
            : TexelLoads.Single(level->Texels, (uint*)&fragments->TexelOffsets));
}

internal readonly unsafe struct BilinearFilter : ITexelFilter
{
    [MethodImpl(AggressiveInlining)]
    public static ColorLanes Sample(Fragments* fragments, TextureLevel* level, Sampler* sampler) =>
        Sample(fragments, level, &fragments->TexelOffsets);

    [MethodImpl(AggressiveInlining)]
    public static ColorLanes Sample(Fragments* fragments, TextureLevel* level, Vector<int>* offsets)
    {
        var texels = level->Texels;
        TexelLoads.Square(texels, texels + level->Pitch, (uint*)offsets, out var lowerLeft, out var lowerRight, out var upperLeft, out var upperRight);
        return Blend(fragments, lowerLeft, lowerRight, upperLeft, upperRight);
    }

    /// <summary>The four weights add up to exactly 256, so a texture of one colour samples as that colour.</summary>
    [MethodImpl(AggressiveInlining)]
    public static ColorLanes Blend(Fragments* fragments, Vector<int> lowerLeft, Vector<int> lowerRight, Vector<int> upperLeft, Vector<int> upperRight)
    {
        var across = Lanes.SpreadLowHalf(fragments->TexelFractions);
        var up = Lanes.SpreadHighHalf(fragments->TexelFractions.As<int, ushort>());
        var both = ColorLanes.DivideBy256(across * up);
        var sum = Weigh(upperRight, both);
        up -= both;
        sum = Add(sum, Weigh(upperLeft, up));
        sum = Add(sum, Weigh(lowerRight, across - both));
        sum = Add(sum, Weigh(lowerLeft, new Vector<ushort>(TextureAddressing.One) - (across + up)));
        return new ColorLanes(ColorLanes.DivideBy256(sum.BlueRed), ColorLanes.DivideBy256(sum.GreenAlpha));
    }

    [MethodImpl(AggressiveInlining)]
    public static ColorLanes Add(ColorLanes left, ColorLanes right) => new(left.BlueRed + right.BlueRed, left.GreenAlpha + right.GreenAlpha);

    /// <summary>From one colour to another by a share in 256ths.</summary>
    [MethodImpl(AggressiveInlining)]
    public static ColorLanes Mix(ColorLanes from, ColorLanes to, Vector<ushort> share) =>
        new(ColorLanes.Mix256(from.BlueRed, to.BlueRed, share), ColorLanes.Mix256(from.GreenAlpha, to.GreenAlpha, share));

    [MethodImpl(AggressiveInlining)]
    private static ColorLanes Weigh(Vector<int> texels, Vector<ushort> weight)
    {
        var color = ColorLanes.Unpack(texels);
        return new ColorLanes(color.BlueRed * weight, color.GreenAlpha * weight);
    }
}

/// <summary>Between two slices of a volume.</summary>
internal readonly unsafe struct VolumeFilter : ITexelFilter
{
    [MethodImpl(AggressiveInlining)]
    public static ColorLanes Sample(Fragments* fragments, TextureLevel* level, Sampler* sampler)
    {
        var extras = TextureExtras.Of(fragments);
        var first = BilinearFilter.Sample(fragments, level, &fragments->TexelOffsets);
        var second = BilinearFilter.Sample(fragments, level, &extras->SecondOffsets);
        return BilinearFilter.Mix(first, second, Lanes.SpreadLowHalf(extras->SecondShares));
    }
}

/// <summary>GL 1.5, 3.8.14. Each texel of a shadow is compared, and the results are filtered.</summary>
internal readonly unsafe struct DepthFilter<TLinear> : ITexelFilter where TLinear : struct, ISwitch
{
    [MethodImpl(AggressiveInlining)]
    public static ColorLanes Sample(Fragments* fragments, TextureLevel* level, Sampler* sampler)
    {
        var isShadow = sampler->Kind == TexelKind.Shadow;
        var reference = isShadow ? Lanes.Round(Lanes.Saturate(TextureExtras.Of(fragments)->R) * TextureLevel.MaxDepth) : default;
        var offsets = (uint*)&fragments->TexelOffsets;
        Vector<int> shade;
        if (TLinear.IsOn)
        {
            TexelLoads.Square(level->Texels, level->Texels + level->Pitch, offsets,
                out var lowerLeft, out var lowerRight, out var upperLeft, out var upperRight);
            var blend = isShadow
                ? BilinearFilter.Blend(fragments, Compare(lowerLeft, reference, sampler), Compare(lowerRight, reference, sampler),
                    Compare(upperLeft, reference, sampler), Compare(upperRight, reference, sampler)).BlueRed
                : BilinearFilter.Blend(fragments, ToByte(lowerLeft), ToByte(lowerRight), ToByte(upperLeft), ToByte(upperRight)).BlueRed;
            shade = blend.As<ushort, int>();
        }
        else
        {
            var texels = TexelLoads.Single(level->Texels, offsets);
            shade = isShadow ? Compare(texels, reference, sampler) : ToByte(texels);
        }

        var channels = Lanes.SpreadLowHalf(shade) & ColorLanes.Full;
        var absent = ColorLanes.Unpack(sampler->AbsentChannels);
        return new ColorLanes(channels | absent.BlueRed, channels | absent.GreenAlpha);
    }

    /// <summary>All bits set where the reference passes.</summary>
    [MethodImpl(AggressiveInlining)]
    private static Vector<int> Compare(Vector<int> texels, Vector<int> reference, Sampler* sampler) => Comparison.Passes(
        reference, texels & new Vector<int>(TextureLevel.MaxDepth), new Vector<int>(sampler->Comparison.Shift), new Vector<int>(sampler->Comparison.End));

    [MethodImpl(AggressiveInlining)]
    private static Vector<int> ToByte(Vector<int> texels)
    {
        var depths = texels & new Vector<int>(TextureLevel.MaxDepth);
        return (depths - (depths >>> 8) + new Vector<int>(1 << 15)) >>> 16;
    }
}
