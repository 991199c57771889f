using OpenGL32.Core.State;
using OpenGL32.Core.Surfaces;
using OpenGL32.Raster;

namespace OpenGL32.Core.Rendering;

/// <summary>Translates the alpha, stencil and depth tests, and the count of what passes them.</summary>
internal readonly unsafe struct TestTranslator(FixedState gl, Drawables drawables)
{
    private const int StencilBits = 8;

    public void Translate(DrawState* state)
    {
        var target = drawables.Draw;
        TranslateAlphaTest(state, target);
        TranslateDepthTest(state, target);
        TranslateStencilTest(state, target);
        state->SampleCounter = gl.OcclusionQueries.ActiveCounter;
    }

    /// <summary>GL numbers its comparisons by the same three bits.</summary>
    private static Comparison ComparisonOf(GlEnum function) => new((CompareFunction)(function - GlEnum.Never));

    private static Raster.StencilState Translate(in StencilFace face)
    {
        var reference = (byte)face.ReferenceFor(StencilBits);
        return new Raster.StencilState
        {
            Test = ComparisonOf(face.Function),
            Reference = (byte)(reference & face.ValueMask),
            ValueMask = (byte)face.ValueMask,
            WriteMask = (byte)face.WriteMask,
            OnFail = Translate(face.Fail, reference),
            OnDepthFail = Translate(face.DepthFail, reference),
            OnPass = Translate(face.DepthPass, reference),
        };
    }

    private static StencilOperation Translate(GlEnum operation, byte reference) => operation switch
    {
        GlEnum.Zero => StencilOperation.Zero,
        GlEnum.Replace => Raster.StencilState.ReplaceWith(reference),
        GlEnum.Incr => StencilOperation.Increment,
        GlEnum.Decr => StencilOperation.Decrement,
        GlEnum.IncrWrap => StencilOperation.IncrementAndWrap,
        GlEnum.DecrWrap => StencilOperation.DecrementAndWrap,
        GlEnum.Invert => StencilOperation.Invert,
        _ => StencilOperation.Keep,
    };

    private void TranslateAlphaTest(DrawState* state, RenderTarget target)
    {
        var test = gl.AlphaTest.State;
        state->HasAlphaTest = gl.Enables[Capability.AlphaTest] && test.Function != GlEnum.Always && !target.Format.IsColorIndex;
        if (!state->HasAlphaTest) return;

        state->AlphaTest = ComparisonOf(test.Function);
        state->AlphaReference = OutputTranslator.ToByte(test.Reference);
    }

    private void TranslateDepthTest(DrawState* state, RenderTarget target)
    {
        var depth = gl.Depth.State;
        var testsDepth = gl.Enables[Capability.DepthTest] && (depth.Function != GlEnum.Always || depth.WriteMask);
        state->Depth = testsDepth ? target.Depth : null;
        if (!testsDepth) return;

        state->MaxDepth = target.Format.MaxDepth;
        state->DepthTest = ComparisonOf(depth.Function);
        state->WritesDepth = depth.WriteMask && depth.Function != GlEnum.Equal;
        state->DepthOnlyTightens = depth.Function is not (GlEnum.Notequal or GlEnum.Always);
    }

    private void TranslateStencilTest(DrawState* state, RenderTarget target)
    {
        state->Stencil = gl.Enables[Capability.StencilTest] ? target.Stencil : null;
        if (state->Stencil is null) return;

        state->FrontStencil = Translate(in gl.Stencil.State.Front);
        state->HasBackStencil = gl.Enables[Capability.StencilTestTwoSide];
        if (state->HasBackStencil) state->BackStencil = Translate(in gl.Stencil.State.Back);
    }
}
