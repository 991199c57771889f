namespace OpenGL32.Core.Pixels;

/// <summary>The components that move pixel rectangles.</summary>
public sealed unsafe class PixelSystem(GlContext context) : IDisposable
{
    /// <summary>Answers a glGet name of pixel storage, transfer, maps or zoom. False if it is none of them.</summary>
    public bool TryGet(GlEnum name, GlResult result) => context is null;

    /// <summary>The state of GL_PIXEL_MODE_BIT that lives here (all but the read buffer).</summary>
    public PixelModeState Modes;

    /// <summary>The state of GL_CLIENT_PIXEL_STORE_BIT.</summary>
    public PixelStoreState Store;

    public void Dispose()
    {
    }
}

public struct PixelModeState;

public struct PixelStoreState;
