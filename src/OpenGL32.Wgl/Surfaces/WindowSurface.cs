using OpenGL32.Core.Surfaces;
using OpenGL32.Raster;
using OpenGL32.Wgl.Formats;

namespace OpenGL32.Wgl.Surfaces;

/// <summary>The client area of a window.</summary>
internal sealed unsafe class WindowSurface(nint window, PixelFormat format) : GdiSurface(format)
{
    private bool wasShown;

    public SwapPacer Pacer { get; } = new();

    public SwapHints Hints { get; } = new();

    public override bool Exists => User32.IsWindow(window) != 0;

    protected override bool TryGetSize(out int width, out int height)
    {
        Rectangle client = default;
        var isOpen = User32.GetClientRect(window, &client) != 0 && User32.IsIconic(window) == 0;
        (width, height) = (client.Width, client.Height);
        return isOpen && width > 0 && height > 0;
    }

    /// <summary>Where the window is hidden, the screen has nothing of ours to give back.</summary>
    protected override void Load(Framebuffer framebuffer, PixelRect area)
    {
        if (!TryGetSize(out _, out var height)) return;
        using var dc = new ClientDC(window);
        if (dc.Handle == 0) return;

        var visible = Gdi32.CreateRectRgn(0, 0, 0, 0);
        try
        {
            var source = new ColorSource(visible, HasAlpha: false, ColorSource.IsCoarseDevice(dc.Handle));
            if (TryGetVisibleRegion(dc.Handle, visible)) LoadColors(framebuffer, area, new DeviceView(dc.Handle, height), source);
        }
        finally
        {
            Gdi32.DeleteObject(visible);
        }
    }

    protected override bool Present(Framebuffer framebuffer, DrawnPixels drawn, PresentReason reason)
    {
        var isSwap = reason == PresentReason.Swap && Format.DoubleBuffered;
        if (isSwap) Pacer.Wait(ProgramDC);

        Span<PixelRect> hinted = stackalloc PixelRect[SwapHints.Capacity];
        hinted = hinted[..(isSwap ? Hints.Take(framebuffer.Bounds, hinted) : 0)];

        if (!TryGetSize(out _, out var height)) return Exists;
        using var dc = new ClientDC(window);
        if (dc.Handle == 0) return Exists;

        ShowColors(framebuffer, hinted.IsEmpty ? drawn : new DrawnPixels(hinted, null, null), new DeviceView(dc.Handle, height));
        if (!wasShown && Log.IsEnabled) Log.WriteFolded($"a window shows its first frame, {framebuffer.Width}x{framebuffer.Height}");
        wasShown = true;
        return true;
    }

    private bool TryGetVisibleRegion(nint dc, nint region)
    {
        if (Gdi32.GetRandomRgn(dc, region, Gdi32.SystemRegion) != 1) return false;

        var (left, top) = (User32.GetSystemMetrics(User32.VirtualScreenLeft), User32.GetSystemMetrics(User32.VirtualScreenTop));
        var (width, height) = (User32.GetSystemMetrics(User32.VirtualScreenWidth), User32.GetSystemMetrics(User32.VirtualScreenHeight));
        var screen = Gdi32.CreateRectRgn(left, top, left + width, top + height);
        var complexity = Gdi32.CombineRgn(region, region, screen, Gdi32.RegionAnd);
        Gdi32.DeleteObject(screen);

        // Mapping a whole rectangle gives its left edge in a right-to-left window, too.
        Rectangle client = default;
        _ = User32.GetClientRect(window, &client);
        _ = User32.MapWindowPoints(window, 0, &client, 2);
        Gdi32.OffsetRgn(region, -client.Left, -client.Top);
        return complexity > Gdi32.NullRegion;
    }

    /// <summary>A DC of our own: the program's may be released, mapped, clipped, or cover the frame as well.</summary>
    private readonly ref struct ClientDC
    {
        private readonly nint window;

        public ClientDC(nint window)
        {
            this.window = window;
            var style = User32.GetWindowLongW(window, User32.WindowStyle);
            var flags = User32.DCFromCache;
            if ((style & User32.StyleClipChildren) != 0) flags |= User32.DCClipChildren;
            if ((style & User32.StyleClipSiblings) != 0) flags |= User32.DCClipSiblings;
            Handle = User32.GetDCEx(window, 0, flags);
            // A right-to-left window would mirror the picture.
            if (Handle != 0) Gdi32.SetLayout(Handle, 0);
        }

        public nint Handle { get; }

        public void Dispose()
        {
            if (Handle != 0) User32.ReleaseDC(window, Handle);
        }
    }
}
