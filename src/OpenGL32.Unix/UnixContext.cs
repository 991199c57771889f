using OpenGL32.Core;
using OpenGL32.Core.Surfaces;

namespace OpenGL32.Unix;

/// <summary>What OSMesa's and GLX's contexts have in common: a thread has one of either, and one in use outlives its handle.</summary>
internal abstract class UnixContext : IDisposable
{
    private static readonly Lock Gate = new();

    [ThreadStatic]
    private static UnixContext? current;

    private bool isAbandoned;
    private bool isDisposed;

    protected UnixContext(FramebufferFormat format, UnixContext? share)
    {
        Gl = new GlContext(format);
        Gl.Queries.HasShortExtensionList = Settings.Current.Extensions == ExtensionLength.Limited;
        if (share is not null) Gl.ShareWith(share.Gl);
    }

    public static UnixContext? Current => current;

    public GlContext Gl { get; }

    public nint Handle { get; set; }

    public static void ReleaseCurrent()
    {
        try
        {
            GlContext.ReleaseCurrent();
        }
        finally
        {
            Switch(null);
        }
    }

    /// <summary>Frees the context now if no thread has it current, and otherwise when that thread lets go.</summary>
    public void Abandon()
    {
        lock (Gate)
        {
            isAbandoned = true;
            if (current != this && !Gl.IsCurrentElsewhere) Dispose();
        }
    }

    public void Dispose()
    {
        if (isDisposed) return;
        isDisposed = true;
        OnDisposing();
        Gl.Dispose();
    }

    /// <summary>Returns false, and changes nothing, if another thread has the context current.</summary>
    protected bool MakeCurrent(Surface draw, Surface read)
    {
        try
        {
            lock (Gate) return !isDisposed && Gl.MakeCurrent(draw, read);
        }
        finally
        {
            if (GlContext.Current == Gl) Switch(this);
            else if (GlContext.Current is null) Switch(null);
        }
    }

    protected virtual void OnDisposing()
    {
    }

    private static void Switch(UnixContext? next)
    {
        var previous = current;
        current = next;
        if (previous is null || previous == next) return;
        lock (Gate)
        {
            if (previous.isAbandoned) previous.Abandon();
        }
    }
}
