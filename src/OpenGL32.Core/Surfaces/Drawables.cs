using OpenGL32.Raster;

namespace OpenGL32.Core.Surfaces;

/// <summary>
/// The targets that a context draws on and reads from, and the moments at which their buffers are synchronised. They are the
/// buffers of the window system's surfaces, unless they are redirected.
/// </summary>
public sealed unsafe class Drawables(FramebufferFormat format) : IDrawObserver
{
    private IDrawQueue queue = null!;
    private Framebuffer? draw;
    private Framebuffer? read;
    private RenderTarget? redirectedDraw;
    private RenderTarget? redirectedRead;
    private bool frontChanged;
    private bool frameHasBegun;

    /// <summary>Raised after a swap, and when the program has waited for its drawing.</summary>
    internal event Action? FrameEnded;

    /// <summary>Raised by glFlush.</summary>
    internal event Action? Flushed;

    public Surface? DrawSurface { get; private set; }

    public Surface? ReadSurface { get; private set; }

    public RenderTarget Draw => redirectedDraw ?? draw!;

    public RenderTarget Read => redirectedRead ?? read!;

    /// <summary>The buffers of <see cref="DrawSurface"/>, also while drawing is redirected.</summary>
    public Framebuffer? SurfaceBuffers => draw;

    /// <summary>The format that the context was made for.</summary>
    public FramebufferFormat SurfaceFormat { get; } = format;

    /// <summary>Known also while no surface is bound.</summary>
    public FramebufferFormat DrawFormat { get; private set; } = format;

    public FramebufferFormat ReadFormat => redirectedRead?.Format ?? ReadSurface?.Format ?? SurfaceFormat;

    [GlCommand("glFlush")]
    public void Flush()
    {
        if (frontChanged || DrawSurface!.FeedsTextures) Finish();
        else queue.Flush();
        Flushed?.Invoke();
    }

    [GlCommand("glFinish")]
    public void Finish()
    {
        if (draw is null) return;
        if (frontChanged)
        {
            if (DrawSurface!.WaitsForDrawing) queue.FinishGeometry();
            else queue.Finish();
            DrawSurface.ShowFront(draw);
        }

        queue.Finish();
        EndFrame();
    }

    /// <summary>
    /// Draws on and reads from other targets; null stands for the surface. When the draw target changes, all drawing on the
    /// old one is complete on return. Whoever changes the pointers of a target in use must make a new one.
    /// </summary>
    public void Redirect(RenderTarget? drawTarget, RenderTarget? readTarget)
    {
        redirectedRead = readTarget;
        if (drawTarget == redirectedDraw) return;

        queue.Finish();
        queue.Renderer.Observer = null;
        redirectedDraw = drawTarget;
        DrawFormat = drawTarget?.Format ?? SurfaceFormat;
        if (draw is not null) queue.SetTarget(Draw);
    }

    /// <summary>Shows what was drawn to the front buffer. Programs that switch back from it expect that without a flush.</summary>
    public void OnDrawBufferChanged(ColorBuffers buffers)
    {
        if (frontChanged && (buffers & ColorBuffers.Front) == 0) Finish();
    }

    /// <summary>glViewport and glClear are how a program reacts to a new window size.</summary>
    public void OnViewport(PixelRect viewport)
    {
        // Asking can be a round trip to a server, which the inner views of a frame that is under way are spared.
        var bounds = draw!.Bounds;
        var hintsAtNewSize = viewport is { Left: 0, Bottom: 0 } ? viewport != bounds : viewport.Right > bounds.Right || viewport.Top > bounds.Top;
        if (hintsAtNewSize || !frameHasBegun) AcquireBuffers();
    }

    /// <inheritdoc cref="OnViewport"/>
    public void OnClear(bool clearsColor)
    {
        if (redirectedDraw is null && (clearsColor || !frameHasBegun)) AcquireBuffers();
    }

    /// <summary>Makes colour buffers of <see cref="Draw"/> ready for queued drawing.</summary>
    /// <param name="buffers">Which ones.</param>
    /// <param name="overwritesAll">Whether every bit of every pixel is about to be replaced.</param>
    public void PrepareToDraw(ColorBuffers buffers, bool overwritesAll = false)
    {
        if (redirectedDraw is not null) return;
        var framebuffer = draw!;
        frameHasBegun = true;
        if (overwritesAll && (buffers & ColorBuffers.Back) != 0 && framebuffer.BackIsStale)
        {
            framebuffer.Back!.WaitUntilShown();
            framebuffer.BackIsStale = false;
        }

        // The back buffer must get its copy before the front changes, too.
        if (buffers != ColorBuffers.None) RestoreBack(framebuffer);
        if ((buffers & ColorBuffers.Front) != 0) PrepareFront(framebuffer, overwritesAll);
    }

