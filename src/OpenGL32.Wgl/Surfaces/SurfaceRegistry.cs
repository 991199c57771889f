using OpenGL32.Wgl.Formats;

namespace OpenGL32.Wgl.Surfaces;

/// <summary>
/// Which windows and other DCs have a pixel format; gdi32 keeps nothing for us. Nothing tells us when one is destroyed, and
/// hooking the host's windows would be intrusive, so the dead are swept up whenever a format is set or a context is deleted.
/// </summary>
internal static class SurfaceRegistry
{
    private static readonly Lock Gate = new();
    private static readonly Dictionary<nint, WglSurface> Windows = [];
    private static readonly Dictionary<nint, WglSurface> DCs = [];

    public static bool IsLive(nint dc) => dc != 0 && Gdi32.GetDeviceCaps(dc, Gdi32.CapsBitsPerPixel) != 0;

    /// <summary>Why <see cref="Find"/> gave nothing.</summary>
    public static Failure Missing(nint dc) => IsLive(dc) ? Failure.NoPixelFormat : Failure.DeadDC;

    public static WglSurface? Find(nint dc)
    {
        if (Locate(dc) is not var (table, key)) return null;
        using var held = ProcessExit.Enter(Gate);
        return table.GetValueOrDefault(key);
    }

    public static Failure? Assign(nint dc, PixelFormat format)
    {
        if (Locate(dc) is not var (table, key))
            return new(Win32Error.InvalidHandle, "only the DC of a window, bitmap, printer or enhanced metafile can be drawn on");

        if (Find(dc)?.PixelFormat == format) return null;

        // A page takes any format, since programs print with the one that they use on the screen.
        var (isWindow, isPage) = (table == Windows, PageSurface.IsPage(dc));
        var kind = isWindow ? "window" : isPage ? "page" : "memory DC";
        if (!isPage && !format.Descriptor.Has(isWindow ? FormatFlags.DrawToWindow : FormatFlags.DrawToBitmap))
            return new(Win32Error.InvalidPixelFormat, $"{format} cannot draw to a {kind}");

        Sweep();
        using (ProcessExit.Enter(Gate))
        {
            if (table.TryGetValue(key, out var existing))
                return existing.PixelFormat == format ? null : new(Win32Error.InvalidPixelFormat, $"{existing.PixelFormat} is already set");

            table[key] = isWindow ? new WindowSurface(key, format) : isPage ? new PageSurface(key, format) : new BitmapSurface(key, format);
        }

        if (Log.IsEnabled) Log.WriteFolded($"wglSetPixelFormat: a {kind} has {format}");
        return null;
    }

    /// <summary>Registers a surface that has a memory DC of its own.</summary>
    public static void Add(nint dc, WglSurface surface)
    {
        using var held = ProcessExit.Enter(Gate);
        DCs[dc] = surface;
    }

    public static void Remove(nint dc)
    {
        using var held = ProcessExit.Enter(Gate);
        DCs.Remove(dc);
    }

    /// <summary>Frees the buffers of windows and DCs that no longer exist.</summary>
    public static void Sweep()
    {
        if (ProcessExit.HasBegun()) return;
        List<WglSurface> dead = [];
        lock (Gate)
        {
            RemoveDead(Windows, dead);
            RemoveDead(DCs, dead);
        }

        foreach (var surface in dead) surface.Dispose();
    }

    private static void RemoveDead(Dictionary<nint, WglSurface> table, List<WglSurface> dead)
    {
        foreach (var (key, surface) in table)
        {
            if (!surface.Exists && table.Remove(key)) dead.Add(surface);
        }
    }

    // Every DC of a window shares the window's format; a memory DC keeps its own whichever bitmap it holds.
    private static (Dictionary<nint, WglSurface> Table, nint Key)? Locate(nint dc)
    {
        if (Gdi32.GetObjectType(dc) == Gdi32.ObjectMemoryDC || PageSurface.IsPage(dc)) return (DCs, dc);
        var window = dc == 0 ? 0 : User32.WindowFromDC(dc);
        return window != 0 && User32.IsWindow(window) != 0 ? (Windows, window) : null;
    }
}
