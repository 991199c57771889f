namespace OpenGL32.Raster.Stages;

/// <summary>One texture unit: coordinates, level of detail, addresses, texels, and the texture function. GL 1.5, 3.8.</summary>
internal static unsafe class TextureStage
{
    /// <summary>Returns whether the result is in the buffer already.</summary>
    /// <param name="batch">The fragments.</param>
    /// <param name="index">The unit.</param>
    /// <param name="texelIsColor">Whether the result is the texel itself, whatever the colour was.</param>
    /// <param name="mayWrite">Whether nothing else happens to the result on its way to the buffer.</param>
    public static bool Apply(FragmentBatch* batch, int index, bool texelIsColor, bool mayWrite)
    {
        var unit = (TextureUnit*)&batch->State->Units + index;
        if (index == 0 && unit->SharedUnits != 0) SampleSharedUnits(batch, unit);

        if (texelIsColor)
        {
            if (mayWrite) Provide<Written>(batch, unit, index);
            else Provide<AsColor>(batch, unit, index);
        }
        else if (unit->Function == TextureFunction.Modulate)
        {
            if (mayWrite) Provide<Modulating<Written>>(batch, unit, index);
            else Provide<Modulating<AsColor>>(batch, unit, index);
        }
        else
        {
            Provide<AsTexel>(batch, unit, index);
            CombineStage.Run(batch, unit);
            return false;
        }

        return mayWrite;
    }

    /// <summary>ARB_texture_env_crossbar: a combiner may read the texel of a later unit.</summary>
    private static void SampleSharedUnits(FragmentBatch* batch, TextureUnit* units)
    {
        for (var index = 0; index < DrawState.TextureUnits; index++)
        {
            if ((units->SharedUnits >> index & 1) == 0) continue;

            Sample<AsTexel>(batch, units + index, index);
            for (Group* group = batch->First, end = batch->Next; group < end; group++)
            {
                for (var part = 0; part < GroupLanes.Parts; part++)
                    KeptColor.Texel(Group.Part(group, part), index)->Value = Group.Part(group, part)->Texel;
            }
        }
    }

    [MethodImpl(AggressiveInlining)]
    private static void Provide<TSink>(FragmentBatch* batch, TextureUnit* unit, int index) where TSink : struct, IColorSink
    {
        if ((unit->SharedUnits >> index & 1) == 0) Sample<TSink>(batch, unit, index);
        else HandOnShared<TSink>(batch, index);
    }

    /// <summary>The common filters feed the sink themselves. The others have one kernel each, whose texels are handed on.</summary>
    [MethodImpl(NoInlining)]
    private static void Sample<TSink>(FragmentBatch* batch, TextureUnit* unit, int index) where TSink : struct, IColorSink
    {
        var sampler = &unit->Sampler;
        TextureAddressing.Coordinates(batch, unit, index);
        var needs = SelectLevels(batch, sampler, out var isAnyOblique);
        if (!isAnyOblique && sampler->Kind == TexelKind.Color && (sampler->Shape != TextureShape.Volume || !needs.AnyLinear))
        {
            Filter<NearestFilter, BilinearFilter, TSink>(batch, sampler, needs);
            return;
        }

        if (isAnyOblique) AnisotropicStage.Sample(batch, sampler, needs);
        else if (sampler->Kind == TexelKind.Color) Filter<NearestFilter, VolumeFilter, AsTexel>(batch, sampler, needs);
        else Filter<DepthFilter<Off>, DepthFilter<On>, AsTexel>(batch, sampler, needs);
        if (typeof(TSink) != typeof(AsTexel)) HandOn<TSink>(batch);
    }

