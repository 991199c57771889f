namespace OpenGL32.Textures.Residency;

/// <summary>A Linux memory file, which swap backs. Its pages are reserved at once, so no later access can raise SIGBUS.</summary>
/// <remarks>A fork leaves both processes with the same file, so each moves to a copy before it next writes.</remarks>
internal sealed unsafe partial class MemoryFileSection : Section
{
    private const string Libc = "libc";
    private const uint CloseOnExec = 1;
    private const int FileSizeLimit = 1;
    private const int Interrupted = 4;
    private const int ReadAndWrite = 3;
    private const int Shared = 1;

    private readonly int size;
    private int file;
    private uint forksSeen = Forks.Count;

    public MemoryFileSection(int bytes)
    {
        size = bytes;
        file = CreateReserved(bytes);
    }

    // The kernel copies faster than a mapping faults. The mapping serves if it stops short.
    public override void Read(int offset, byte* destination, int bytes)
    {
        if (ReadAt(file, destination, (nuint)bytes, offset) != bytes) base.Read(offset, destination, bytes);
    }

    public override void Write(int offset, byte* source, int bytes)
    {
        MakePrivate();

        // The limit on file size may have been lowered since, and applies to writes but not to mappings.
        if (IsBeyondFileSizeLimit(offset + bytes) || WriteAt(file, source, (nuint)bytes, offset) != bytes)
            base.Write(offset, source, bytes);
    }

    public override void Dispose() => _ = Close(file);

    protected override byte* MapAligned(int offset, int bytes)
    {
        MakePrivate();
        var start = MapFile(null, (nuint)bytes, ReadAndWrite, Shared, file, offset);
        return (nint)start == -1 ? throw Exhausted() : start;
    }

    protected override void Unmap(byte* start, int bytes) => _ = UnmapFile(start, (nuint)bytes);

    private static int CreateReserved(int bytes)
    {
        if (IsBeyondFileSizeLimit(bytes)) throw Exhausted();

        int created;
        fixed (byte* name = "opengl32-textures\0"u8) created = CreateMemoryFile(name, CloseOnExec);
        if (created < 0) throw Exhausted();

        // A signal undoes the whole call, so a host with a fast timer could starve one large reservation.
        const int Step = 1 << 20;
        for (var offset = 0; offset < bytes;)
        {
            var error = Reserve(created, offset, Math.Min(Step, bytes - offset));
            if (error == 0) offset += Step;
            if (error is 0 or Interrupted) continue;
            _ = Close(created);
            throw Exhausted();
        }

        return created;
    }

    private void MakePrivate()
    {
        var forks = Forks.Count;
        if (forks == forksSeen) return;

        var copy = CreateReserved(size);
        for (long copied = 0; copied < size;)
        {
            if (SendFile(copy, file, &copied, (nuint)(size - copied)) > 0 || Marshal.GetLastSystemError() == Interrupted) continue;
            _ = Close(copy);
            throw Exhausted();
        }

        _ = Close(file);
        (file, forksSeen) = (copy, forks);
    }

    /// <summary>Going past the process's limit would raise SIGXFSZ, which kills the host.</summary>
    private static bool IsBeyondFileSizeLimit(int bytes)
    {
        var limits = stackalloc ulong[2];
        return GetLimit(FileSizeLimit, limits) == 0 && limits[0] < (ulong)bytes;
    }

    [LibraryImport(Libc, EntryPoint = "getrlimit")]
    private static partial int GetLimit(int resource, ulong* limits);

    [LibraryImport(Libc, EntryPoint = "memfd_create")]
    private static partial int CreateMemoryFile(byte* name, uint flags);

    [LibraryImport(Libc, EntryPoint = "posix_fallocate")]
    private static partial int Reserve(int file, long offset, long bytes);

    [LibraryImport(Libc, EntryPoint = "pread")]
    private static partial nint ReadAt(int file, byte* destination, nuint bytes, long offset);

    [LibraryImport(Libc, EntryPoint = "pwrite")]
    private static partial nint WriteAt(int file, byte* source, nuint bytes, long offset);

    [LibraryImport(Libc, EntryPoint = "sendfile")]
    private static partial nint SendFile(int destination, int source, long* offset, nuint bytes);

    [LibraryImport(Libc, EntryPoint = "mmap")]
    private static partial byte* MapFile(void* address, nuint bytes, int protection, int flags, int file, long offset);

    [LibraryImport(Libc, EntryPoint = "munmap")]
    private static partial int UnmapFile(byte* start, nuint bytes);

    [LibraryImport(Libc, EntryPoint = "close")]
    private static partial int Close(int file);
}
