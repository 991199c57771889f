using OpenGL32.Core.Surfaces;

namespace OpenGL32.Core.State;

/// <summary>What every command that touches pixels asks first: whether the framebuffer is complete, and so has a target.</summary>
public sealed class FramebufferGate(ErrorState errors, ColorBuffer colorBuffer, Drawables drawables)
{
    private (GlEnum Draw, GlEnum Read) status = (GlEnum.FramebufferComplete, GlEnum.FramebufferComplete);
    private bool isOpen = true;
    private bool admitsDrawing = true;

    /// <summary>Gives the bound framebuffer objects their targets, and returns the status of each.</summary>
    internal Func<(GlEnum Draw, GlEnum Read)> Open { get; set; } = null!;

    /// <summary>Whether a command was let through to draw since the targets were opened.</summary>
    internal bool HasAdmittedDrawing => admitsDrawing;

    [MethodImpl(AggressiveInlining)]
    public bool CanDraw() => admitsDrawing || AdmitDrawing();

    /// <summary>For the commands that take pixels out of the framebuffer, other than a blit.</summary>
    public bool CanRead(bool readsColor)
    {
        if (!CanBlitFrom()) return false;

        if (colorBuffer.ReadsFromObject && drawables.ReadFormat.Samples > 0) errors.InvalidOperation("a multisampled framebuffer object must be blitted first");
        else if (readsColor && colorBuffer.ReadBuffer == GlEnum.None) errors.InvalidOperation("the read buffer is GL_NONE");
        else return true;
        return false;
    }

    internal bool CanBlitFrom()
    {
        // An incomplete framebuffer hears nothing of the textures that could complete it.
        if (!isOpen || status.Read != GlEnum.FramebufferComplete) Reopen();
        return Check(status.Read);
    }

    /// <summary>Makes the draw target's format the bound framebuffer's, for a query.</summary>
    internal void Refresh()
    {
        if (!isOpen || status.Draw != GlEnum.FramebufferComplete) Reopen();
    }

    /// <summary>The next command must open the targets anew.</summary>
    internal void Shut() => isOpen = admitsDrawing = false;

    [MethodImpl(NoInlining)]
    private bool AdmitDrawing()
    {
        using var mode = HostFloatingPoint.Enter();
        Refresh();
        admitsDrawing = Check(status.Draw);
        return admitsDrawing;
    }

    private void Reopen()
    {
        status = Open();
        isOpen = true;
    }

    private bool Check(GlEnum found)
    {
        if (found != GlEnum.FramebufferComplete) errors.Raise(GlEnum.InvalidFramebufferOperation, "the framebuffer is incomplete", found);
        return found == GlEnum.FramebufferComplete;
    }
}