    private static SampleNeeds SelectLevels(FragmentBatch* batch, Sampler* sampler, out bool isAnyOblique)
    {
        isAnyOblique = false;
        if (sampler->Anisotropy > 1) return AnisotropicStage.Select(batch, sampler, out isAnyOblique);

        var needs = new SampleNeeds(sampler->MagnifyLinear, AnyBetweenLevels: false);
        if (LevelSelection.IsFixed(sampler)) batch->Levels.SelectFixed(batch->Count, needs.AnyLinear);
        else needs = batch->Levels.Select(batch, sampler);

        if (sampler->Shape == TextureShape.Cube) CubeFaces.Select(batch);
        return needs;
    }

    [MethodImpl(AggressiveInlining)]
    private static void Filter<TNearest, TLinear, TSink>(FragmentBatch* batch, Sampler* sampler, SampleNeeds needs)
        where TNearest : struct, ITexelFilter
        where TLinear : struct, ITexelFilter
        where TSink : struct, IColorSink
    {
        var anyBetweenTexels = TextureAddressing.Addresses<Off>(batch, sampler, needs.AnyLinear);
        if (!needs.AnyBetweenLevels)
        {
            // Where texels fall on pixels, as in most 2D pictures, there is nothing to filter.
            var isPlain = typeof(TLinear) == typeof(BilinearFilter);
            if (needs.AnyLinear && (anyBetweenTexels || !isPlain)) Fetch<TLinear, TSink>(batch, sampler);
            else if (isPlain && !batch->State->HasPerspective) Fetch<RowFilter, TSink>(batch, sampler);
            else Fetch<TNearest, TSink>(batch, sampler);
            return;
        }

        if (needs.AnyLinear) Fetch<TLinear, AsTexel>(batch, sampler);
        else Fetch<TNearest, AsTexel>(batch, sampler);
        TextureAddressing.Addresses<On>(batch, sampler, sampler->MinifyLinear);
        if (sampler->MinifyLinear) FetchNextLevel<TLinear, TSink>(batch, sampler);
        else FetchNextLevel<TNearest, TSink>(batch, sampler);
    }

    [MethodImpl(NoInlining)]
    private static void Fetch<TFilter, TSink>(FragmentBatch* batch, Sampler* sampler)
        where TFilter : struct, ITexelFilter
        where TSink : struct, IColorSink
    {
        var levels = (byte*)sampler->Levels;
        var places = (uint*)batch->Levels.Levels;
        for (Group* group = batch->First, end = batch->Next; group < end; group++, places++)
        {
            var level = (TextureLevel*)(levels + *places);
            for (var part = 0; part < GroupLanes.Parts; part++)
                TSink.Take(batch, group, part, TFilter.Sample(Group.Part(group, part), level, sampler));
        }
    }

    [MethodImpl(NoInlining)]
    private static void FetchNextLevel<TFilter, TSink>(FragmentBatch* batch, Sampler* sampler)
        where TFilter : struct, ITexelFilter
        where TSink : struct, IColorSink
    {
        var levels = sampler->Levels;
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

                var next = TFilter.Sample(fragments, batch->Levels.Of(index, levels) + 1, sampler);
                var share = new Vector<ushort>((ushort)batch->Levels.Shares[index]);
                TSink.Take(batch, group, part, BilinearFilter.Mix(fragments->Texel, next, share));
            }
        }
    }

    [MethodImpl(NoInlining)]
    private static void HandOn<TSink>(FragmentBatch* batch) where TSink : struct, IColorSink
    {
        for (Group* group = batch->First, end = batch->Next; group < end; group++)
        {
            for (var part = 0; part < GroupLanes.Parts; part++) TSink.Take(batch, group, part, Group.Part(group, part)->Texel);
        }
    }

    [MethodImpl(NoInlining)]
    private static void HandOnShared<TSink>(FragmentBatch* batch, int unit) where TSink : struct, IColorSink
    {
        for (Group* group = batch->First, end = batch->Next; group < end; group++)
        {
            for (var part = 0; part < GroupLanes.Parts; part++)
                TSink.Take(batch, group, part, KeptColor.Texel(Group.Part(group, part), unit)->Value);
        }
    }
}
