using System.Diagnostics;
using OpenGL32.Core.Surfaces;
using static OpenGL32.Unix.X11.Xlib;

namespace OpenGL32.Unix.X11;

/// <summary>A surface that is shown in an X window or pixmap of depth 8, 16, 24 or 32.</summary>
/// <remarks>
/// A swap makes one round trip, and makes it before the image is sent, while the server is idle. The reply gives the size, shows
/// that the drawable still exists, and proves that the other plane has been read. So the program draws its next frame while
/// the server copies this one.
/// </remarks>
internal sealed unsafe class DrawableSurface(XConnection connection, nuint drawable, int depth, FramebufferFormat format, bool isPixmap)
    : Surface(format, isTopDown: true)
{
    private const int WordBits = 32;
    private const uint AlphaMask = 0xFF000000;

    private static readonly TimeSpan SizeLifetime = TimeSpan.FromMilliseconds(4);

    private readonly nint graphics = XCreateGC(connection.Display, drawable, 0, null);
    private XGeometry? geometry;
    private nuint lastPut;
    private long lastPutTime;

    /// <summary>Set by glXWaitX: X may have drawn in the window, so its picture is fetched before GL next uses the front buffer.</summary>
    public bool MayHaveXDrawing { get; set; }

    private int PixelBytes => depth > 16 ? sizeof(uint) : depth / 8;

    protected override ColorPlane CreatePlane(int pitch, int rows) =>
        (PixelBytes == sizeof(uint) ? SharedPlane.TryCreate(connection, (nuint)pitch * (nuint)rows * sizeof(uint)) : null)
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

    protected override void Load(Framebuffer framebuffer)
    {
        if (!isPixmap && !MayHaveXDrawing) return;
        MayHaveXDrawing = false;
        XImage* image;
        // This fails for a window that is not wholly on the screen, which then keeps GL's own picture.
        using (connection.TrapErrors())
            image = XGetImage(connection.Display, drawable, 0, 0, framebuffer.Width, framebuffer.Height, nuint.MaxValue, ZPixmap);
        if (image is null) return;

        for (var y = 0; y < framebuffer.Height && image->BitsPerPixel == PixelBytes * 8; y++)
            LoadRow(image->Data + (nint)y * image->RowBytes, TopRow(framebuffer) + (nint)y * framebuffer.Pitch, framebuffer.Width);
        XDestroyImage(image);
    }

    protected override bool Present(Framebuffer framebuffer, PresentReason reason)
    {
        if ((geometry = connection.GetGeometry(drawable)) is null) return false;
        if (framebuffer.Front is SharedPlane plane) PutShared(framebuffer, plane);
        else if (PixelBytes == sizeof(uint)) Put(framebuffer, (byte*)TopRow(framebuffer));
        else PutNarrowed(framebuffer);

        (lastPut, lastPutTime) = (XNextRequest(connection.Display) - 1, Stopwatch.GetTimestamp());
        // After glFinish other clients must see the picture.
        if (reason == PresentReason.Flush) connection.WaitFor(lastPut);
        else XFlush(connection.Display);
        return true;
    }

    protected override void OnDisposed() => XFreeGC(connection.Display, graphics);

    private static uint* TopRow(Framebuffer framebuffer) =>
        framebuffer.Front.Memory + (nint)(framebuffer.Rows - framebuffer.Height) * framebuffer.Pitch;

    private void LoadRow(byte* source, uint* pixels, int width)
    {
        if (depth == 16)
        {
            Rgb565.Unpack((ushort*)source, pixels, width);
            return;
        }

        // A drawable of depth 24 has no alpha, so the plane keeps its own.
        var kept = depth == 24 ? AlphaMask : 0;
        for (var x = 0; x < width; x++)
            pixels[x] = depth == 8 ? source[x] : (((uint*)source)[x] & ~kept) | (pixels[x] & kept);
    }

    private void PutShared(Framebuffer framebuffer, SharedPlane plane)
    {
        var segment = plane.Segment;
        var image = Describe((byte*)plane.Memory, framebuffer.Pitch, framebuffer.Rows);
        image.Segment = &segment;
        var top = framebuffer.Rows - framebuffer.Height;
        XShmPutImage(connection.Display, drawable, graphics, &image, 0, top, 0, 0, framebuffer.Width, framebuffer.Height, notify: 0);
        plane.LastRequest = XNextRequest(connection.Display) - 1;
    }

    private void PutNarrowed(Framebuffer framebuffer)
    {
        var count = framebuffer.Pitch * framebuffer.Height;
        var pixels = TopRow(framebuffer);
        var narrow = (byte*)NativeMemory.Alloc((nuint)count, (nuint)PixelBytes);
        if (depth == 16) Rgb565.Pack(pixels, (ushort*)narrow, count);
        else for (var index = 0; index < count; index++) narrow[index] = (byte)pixels[index];
        Put(framebuffer, narrow);
        NativeMemory.Free(narrow);
    }

    private void Put(Framebuffer framebuffer, byte* rows)
    {
        var image = Describe(rows, framebuffer.Pitch, framebuffer.Height);
        if (XInitImage(&image) != 0) XPutImage(connection.Display, drawable, graphics, &image, 0, 0, 0, 0, framebuffer.Width, framebuffer.Height);
    }

    private XImage Describe(byte* data, int pitch, int rows) => new()
    {
        Width = pitch,
        Height = rows,
        Format = ZPixmap,
        Data = data,
        BitmapUnit = WordBits,
        BitmapPad = WordBits,
        Depth = depth,
        RowBytes = pitch * PixelBytes,
        BitsPerPixel = PixelBytes * 8,
    };
}
