namespace OpenGL32.Raster.Stages;

/// <summary>
/// GL 1.1, 3.8.1 and 3.8.2: the level of detail, once for each group. It comes from the differences within the group's left two by two
/// pixels, or the right ones if no left pixel is alive.
/// </summary>
internal static unsafe class LevelSelection
{
    /// <summary>The level of detail has eight fraction bits.</summary>
    private const int One = 256;
    private const int LeftPixels = 0b0011_0011;

    public static (bool AnyLinear, bool AnyBetweenLevels) Run(FragmentBatch* batch, Sampler* sampler)
    {
        var levels = sampler->Levels;
        int magnifyLinear = sampler->MagnifyLinear ? 1 : 0, minifyLinear = sampler->MinifyLinear ? 1 : 0;
        if (sampler->LastLevel == 0 && magnifyLinear == minifyLinear)
        {
            for (Group* group = batch->First, end = batch->Next; group < end; group++)
            {
                group->Level = levels;
                group->FiltersLinearly = magnifyLinear;
            }

            return (sampler->MagnifyLinear, false);
        }

        var height = sampler->IsOneDimensional ? 0 : levels->Height;
        var size = Vector128.Create(levels->Width, height, levels->Width, height);
        var crossover = sampler->MagnifyLinear && !sampler->MinifyLinear && sampler->Mipmaps != MipmapFilter.None ? One / 2 : 0;
        var last = sampler->LastLevel * One;
        var (rounding, shareMask) = sampler->Mipmaps == MipmapFilter.Linear ? (0, One - 1) : (One / 2 - 1, 0);
        int anyLinear = 0, anyShare = 0;
        for (Group* group = batch->First, end = batch->Next; group < end; group++)
        {
            var detail = LevelOfDetail(group, size);
            var minifies = (crossover - detail) >> 31;
            var excess = detail - last;
            detail = (last + (excess & (excess >> 31))) & minifies;
            group->Level = levels + (uint)(detail + rounding) / One;
            anyShare |= group->NextLevelShare = detail & shareMask;
            anyLinear |= group->FiltersLinearly = magnifyLinear ^ ((magnifyLinear ^ minifyLinear) & minifies);
        }

        return (anyLinear != 0, anyShare != 0);
    }

    /// <summary>Half the logarithm of the squared scale factor, read off the float's bits: exact at powers of two, within 0.05 between.</summary>
    [MethodImpl(AggressiveInlining)]
    private static int LevelOfDetail(Group* group, Vector128<float> size)
    {
        const int bitsOfOne = 0x3F800000;
        var first = ((group->Mask & LeftPixels) == 0 ? 1 : 0) * 2;
        var s = (float*)&Group.Part(group, 0)->S + (uint)first;
        var t = (float*)&Group.Part(group, 0)->T + (uint)first;
        var lower = Sse.LoadHigh(Sse2.LoadScalarVector128((double*)s).AsSingle(), t);
        var upper = Sse.LoadHigh(Sse2.LoadScalarVector128((double*)(s + GroupLanes.Width)).AsSingle(), t + GroupLanes.Width);
        var steps = (Sse.Shuffle(lower, upper, 0b10_00_11_01) - Sse.Shuffle(lower, lower, 0b10_00_10_00)) * size;
        steps *= steps;
        steps += Sse.Shuffle(steps, steps, 0b10_11_00_01);
        var bits = Sse.Max(steps, Sse.MoveHighToLow(steps, steps)).AsInt32().ToScalar() & int.MaxValue;
        return (bits - bitsOfOne + (1 << 15)) >> 16;
    }
}
