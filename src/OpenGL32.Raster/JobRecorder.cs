using OpenGL32.Raster.Queue;

namespace OpenGL32.Raster;

/// <summary>The submitting thread's side of a queue: it writes commands into the open job, and decides when the others get it.</summary>
/// <remarks>
/// A command is written in three steps: <see cref="MakeRoom"/> for all that it needs, which may start a new job; <see cref="Store"/>
/// for what it points to; and the command itself, between <see cref="BeginGeometry"/> and <see cref="EndGeometry"/>.
/// </remarks>
public sealed unsafe class JobRecorder
{
    /// <summary>Sizes are rounded up to a multiple of this.</summary>
    public const int Alignment = Job.Unit;

    /// <summary>A job ends at about so many bytes of commands, or of the records that they are expected to make.</summary>
    internal const int InputBytes = 96 * 1024;
    private const int RecordBytes = 160 * 1024;

    /// <summary>What a command costs, in pixels.</summary>
    private const int CommandCost = 256;

    /// <summary>A target gets one job of queue for so many pixels: a small one gains nothing from a long queue.</summary>
    private const int PixelsPerJob = 16 * 1024;
    private const int FewestJobs = 2, UsualJobs = 32, JobsPerThread = 4;
    private const int IdleJobBytes = InputBytes + 64 * 1024;

    private readonly JobQueue queue;
    private readonly Workspace workspace;
    private readonly int threads;
    private JobPool pool;
    private Job* job;
    private Command** link;
    private byte* next, end;
    private long retired;
    private int mostJobs = FewestJobs;
    private int primitives, recordBytes, work;
    private bool followsPrevious, hadLargeTarget;
    private int stateBytes;
    private ushort statePlace;
    private bool stateIsQueued;

    internal JobRecorder(JobQueue queue, Workspace workspace, DrawState* state, int threads)
    {
        (this.queue, this.workspace, this.threads) = (queue, workspace, threads);
        State = state;
    }

    /// <summary>It differs from job to job. What was stored in one cannot be used by the next.</summary>
    public long JobNumber => queue.Published;

    internal DrawState* State { get; }

    internal bool IsOpen => job is not null;

    /// <summary>After this, the draw state, one command and so many bytes of its own fit the open job.</summary>
    [MethodImpl(AggressiveInlining)]
    public void MakeRoom(int bytes)
    {
        bytes += sizeof(DrawState) + sizeof(Command) + 2 * Alignment;
        if (end - next < bytes) Open(bytes);
        job->Input.ClaimUpTo((int)(next - job->Input.Start) + bytes);
    }

    /// <summary>Space that lives as long as the job.</summary>
    [MethodImpl(AggressiveInlining)]
    public void* Allocate(int bytes)
    {
        var start = next;
        next += Job.RoundUp(bytes);
        return start;
    }

    /// <summary>A copy that lives as long as the job. The source is read up to the next multiple of the alignment.</summary>
    [MethodImpl(AggressiveInlining)]
    public void* Store(void* source, int bytes)
    {
        var copy = Allocate(bytes);
        Blocks.Copy(source, copy, bytes);
        return copy;
    }

    /// <summary>Keeps memory alive until the open job has been prepared.</summary>
    [MethodImpl(AggressiveInlining)]
    public void Hold(SharedMemory* memory)
    {
        if (job->Held.Used > 0 && ((SharedMemory**)job->Held.End)[-1] == memory) return;

        *(SharedMemory**)job->Held.Reserve(sizeof(nint)) = memory;
        job->Held.Used += sizeof(nint);
        SharedMemory.Retain(memory);
    }

    /// <summary>Space for a command to the <see cref="IPrimitiveSource"/>, under the present draw state.</summary>
    /// <param name="bytes">Its size.</param>
    /// <param name="needsCarry">Whether it goes on with a primitive of the command before, and must know how that ended.</param>
    [MethodImpl(AggressiveInlining)]
    public void* BeginGeometry(int bytes, bool needsCarry)
    {
        followsPrevious |= needsCarry && job->FirstCommand is null;
        return Begin(bytes, finishedBytes: 0, QueueState());
    }

