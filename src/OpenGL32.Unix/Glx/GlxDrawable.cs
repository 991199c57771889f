using System.Diagnostics;
using OpenGL32.Core;
using OpenGL32.Core.Surfaces;
using OpenGL32.Unix.X11;

namespace OpenGL32.Unix.Glx;

internal enum DrawableKind
{
    Window,
    Pixmap,
    Pbuffer,
}

/// <summary>A window, GLX pixmap or pbuffer, with its buffers.</summary>
/// <param name="connection">Its display.</param>
/// <param name="kind">Which of the three it is.</param>
/// <param name="id">What the program calls it. A GLXWindow has the ID of its X window.</param>
/// <param name="target">The X drawable that shows it; none for a pbuffer.</param>
/// <param name="geometry">Its depth, and its size when it was made.</param>
internal sealed class GlxDrawable(XConnection connection, DrawableKind kind, nuint id, nuint target, XGeometry geometry) : IDisposable
{
    public const int MaxSwapInterval = 60;

    // The core protocol tells nothing of the monitor, so swaps are paced by the clock.
    private const int RefreshesPerSecond = 60;

    private readonly Lock gate = new();

    // Programs pair any context with any window of the right depth, so a window has buffers for each format that is used on it.
    private readonly List<Surface> surfaces = [];
    private long lastRefresh;

    public DrawableKind Kind => kind;

    public nuint Id => id;

    /// <summary>What it was created with; null for a plain X window.</summary>
    public GlxConfig? Config { get; set; }

    /// <summary>The configuration of the context that was bound to it last.</summary>
    public GlxConfig? LastConfig { get; private set; }

    public XGeometry Geometry => (kind == DrawableKind.Window ? connection.GetGeometry(target) : null) ?? geometry;

    public int SwapInterval { get; set; }

    public nuint EventMask { get; set; }

    public bool WantedLargest { get; set; }

    public bool Accepts(GlxConfig config) =>
        kind == DrawableKind.Window ? config.Visual.Depth == geometry.Depth : config.Format == Config!.Format;

    public Surface SurfaceFor(GlxConfig config)
    {
        lock (gate)
        {
            LastConfig = config;
            foreach (var surface in surfaces)
            {
                if (surface.Format == config.Format) return surface;
            }

            surfaces.Add(kind == DrawableKind.Pbuffer
                ? new PbufferSurface(config.Format, geometry.Width, geometry.Height)
                : new DrawableSurface(connection, target, geometry.Depth, config.Format, kind == DrawableKind.Pixmap));
            return surfaces[^1];
        }
    }

    public void Swap()
    {
        var context = GlxContext.Current is { } current && current.Draw == this ? current : null;
        // GLX 1.4, 3.3.10: a pixmap is not swapped, but the context is flushed all the same.
        if (kind == DrawableKind.Pixmap)
        {
            context?.Gl.Drawables.Flush();
        }
        else if ((context?.Config ?? LastConfig) is { } config)
        {
            if (SwapInterval > 0 && config.Format.DoubleBuffered) WaitForRefresh(context?.Gl);
            SurfaceFor(config).Swap();
        }
    }

    public void Dispose()
    {
        lock (gate) surfaces.ForEach(surface => surface.Dispose());
        if (kind != DrawableKind.Window) Xlib.XFreePixmap(connection.Display, id);
    }

    private void WaitForRefresh(GlContext? context)
    {
        context?.Pipeline.Finish();
        var now = Stopwatch.GetTimestamp();
        lastRefresh = Math.Max(now, lastRefresh + SwapInterval * Stopwatch.Frequency / RefreshesPerSecond);
        Thread.Sleep(Stopwatch.GetElapsedTime(now, lastRefresh));
    }
}
