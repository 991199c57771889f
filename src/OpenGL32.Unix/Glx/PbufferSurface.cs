using OpenGL32.Core.Surfaces;

namespace OpenGL32.Unix.Glx;

/// <summary>Buffers of a fixed size that nothing shows.</summary>
internal sealed class PbufferSurface(FramebufferFormat format, int width, int height) : Surface(format, FrontUse.Unseen, isTopDown: false)
{
    public int Width { get; } = width;

    public int Height { get; } = height;

    protected override bool TryGetSize(out int width, out int height)
    {
        (width, height) = (Width, Height);
        return true;
    }

    protected override bool Present(Framebuffer framebuffer, DrawnPixels drawn, PresentReason reason) => true;
}
