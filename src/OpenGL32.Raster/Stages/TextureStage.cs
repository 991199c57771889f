using OpenGL32.Raster.Queue;

namespace OpenGL32.Raster.Stages;

/// <summary>One texture unit: coordinates, level of detail, addresses, texels, and the texture function. GL 1.1, 3.8.</summary>
internal static unsafe class TextureStage
{
    private const int FractionBits = 8;
    private const int One = 1 << FractionBits;

    /// <summary>The float below 1. Times a level's size, it still truncates to the last texel.</summary>
    private const float AlmostOne = 0.99999994f;

    /// <summary>Where sampled texels go.</summary>
    private interface ISink
    {
        static abstract void Take(Fragments* fragments, ColorLanes texel);
    }

    /// <summary><paramref name="texelIsColor"/> says that the result is the texel itself, whatever the colour was.</summary>
    public static void Apply(FragmentBatch* batch, int index, bool texelIsColor)
    {
        var unit = (TextureUnit*)&batch->State->Units + index;
        var sampler = &unit->Sampler;
        if (unit->IsProjective) Coordinates<On>(batch, index);
        else Coordinates<Off>(batch, index);

        var (anyLinear, anyBetweenLevels) = (sampler->MagnifyLinear, false);
        if (LevelSelection.IsFixed(sampler)) batch->Levels.SelectFixed(batch->Count, anyLinear);
        else (anyLinear, anyBetweenLevels) = batch->Levels.Select(batch, sampler);

        if (texelIsColor) Sample<AsColor>(batch, sampler, anyLinear, anyBetweenLevels);
        else if (unit->Function == TextureFunction.Modulate) Sample<Modulating>(batch, sampler, anyLinear, anyBetweenLevels);
        else Sample<AsTexel>(batch, sampler, anyLinear, anyBetweenLevels);

        if (!texelIsColor && unit->Function != TextureFunction.Modulate) CombineStage.Run(batch, unit);
    }

    [MethodImpl(AggressiveInlining)]
    private static void Sample<TSink>(FragmentBatch* batch, Sampler* sampler, bool anyLinear, bool anyBetweenLevels) where TSink : struct, ISink
    {
        Addresses<Off>(batch, sampler);
        if (!anyBetweenLevels)
        {
            if (anyLinear) Fetch<On, TSink>(batch, sampler->Levels);
            else Fetch<Off, TSink>(batch, sampler->Levels);
            return;
        }

        if (anyLinear) Fetch<On, AsTexel>(batch, sampler->Levels);
        else Fetch<Off, AsTexel>(batch, sampler->Levels);
        Addresses<On>(batch, sampler);
        if (sampler->MinifyLinear) FetchNextLevel<On, TSink>(batch, sampler->Levels);
        else FetchNextLevel<Off, TSink>(batch, sampler->Levels);
    }

    [MethodImpl(NoInlining)]
    private static void Coordinates<TProjective>(FragmentBatch* batch, int index) where TProjective : struct, ISwitch
    {
        var planeOffset = (nint)(Primitive.Attributes(null) + index);
        for (Group* group = batch->First, end = batch->Next; group < end; group++)
        {
            var plane = (AttributePlane*)((byte*)group->Primitive + planeOffset);
            for (var part = 0; part < GroupLanes.Parts; part++)
            {
                var fragments = Group.Part(group, part);
                Vector<float> s = fragments->Interpolate(plane, AttributePlane.S), t = fragments->Interpolate(plane, AttributePlane.T);
                if (TProjective.IsOn)
                {
                    var q = fragments->Interpolate(plane, AttributePlane.Q);
                    s /= q;
                    t /= q;
                }

                fragments->S = s;
                fragments->T = t;
            }
        }
    }

