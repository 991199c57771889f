using OpenGL32.Core.Surfaces;

namespace OpenGL32.Core.Diagnostics;

/// <summary>Decides which presentations are frames, and hands those to the capture.</summary>
public static unsafe class PresentedFrames
{
    public static void OnPresent(Framebuffer framebuffer, PresentReason reason)
    {
        // What a double-buffered program draws to the front, such as a loading icon, comes at no fixed moment.
        var format = framebuffer.Format;
        if (reason != PresentReason.Swap && format.DoubleBuffered) return;

        var indexBits = format.IsColorIndex ? format.IndexBits : 0;
        FrameCapture.Current?.EndFrame(
            new FrameView(framebuffer.FrontColor, framebuffer.Stride, framebuffer.Width, framebuffer.Height, indexBits));
        FrameListener.Current?.EndFrame();
    }
}
