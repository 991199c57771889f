using OpenGL32.Core.State;
using OpenGL32.Core.Surfaces;
using OpenGL32.Raster;
using OpenGL32.Raster.Samples;

namespace OpenGL32.Core.Rendering;

/// <summary>GL 1.5, 3.2.1 and 4.1.3: gives a draw state the samples behind its buffers, and the operations on them.</summary>
internal readonly unsafe struct MultisampleTranslator(FixedState gl, Drawables drawables)
{
    public bool IsOn => drawables.DrawFormat.Samples > 0 && gl.Enables[Capability.Multisample];

    /// <summary>After the state has its buffers, and knows whether it multisamples.</summary>
    public void Translate(DrawState* state)
    {
        var target = drawables.Draw;
        state->HasSamples = target.Format.Samples > 0;
        if (!state->HasSamples) return;

        state->Multisample = default;
        ref var planes = ref state->Multisample.Planes;
        if (state->Color is not null) planes.Color = target.SamplesOf(state->Color)!.Open();
        if (state->SecondColor is not null) planes.SecondColor = target.SamplesOf(state->SecondColor)!.Open();
        if (state->Depth is not null) planes.Depth = target.DepthSamples!.Open();
        if (state->Stencil is not null) planes.Stencil = target.StencilSamples!.Open();
        if (state->Multisamples) TranslateOperations(ref state->Multisample);
    }

    /// <summary>Samples that nothing has drawn on need no clearing.</summary>
    public SamplePlanes ForClear(in ClearValues values)
    {
        var target = drawables.Draw;
        return target.Format.Samples == 0 ? default : new SamplePlanes
        {
            Color = Existing(values.Color, target.SamplesOf(values.Color)),
            SecondColor = Existing(values.SecondColor, target.SamplesOf(values.SecondColor)),
            Depth = Existing(values.Depth, target.DepthSamples),
            Stencil = Existing(values.Stencil, target.StencilSamples),
        };
    }

    private static SamplePlane* Existing(void* buffer, SampleStore? store) => buffer is null || store is null ? null : store.Existing;

    private void TranslateOperations(ref Raster.Samples.MultisampleState state)
    {
        var enables = gl.Enables;
        state.FadeThreshold = Math.Min(gl.Points.State.FadeThreshold, GlLimits.MaxPointSize);
        state.PointsAreSquare = enables[Capability.PointSprite];
        state.AlphaToCoverage = enables[Capability.SampleAlphaToCoverage];
        state.AlphaToOne = enables[Capability.SampleAlphaToOne];
        if (enables[Capability.SampleCoverage]) state.SetCoverage(gl.Multisampling.State.CoverageValue, gl.Multisampling.State.InvertsCoverage);
    }
}
