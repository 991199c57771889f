using OpenGL32.Raster;

namespace OpenGL32.Core.Rendering;

/// <summary>GL 1.1, 4.2.3. A clear is queued like any drawing, so each band is cleared just before it is drawn on.</summary>
public sealed unsafe class Clearing(GlContext context)
{
    private const GlEnum AllBuffers = GlEnum.ColorBufferBit | GlEnum.DepthBufferBit | GlEnum.StencilBufferBit | GlEnum.AccumBufferBit;

    private readonly OutputTranslator output = new(context);

    [GlCommand("glClear", Listable = true)]
    public void Clear(uint mask)
    {
        if ((mask & ~(uint)AllBuffers) != 0) { context.Errors.InvalidValue("the mask has a bit that names no buffer"); return; }
        var gl = context.State;
        if (gl.RenderMode.Mode != GlEnum.Render) return;

        context.Pipeline.BeforeChange(StateGroup.None);
        context.Drawables.OnClear(clearsColor: Has(GlEnum.ColorBufferBit));
        var framebuffer = context.Drawables.Draw;
        var values = new ClearValues { Bounds = output.Bounds(), Output = output.Plain() };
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

        context.Pipeline.Renderer.Clear(in values);
        if (Has(GlEnum.AccumBufferBit)) context.Pixels.Accumulation.Clear();

        bool Has(GlEnum buffer) => (mask & (uint)buffer) != 0;
    }

    private void AddColor(ref ClearValues values)
    {
        var framebuffer = context.Drawables.Draw;
        var format = context.Format;
        var colors = context.State.ColorBuffer;
        var overwritesAll = values.Bounds == new PixelRect(0, 0, framebuffer.Width, framebuffer.Height)
            && values.Output.WriteMask == (format.IsColorIndex ? format.IndexMask : uint.MaxValue);
        context.Drawables.PrepareToDraw(colors.DrawBuffers, overwritesAll);
        output.FindBuffers(values.Output, out values.Color, out values.SecondColor);
        values.ColorValue = format.IsColorIndex
            ? (uint)GlResult.Round(colors.State.ClearIndex) & format.IndexMask
            : OutputTranslator.ToPixel(colors.State.ClearColor);
        if (overwritesAll) values.Output.WriteMask = uint.MaxValue;
    }
}
