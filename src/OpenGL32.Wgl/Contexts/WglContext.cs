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
    private ShareGroup group;
    private bool isDeleted;

    public WglContext(PixelFormat format)
    {
        Workers.ProcessIsExiting ??= ProcessExit.HasBegun;
        Gl = new GlContext(format.Buffers);
        Gl.Queries.WindowSystemExtensions = ExtensionExports.NamesInGlString;
        Gl.Queries.HasShortExtensionList = ExtensionExports.HasShortList;
        group = new ShareGroup(this);
        using var held = ProcessExit.Enter(TableGate);
        Handle = ++lastHandle;
        Table[Handle] = this;
    }

    public static WglContext? Current => current?.Gl == GlContext.Current ? current : null;

    public nint Handle { get; }

    public GlContext Gl { get; }

    /// <summary>The DC that it was last made current with.</summary>
    public nint DrawDC { get; private set; }

    public nint ReadDC { get; private set; }

    private static PageSurface? CurrentPage => GlContext.Current?.Drawables.DrawSurface as PageSurface;

    public static WglContext? Find(nint handle)
    {
        using var held = ProcessExit.Enter(TableGate);
        return Table.GetValueOrDefault(handle);
    }

    public static void ReleaseCurrent()
    {
        var page = CurrentPage;
        current = null;
        GlContext.ReleaseCurrent();
        if (!ProcessExit.HasBegun()) page?.TurnPage();
    }

    public Failure? MakeCurrent(nint drawDC, WglSurface draw, nint readDC, WglSurface read)
    {
        var format = Gl.Drawables.SurfaceFormat;
        if (draw.Format != format) return new(Win32Error.InvalidPixelFormat, "the DC's pixel format differs from the context's");
        if (read.Format.IsColorIndex != format.IsColorIndex) return new(Win32Error.InvalidPixelType, "the read DC has the other pixel type");

        using var held = ProcessExit.Enter(gate);
        if (Unavailable() is { } failure) return failure;
        var page = CurrentPage;
        (read.ProgramDC, draw.ProgramDC) = (readDC, drawDC);
        if (!Gl.MakeCurrent(draw, read)) return Failure.CurrentElsewhere;

        (current, DrawDC, ReadDC) = (this, drawDC, readDC);
        if (page != draw && page != read) page?.TurnPage();
        return null;
    }

    /// <summary>Joins the other's group, with every context that shares with this one already.</summary>
    public Failure? ShareWith(WglContext other)
    {
        using var held = ProcessExit.Enter(ShareGroup.Gate);
        if (isDeleted || other.isDeleted) return Failure.UnknownContext;
        if (group == other.group) return null;

        var leavers = group.Members;
        other.group.Members.EnsureCapacity(other.group.Members.Count + leavers.Count);
        if (Join(other, firstMember: 0) is { } failure) return failure;

        other.group.Members.AddRange(leavers);
        foreach (var member in leavers) member.group = other.group;
        return null;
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

        using (ProcessExit.Enter(ShareGroup.Gate)) group.Members.Remove(this);
        using (ProcessExit.Enter(TableGate)) Table.Remove(Handle);
        if (Current == this) ReleaseCurrent();
        // At exit the system frees everything, and a dead thread may hold a lock of the shared textures.
        if (!ProcessExit.HasBegun()) Gl.Dispose();
        return null;
    }

    /// <summary>Moves the members of this context's group from one on, if each of them can move. Their locks are all held meanwhile.</summary>
    private Failure? Join(WglContext other, int firstMember)
    {
        if (firstMember == group.Members.Count) return null;

        var member = group.Members[firstMember];
        using var held = ProcessExit.Enter(member.gate);
        if (member.isDeleted) return Join(other, firstMember + 1);
        if (member.Gl.IsCurrentElsewhere) return Failure.CurrentElsewhere;
        if (member.Gl.HasObjects) return new(Win32Error.InvalidOperation, "the second context already has display lists or textures");
        if (Join(other, firstMember + 1) is { } failure) return failure;

        member.Gl.ShareWith(other.Gl);
        return null;
    }

    private Failure? Unavailable() => isDeleted ? Failure.UnknownContext : Gl.IsCurrentElsewhere ? Failure.CurrentElsewhere : null;
}
