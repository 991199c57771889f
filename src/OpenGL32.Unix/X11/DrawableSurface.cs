using System.Diagnostics;
using OpenGL32.Core.Surfaces;
using OpenGL32.Raster;
using static OpenGL32.Unix.X11.Xlib;

namespace OpenGL32.Unix.X11;

/// <summary>A surface that is shown in an X window or pixmap of depth 8, 16, 24 or 32.</summary>
/// <remarks>
/// A swap makes one round trip, and makes it before the image is sent, while the server is idle. The reply gives the size, shows
/// that the drawable still exists, and proves that the other plane has been read. So the program draws its next frame while
/// the server copies this one.
/// </remarks>
internal sealed unsafe class DrawableSurface(XConnection connection, nuint drawable, int depth, FramebufferFormat format, bool isPixmap)
    : Surface(format, FrontUse.Shared, isTopDown: true)
{
    private static readonly TimeSpan SizeLifetime = TimeSpan.FromMilliseconds(4);

    private readonly PlaneTransfer transfer = new(connection, drawable, depth);
    private XGeometry? geometry;
    private nuint lastPut;
    private long lastPutTime;

    /// <summary>Set by glXWaitX: X may have drawn in the window, so until a swap replaces that, reading asks the server.</summary>
    public bool MayHaveXDrawing { get; set; }

    protected override bool LoadsForReading => (isPixmap || MayHaveXDrawing) && Format.Samples == 0;

    protected override ColorPlane CreatePlane(int pitch, int rows) =>
        (depth > 16 && !IsDisposed ? SharedPlane.TryCreate(connection, drawable, depth, (nuint)pitch * (nuint)rows * sizeof(uint)) : null)
        ?? base.CreatePlane(pitch, rows);

    protected override bool TryGetSize(out int width, out int height)
    {
        // A program that has neither sent nor heard anything since the frame was put cannot know of a newer size.
        var isFresh = XNextRequest(connection.Display) == lastPut + 1 && !connection.HasProcessed(lastPut)
            && Stopwatch.GetElapsedTime(lastPutTime) < SizeLifetime;
        if (!isFresh) geometry = connection.GetGeometry(drawable);
        (width, height, _) = geometry.GetValueOrDefault();
        return geometry is not null;
    }

    protected override void Load(Framebuffer framebuffer, PixelRect area) =>
        transfer.Get(framebuffer, area, drawable, area.Left, framebuffer.Height - area.Top);

    protected override bool Present(Framebuffer framebuffer, DrawnPixels drawn, PresentReason reason)
    {
        if ((geometry = connection.GetGeometry(drawable)) is null) return false;
        foreach (var area in drawn.Areas)
        {
            var top = framebuffer.Height - area.Top;
            if (drawn.IsSolid) transfer.Put(framebuffer, area, drawable, area.Left, top);
            else transfer.PutDrawn(framebuffer, area, drawn, drawable, area.Left, top);
        }

        if (reason == PresentReason.Swap && Format.DoubleBuffered) MayHaveXDrawing = false;
        (lastPut, lastPutTime) = (XNextRequest(connection.Display) - 1, Stopwatch.GetTimestamp());
        // After glFinish other clients must see the picture.
        if (reason == PresentReason.Flush) connection.WaitFor(lastPut);
        else XFlush(connection.Display);
        return true;
    }

    protected override void OnDisposed() => transfer.Dispose();
}
