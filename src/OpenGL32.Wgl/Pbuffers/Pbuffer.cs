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
    }

    public nint Handle { get; private set; }

    public nint DC { get; private set; }

    public PbufferShape Shape { get; }

    public override bool Exists => !IsDisposed;

    public static Pbuffer? Find(nint handle)
    {
        using var held = ProcessExit.Enter(TableGate);
        return Table.GetValueOrDefault(handle);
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
        using (ProcessExit.Enter(TableGate)) Table.Remove(Handle);
        SurfaceRegistry.Remove(DC);
        if (!ProcessExit.HasBegun()) Dispose();
    }

    protected override bool TryGetSize(out int width, out int height)
    {
        (width, height) = (Shape.Width, Shape.Height);
        return true;
    }

    protected override bool Present(Framebuffer framebuffer, DrawnPixels drawn, PresentReason reason) => true;

    protected override void OnDisposed() => Gdi32.DeleteDC(DC);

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
