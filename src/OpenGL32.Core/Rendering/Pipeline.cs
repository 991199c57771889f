using OpenGL32.Core.Surfaces;
using OpenGL32.Raster;

namespace OpenGL32.Core.Rendering;

public sealed unsafe class Pipeline(GlContext context) : IDisposable
{
    public Renderer Renderer { get; } = new();

    /// <summary>Call before changing state: sends the batched vertices on under the old state. Legal inside glBegin for Lighting.</summary>
    public void BeforeChange(StateGroup groups) => _ = (context, groups);

    /// <summary>Hands everything drawn so far to the workers.</summary>
    public void Flush() => Renderer.Flush();

    /// <summary>Returns when everything drawn so far is in the buffers.</summary>
    public void Finish() => Renderer.Finish();

    /// <summary>
    /// Sends a window-aligned rectangle of fragments, with the raster position's other data, through texturing, fog and the
    /// fragment operations. The data is copied; rows go upwards, <paramref name="rowBytes"/> apart. Any part may lie off the surface.
    /// </summary>
    public void DrawImage(ImageKind kind, PixelRect area, void* data, nint rowBytes) => _ = context;

    public void Dispose() => Renderer.Dispose();

    internal void SetTarget(Framebuffer framebuffer) => _ = context;
}
