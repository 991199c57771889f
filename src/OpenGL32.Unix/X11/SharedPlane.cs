using OpenGL32.Core.Surfaces;
using static OpenGL32.Unix.X11.Xlib;

namespace OpenGL32.Unix.X11;

/// <summary>A colour plane in memory that the X server reads directly, through MIT-SHM.</summary>
internal sealed unsafe partial class SharedPlane : ColorPlane
{
    private const int PrivateKey = 0, Create = 0x200, OwnerMayReadAndWrite = 0x180, Remove = 0;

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
    public static SharedPlane? TryCreate(XConnection connection, nuint bytes)
    {
        if (!connection.CanShareMemory) return null;
        var segment = new XShmSegmentInfo { SystemId = shmget(PrivateKey, bytes, Create | OwnerMayReadAndWrite), IsReadOnly = 1 };
        if (segment.SystemId < 0) return null;
        segment.Address = shmat(segment.SystemId, 0, 0);
        // Linux lets the server attach a removed segment, and frees it with its last user even if we crash.
        shmctl(segment.SystemId, Remove, 0);
        if (segment.Address == -1) return null;

        using (var trap = connection.TrapErrors())
        {
            var isSent = XShmAttach(connection.Display, &segment) != 0;
            XSync(connection.Display, discardEvents: 0);
            if (isSent && !trap.HasError) return new SharedPlane(connection, segment);
        }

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

    [LibraryImport("libc")]
    private static partial int shmget(int key, nuint bytes, int flags);

    [LibraryImport("libc")]
    private static partial nint shmat(int id, nint address, int flags);

    [LibraryImport("libc")]
    private static partial void shmctl(int id, int command, nint status);

    [LibraryImport("libc")]
    private static partial void shmdt(nint address);
}
