using OpenGL32.Core.Pixels;
using OpenGL32.Core.State;
using OpenGL32.Core.Surfaces;
using OpenGL32.Raster;

namespace OpenGL32.Core.Rendering;

/// <summary>GL 1.1, 4.2.3. A clear is queued like any drawing, so each band is cleared just before it is drawn on.</summary>
public sealed unsafe class Clearing(ErrorState errors, FixedState gl, Drawables drawables, Pipeline pipeline, Accumulation accumulation)
{
    private const GlEnum AllBuffers = GlEnum.ColorBufferBit | GlEnum.DepthBufferBit | GlEnum.StencilBufferBit | GlEnum.AccumBufferBit;

    private readonly OutputTranslator output = new(gl, drawables);

    [GlCommand("glClear", Listable = true)]
    public void Clear(uint mask)
    {
        if ((mask & ~(uint)AllBuffers) != 0) { errors.InvalidValue("the mask has a bit that names no buffer", mask); return; }
        if (!pipeline.CanDraw() || gl.RenderMode.Mode != GlEnum.Render) return;

        pipeline.BeforeChange(StateGroup.None);
        drawables.OnClear(clearsColor: Has(GlEnum.ColorBufferBit));
        var framebuffer = drawables.Draw;
        var values = new ClearValues { Bounds = WritableArea.Of(drawables, gl), Output = output.Plain() };
        if (Has(GlEnum.ColorBufferBit)) AddColor(ref values);
        if (Has(GlEnum.DepthBufferBit) && gl.Depth.State.WriteMask)
        {
            values.Depth = framebuffer.Depth;
            values.DepthValue = (int)MathF.Round(gl.Depth.State.ClearValue * framebuffer.Format.MaxDepth);
        }

        if (Has(GlEnum.StencilBufferBit))
        {
            values.Stencil = framebuffer.Stencil;
            (values.StencilValue, values.StencilMask) = ((byte)gl.Stencil.State.ClearValue, (byte)gl.Stencil.State.WriteMask);
        }

        values.Samples = new MultisampleTranslator(gl, drawables).ForClear(in values);
        pipeline.Renderer.Clear(in values);
        if (Has(GlEnum.AccumBufferBit)) accumulation.Clear();

        bool Has(GlEnum buffer) => (mask & (uint)buffer) != 0;
    }

    private void AddColor(ref ClearValues values)
    {
        var framebuffer = drawables.Draw;
        var format = drawables.DrawFormat;
        var colors = gl.ColorBuffer;
        var overwritesAll = values.Bounds == new PixelRect(0, 0, framebuffer.Width, framebuffer.Height)
            && values.Output.WriteMask == uint.MaxValue;
        drawables.PrepareToDraw(colors.DrawBuffers, overwritesAll);
        output.FindBuffers(values.Output, out values.Color, out values.SecondColor);
        values.ColorValue = format.IsColorIndex
            ? (uint)GlResult.Round(colors.State.ClearIndex) & format.IndexMask
            : OutputTranslator.ToPixel(colors.State.ClearColor);
    }
}
