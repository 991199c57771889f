using OpenGL32.Raster.Queue;

namespace OpenGL32.Raster.Stages;

/// <summary>The stages that find where in a texture each fragment samples. GL 1.1, 3.8.1.</summary>
internal static unsafe class TextureAddressing
{
    public const int FractionBits = 8;

    /// <summary>A whole texel, in the fractions between two.</summary>
    public const int One = 1 << FractionBits;

    /// <summary>The float below 1. Times a level's size, it still truncates to the last texel.</summary>
    public const float AlmostOne = 0.99999994f;

    [MethodImpl(AggressiveInlining)]
    public static void Coordinates(FragmentBatch* batch, TextureUnit* unit, int index)
    {
        var isProjective = batch->State->IsProjective(index);
        if (!unit->Sampler.ReadsR)
        {
            if (isProjective) Coordinates<On, Off>(batch, index);
            else if (batch->HasLongRuns) PlainCoordinates<On>(batch, index);
            else PlainCoordinates<Off>(batch, index);
            return;
        }

        // GL 1.5, 3.8.6: a cube map ignores q.
        var isCube = unit->Sampler.Shape == TextureShape.Cube;
        if (isProjective && !isCube) Coordinates<On, On>(batch, index);
        else Coordinates<Off, On>(batch, index);
    }

    /// <summary>Half a texel back to a linear sample's lower left neighbour, and a whole one on for the apron.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Vector<int> LinearCorner(Vector<float> place) => Lanes.Round(place) + new Vector<int>(One / 2);

    /// <summary>Takes a place that is whole or not negative.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Vector<int> NearestCorner(Vector<float> place) => Lanes.Truncate(place) + new Vector<int>(One);

    /// <summary>
    /// Finds each sample's first texel, in its group's level or the next. Whatever the coordinates, NaN too, its four texels lie within
    /// the apron. A nearest sample gets fractions of zero, so it may share the linear fetch.
    /// </summary>
    /// <returns>Whether any sample lies between the texels of a slice.</returns>
    [MethodImpl(AggressiveInlining)]
    public static bool Addresses<TNextLevel>(FragmentBatch* batch, Sampler* sampler, bool fetchIsLinear) where TNextLevel : struct, ISwitch
    {
        if (IsGeneral(sampler)) return GeneralAddressing.Run(batch, sampler, TNextLevel.IsOn, fetchIsLinear);
        return Masks(sampler) ? Addresses<TNextLevel, On>(batch, sampler) : Addresses<TNextLevel, Off>(batch, sampler);
    }

    /// <summary>A texture that repeats both ways and whose sides are powers of two is wrapped by masking its texel numbers.</summary>
    [MethodImpl(AggressiveInlining)]
    public static bool Masks(Sampler* sampler) =>
        sampler->WrapS == WrapMode.Repeat && sampler->WrapT == WrapMode.Repeat && sampler->Levels->IsPowerOfTwo;

    /// <summary>Sets the fragments' texel offsets and fractions, and returns the fractions. Without masks, the coordinates are wrapped already.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Vector<int> Locate<TMasks>(Fragments* fragments, Vector<float> s, Vector<float> t, in WideLevel level, bool isLinear)
        where TMasks : struct, ISwitch
    {
        Vector<float> across = s * level.FineWidth, up = t * level.FineHeight;
        Vector<int> u, v, fractions = default;
        if (isLinear)
        {
            u = LinearCorner(across);
            v = LinearCorner(up);
            fractions = Lanes.Halves(u, v << 16) & new Vector<int>(0x00FF00FF);
        }
        else
        {
            u = NearestCorner(TMasks.IsOn ? Lanes.Floor(across) : across);
            v = NearestCorner(TMasks.IsOn ? Lanes.Floor(up) : up);
        }

        // Masking takes the last column or row to the apron before the first, which repeats it.
        var texel = Lanes.Halves(u >>> FractionBits, v << (16 - FractionBits));
        fragments->TexelOffsets = Lanes.DotPairs(TMasks.IsOn ? texel & level.Last : texel, level.Steps);
        return fragments->TexelFractions = fractions;
    }

    [MethodImpl(AggressiveInlining)]
    private static bool IsGeneral(Sampler* sampler) =>
        sampler->WrapS > WrapMode.Clamp || sampler->WrapT > WrapMode.Clamp || sampler->Shape > TextureShape.Plane;

    [MethodImpl(NoInlining)]
    private static void PlainCoordinates<TRuns>(FragmentBatch* batch, int unit) where TRuns : struct, ISwitch
    {
        const int s = AttributePlane.S, t = AttributePlane.T;
        var planeOffset = (nint)(Primitive.Attributes(null) + unit);
        for (Group* group = batch->First, end = batch->Next; group < end;)
        {
            var primitive = group->Primitive;
            var plane = Primitive.PlaneAt<AttributePlane>(primitive, planeOffset);
            Vector<float> startS = new(plane->Base[s]), firstS = new(plane->First[s]), secondS = new(plane->Second[s]);
            Vector<float> startT = new(plane->Base[t]), firstT = new(plane->First[t]), secondT = new(plane->Second[t]);
            do
            {
                for (var part = 0; part < GroupLanes.Parts; part++)
                {
                    var fragments = Group.Part(group, part);
                    var weights = Weights.Of(fragments);
                    fragments->S = weights.Interpolate(startS, firstS, secondS);
                    fragments->T = weights.Interpolate(startT, firstT, secondT);
                }
            }
            while (Group.RunGoesOn<TRuns>(++group, end, primitive));
        }
    }

