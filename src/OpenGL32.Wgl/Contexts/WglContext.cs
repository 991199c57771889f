using OpenGL32.Raster;
using OpenGL32.Wgl.Formats;
using OpenGL32.Wgl.Surfaces;

namespace OpenGL32.Wgl.Contexts;

/// <summary>What an HGLRC stands for. Handles are never reused, so a stale one is always recognised.</summary>
internal sealed class WglContext
{
    private static readonly Lock TableGate = new();
    private static readonly Dictionary<nint, WglContext> Table = [];
    private static nint lastHandle = 0xFFFF;

    [ThreadStatic]
    private static WglContext? current;

    /// <summary>Keeps one thread from deleting or changing the context while another takes it.</summary>
    private readonly Lock gate = new();
    private bool isDeleted;

    public WglContext(PixelFormat format)
    {
        Workers.ProcessIsExiting ??= ProcessExit.HasBegun;
        Gl = new GlContext(format.Buffers);
        Gl.Queries.WindowSystemExtensions = ExtensionExports.NamesInGlString;
        using var held = ProcessExit.Enter(TableGate);
        Handle = ++lastHandle;
        Table[Handle] = this;
    }

    public static WglContext? Current => current?.Gl == GlContext.Current ? current : null;

    public nint Handle { get; }

    public GlContext Gl { get; }

    /// <summary>The DC that it was last made current with.</summary>
    public nint DC { get; private set; }

    public static WglContext? Find(nint handle)
    {
        using var held = ProcessExit.Enter(TableGate);
        return Table.GetValueOrDefault(handle);
    }

    public static void ReleaseCurrent()
    {
        current = null;
        GlContext.ReleaseCurrent();
    }

    public Failure? MakeCurrent(nint dc, WglSurface surface)
    {
        if (surface.Format != Gl.Drawables.SurfaceFormat) return new(Win32Error.InvalidPixelFormat, "the DC's pixel format differs from the context's");

        using var held = ProcessExit.Enter(gate);
        if (Unavailable() is { } failure) return failure;
        surface.ProgramDC = dc;
        if (!Gl.MakeCurrent(surface, surface)) return Failure.CurrentElsewhere;

        (current, DC) = (this, dc);
        return null;
    }

    public Failure? ShareWith(WglContext other)
    {
        using var held = ProcessExit.Enter(gate);
        if (Unavailable() is { } failure) return failure;
        return Gl.ShareWith(other.Gl) ? null : new(Win32Error.InvalidOperation, "the second context already has display lists or textures");
    }

    public Failure? CopyFrom(WglContext source, uint mask)
    {
        if (source.Gl.Drawables.SurfaceFormat != Gl.Drawables.SurfaceFormat) return new(Win32Error.InvalidPixelFormat, "the contexts' pixel formats differ");
        if (Current == this) return new(Win32Error.Busy, "the target context is current");

        using var held = ProcessExit.Enter(gate);
        if (Unavailable() is { } failure) return failure;
        Gl.Queries.CopyAttributesFrom(source.Gl, mask);
        return null;
    }

    public Failure? Delete()
    {
        using (ProcessExit.Enter(gate))
        {
            if (Unavailable() is { } failure) return failure;
            isDeleted = true;
        }

        using (ProcessExit.Enter(TableGate)) Table.Remove(Handle);
        if (Current == this) ReleaseCurrent();
        // At exit the system frees everything, and a dead thread may hold a lock of the shared textures.
        if (!ProcessExit.HasBegun()) Gl.Dispose();
        return null;
    }

    private Failure? Unavailable() => isDeleted ? Failure.UnknownContext : Gl.IsCurrentElsewhere ? Failure.CurrentElsewhere : null;
}
