using OpenGL32.Core.Surfaces;
using OpenGL32.Wgl.Formats;
using OpenGL32.Wgl.Surfaces;

namespace OpenGL32.Wgl.Pbuffers;

/// <summary>What an HPBUFFERARB stands for: buffers of a fixed size that nothing shows, and a memory DC that names them.</summary>
internal sealed class Pbuffer : WglSurface
{
    private static readonly Lock TableGate = new();
    private static readonly Dictionary<nint, Pbuffer> Table = [];
    private static nint lastHandle = 0x3FFFFFF;

    private Pbuffer(PixelFormat format, PbufferShape shape)
        : base(format, FrontUse.Unseen, isTopDown: false)
    {
        Shape = shape;
        Texture = new PbufferTexture(shape, format.Buffers.DoubleBuffered);
    }

    public nint Handle { get; private set; }

    public nint DC { get; private set; }

    public PbufferShape Shape { get; }

    public PbufferTexture Texture { get; }

    public override bool Exists => !IsDisposed;

    protected override bool FeedsTextures => Shape.IsTexture;

    public static Pbuffer? Find(nint handle) => FindEvenIfDestroyed(handle) is { IsDisposed: false } pbuffer ? pbuffer : null;

    /// <summary>A destroyed pbuffer keeps its handle until textures have released it.</summary>
    public static Pbuffer? FindEvenIfDestroyed(nint handle)
    {
        Pbuffer? pbuffer;
        using (ProcessExit.Enter(TableGate)) pbuffer = Table.GetValueOrDefault(handle);
        return pbuffer is { IsDisposed: true } && pbuffer.TryForget() ? null : pbuffer;
    }

    /// <summary>Null if there is no room for the buffers.</summary>
    public static Pbuffer? TryCreate(PixelFormat format, PbufferShape shape)
    {
        if (!shape.IsWithinLimits) return null;
        var pbuffer = new Pbuffer(format, shape);
        try
        {
            pbuffer.Open();
            return pbuffer;
        }
        catch (Exception exception) when (exception is OutOfMemoryException or OverflowException)
        {
            pbuffer.Destroy();
            return null;
        }
    }

    /// <summary>A context that has it current keeps the buffers until it lets go.</summary>
    public void Destroy()
    {
        TryForget();
        SurfaceRegistry.Remove(DC);
        if (!ProcessExit.HasBegun()) Dispose();
    }

    /// <summary>The buffers, with all that the calling thread has drawn.</summary>
    public RenderTarget FinishedBuffers()
    {
        if (GlContext.Current?.Drawables is { } drawables && drawables.DrawSurface == this) drawables.Finish();
        return SettledBuffers();
    }

    protected override bool TryGetSize(out int width, out int height)
    {
        (width, height) = (Shape.Width, Shape.Height);
        return true;
    }

    protected override bool Present(Framebuffer framebuffer, DrawnPixels drawn, PresentReason reason) => true;

    protected override void OnDisposed()
    {
        Texture.Dispose();
        Gdi32.DeleteDC(DC);
    }

    private bool TryForget()
    {
        if (!ProcessExit.HasBegun() && Texture.IsBound) return false;
        using var held = ProcessExit.Enter(TableGate);
        Table.Remove(Handle);
        return true;
    }

    private void Open()
    {
        Reserve();
        // A DC that is made from no other dies with its thread.
        var screen = User32.GetDC(0);
        DC = screen == 0 ? 0 : Gdi32.CreateCompatibleDC(screen);
        User32.ReleaseDC(0, screen);
        if (DC == 0) throw new InsufficientMemoryException();

        SurfaceRegistry.Add(DC, this);
        using var held = ProcessExit.Enter(TableGate);
        Handle = ++lastHandle;
        Table[Handle] = this;
    }
}