    /// <summary>Gives pixel (0, 0) of one colour buffer of <see cref="Draw"/>, in which an area may be written once the queue is done.</summary>
    public uint* OpenForWriting(ColorBuffers buffer, PixelRect area)
    {
        queue.Flush();
        PrepareToDraw(buffer);
        if (redirectedDraw is null && buffer == ColorBuffers.Front) DrawSurface!.Touch(draw!, area);
        return Draw.ColorOf(buffer);
    }

    /// <summary>Waits for all drawing, and gives pixel (0, 0) of one colour buffer of <see cref="Read"/>, in which an area may be read.</summary>
    /// <param name="buffer">Which buffer.</param>
    /// <param name="area">The pixels that will be read. It may reach beyond the target.</param>
    /// <param name="showsFront">Whether to present the front buffer too, as programs expect of glReadPixels but not of a copy.</param>
    public uint* OpenForReading(ColorBuffers buffer, PixelRect area, bool showsFront)
    {
        queue.Finish();
        if (redirectedRead is not null) return redirectedRead.ColorOf(buffer);

        var framebuffer = read!;
        if (showsFront) Finish();
        if (buffer == ColorBuffers.Back && framebuffer.Back is not null)
            return framebuffer.BackIsStale ? framebuffer.FrontColor : framebuffer.BackColor;

        ReadSurface!.LoadForReading(framebuffer, area.Intersect(framebuffer.Bounds));
        return framebuffer.FrontColor;
    }

    void IDrawObserver.BeforeDrawing(PixelRect area) => DrawSurface!.Touch(draw!, area);

    /// <summary>The queue reads the targets, so it is built later than this.</summary>
    internal void Connect(IDrawQueue drawQueue) => queue = drawQueue;

    internal void Bind(Surface drawSurface, Surface readSurface)
    {
        if (drawSurface != DrawSurface || readSurface != ReadSurface) Unbind();
        else Finish();

        DrawSurface = drawSurface;
        ReadSurface = readSurface;
        AcquireBuffers();
    }

    internal void Unbind()
    {
        Finish();
        draw?.Release();
        read?.Release();
        (draw, read, DrawSurface, ReadSurface) = (null, null, null, null);
    }

    internal void BeforeSwap() => queue.Finish();

    internal void AfterSwap()
    {
        EndFrame();
        AcquireBuffers();
    }

    private void AcquireBuffers()
    {
        if (DrawSurface!.Acquire(draw) is { } newDraw)
        {
            queue.Finish();
            CloseFront();
            draw?.Release();
            draw = newDraw;
            queue.SetTarget(Draw);
        }

        var newRead = ReadSurface != DrawSurface ? ReadSurface!.Acquire(read) : read != draw ? draw!.Retain() : null;
        if (newRead is null) return;
        read?.Release();
        read = newRead;
    }

    private void EndFrame()
    {
        CloseFront();
        frameHasBegun = false;
        queue.OnBuffersChanged();
        FrameEnded?.Invoke();
    }

    private void PrepareFront(Framebuffer framebuffer, bool overwritesAll)
    {
        var surface = DrawSurface!;
        if (!frontChanged)
        {
            // Tiles are fetched into the front plane, from which the back may still be getting its copy.
            if (!overwritesAll) queue.Renderer.Finish();
            surface.OpenFront(framebuffer, overwritesAll);
            frontChanged = true;
        }

        // A captured frame is the whole picture, with what others drew.
        if (overwritesAll) surface.Overwrite(framebuffer);
        else if (FrameCapture.Current is not null) surface.Touch(framebuffer, framebuffer.Bounds);
        queue.Renderer.Observer = framebuffer.Damage.IsComplete ? null : this;
    }

    private void CloseFront()
    {
        queue.Renderer.Observer = null;
        if (frontChanged) DrawSurface!.CloseFront(draw!);
        frontChanged = false;
    }

    private void RestoreBack(Framebuffer framebuffer)
    {
        if (!framebuffer.BackIsStale) return;
        framebuffer.Back!.WaitUntilShown();
        queue.Renderer.CopyPlane(framebuffer.FrontColor, framebuffer.BackColor);
        framebuffer.BackIsStale = false;
    }
}
