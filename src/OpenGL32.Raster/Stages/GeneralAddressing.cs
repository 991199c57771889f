using static OpenGL32.Raster.Stages.TextureAddressing;

namespace OpenGL32.Raster.Stages;

/// <summary>Addresses for every wrap mode and shape (GL 1.5, 3.8.7 and 3.8.8). The branches go the same way for a whole batch.</summary>
internal static unsafe class GeneralAddressing
{
    public static bool Run(FragmentBatch* batch, Sampler* sampler, bool isNextLevel, bool fetchIsLinear)
    {
        var table = isNextLevel ? sampler->Levels + 1 : sampler->Levels;
        var fractions = Vector<int>.Zero;
        nint index = 0;
        for (Group* group = batch->First, end = batch->Next; group < end; group++, index++)
        {
            if (isNextLevel && batch->Levels.Shares[index] == 0) continue;

            var level = batch->Levels.Of(index, table);
            var isLinear = batch->Levels.AreLinear[index] != 0;
            for (var part = 0; part < GroupLanes.Parts; part++)
            {
                var fragments = Group.Part(group, part);
                Locate(fragments, fragments->S, fragments->T, sampler, level, isLinear, fetchIsLinear);
                if (sampler->Shape == TextureShape.Cube) fragments->TexelOffsets += TextureExtras.Of(fragments)->Faces * level->SliceStride;
                else if (sampler->Shape == TextureShape.Volume) LocateSlices(fragments, sampler, level, isLinear);
                fractions |= fragments->TexelFractions;
            }
        }

        return fractions != Vector<int>.Zero;
    }

    /// <summary>Sets the fragments' texel offsets and fractions, within one slice.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void Locate(
        Fragments* fragments, Vector<float> s, Vector<float> t, Sampler* sampler, TextureLevel* level, bool isLinear, bool fetchIsLinear)
    {
        var countsTexels = sampler->Shape == TextureShape.Rectangle;
        var u = Corner(s, sampler->WrapS, level->FineWidth, countsTexels ? One : level->FineWidth, isLinear);
        var v = Corner(t, sampler->WrapT, level->FineHeight, countsTexels ? One : level->FineHeight, isLinear);
        var row = v >>> FractionBits;

        // No row lies above the upper apron, so a linear fetch reaches it from the row below, with all the weight.
        if (sampler->WrapT == WrapMode.ClampToBorder && fetchIsLinear) row = Vector.Min(row, new Vector<int>(level->Height));

        fragments->TexelFractions = Lanes.Halves(u & new Vector<int>(One - 1), (v - (row << FractionBits)) << 16);
        fragments->TexelOffsets = Lanes.DotPairs(Lanes.Halves(u >>> FractionBits, row << 16), new Vector<int>(level->Steps));
    }

    [MethodImpl(AggressiveInlining)]
    private static void LocateSlices(Fragments* fragments, Sampler* sampler, TextureLevel* level, bool isLinear)
    {
        var extras = TextureExtras.Of(fragments);
        var w = Corner(extras->R, sampler->WrapR, level->FineDepth, level->FineDepth, isLinear);
        var share = w & new Vector<int>(One - 1);
        var stride = new Vector<int>(level->SliceStride);
        var first = fragments->TexelOffsets + (w >>> FractionBits) * stride;

        fragments->TexelOffsets = first;
        extras->SecondOffsets = first + (stride & Vector.GreaterThan(share, Vector<int>.Zero));
        extras->SecondShares = share;
    }

    /// <summary>A sample's first texel along one axis, in 256ths from the apron. NaN gives the lowest place.</summary>
    [MethodImpl(AggressiveInlining)]
    private static Vector<int> Corner(Vector<float> coordinate, WrapMode wrap, float fineSize, float scale, bool isLinear)
    {
        if (wrap == WrapMode.Repeat)
        {
            coordinate -= Lanes.Floor(coordinate);
        }
        else if (wrap == WrapMode.Mirror)
        {
            var halfOfNearestEven = Lanes.Floor(coordinate * 0.5f + new Vector<float>(0.5f));
            coordinate = Vector.Abs(coordinate - (halfOfNearestEven + halfOfNearestEven));
        }

        var place = coordinate * scale;
        if (wrap == WrapMode.ClampToBorder)
        {
            place = Lanes.Min(Lanes.Max(place, new Vector<float>(-One / 2)), new Vector<float>(fineSize + One / 2));
            if (!isLinear) place = Lanes.Floor(place);
        }
        else
        {
            place = Lanes.Clamp(place, new Vector<float>(fineSize * AlmostOne));
        }

        return isLinear ? LinearCorner(place) : NearestCorner(place) & new Vector<int>(-One);
    }
}
