namespace OpenGL32.Raster.Stages;

/// <summary>
/// EXT_texture_filter_anisotropic, by the scheme that it suggests: the mean of several linear samples, the probes, along the longer
/// side of a pixel's footprint, from the level that suits the distance between them.
/// </summary>
internal static unsafe class AnisotropicStage
{
    /// <summary>A footprint that is longer than a whole number of probes by less than this gets no further one.</summary>
    private const float Slack = 1f / 16;

    /// <summary>65536 over each number of probes, rounded up. It divides every sum of that many bytes exactly.</summary>
    private static ReadOnlySpan<ushort> Reciprocals =>
        [0, 0, 32768, 21846, 16384, 13108, 10923, 9363, 8192, 7282, 6554, 5958, 5462, 5042, 4682, 4370, 4096];

    /// <summary>Chooses the levels and each group's probes. Also tells whether any group has more than one.</summary>
    public static SampleNeeds Select(FragmentBatch* batch, Sampler* sampler, out bool isAnyOblique)
    {
        var size = LevelSelection.TexelsPerUnit(sampler);
        var most = Vector128.Create((float)sampler->Anisotropy);
        var allProbes = 0;
        nint index = 0;
        for (Group* group = batch->First, end = batch->Next; group < end; group++, index++)
        {
            var fragments = Group.Part(group, 0);
            var steps = LevelSelection.Steps(&fragments->S, &fragments->T);
            var across = LevelSelection.SquaredLengths(steps * size);
            var up = Sse.MoveHighToLow(across, across);
            var longer = Sse.Max(across, up);

            // Probes less than a texel apart would add nothing.
            var shorter = Sse.Max(Sse.Min(across, up), Vector128<float>.One);
            var ratio = Sse.SqrtScalar(Sse.DivideScalar(longer, shorter)) + Vector128.Create(1 - Slack);
            var probes = Sse2.ConvertToVector128Int32WithTruncation(Sse.Min(Sse.Max(ratio, Vector128<float>.One), most));
            var count = Vector128.Create(Sse2.ConvertToVector128Single(probes).ToScalar());
            var step = Vector128.ConditionalSelect(Vector128.GreaterThan(across, up), steps, Sse.MoveHighToLow(steps, steps)) / count;

            var extras = TextureExtras.Of(fragments);
            extras->Probes = probes.ToScalar();
            Sse.StoreLow(&extras->ProbeStepS, step);
            allProbes |= probes.ToScalar();
            batch->Levels.Levels[index] = Sse.DivideScalar(longer, count * count).AsInt32().ToScalar();
        }

        isAnyOblique = allProbes > 1;
        return batch->Levels.SelectByScales(index, sampler);
    }

    /// <summary>Leaves the result as the fragments' texel. A group with one probe gets just what isotropic filtering gives.</summary>
    public static void Sample(FragmentBatch* batch, Sampler* sampler, SampleNeeds needs)
    {
        for (var level = 0; level < (needs.AnyBetweenLevels ? 2 : 1); level++)
        {
            if (TextureAddressing.Masks(sampler)) Sample<On>(batch, sampler, isNextLevel: level > 0);
            else Sample<Off>(batch, sampler, isNextLevel: level > 0);
        }
    }

    [MethodImpl(NoInlining)]
    private static void Sample<TMasks>(FragmentBatch* batch, Sampler* sampler, bool isNextLevel) where TMasks : struct, ISwitch
    {
        nint index = 0;
        for (Group* group = batch->First, end = batch->Next; group < end; group++, index++)
        {
            if (isNextLevel && batch->Levels.Shares[index] == 0) continue;

            var level = batch->Levels.Of(index, isNextLevel ? sampler->Levels + 1 : sampler->Levels);
            var plan = TextureExtras.Of(Group.Part(group, 0));
            var isLinear = batch->Levels.AreLinear[index] != 0;
            for (var part = 0; part < GroupLanes.Parts; part++)
            {
                var fragments = Group.Part(group, part);
                var mean = Mean<TMasks>(fragments, plan, sampler, level, isLinear);
                var share = new Vector<ushort>((ushort)batch->Levels.Shares[index]);
                fragments->Texel = isNextLevel ? BilinearFilter.Mix(fragments->Texel, mean, share) : mean;
            }
        }
    }

    [MethodImpl(AggressiveInlining)]
    private static ColorLanes Mean<TMasks>(Fragments* fragments, TextureExtras* plan, Sampler* sampler, TextureLevel* level, bool isLinear)
        where TMasks : struct, ISwitch
    {
        var probes = plan->Probes;
        Vector<float> s = fragments->S, t = fragments->T;
        if (probes > 1)
        {
            var back = (probes - 1) * 0.5f;
            s -= new Vector<float>(plan->ProbeStepS * back);
            t -= new Vector<float>(plan->ProbeStepT * back);
        }

        var rounding = new Vector<ushort>((ushort)(probes >> 1));
        var sum = new ColorLanes(rounding, rounding);
        for (var left = probes; left > 0; left--)
        {
            if (TMasks.IsOn) TextureAddressing.Locate<On>(fragments, s, t, new WideLevel(level), isLinear);
            else GeneralAddressing.Locate(fragments, s, t, sampler, level, isLinear, fetchIsLinear: true);

            sum = BilinearFilter.Add(sum, BilinearFilter.Sample(fragments, level, sampler));
            s += new Vector<float>(plan->ProbeStepS);
            t += new Vector<float>(plan->ProbeStepT);
        }

        if (probes == 1) return sum;

        var reciprocal = new Vector<ushort>(Reciprocals[probes]);
        return new ColorLanes(Lanes.MultiplyHigh(sum.BlueRed, reciprocal), Lanes.MultiplyHigh(sum.GreenAlpha, reciprocal));
    }
}
