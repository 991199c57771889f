
using OpenGL32.Raster;

namespace OpenGL32.Core.Surfaces;

/// <summary>What a window system gives Core to draw on: a size, memory for the colour buffers, and a way to show the front one.</summary>
public abstract unsafe class Surface(FramebufferFormat format, FrontUse frontUse, bool isTopDown) : IDisposable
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
            if (Format.DoubleBuffered) shown = Show(framebuffer, new DrawnPixels([framebuffer.Bounds], null, null), PresentReason.Swap);
            else shown = !framebuffer.Damage.IsOpen || Show(framebuffer, framebuffer.Damage.Collect(), PresentReason.Swap);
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
            DiscardBuffers();
            OnDisposed();
        }

        GC.SuppressFinalize(this);
    }

    /// <summary>Whether a read of the front buffer should see what others have drawn.</summary>
    protected internal virtual bool LoadsForReading => frontUse == FrontUse.Shared && !Format.DoubleBuffered && Format.Samples == 0;

    /// <summary>Whether the picture is only material for textures: it is no frame, and other threads may take it after a glFlush.</summary>
    protected internal virtual bool FeedsTextures => false;

    /// <summary>Whether <see cref="Present"/> itself waits for this thread's drawing, so as to copy each band while it is in the cache.</summary>
    protected internal virtual bool WaitsForDrawing => false;

    /// <summary>Memory for a colour buffer. Throws <see cref="OutOfMemoryException"/> if there is none.</summary>
    protected internal virtual ColorPlane CreatePlane(int pitch, int rows) => new HeapColorPlane(pitch, rows);

    /// <summary>The size now. False keeps the last one: the window is minimised or gone.</summary>
    protected abstract bool TryGetSize(out int width, out int height);

    /// <summary>Copies what the window system shows into an area of the front buffer. Pixels that it does not show stay.</summary>
    protected virtual void Load(Framebuffer framebuffer, PixelRect area)
    {
    }

    /// <summary>Shows pixels of the front buffer. The calling thread's drawing is complete, unless <see cref="WaitsForDrawing"/>.</summary>
    protected abstract bool Present(Framebuffer framebuffer, DrawnPixels drawn, PresentReason reason);

    /// <summary>Allocates the buffers now, and not when a context is first bound.</summary>
    protected void Reserve() => Acquire(held: null)!.Release();

    /// <summary>The reserved buffers, each with its own picture. Nothing may be drawing on them.</summary>
    protected RenderTarget SettledBuffers()
    {
        lock (gate)
        {
            framebuffer!.RestoreBack();
            return framebuffer;
        }
    }

    /// <summary>Lets go of the buffers. The next context that is bound gets new ones.</summary>
    protected void DiscardBuffers()
    {
        lock (gate)
        {
            framebuffer?.Release();
            framebuffer = null;
        }
    }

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

    /// <summary>A context begins to draw on the front buffer. It says where by <see cref="Touch"/>, and ends by <see cref="CloseFront"/>.</summary>
    internal void OpenFront(Framebuffer target, bool overwritesAll)
    {
        lock (gate)
        {
            target.Front.WaitUntilShown();
            // The colours of a multisampled buffer come from its samples, which know nothing of others' drawing.
            target.Damage.Open(findsPixels: frontUse == FrontUse.Shared && Format.Samples == 0 && !overwritesAll);
            if (frontUse == FrontUse.Unseen) target.Damage.Overwrite();
        }
    }

    internal void Touch(Framebuffer target, PixelRect area)
    {
        if (target.Damage.IsComplete || target.Damage.Covers(area)) return;
        lock (gate) target.Damage.Touch(area, this);
    }

    internal void Overwrite(Framebuffer target)
    {
        lock (gate) target.Damage.Overwrite();
    }

    internal void ShowFront(Framebuffer source)
    {
        lock (gate)
        {
            if (!IsDisposed) Show(source, source.Damage.Collect(), PresentReason.Flush);
        }
    }

    internal void CloseFront(Framebuffer target)
    {
        lock (gate) target.Damage.Close();
    }

    /// <summary>The lock is held.</summary>
    internal void LoadForDrawing(Framebuffer target, PixelRect area)
    {
        if (!IsDisposed && Format.Samples == 0) Load(target, area);
    }

    internal void LoadForReading(Framebuffer target, PixelRect area)
    {
        lock (gate)
        {
            if (IsDisposed || area.IsEmpty || !LoadsForReading) return;
            target.Front.WaitUntilShown();
            target.RestoreBack();
            // Drawing that has not been shown yet must not be loaded over.
            if (target.Damage.IsOpen) target.Damage.Touch(area, this);
            else Load(target, area);
        }
    }

    private bool Show(Framebuffer source, DrawnPixels drawn, PresentReason reason)
    {
        var shown = Present(source, drawn, reason);
        if (!FeedsTextures) Diagnostics.PresentedFrames.OnPresent(source, reason);
        return shown;
    }
}

/// <summary>What becomes of a surface's front buffer.</summary>
public enum FrontUse
{
    /// <summary>Nothing shows it.</summary>
    Unseen,

    /// <summary>It is copied to a place where only GL draws.</summary>
    Copied,

    /// <summary>It is copied to a place where others draw too, and whose other pixels must stay.</summary>
    Shared,
}

public enum PresentReason
{
    /// <summary>The program swapped buffers.</summary>
    Swap,

    /// <summary>The program drew to the front buffer, then flushed, read pixels or released the context.</summary>
    Flush,
}
