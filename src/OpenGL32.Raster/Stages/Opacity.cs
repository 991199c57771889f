namespace OpenGL32.Raster.Stages;

/// <summary>Programs leave blending and the alpha test on while they draw what is opaque. Neither does anything to an alpha of 1.</summary>
internal static unsafe class Opacity
{
    /// <summary>Whether the state blends or tests alpha, and need not if every vertex is opaque.</summary>
    public static bool DependsOnVertices(DrawState* state)
    {
        if (!state->HasAlphaTest && !state->Output.Blends) return false;
        if (state->Smooths || state->HasSamples || state->Image != ImageKind.None) return false;
        if (!Replaces(state->Output.Color) || !Replaces(state->Output.Alpha)) return false;
        if (state->HasAlphaTest && state->AlphaTest.Passes(byte.MaxValue, state->AlphaReference) == 0) return false;

        for (TextureUnit* unit = (TextureUnit*)&state->Units, end = unit + state->UnitCount; unit < end; unit++)
        {
            if (!KeepsOpaque(unit)) return false;
        }

        return true;
    }

    /// <summary>For a job's copy of such a state, once all its vertices have proved opaque.</summary>
    public static void Assume(DrawState* state)
    {
        state->HasAlphaTest = false;
        state->Output.Color = state->Output.Alpha = BlendFunction.Replace;
        FragmentPipeline.PlanOutput(state);
    }

    private static bool Replaces(BlendFunction function) => function.Equation == BlendEquation.Add
        && function is { Source: BlendFactor.One or BlendFactor.SourceAlpha, Destination: BlendFactor.Zero or BlendFactor.OneMinusSourceAlpha };

    private static bool KeepsOpaque(TextureUnit* unit)
    {
        var isOpaque = unit->Sampler.IsOpaque && unit->Sampler.Anisotropy <= 1;
        if (unit->Function != TextureFunction.Combine) return isOpaque;
        if (unit->Color.Function == CombineFunction.Dot3WithAlpha) return false;

        var alpha = unit->Alpha;
        return alpha.KeepsPrevious || (isOpaque && alpha.Function == CombineFunction.Modulate && IsOwn(alpha.First) && IsOwn(alpha.Second));
    }

    private static bool IsOwn(CombineArgument argument) =>
        argument is { IsInverted: false, Source: CombineSource.Texture or CombineSource.Previous or CombineSource.Primary };
}
