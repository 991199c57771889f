using OpenGL32.Unix.X11;

namespace OpenGL32.Unix.Glx;

/// <summary>A GLXContext, and what it is bound to.</summary>
internal sealed class GlxContext(GlxConfig config, GlxContext? share) : UnixContext(config.Format, share)
{
    public static HandleTable<GlxContext> Handles { get; } = new();

    public static new GlxContext? Current => UnixContext.Current as GlxContext;

    public GlxConfig Config => config;

    /// <summary>The display on which the context was last made current.</summary>
    public GlxDisplay? Display { get; private set; }

    public GlxDrawable? Draw { get; private set; }

    public GlxDrawable? Read { get; private set; }

    public bool MakeCurrent(GlxDisplay display, GlxDrawable draw, GlxDrawable read)
    {
        if (!MakeCurrent(draw.SurfaceFor(config), read.SurfaceFor(config))) return false;
        (Display, Draw, Read) = (display, draw, read);
        return true;
    }

    /// <summary>Waits until both GL and the X server have done all that they were asked.</summary>
    public void Synchronize(bool xMayHaveDrawn)
    {
        Gl.Drawables.Finish();
        if (Display is { Connection: { IsClosed: false } connection }) Xlib.XSync(connection.Display, discardEvents: 0);
        if (!xMayHaveDrawn) return;
        if (Gl.Drawables.DrawSurface is DrawableSurface draw) draw.MayHaveXDrawing = true;
        if (Gl.Drawables.ReadSurface is DrawableSurface read) read.MayHaveXDrawing = true;
    }

    /// <summary>A context that is destroyed while a thread has it current keeps its handle until it is released.</summary>
    protected override void OnDisposing() => Handles.Remove(Handle);
}
