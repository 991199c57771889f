
namespace OpenGL32.Core.Surfaces;

/// <summary>What a window system gives Core to draw on: a size, memory for the colour buffers, and a way to show the front one.</summary>
public abstract class Surface(FramebufferFormat format, bool isTopDown) : IDisposable
{
    private readonly Lock gate = new();
    private Framebuffer? framebuffer;

    public FramebufferFormat Format { get; } = format;

    /// <summary>Whether the top row of the picture has the lowest address.</summary>
    public bool IsTopDown { get; } = isTopDown;

    /// <summary>Whether the window system is gone, or has let go of the surface. Contexts may still draw; nothing is shown.</summary>
    public bool IsDisposed { get; private set; }

    /// <summary>Ends a frame: finishes this thread's drawing on the surface, swaps if there is a back buffer, and presents.</summary>
    public bool Swap()
    {
        var drawables = GlContext.Current?.Drawables is { } candidate && candidate.DrawSurface == this ? candidate : null;
        drawables?.BeforeSwap();
        bool shown;
        lock (gate)
        {
            if (IsDisposed) return false;
            if (framebuffer is null) return true;
            framebuffer.Exchange();
            shown = !(Format.DoubleBuffered || framebuffer.FrontIsLoaded) || Show(framebuffer, PresentReason.Swap);
        }

        drawables?.AfterSwap();
        return shown;
    }

    public void Dispose()
    {
        lock (gate)
        {
            if (IsDisposed) return;
            IsDisposed = true;
            framebuffer?.Release();
            framebuffer = null;
            OnDisposed();
        }

        GC.SuppressFinalize(this);
    }

    /// <summary>Memory for a colour buffer. Throws <see cref="OutOfMemoryException"/> if there is none.</summary>
    protected internal virtual ColorPlane CreatePlane(int pitch, int rows) => new HeapColorPlane(pitch, rows);

    /// <summary>The size now. False keeps the last one: the window is minimised or gone.</summary>
    protected abstract bool TryGetSize(out int width, out int height);

    /// <summary>
    /// Called before GL first touches the front buffer after a present. A surface that others draw on too copies their picture
    /// into <see cref="Framebuffer.Front"/> here.
    /// </summary>
    protected virtual void Load(Framebuffer framebuffer)
    {
    }

    /// <summary>Shows <see cref="Framebuffer.Front"/>. The calling thread's drawing is complete.</summary>
    protected abstract bool Present(Framebuffer framebuffer, PresentReason reason);

    protected virtual void OnDisposed()
    {
    }

    /// <summary>A new reference to buffers of the surface's present size, or null if <paramref name="held"/> still serves.</summary>
    internal Framebuffer? Acquire(Framebuffer? held)
    {
        lock (gate)
        {
            if (IsDisposed) return held is null ? new Framebuffer(this, 1, 1) : null;
            if (!TryGetSize(out var width, out var height)) (width, height) = (framebuffer?.Width ?? 1, framebuffer?.Height ?? 1);
            width = Math.Clamp(width, 1, GlLimits.ViewportSize);
            height = Math.Clamp(height, 1, GlLimits.ViewportSize);
            if (framebuffer is null || framebuffer.Width != width || framebuffer.Height != height)
            {
                var resized = new Framebuffer(this, width, height);
                framebuffer?.Release();
                framebuffer = resized;
            }

            return framebuffer == held ? null : framebuffer.Retain();
        }
    }

    internal void LoadFront(Framebuffer target)
    {
        lock (gate)
        {
            target.Front.WaitUntilShown();
            if (!IsDisposed) Load(target);
            target.FrontIsLoaded = true;
        }
    }

    internal void ShowFront(Framebuffer source)
    {
        lock (gate)
        {
            if (!IsDisposed) Show(source, PresentReason.Flush);
        }
    }

    private bool Show(Framebuffer source, PresentReason reason)
    {
        source.FrontIsLoaded = false;
        var shown = Present(source, reason);
        Diagnostics.PresentedFrames.OnPresent(source, reason);
        return shown;
    }
}

public enum PresentReason
{
    /// <summary>The program swapped buffers.</summary>
    Swap,

    /// <summary>The program drew to the front buffer, then flushed, read pixels or released the context.</summary>
    Flush,
}
