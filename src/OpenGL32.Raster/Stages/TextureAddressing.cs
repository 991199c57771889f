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
            else Coordinates<Off, Off>(batch, index);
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

    /// <summary>Sets the fragments' texel offsets and fractions. Without masks, the coordinates are wrapped already.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void Locate<TMasks>(Fragments* fragments, Vector<float> s, Vector<float> t, TextureLevel* level, bool isLinear)
        where TMasks : struct, ISwitch
    {
        Vector<float> across = s * level->FineWidth, up = t * level->FineHeight;
        Vector<int> u, v;
        if (isLinear)
        {
            u = LinearCorner(across);
            v = LinearCorner(up);
            fragments->TexelFractions = Lanes.Halves(u, v << 16) & new Vector<int>(0x00FF00FF);
        }
        else
        {
            u = NearestCorner(TMasks.IsOn ? Lanes.Floor(across) : across);
            v = NearestCorner(TMasks.IsOn ? Lanes.Floor(up) : up);
            fragments->TexelFractions = Vector<int>.Zero;
        }

        // Masking takes the last column or row to the apron before the first, which repeats it.
        var texel = Lanes.Halves(u >>> FractionBits, v << (16 - FractionBits));
        fragments->TexelOffsets = Lanes.DotPairs(TMasks.IsOn ? texel & new Vector<int>(level->Last) : texel, new Vector<int>(level->Steps));
    }

    [MethodImpl(AggressiveInlining)]
    private static bool IsGeneral(Sampler* sampler) =>
        sampler->WrapS > WrapMode.Clamp || sampler->WrapT > WrapMode.Clamp || sampler->Shape > TextureShape.Plane;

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
        var repeatS = new Vector<int>(sampler->WrapS == WrapMode.Repeat ? -1 : 0).As<int, float>();
        var repeatT = new Vector<int>(sampler->WrapT == WrapMode.Repeat ? -1 : 0).As<int, float>();
        var table = TNextLevel.IsOn ? sampler->Levels + 1 : sampler->Levels;
        var fractions = Vector<int>.Zero;
        nint index = 0;
        for (Group* group = batch->First, end = batch->Next; group < end; group++, index++)
        {
            if (TNextLevel.IsOn && batch->Levels.Shares[index] == 0) continue;
            var level = batch->Levels.Of(index, table);
            for (var part = 0; part < GroupLanes.Parts; part++)
            {
                var fragments = Group.Part(group, part);
                var s = TMasks.IsOn ? fragments->S : Wrap(fragments->S, repeatS);
                var t = TMasks.IsOn ? fragments->T : Wrap(fragments->T, repeatT);
                Locate<TMasks>(fragments, s, t, level, batch->Levels.AreLinear[index] != 0);
                if (!TNextLevel.IsOn) fractions |= fragments->TexelFractions;
            }
        }

        return TNextLevel.IsOn || fractions != Vector<int>.Zero;
    }

    [MethodImpl(AggressiveInlining)]
    private static Vector<float> Wrap(Vector<float> coordinate, Vector<float> repeats) =>
        Lanes.Clamp(coordinate - (Lanes.Floor(coordinate) & repeats), new Vector<float>(AlmostOne));
}
