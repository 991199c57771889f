namespace OpenGL32.Raster.Stages;

/// <summary>
/// GL 1.1, 3.8.1 and 3.8.2: the level of detail, once for each group. It comes from the differences between the group's middle pixels,
/// alive or not: which are alive at this point can depend on where a batch ended.
/// </summary>
internal unsafe struct LevelSelection
{
    /// <summary>The level of detail has eight fraction bits.</summary>
    private const int One = 256;
    private const int Places = (FragmentBatch.MostGroups + GroupLanes.Size) & -GroupLanes.Size;

    /// <summary>For each group of the batch, the byte offset of its level in the texture's table.</summary>
    public fixed int Levels[Places];

    /// <summary>The next level's share, in 256ths.</summary>
    public fixed int Shares[Places];

    /// <summary>Not zero if the group's samples are linear.</summary>
    public fixed int AreLinear[Places];

    /// <summary>Whether the choice is the same for any scale, so that nothing needs measuring.</summary>
    [MethodImpl(AggressiveInlining)]
    public static bool IsFixed(Sampler* sampler) => sampler->LastLevel == 0 && sampler->MagnifyLinear == sampler->MinifyLinear;

    [MethodImpl(AggressiveInlining)]
    public readonly TextureLevel* Of(nint group, TextureLevel* table) => (TextureLevel*)((byte*)table + (uint)Levels[group]);

    /// <summary>Gives every group the base level and the same filter.</summary>
    [MethodImpl(AggressiveInlining)]
    public void SelectFixed(nint count, bool isLinear)
    {
        for (nint index = 0; index < count; index += Vector<int>.Count)
        {
            Vector<int>.Zero.StoreUnsafe(ref Levels[index]);
            new Vector<int>(isLinear ? 1 : 0).StoreUnsafe(ref AreLinear[index]);
        }
    }

    public (bool AnyLinear, bool AnyBetweenLevels) Select(FragmentBatch* batch, Sampler* sampler)
    {
        const int bitsOfOne = 0x3F800000;
        var height = sampler->IsOneDimensional ? 0 : sampler->Levels->Height;
        var size = Vector128.Create(sampler->Levels->Width, height, sampler->Levels->Width, height);
        nint count = 0;
        for (Group* group = batch->First, end = batch->Next; group < end; group++, count++)
            Levels[count] = SquaredScale(group, size).AsInt32().ToScalar();

        // The places after the last group must not make the batch seem to need more than it does.
        new Vector<int>(Levels[count - 1]).StoreUnsafe(ref Levels[count]);

        var crossover = new Vector<int>(sampler->MagnifyLinear && !sampler->MinifyLinear && sampler->Mipmaps != MipmapFilter.None ? One / 2 : 0);
        var last = new Vector<int>(sampler->LastLevel * One);
        var blends = sampler->Mipmaps == MipmapFilter.Linear;
        Vector<int> rounding = new(blends ? 0 : One / 2 - 1), shareMask = new(blends ? One - 1 : 0);
        Vector<int> magnifyLinear = new(sampler->MagnifyLinear ? 1 : 0), minifyLinear = new(sampler->MinifyLinear ? 1 : 0);
        Vector<int> anyLinear = default, anyShare = default;
        for (nint index = 0; index < count; index += Vector<int>.Count)
        {
            // Half the logarithm, read off the float's bits: exact at powers of two, within 0.05 between.
            var detail = ((Vector.LoadUnsafe(ref Levels[index]) & new Vector<int>(int.MaxValue)) + new Vector<int>((1 << 15) - bitsOfOne)) >> 16;
            var minifies = Vector.GreaterThan(detail, crossover);
            detail = Vector.Min(detail, last) & minifies;
            Vector<int> share = detail & shareMask, isLinear = Vector.ConditionalSelect(minifies, minifyLinear, magnifyLinear);
            (((detail + rounding) >> 8) << TextureLevel.SizeShift).StoreUnsafe(ref Levels[index]);
            share.StoreUnsafe(ref Shares[index]);
            isLinear.StoreUnsafe(ref AreLinear[index]);
            anyShare |= share;
            anyLinear |= isLinear;
        }

        return (anyLinear != Vector<int>.Zero, anyShare != Vector<int>.Zero);
    }

    /// <summary>The square of the specification's scale factor, in the first lane.</summary>
    [MethodImpl(AggressiveInlining)]
    private static Vector128<float> SquaredScale(Group* group, Vector128<float> size)
    {
        var fragments = Group.Part(group, 0);
        float* s = (float*)&fragments->S, t = (float*)&fragments->T;
        var lower = Sse.Shuffle(Vector128.Load(s), Vector128.Load(t), 0b10_01_10_01);
        var upper = Sse.Shuffle(Vector128.Load(s + GroupLanes.Width), Vector128.Load(t + GroupLanes.Width), 0b10_01_10_01);
        var steps = (Sse.Shuffle(lower, upper, 0b10_00_11_01) - Sse.Shuffle(lower, lower, 0b10_00_10_00)) * size;
        steps *= steps;
        steps += Sse.Shuffle(steps, steps, 0b10_11_00_01);
        return Sse.Max(steps, Sse.MoveHighToLow(steps, steps));
    }
}
