namespace OpenGL32.Raster.Stages;

/// <summary>
/// GL 1.1, 3.8.1 and 3.8.2: the level of detail, once for each group. It comes from the differences between the group's middle pixels,
/// alive or not: which are alive at this point can depend on where a batch ended.
/// </summary>
internal unsafe struct LevelSelection
{
    private const int One = Sampler.DetailScale;
    private const int Places = (FragmentBatch.MostGroups + GroupLanes.Size) & -GroupLanes.Size;

    /// <summary>For each group of the batch, the byte offset of its level in the texture's table.</summary>
    public fixed int Levels[Places];

    /// <summary>The next level's share, in 256ths.</summary>
    public fixed int Shares[Places];

    /// <summary>Not zero if the group's samples are linear.</summary>
    public fixed int AreLinear[Places];

    /// <summary>Whether all groups have the same level and filter.</summary>
    public bool AreAlike;

    /// <summary>Whether the choice is the same for any scale, so that nothing needs measuring.</summary>
    [MethodImpl(AggressiveInlining)]
    public static bool IsFixed(Sampler* sampler) => sampler->LastLevel == 0 && sampler->MagnifyLinear == sampler->MinifyLinear;

    [MethodImpl(AggressiveInlining)]
    public readonly TextureLevel* Of(nint group, TextureLevel* table) => (TextureLevel*)((byte*)table + (uint)Levels[group]);

    /// <summary>Gives every group the base level and the same filter.</summary>
    [MethodImpl(AggressiveInlining)]
    public void SelectFixed(nint count, bool isLinear)
    {
        AreAlike = true;
        for (nint index = 0; index < count; index += Vector<int>.Count)
        {
            Vector<int>.Zero.StoreUnsafe(ref Levels[index]);
            new Vector<int>(isLinear ? 1 : 0).StoreUnsafe(ref AreLinear[index]);
        }
    }

    /// <summary>From one of a group's middle pixels to the next: two values' steps across, then their steps up.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Vector128<float> Steps(Vector<float>* first, Vector<float>* second)
    {
        float* s = (float*)first, t = (float*)second;
        var lower = Sse.Shuffle(Vector128.Load(s), Vector128.Load(t), 0b10_01_10_01);
        var upper = Sse.Shuffle(Vector128.Load(s + GroupLanes.Width), Vector128.Load(t + GroupLanes.Width), 0b10_01_10_01);
        return Sse.Shuffle(lower, upper, 0b10_00_11_01) - Sse.Shuffle(lower, lower, 0b10_00_10_00);
    }

    /// <summary>What turns <see cref="Steps"/> of s and t into texels of the base level.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Vector128<float> TexelsPerUnit(Sampler* sampler)
    {
        if (sampler->Shape == TextureShape.Rectangle) return Vector128<float>.One;

        var width = sampler->Levels->FineWidth;
        var height = sampler->Shape == TextureShape.Line ? 0 : sampler->Levels->FineHeight;
        return Vector128.Create(width, height, width, height) * (1f / TextureAddressing.One);
    }

    /// <summary>The squared lengths of two steps: the one across in the first two lanes, and the one up in the others.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Vector128<float> SquaredLengths(Vector128<float> steps)
    {
        steps *= steps;
        return steps + Sse.Shuffle(steps, steps, 0b10_11_00_01);
    }

    public SampleNeeds Select(FragmentBatch* batch, Sampler* sampler)
    {
        if (sampler->Shape == TextureShape.Cube) CubeFaces.Measure(batch, sampler);
        else if (sampler->Shape == TextureShape.Volume) Measure<On>(batch, sampler);
        else Measure<Off>(batch, sampler);
        return SelectByScales(batch->Count, sampler);
    }

    /// <summary>Takes the bits of each group's squared scale factor in <see cref="Levels"/>.</summary>
    public SampleNeeds SelectByScales(nint count, Sampler* sampler)
    {
        const int bitsOfOne = 0x3F800000;

        // The places after the last group must not make the batch seem to need more than it does.
        new Vector<int>(Levels[count - 1]).StoreUnsafe(ref Levels[count]);

        var crossover = new Vector<int>(sampler->MagnifyLinear && !sampler->MinifyLinear && sampler->Mipmaps != MipmapFilter.None ? One / 2 : 0);
        var last = new Vector<int>(sampler->LastLevel * One);
        var blends = sampler->Mipmaps == MipmapFilter.Linear;
        Vector<int> rounding = new(blends ? 0 : One / 2 - 1), shareMask = new(blends ? One - 1 : 0);
        Vector<int> magnifyLinear = new(sampler->MagnifyLinear ? 1 : 0), minifyLinear = new(sampler->MinifyLinear ? 1 : 0);
        Vector<int> bias = new(sampler->DetailBias), least = new(sampler->LeastDetail), most = new(sampler->MostDetail);
        Vector<int> anyLinear = default, anyShare = default, allLinear = Vector<int>.One, anyLevel = default, allLevels = Vector<int>.AllBitsSet;
        for (nint index = 0; index < count; index += Vector<int>.Count)
        {
            // Half the logarithm, read off the float's bits: exact at powers of two, within 0.05 between.
            var detail = ((Vector.LoadUnsafe(ref Levels[index]) & new Vector<int>(int.MaxValue)) + new Vector<int>((1 << 15) - bitsOfOne)) >> 16;
            detail = Vector.Min(Vector.Max(detail + bias, least), most);
            var minifies = Vector.GreaterThan(detail, crossover);
            detail = Vector.Min(detail, last) & minifies;
            Vector<int> share = detail & shareMask, isLinear = Vector.ConditionalSelect(minifies, minifyLinear, magnifyLinear);
            var level = ((detail + rounding) >> 8) << TextureLevel.SizeShift;
            level.StoreUnsafe(ref Levels[index]);
            share.StoreUnsafe(ref Shares[index]);
            isLinear.StoreUnsafe(ref AreLinear[index]);
            anyShare |= share;
            anyLinear |= isLinear;
            allLinear &= isLinear;
            anyLevel |= level;
            allLevels &= level;
        }

        var first = new Vector<int>(allLevels[0] | allLinear[0]);
        AreAlike = (((anyLevel | anyLinear) ^ first) | ((allLevels | allLinear) ^ first)) == Vector<int>.Zero;
        return new SampleNeeds(anyLinear != Vector<int>.Zero, anyShare != Vector<int>.Zero);
    }

    /// <summary>Finds the square of the specification's scale factor.</summary>
    [MethodImpl(AggressiveInlining)]
    private void Measure<TSolid>(FragmentBatch* batch, Sampler* sampler) where TSolid : struct, ISwitch
    {
        var size = TexelsPerUnit(sampler);
        var depth = TSolid.IsOn ? Vector128.Create(sampler->Levels->FineDepth / TextureAddressing.One) : default;
        nint index = 0;
        for (Group* group = batch->First, end = batch->Next; group < end; group++, index++)
        {
            var fragments = Group.Part(group, 0);
            var lengths = SquaredLengths(Steps(&fragments->S, &fragments->T) * size);
            if (TSolid.IsOn)
            {
                var r = &TextureExtras.Of(fragments)->R;
                var inward = Steps(r, r) * depth;
                lengths += inward * inward;
            }

            Levels[index] = Sse.Max(lengths, Sse.MoveHighToLow(lengths, lengths)).AsInt32().ToScalar();
        }
    }
}

/// <summary>What the choice of levels asks of the fetch.</summary>
internal readonly record struct SampleNeeds(bool AnyLinear, bool AnyBetweenLevels);
