namespace OpenGL32.Raster.Queue;

/// <summary>
/// A stretch of drawing. The submitting thread records its commands; any one thread then prepares it, which turns the commands into
/// records and lists each in the bands that it touches; then any threads draw those lists.
/// </summary>
internal unsafe struct Job
{
    /// <summary>Commands and records start at multiples of this many bytes.</summary>
    public const int Unit = 16;
    public const int MaxBands = 128;

    /// <summary>Commands, and the states and vertices that they point to. It does not move while the job is queued.</summary>
    public GrowingBlock Input;
    public Command* FirstCommand;

    /// <summary>The <see cref="SharedMemory"/> that the commands read.</summary>
    public GrowingBlock Held;

    public GrowingBlock Records;

    /// <summary>The places of records, band after band. A spare entry follows each band's.</summary>
    public GrowingBlock Lists;
    public fixed int ListStarts[MaxBands + 1];

    /// <summary>For each band, the box of what is drawn in it. It is found only for an observer.</summary>
    public GrowingBlock Areas;

    /// <summary>The next of the jobs that are free for reuse.</summary>
    public Job* NextFree;

    public static int RoundUp(int bytes) => (bytes + Unit - 1) & -Unit;

    [MethodImpl(AggressiveInlining)]
    public readonly DrawState* StateAt(ushort place) => (DrawState*)(Input.Start + place * Unit);

    [MethodImpl(AggressiveInlining)]
    public readonly uint* ListOf(int band) => (uint*)Lists.Start + (uint)ListStarts[band];

    /// <summary>A job that could not be prepared has zeros for all starts.</summary>
    [MethodImpl(AggressiveInlining)]
    public readonly uint* EndOfList(int band) => (uint*)Lists.Start + Math.Max(ListStarts[band + 1] - 1, 0);

    public void ReleaseHeld()
    {
        for (var held = (SharedMemory**)Held.Start; held < Held.End; held++) SharedMemory.Release(*held);
        Held.Used = 0;
    }

    public void Empty()
    {
        ReleaseHeld();
        FirstCommand = null;
        Input.Rewind();
    }

    public void FreeBlocks()
    {
        Input.Free();
        Held.Free();
        Records.Free();
        Lists.Free();
        Areas.Free();
    }
}

/// <summary>The head of a command in a job's input. Its content follows.</summary>
[StructLayout(LayoutKind.Sequential, Size = Job.Unit)]
internal unsafe struct Command
{
    public Command* Next;

    /// <summary>The size of a finished record, or 0 if the content is for the <see cref="IPrimitiveSource"/>.</summary>
    public int RecordBytes;

    /// <summary>Where the draw state is in the job's input, in units.</summary>
    public ushort State;
}