    [MethodImpl(NoInlining)]
    private static void Coordinates<TProjective, TReadsR>(FragmentBatch* batch, int unit)
        where TProjective : struct, ISwitch
        where TReadsR : struct, ISwitch
    {
        var planeOffset = (nint)(Primitive.Attributes(null) + unit);
        for (Group* group = batch->First, end = batch->Next; group < end; group++)
        {
            var plane = (AttributePlane*)((byte*)group->Primitive + planeOffset);
            for (var part = 0; part < GroupLanes.Parts; part++)
            {
                var fragments = Group.Part(group, part);
                var weights = Weights.Of(fragments);
                Vector<float> s = weights.Interpolate(plane, AttributePlane.S), t = weights.Interpolate(plane, AttributePlane.T);
                var r = TReadsR.IsOn ? weights.Interpolate(plane, AttributePlane.R) : default;
                if (TProjective.IsOn)
                {
                    var q = weights.Interpolate(plane, AttributePlane.Q);
                    s /= q;
                    t /= q;
                    if (TReadsR.IsOn) r /= q;
                }

                fragments->S = s;
                fragments->T = t;
                if (TReadsR.IsOn) TextureExtras.Of(fragments)->R = r;
            }
        }
    }

    [MethodImpl(NoInlining)]
    private static bool Addresses<TNextLevel, TMasks>(FragmentBatch* batch, Sampler* sampler) where TNextLevel : struct, ISwitch where TMasks : struct, ISwitch
    {
        var table = TNextLevel.IsOn ? sampler->Levels + 1 : sampler->Levels;
        if (!TNextLevel.IsOn && batch->Levels.AreAlike)
            return batch->Levels.AreLinear[0] != 0 ? AddressesInLevel<TMasks, On>(batch, sampler, table) : AddressesInLevel<TMasks, Off>(batch, sampler, table);

        Vector<float> repeatS = Repeats(sampler->WrapS), repeatT = Repeats(sampler->WrapT);
        var fractions = Vector<int>.Zero;
        nint index = 0;
        for (Group* group = batch->First, end = batch->Next; group < end; group++, index++)
        {
            if (TNextLevel.IsOn && batch->Levels.Shares[index] == 0) continue;

            var level = new WideLevel(batch->Levels.Of(index, table));
            fractions |= Locate<TMasks>(group, in level, batch->Levels.AreLinear[index] != 0, repeatS, repeatT);
        }

        return fractions != Vector<int>.Zero;
    }

    /// <summary>The same for a batch whose groups all have one level and filter.</summary>
    [MethodImpl(NoInlining)]
    private static bool AddressesInLevel<TMasks, TLinear>(FragmentBatch* batch, Sampler* sampler, TextureLevel* table)
        where TMasks : struct, ISwitch
        where TLinear : struct, ISwitch
    {
        Vector<float> repeatS = Repeats(sampler->WrapS), repeatT = Repeats(sampler->WrapT);
        var level = new WideLevel(batch->Levels.Of(0, table));
        var fractions = Vector<int>.Zero;
        for (Group* group = batch->First, end = batch->Next; group < end; group++) fractions |= Locate<TMasks>(group, in level, TLinear.IsOn, repeatS, repeatT);
        return fractions != Vector<int>.Zero;
    }

    [MethodImpl(AggressiveInlining)]
    private static Vector<int> Locate<TMasks>(Group* group, in WideLevel level, bool isLinear, Vector<float> repeatS, Vector<float> repeatT)
        where TMasks : struct, ISwitch
    {
        var fractions = Vector<int>.Zero;
        for (var part = 0; part < GroupLanes.Parts; part++)
        {
            var fragments = Group.Part(group, part);
            var s = TMasks.IsOn ? fragments->S : Wrap(fragments->S, repeatS);
            var t = TMasks.IsOn ? fragments->T : Wrap(fragments->T, repeatT);
            fractions |= Locate<TMasks>(fragments, s, t, in level, isLinear);
        }

        return fractions;
    }

    [MethodImpl(AggressiveInlining)]
    private static Vector<float> Repeats(WrapMode mode) => new Vector<int>(mode == WrapMode.Repeat ? -1 : 0).As<int, float>();

    [MethodImpl(AggressiveInlining)]
    private static Vector<float> Wrap(Vector<float> coordinate, Vector<float> repeats) =>
        Lanes.Clamp(coordinate - (Lanes.Floor(coordinate) & repeats), new Vector<float>(AlmostOne));
}

/// <summary>What addressing reads of a <see cref="TextureLevel"/>, in all lanes.</summary>
internal readonly struct WideLevel
{
    public readonly Vector<float> FineWidth, FineHeight;
    public readonly Vector<int> Last, Steps;

    [MethodImpl(AggressiveInlining)]
    public unsafe WideLevel(TextureLevel* level)
    {
        FineWidth = new Vector<float>(level->FineWidth);
        FineHeight = new Vector<float>(level->FineHeight);
        Last = new Vector<int>(level->Last);
        Steps = new Vector<int>(level->Steps);
    }
}
