using OpenGL32.Core;
using OpenGL32.Core.Surfaces;

namespace OpenGL32.Unix.OSMesa;

/// <summary>A context with the one surface that it draws on, whichever buffer the program attaches.</summary>
internal sealed unsafe class OSMesaContext : UnixContext
{
    private const int AccumBits = 16;

    private Framebuffer? framebuffer;

    public OSMesaContext(OSMesaFormat format, int depthBits, int stencilBits, int accumBits, int samples, OSMesaContext? share)
        : base(Describe(format, depthBits, stencilBits, accumBits) with { Samples = samples }, share)
    {
        Format = format;
        Surface = new MemorySurface(Gl.Drawables.SurfaceFormat);
    }

    public OSMesaFormat Format { get; }

    public MemorySurface Surface { get; }

    public bool MakeCurrent(void* buffer, OSMesaType type, int width, int height)
    {
        if (buffer is null || width is < 1 or > GlLimits.ViewportSize || height is < 1 or > GlLimits.ViewportSize) return false;
        var layout = Surface.Layout?.Type == type ? Surface.Layout : BufferLayout.Create(Format, type);
        if (layout is null || Gl.IsCurrentElsewhere) return false;

        Surface.Attach(buffer, layout, width, height);
        framebuffer = null;
        if (!MakeCurrent(Surface, Surface)) return false;
        framebuffer = Gl.Drawables.SurfaceBuffers;
        return true;
    }

    /// <summary>Null if there is no depth buffer yet.</summary>
    public void* OpenDepth()
    {
        if (framebuffer is null || Gl.Drawables.SurfaceFormat.DepthBits == 0) return null;
        if (Current == this) Gl.Pipeline.Finish();
        return Surface.Depth.Open(framebuffer);
    }

    // Programs free their buffer before the context, so the surface goes first and nothing more is copied.
    protected override void OnDisposing() => Surface.Dispose();

    private static FramebufferFormat Describe(OSMesaFormat format, int depthBits, int stencilBits, int accumBits)
    {
        var color = format switch
        {
            OSMesaFormat.ColorIndex => new FramebufferFormat { IndexBits = 8 },
            OSMesaFormat.Rgb565 => new FramebufferFormat { RedBits = 5, GreenBits = 6, BlueBits = 5 },
            OSMesaFormat.Rgb or OSMesaFormat.Bgr => new FramebufferFormat { RedBits = 8, GreenBits = 8, BlueBits = 8 },
            _ => new FramebufferFormat { RedBits = 8, GreenBits = 8, BlueBits = 8, AlphaBits = 8 },
        };
        var accum = accumBits > 0 && !color.IsColorIndex ? AccumBits : 0;
        return color with
        {
            // Mesa keeps stencil in a word with 24 bits of depth, and programs that ask for stencil count on those.
            DepthBits = depthBits > 24 ? 32 : depthBits > 16 || stencilBits > 0 ? 24 : depthBits > 0 ? 16 : 0,
            StencilBits = stencilBits > 0 ? 8 : 0,
            AccumRedBits = accum,
            AccumGreenBits = accum,
            AccumBlueBits = accum,
            AccumAlphaBits = accum,
        };
    }
}
