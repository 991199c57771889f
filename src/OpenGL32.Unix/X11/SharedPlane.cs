using System.Diagnostics;
using OpenGL32.Core.Surfaces;
using static OpenGL32.Unix.X11.Xlib;

namespace OpenGL32.Unix.X11;

/// <summary>A colour plane in memory that the X server reads directly, through MIT-SHM.</summary>
internal sealed unsafe partial class SharedPlane : ColorPlane
{
    private const int PrivateKey = 0, Create = 0x200, OwnerMayReadAndWrite = 0x180, Remove = 0;
    private const int ProbePixels = 4;
    private const uint ColorMask = 0xFFFFFF;

    private readonly XConnection connection;

    private SharedPlane(XConnection connection, XShmSegmentInfo segment)
    {
        this.connection = connection;
        Segment = segment;
        Memory = (uint*)segment.Address;
    }

    public XShmSegmentInfo Segment { get; }

    /// <summary>The last request that reads the plane.</summary>
    public nuint LastRequest { get; set; }

    /// <summary>Null if the system or the server will not share.</summary>
    public static SharedPlane? TryCreate(XConnection connection, nuint drawable, int depth, nuint bytes)
    {
        if (!connection.CanShareMemory) return null;
        var segment = new XShmSegmentInfo { SystemId = shmget(PrivateKey, bytes, Create | OwnerMayReadAndWrite), IsReadOnly = 1 };
        if (segment.SystemId < 0) return null;
        segment.Address = shmat(segment.SystemId, 0, 0);
        // Linux lets the server attach a removed segment, and frees it with its last user even if we crash.
        shmctl(segment.SystemId, Remove, 0);
        if (segment.Address == -1) return null;

        if (TryAttach(connection, drawable, depth, &segment)) return new SharedPlane(connection, segment);

        Log.Write("the X server does not share memory with this process; frames go through XPutImage");
        connection.CanShareMemory = false;
        shmdt(segment.Address);
        return null;
    }

    public override void WaitUntilShown() => connection.WaitFor(LastRequest);

    protected override void Free()
    {
        var segment = Segment;
        if (!connection.IsClosed) XShmDetach(connection.Display, &segment);
        shmdt(segment.Address);
    }

    private static bool TryAttach(XConnection connection, nuint drawable, int depth, XShmSegmentInfo* segment)
    {
        var display = connection.Display;
        using var trap = connection.TrapErrors();
        var isSent = XShmAttach(display, segment) != 0;
        XSync(display, discardEvents: 0);
        if (!isSent || trap.HasError) return false;

        var isOurs = ServerSeesProbe(display, drawable, depth, segment);
        if (!isOurs) XShmDetach(display, segment);
        XSync(display, discardEvents: 0);
        return isOurs;
    }

    /// <summary>
    /// A segment's number means something else in another IPC namespace, as when a container shares the X socket. So the server must
    /// show that it reads what we write.
    /// </summary>
    private static bool ServerSeesProbe(nint display, nuint drawable, int depth, XShmSegmentInfo* segment)
    {
        // The clock gives values that no other segment starts with.
        var probe = new Span<uint>((void*)segment->Address, ProbePixels);
        var seed = (ulong)Stopwatch.GetTimestamp();
        for (var index = 0; index < ProbePixels; index++) probe[index] = (uint)(seed >> (index * 8)) + (uint)index;

        var image = XImage.Describe((byte*)segment->Address, ProbePixels, 1, depth, sizeof(uint));
        image.Segment = segment;
        var pixmap = XCreatePixmap(display, drawable, ProbePixels, 1, depth);
        var graphics = XCreateGC(display, pixmap, 0, null);
        XShmPutImage(display, pixmap, graphics, &image, 0, 0, 0, 0, ProbePixels, 1, notify: 0);
        var seen = XGetImage(display, pixmap, 0, 0, ProbePixels, 1, nuint.MaxValue, ZPixmap);
        XFreeGC(display, graphics);
        XFreePixmap(display, pixmap);

        var matches = seen is not null;
        for (var index = 0; index < ProbePixels && matches; index++) matches = ((XGetPixel(seen, index, 0) ^ probe[index]) & ColorMask) == 0;
        if (seen is not null) XDestroyImage(seen);
        probe.Clear();
        return matches;
    }

    [LibraryImport("libc")]
    private static partial int shmget(int key, nuint bytes, int flags);

    [LibraryImport("libc")]
    private static partial nint shmat(int id, nint address, int flags);

    [LibraryImport("libc")]
    private static partial void shmctl(int id, int command, nint status);

    [LibraryImport("libc")]
    private static partial void shmdt(nint address);
}
