using OpenGL32.Core.Rendering;

namespace OpenGL32.Core.Surfaces;

/// <summary>The colour buffers that a command touches.</summary>
[Flags]
public enum ColorBuffers
{
    None = 0,
    Front = 1,
    Back = 2,
}

/// <summary>The surfaces that a context draws on and reads from, and the moments at which their buffers are synchronised.</summary>
public sealed unsafe class Drawables(GlContext context)
{
    private Framebuffer? draw;
    private Framebuffer? read;
    private bool wasBound;
    private bool frontChanged;
    private bool sizeChecked;

    public Surface? DrawSurface { get; private set; }

    public Surface? ReadSurface { get; private set; }

    public Framebuffer Draw => draw!;

    public Framebuffer Read => read!;

    [GlCommand("glFlush")]
    public void Flush()
    {
        if (frontChanged) Finish();
        else context.Pipeline.Flush();
    }

    [GlCommand("glFinish")]
    public void Finish()
    {
        if (draw is null) return;
        context.Pipeline.Finish();
        if (frontChanged) DrawSurface!.ShowFront(draw);
        EndFrame();
    }

    /// <summary>Shows what was drawn to the front buffer. Programs that switch back from it expect that without a flush.</summary>
    public void OnDrawBufferChanged()
    {
        if (frontChanged && (context.State.ColorBuffer.DrawBuffers & ColorBuffers.Front) == 0) Finish();
    }

    /// <summary>glViewport and glClear call this: they are how a program reacts to a new window size.</summary>
    public void CheckSize(bool force)
    {
        if (sizeChecked && !force) return;
        sizeChecked |= !force;
        if (DrawSurface!.Acquire(draw) is { } newDraw)
        {
            context.Pipeline.Finish();
            draw?.Release();
            draw = newDraw;
            context.Pipeline.SetTarget(draw);
        }

        var newRead = ReadSurface != DrawSurface ? ReadSurface!.Acquire(read) : read != draw ? Draw.Retain() : null;
        if (newRead is null) return;
        read?.Release();
        read = newRead;
    }

    /// <summary>Makes colour buffers of the draw surface ready to be drawn on.</summary>
    /// <param name="buffers">Which ones.</param>
    /// <param name="overwritesAll">Whether every bit of every pixel is about to be replaced.</param>
    public void PrepareToDraw(ColorBuffers buffers, bool overwritesAll = false)
    {
        if (overwritesAll && (buffers & ColorBuffers.Back) != 0 && Draw.BackIsStale)
        {
            Draw.Back!.WaitUntilShown();
            Draw.BackIsStale = false;
        }

        // The back buffer must get its copy before the front changes, too.
        if (buffers != ColorBuffers.None) RestoreBack(Draw);
        if ((buffers & ColorBuffers.Front) == 0) return;

        if (overwritesAll) Draw.Front.WaitUntilShown();
        else LoadFront(DrawSurface!, Draw);
        Draw.FrontIsLoaded = true;
        frontChanged = true;
    }

    /// <summary>Waits for all drawing, and gives pixel (0, 0) of one colour buffer of <see cref="Read"/>.</summary>
    public uint* FinishForReading(ColorBuffers buffer)
    {
        Finish();
        if (buffer == ColorBuffers.Back && Read.Back is { } back) return Read.Origin(Read.BackIsStale ? Read.Front : back);

        LoadFront(ReadSurface!, Read);
        // Nothing was drawn, so the next use must see what others draw meanwhile.
        Read.FrontIsLoaded = false;
        return Read.Origin(Read.Front);
    }

    internal void Bind(Surface drawSurface, Surface readSurface)
    {
        if (drawSurface != DrawSurface || readSurface != ReadSurface) Unbind();
        else Finish();

        DrawSurface = drawSurface;
        ReadSurface = readSurface;
        CheckSize(force: true);
        if (!wasBound) context.State.OnFirstBind(Draw.Width, Draw.Height);
        wasBound = true;
    }

    internal void Unbind()
    {
        Finish();
        draw?.Release();
        read?.Release();
        (draw, read, DrawSurface, ReadSurface) = (null, null, null, null);
    }

    internal void BeforeSwap() => context.Pipeline.Finish();

    internal void AfterSwap()
    {
        CheckSize(force: true);
        EndFrame();
    }

    private void EndFrame()
    {
        frontChanged = false;
        sizeChecked = false;
        context.Pipeline.BeforeChange(StateGroup.Buffers);
        context.Textures.EndFrame();
    }

    private void LoadFront(Surface surface, Framebuffer framebuffer)
    {
        if (framebuffer.FrontIsLoaded) return;
        // Loading may change the front plane, which a stale back buffer stands for.
        if (framebuffer == draw) RestoreBack(framebuffer);
        context.Pipeline.Renderer.Finish();
        surface.LoadFront(framebuffer);
    }

    private void RestoreBack(Framebuffer framebuffer)
    {
        if (!framebuffer.BackIsStale) return;
        framebuffer.Back!.WaitUntilShown();
        context.Pipeline.Renderer.CopyPlane(framebuffer.Origin(framebuffer.Front), framebuffer.Origin(framebuffer.Back));
        framebuffer.BackIsStale = false;
    }
}