    /// <summary>
    /// Wraps the coordinates and finds each sample's first texel. Whatever the coordinates, NaN too, the four texels lie within the apron.
    /// A nearest sample gets fractions of zero, so it may share the linear fetch.
    /// </summary>
    [MethodImpl(NoInlining)]
    private static void Addresses<TNextLevel>(FragmentBatch* batch, Sampler* sampler) where TNextLevel : struct, ISwitch
    {
        var repeatS = new Vector<int>(sampler->RepeatS ? -1 : 0).As<int, float>();
        var repeatT = new Vector<int>(sampler->RepeatT ? -1 : 0).As<int, float>();
        nint index = 0;
        for (Group* group = batch->First, end = batch->Next; group < end; group++, index++)
        {
            if (TNextLevel.IsOn && batch->Levels.Shares[index] == 0) continue;
            var level = LevelOf(batch, index, TNextLevel.IsOn ? sampler->Levels + 1 : sampler->Levels);
            for (var part = 0; part < GroupLanes.Parts; part++)
            {
                var fragments = Group.Part(group, part);
                Vector<float> across = Wrap(fragments->S, repeatS) * level->FineWidth, up = Wrap(fragments->T, repeatT) * level->FineHeight;
                Vector<int> u, v;
                if (batch->Levels.AreLinear[index] != 0)
                {
                    // Half a texel back to the sample's lower left neighbour, and a whole one on for the apron.
                    u = Lanes.Round(across) + new Vector<int>(One / 2);
                    v = Lanes.Round(up) + new Vector<int>(One / 2);
                    fragments->TexelFractions = ((u & new Vector<int>(ushort.MaxValue)) | (v << 16)) & new Vector<int>(0x00FF00FF);
                }
                else
                {
                    u = Lanes.Truncate(across) + new Vector<int>(One);
                    v = Lanes.Truncate(up) + new Vector<int>(One);
                    fragments->TexelFractions = Vector<int>.Zero;
                }

                fragments->TexelOffsets = Lanes.DotPairs((u >>> FractionBits) | ((v >>> FractionBits) << 16), new Vector<int>(level->Steps));
            }
        }
    }

    [MethodImpl(AggressiveInlining)]
    private static TextureLevel* LevelOf(FragmentBatch* batch, nint group, TextureLevel* levels) =>
        (TextureLevel*)((byte*)levels + (uint)batch->Levels.Levels[group]);

    [MethodImpl(AggressiveInlining)]
    private static Vector<float> Wrap(Vector<float> coordinate, Vector<float> repeats) =>
        Lanes.Clamp(coordinate - (Lanes.Floor(coordinate) & repeats), new Vector<float>(AlmostOne));

    [MethodImpl(NoInlining)]
    private static void Fetch<TLinear, TSink>(FragmentBatch* batch, TextureLevel* levels)
        where TLinear : struct, ISwitch
        where TSink : struct, ISink
    {
        nint index = 0;
        for (Group* group = batch->First, end = batch->Next; group < end; group++, index++)
        {
            var level = LevelOf(batch, index, levels);
            for (var part = 0; part < GroupLanes.Parts; part++)
            {
                var fragments = Group.Part(group, part);
                TSink.Take(fragments, TLinear.IsOn ? Bilinear(fragments, level) : Nearest(fragments, level));
            }
        }
    }

    [MethodImpl(NoInlining)]
    private static void FetchNextLevel<TLinear, TSink>(FragmentBatch* batch, TextureLevel* levels)
        where TLinear : struct, ISwitch
        where TSink : struct, ISink
    {
        nint index = 0;
        for (Group* group = batch->First, end = batch->Next; group < end; group++, index++)
        {
            for (var part = 0; part < GroupLanes.Parts; part++)
            {
                var fragments = Group.Part(group, part);
                if (batch->Levels.Shares[index] == 0)
                {
                    TSink.Take(fragments, fragments->Texel);
                    continue;
                }

                var level = LevelOf(batch, index, levels) + 1;
                var next = TLinear.IsOn ? Bilinear(fragments, level) : Nearest(fragments, level);
                var share = new Vector<ushort>((ushort)batch->Levels.Shares[index]);
                TSink.Take(fragments, new ColorLanes(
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

    private readonly struct AsColor : ISink
    {
        [MethodImpl(AggressiveInlining)]
        public static void Take(Fragments* fragments, ColorLanes texel) => fragments->Color = texel;
    }

    private readonly struct Modulating : ISink
    {
        [MethodImpl(AggressiveInlining)]
        public static void Take(Fragments* fragments, ColorLanes texel) => fragments->Color *= texel;
    }

    private readonly struct AsTexel : ISink
    {
        [MethodImpl(AggressiveInlining)]
        public static void Take(Fragments* fragments, ColorLanes texel) => fragments->Texel = texel;
    }
}
