using OpenGL32.Core.Surfaces;

namespace OpenGL32.Core.Capture;

/// <summary>Writes the frames that the settings ask for.</summary>
public static class FrameCapture
{
    public static void OnPresent(Framebuffer framebuffer, PresentReason reason)
    {
    }
}
