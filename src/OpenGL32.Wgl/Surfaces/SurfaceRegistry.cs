using OpenGL32.Wgl.Formats;

namespace OpenGL32.Wgl.Surfaces;

/// <summary>
/// Which windows and memory DCs have a pixel format; gdi32 keeps nothing for us. Nothing tells us when one is destroyed, and
/// hooking the host's windows would be intrusive, so the dead are swept up whenever a format is set or a context is deleted.
/// </summary>
internal static class SurfaceRegistry
{
    private static readonly Lock Gate = new();
    private static readonly Dictionary<nint, GdiSurface> Windows = [];
    private static readonly Dictionary<nint, GdiSurface> MemoryDCs = [];

    public static bool IsLive(nint dc) => dc != 0 && Gdi32.GetDeviceCaps(dc, Gdi32.CapsBitsPerPixel) != 0;

    /// <summary>Why <see cref="Find"/> gave nothing.</summary>
    public static Failure Missing(nint dc) => IsLive(dc) ? Failure.NoPixelFormat : Failure.DeadDC;

    public static GdiSurface? Find(nint dc)
    {
        if (Locate(dc) is not var (table, key)) return null;
        using var held = ProcessExit.Enter(Gate);
        return table.GetValueOrDefault(key);
    }

    public static Failure? Assign(nint dc, PixelFormat format)
    {
        if (Locate(dc) is not var (table, key)) return new(Win32Error.InvalidHandle, "only a window's DC or a memory DC can be drawn on");

        var isWindow = table == Windows;
        if (!format.Descriptor.Has(isWindow ? FormatFlags.DrawToWindow : FormatFlags.DrawToBitmap))
            return new(Win32Error.InvalidPixelFormat, $"{format} cannot draw to a {(isWindow ? "window" : "bitmap")}");

        Sweep();
        using (ProcessExit.Enter(Gate))
        {
            if (table.TryGetValue(key, out var existing))
                return existing.PixelFormat == format ? null : new(Win32Error.InvalidPixelFormat, $"{existing.PixelFormat} is already set");

            table[key] = isWindow ? new WindowSurface(key, format) : new BitmapSurface(key, format);
        }

        if (Log.IsEnabled) Log.WriteFolded($"wglSetPixelFormat: a {(isWindow ? "window" : "memory DC")} has {format}");
        return null;
    }

    /// <summary>Frees the buffers of windows and DCs that no longer exist.</summary>
    public static void Sweep()
    {
        if (ProcessExit.HasBegun()) return;
        List<GdiSurface> dead = [];
        lock (Gate)
        {
            RemoveDead(Windows, dead);
            RemoveDead(MemoryDCs, dead);
        }

        foreach (var surface in dead) surface.Dispose();
    }

    private static void RemoveDead(Dictionary<nint, GdiSurface> table, List<GdiSurface> dead)
    {
        foreach (var (key, surface) in table)
        {
            if (!surface.Exists && table.Remove(key)) dead.Add(surface);
        }
    }

    // Every DC of a window shares the window's format; a memory DC keeps its own whichever bitmap it holds.
    private static (Dictionary<nint, GdiSurface> Table, nint Key)? Locate(nint dc)
    {
        if (Gdi32.GetObjectType(dc) == Gdi32.ObjectMemoryDC) return (MemoryDCs, dc);
        var window = dc == 0 ? 0 : User32.WindowFromDC(dc);
        return window != 0 && User32.IsWindow(window) != 0 ? (Windows, window) : null;
    }
}