    /// <summary>The count is an estimate of the primitives that the command makes.</summary>
    [MethodImpl(AggressiveInlining)]
    public void EndGeometry(int count)
    {
        primitives += count;
        recordBytes += count * State->Layout.RecordBytes;
        End(count * Math.Min(queue.RecentPrimitiveWork + RecordWriter.PrimitiveCost, JobQueue.WorthSharing));
    }

    internal void SetTarget(int pixels)
    {
        mostJobs = Math.Clamp(pixels / PixelsPerJob, FewestJobs, Math.Clamp(threads * JobsPerThread, UsualJobs, JobQueue.RingSize - 1));
        hadLargeTarget |= pixels > PixelsPerJob;
    }

    internal void StateChanged()
    {
        stateIsQueued = false;
        stateBytes = State->HasPolygonStipple || State->HasSamples
            ? sizeof(DrawState)
            : (int)((byte*)((TextureUnit*)&State->Units + State->UnitCount) - (byte*)State);
    }

    /// <summary>Where the present draw state is in the open job, in units.</summary>
    [MethodImpl(AggressiveInlining)]
    internal ushort QueueState()
    {
        if (stateIsQueued) return statePlace;

        statePlace = (ushort)((nuint)((byte*)Store(State, stateBytes) - job->Input.Start) / Job.Unit);
        stateIsQueued = true;
        return statePlace;
    }

    /// <summary>Space for a record that needs no preparing.</summary>
    internal void* BeginRecord(int bytes) => Begin(bytes, Job.RoundUp(bytes), state: 0);

    internal void EndRecord(void* record) => End(((RecordHead*)record)->Pixels);

    /// <summary>A full job is a sign of more to come, so it is shared however little it draws.</summary>
    internal void Publish(bool isFull = false)
    {
        if (job is null) return;

        var isWorthSharing = isFull || work >= JobQueue.WorthSharing;
        queue.Publish(job, primitives, followsPrevious);
        job = null;
        next = end = null;
        // Little work is done sooner here than by a thread that must be woken first.
        if (isWorthSharing && Workers.Exist)
        {
            Workers.Announce(wake: true);
            queue.AnnounceToObserver();
        }
        else
        {
            queue.PrepareAll(workspace);
        }
    }

    /// <summary>Only while all published jobs are ready.</summary>
    internal void ReleaseHeld()
    {
        for (var number = retired; number < queue.Published; number++) queue.JobAt(number)->ReleaseHeld();
    }

    /// <summary>Frees the jobs that are drawn for reuse.</summary>
    internal void Retire()
    {
        for (var drawn = queue.Drawn; retired < drawn; retired++) pool.Return(queue.JobAt(retired));
    }

    /// <summary>For when the program has waited, and may not draw again. A context that has had only small targets stays small.</summary>
    internal void Rest()
    {
        Retire();
        if (!hadLargeTarget) pool.Trim(IdleJobBytes);
    }

    /// <summary>Only while nothing is queued.</summary>
    internal void FreeJobs()
    {
        Retire();
        pool.Free();
    }

    [MethodImpl(AggressiveInlining)]
    private void* Begin(int bytes, int finishedBytes, ushort state)
    {
        var command = (Command*)Allocate(sizeof(Command) + bytes);
        *command = new Command { RecordBytes = finishedBytes, State = state };
        *link = command;
        link = &command->Next;
        return command + 1;
    }

    [MethodImpl(AggressiveInlining)]
    private void End(int pixels)
    {
        work = Math.Min(work + pixels + CommandCost, JobQueue.WorthSharing);
        if (recordBytes >= RecordBytes || (work == JobQueue.WorthSharing && Workers.AnyIsIdle)) Publish(isFull: true);
    }

    [MethodImpl(NoInlining)]
    private void Open(int bytes)
    {
        Publish(isFull: true);
        queue.WaitUntilDrawn(Math.Max(queue.Published - mostJobs + 1, 0), workspace);
        Retire();
        job = pool.Take(Math.Max(bytes, InputBytes));
        next = job->Input.Start;
        end = next + job->Input.Capacity;
        link = &job->FirstCommand;
        primitives = recordBytes = work = 0;
        followsPrevious = stateIsQueued = false;
    }
}
