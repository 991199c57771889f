using OpenGL32.Core.Surfaces;
using OpenGL32.Raster;
using static OpenGL32.Unix.X11.Xlib;

namespace OpenGL32.Unix.X11;

/// <summary>Moves areas of a top-down front buffer to and from X drawables of one depth.</summary>
internal sealed unsafe class PlaneTransfer(XConnection connection, nuint onScreenOf, int depth) : IDisposable
{
    private const uint AlphaMask = 0xFF000000;

    private readonly nint display = connection.Display;
    private readonly nint graphics = CreateGraphics(connection.Display, onScreenOf);

    private int PixelBytes => depth > 16 ? sizeof(uint) : depth / 8;

    /// <summary>Puts every pixel of an area, with its top left corner at (x, y).</summary>
    public void Put(Framebuffer framebuffer, PixelRect area, nuint drawable, int x, int y)
    {
        if (framebuffer.Front is SharedPlane plane)
        {
            var image = XImage.Describe((byte*)plane.Memory, framebuffer.Pitch, framebuffer.Rows, depth, PixelBytes);
            var segment = plane.Segment;
            image.Segment = &segment;
            XShmPutImage(display, drawable, graphics, &image, area.Left, framebuffer.Rows - area.Top, x, y, area.Width, area.Height, notify: 0);
            plane.LastRequest = XNextRequest(display) - 1;
        }
        else if (PixelBytes == sizeof(uint))
        {
            Send(XImage.Describe((byte*)Row(framebuffer, area, 0), framebuffer.Pitch, area.Height, depth, PixelBytes), area, drawable, x, y);
        }
        else
        {
            PutNarrowed(framebuffer, area, drawable, x, y);
        }
    }

    /// <summary>Like <see cref="Put"/>, for the drawn pixels alone.</summary>
    public void PutDrawn(Framebuffer framebuffer, PixelRect area, DrawnPixels drawn, nuint drawable, int x, int y)
    {
        var rowBytes = (area.Width + 7) / 8;
        var bits = (byte*)NativeMemory.AllocZeroed((nuint)rowBytes, (nuint)area.Height);
        for (var row = 0; row < area.Height; row++)
        {
            var pixels = Row(framebuffer, area, row);
            for (var column = 0; column < area.Width; column++)
            {
                if (drawn.Includes(pixels + column)) bits[row * rowBytes + (column >> 3)] |= (byte)(1 << (column & 7));
            }
        }

        var mask = XCreateBitmapFromData(display, drawable, bits, area.Width, area.Height);
        NativeMemory.Free(bits);
        XSetClipOrigin(display, graphics, x, y);
        XSetClipMask(display, graphics, mask);
        try
        {
            Put(framebuffer, area, drawable, x, y);
        }
        finally
        {
            XSetClipMask(display, graphics, 0);
            if (mask != 0) XFreePixmap(display, mask);
        }
    }

    /// <summary>The reverse of <see cref="Put"/>. Where a window is covered or off the screen, the buffer keeps its own pixels.</summary>
    public void Get(Framebuffer framebuffer, PixelRect area, nuint drawable, int x, int y)
    {
        // XGetImage would fail there or give another window's pixels, whereas XCopyArea passes over them.
        using var trap = connection.TrapErrors();
        var pixmap = XCreatePixmap(display, drawable, area.Width, area.Height, depth);
        XImage* image;
        try
        {
            Put(framebuffer, area, pixmap, 0, 0);
            XCopyArea(display, drawable, pixmap, graphics, x, y, area.Width, area.Height, 0, 0);
            image = XGetImage(display, pixmap, 0, 0, area.Width, area.Height, nuint.MaxValue, ZPixmap);
        }
        finally
        {
            XFreePixmap(display, pixmap);
            // If the drawable is gone, this request fails too, and that must reach the trap.
            if (trap.HasError) XSync(display, discardEvents: 0);
        }

        if (image is null) return;
        for (var row = 0; row < area.Height && image->BitsPerPixel == PixelBytes * 8; row++)
            Widen(image->Data + (nint)row * image->RowBytes, Row(framebuffer, area, row), area.Width);
        XDestroyImage(image);
    }

    public void Dispose() => XFreeGC(display, graphics);

    private static nint CreateGraphics(nint display, nuint drawable)
    {
        var graphics = XCreateGC(display, drawable, 0, null);
        XSetGraphicsExposures(display, graphics, 0);
        return graphics;
    }

    /// <summary>Rows count from the top of the area.</summary>
    private static uint* Row(Framebuffer framebuffer, PixelRect area, int row) =>
        framebuffer.FrontColor + (nint)(area.Top - 1 - row) * framebuffer.Stride + area.Left;

    private void Widen(byte* source, uint* pixels, int width)
    {
        if (depth == 16)
        {
            Rgb565.UnpackChanged((ushort*)source, pixels, width);
            return;
        }

        // A drawable of depth 24 has no alpha, so the plane keeps its own.
        var kept = depth == 24 ? AlphaMask : 0;
        for (var x = 0; x < width; x++)
            pixels[x] = depth == 8 ? source[x] : (((uint*)source)[x] & ~kept) | (pixels[x] & kept);
    }

    private void PutNarrowed(Framebuffer framebuffer, PixelRect area, nuint drawable, int x, int y)
    {
        // Rows are whole words.
        var pitch = (area.Width + 3) & ~3;
        var narrow = (byte*)NativeMemory.AllocZeroed((nuint)pitch * (nuint)area.Height, (nuint)PixelBytes);
        for (var row = 0; row < area.Height; row++)
        {
            var pixels = Row(framebuffer, area, row);
            var destination = narrow + (nint)row * pitch * PixelBytes;
            if (depth == 16) Rgb565.Pack(pixels, (ushort*)destination, area.Width);
            else for (var column = 0; column < area.Width; column++) destination[column] = (byte)pixels[column];
        }

        Send(XImage.Describe(narrow, pitch, area.Height, depth, PixelBytes), area, drawable, x, y);
        NativeMemory.Free(narrow);
    }

    private void Send(XImage image, PixelRect area, nuint drawable, int x, int y)
    {
        if (XInitImage(&image) != 0) XPutImage(display, drawable, graphics, &image, 0, 0, x, y, area.Width, area.Height);
    }
}
