namespace OpenGL32.Raster.Stages;

/// <summary>One texture unit: coordinates, level of detail, addresses, texels, and the texture function. GL 1.1, 3.8.</summary>
internal static unsafe class TextureStage
{
    /// <summary>A whole texel, in the fractions between two.</summary>
    private const int One = 256;

    /// <summary>Returns whether the result is in the buffer already.</summary>
    /// <param name="batch">The fragments.</param>
    /// <param name="index">The unit.</param>
    /// <param name="texelIsColor">Whether the result is the texel itself, whatever the colour was.</param>
    /// <param name="mayWrite">Whether nothing else happens to the result on its way to the buffer.</param>
    public static bool Apply(FragmentBatch* batch, int index, bool texelIsColor, bool mayWrite)
    {
        var unit = (TextureUnit*)&batch->State->Units + index;
        var sampler = &unit->Sampler;
        TextureAddressing.Coordinates(batch, index);
        var needs = (AnyLinear: sampler->MagnifyLinear, AnyBetweenLevels: false);
        if (LevelSelection.IsFixed(sampler)) batch->Levels.SelectFixed(batch->Count, needs.AnyLinear);
        else needs = batch->Levels.Select(batch, sampler);

        if (texelIsColor)
        {
            if (mayWrite) Sample<Written>(batch, sampler, needs);
            else Sample<AsColor>(batch, sampler, needs);
        }
        else if (unit->Function == TextureFunction.Modulate)
        {
            if (mayWrite) Sample<Modulating<Written>>(batch, sampler, needs);
            else Sample<Modulating<AsColor>>(batch, sampler, needs);
        }
        else
        {
            Sample<AsTexel>(batch, sampler, needs);
            CombineStage.Run(batch, unit);
            return false;
        }

        return mayWrite;
    }

    private static void Sample<TSink>(FragmentBatch* batch, Sampler* sampler, (bool AnyLinear, bool AnyBetweenLevels) needs) where TSink : struct, IColorSink
    {
        TextureAddressing.Addresses<Off>(batch, sampler);
        if (!needs.AnyBetweenLevels)
        {
            if (needs.AnyLinear) Fetch<On, TSink>(batch, sampler->Levels);
            else Fetch<Off, TSink>(batch, sampler->Levels);
            return;
        }

        if (needs.AnyLinear) Fetch<On, AsTexel>(batch, sampler->Levels);
        else Fetch<Off, AsTexel>(batch, sampler->Levels);
        TextureAddressing.Addresses<On>(batch, sampler);
        if (sampler->MinifyLinear) FetchNextLevel<On, TSink>(batch, sampler->Levels);
        else FetchNextLevel<Off, TSink>(batch, sampler->Levels);
    }

    [MethodImpl(NoInlining)]
    private static void Fetch<TLinear, TSink>(FragmentBatch* batch, TextureLevel* levels)
        where TLinear : struct, ISwitch
        where TSink : struct, IColorSink
    {
        nint index = 0;
        for (Group* group = batch->First, end = batch->Next; group < end; group++, index++)
        {
            var level = batch->Levels.Of(index, levels);
            for (var part = 0; part < GroupLanes.Parts; part++)
            {
                var fragments = Group.Part(group, part);
                TSink.Take(batch, group, part, TLinear.IsOn ? Bilinear(fragments, level) : Nearest(fragments, level));
            }
        }
    }

    [MethodImpl(NoInlining)]
    private static void FetchNextLevel<TLinear, TSink>(FragmentBatch* batch, TextureLevel* levels)
        where TLinear : struct, ISwitch
        where TSink : struct, IColorSink
    {
        nint index = 0;
        for (Group* group = batch->First, end = batch->Next; group < end; group++, index++)
        {
            for (var part = 0; part < GroupLanes.Parts; part++)
            {
                var fragments = Group.Part(group, part);
                if (batch->Levels.Shares[index] == 0)
                {
                    TSink.Take(batch, group, part, fragments->Texel);
                    continue;
                }

                var level = batch->Levels.Of(index, levels) + 1;
                var next = TLinear.IsOn ? Bilinear(fragments, level) : Nearest(fragments, level);
                var share = new Vector<ushort>((ushort)batch->Levels.Shares[index]);
                TSink.Take(batch, group, part, new ColorLanes(
                    ColorLanes.Mix256(fragments->TexelBlueRed, next.BlueRed, share), ColorLanes.Mix256(fragments->TexelGreenAlpha, next.GreenAlpha, share)));
            }
        }
    }

    [MethodImpl(AggressiveInlining)]
    private static ColorLanes Nearest(Fragments* fragments, TextureLevel* level) =>
        ColorLanes.Unpack(TexelLoads.Single(level->Texels, (uint*)&fragments->TexelOffsets));

    /// <summary>The four weights add up to exactly 256, so a texture of one colour samples as that colour.</summary>
    [MethodImpl(AggressiveInlining)]
    private static ColorLanes Bilinear(Fragments* fragments, TextureLevel* level)
    {
        TexelLoads.Square(level->Texels, level->Texels + level->Pitch, (uint*)&fragments->TexelOffsets,
            out var lowerLeft, out var lowerRight, out var upperLeft, out var upperRight);
        Vector<ushort> across = Lanes.SpreadLowHalf(fragments->TexelFractions), up = Lanes.SpreadHighHalf(fragments->TexelFractions.As<int, ushort>());
        var both = ColorLanes.DivideBy256(across * up);
        var sum = Weigh(upperRight, both);
        up -= both;
        sum = Add(sum, Weigh(upperLeft, up));
        sum = Add(sum, Weigh(lowerRight, across - both));
        sum = Add(sum, Weigh(lowerLeft, new Vector<ushort>(One) - across - up));
        return new ColorLanes(ColorLanes.DivideBy256(sum.BlueRed), ColorLanes.DivideBy256(sum.GreenAlpha));
    }

    [MethodImpl(AggressiveInlining)]
    private static ColorLanes Weigh(Vector<int> texels, Vector<ushort> weight)
    {
        var color = ColorLanes.Unpack(texels);
        return new ColorLanes(color.BlueRed * weight, color.GreenAlpha * weight);
    }

    [MethodImpl(AggressiveInlining)]
    private static ColorLanes Add(ColorLanes left, ColorLanes right) => new(left.BlueRed + right.BlueRed, left.GreenAlpha + right.GreenAlpha);
}
