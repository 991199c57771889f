using OpenGL32.Raster.Scan;
using OpenGL32.Raster.Stages;

namespace OpenGL32.Raster.Queue;

/// <summary>The jobs that one renderer has submitted, and how far the threads have got with them.</summary>
/// <remarks>
/// <para>
/// Jobs are numbered from 0 and live in a ring. Four counters follow each other through it: published, taken to be prepared, ready, and
/// drawn. Jobs are prepared side by side and finish in any order; the ready ones are those before the first that is not prepared.
/// </para>
/// <para>
/// Any thread may claim a band that is behind. It then draws all ready jobs in that band, in order, while the band's pixels stay in its
/// cache. No two threads ever share a pixel, so the picture cannot depend on who does what.
/// </para>
/// <para>
/// Threads exchange only the low 32 bits of a number, since x86 cannot read 64 without locking. No counter is more than a ring behind, so
/// their differences are exact.
/// </para>
/// </remarks>
internal sealed unsafe class JobQueue(Func<IPrimitiveSource> createSource)
{
    public const int RingSize = 64;

    /// <summary>The work, in pixels, that repays waking a worker.</summary>
    public const int WorthSharing = 48 * 1024;

    /// <summary>Less work than this is done sooner by a thread that waits for it than with one that is awake and must take bands from it.</summary>
    private const int WorthTelling = WorthSharing / 6;

    private readonly Slot[] slots = new Slot[RingSize];
    private readonly Band[] bands = new Band[Job.MaxBands];
    private Counter publishedLow, taken, ready, drawn;
    private long published;
    private Banding banding;
    private int bandCount;
    private int hasFailed;

    public Func<IPrimitiveSource> CreateSource => createSource;

    /// <summary>The number of the job that is being recorded.</summary>
    public long Published => published;

    /// <summary>All jobs below this number are drawn. It may lag.</summary>
    public long Drawn => published - (publishedLow.Value - Volatile.Read(ref drawn.Value));

    /// <summary>What a <see cref="RecordKind.RowJob"/> record runs.</summary>
    public IRowJob? RowJob { get; set; }

    /// <summary>Set it only while all jobs are ready.</summary>
    public IDrawObserver? Observer { get; set; }

    /// <summary>How many pixels a primitive had in the job that was prepared last.</summary>
    public int RecentPrimitiveWork { get; private set; } = WorthSharing;

    /// <summary>Only while nothing is queued.</summary>
    public void SetTarget(in Banding target)
    {
        banding = target;
        foreach (ref var band in bands.AsSpan()) Volatile.Write(ref band.Next, publishedLow.Value);
        Volatile.Write(ref bandCount, target.Count);
    }

    /// <summary>A job that is published and has not been replaced in the ring.</summary>
    public Job* JobAt(long number) => SlotOf((int)number).Job;

    public void Publish(Job* job, int primitives, bool followsPrevious)
    {
        ref var slot = ref SlotOf(publishedLow.Value);
        slot.Job = job;
        slot.Primitives = primitives;
        slot.FollowsPrevious = followsPrevious;
        slot.IsObserved = Observer is not null;
        Volatile.Write(ref published, published + 1);
        Volatile.Write(ref publishedLow.Value, (int)published);
    }

    /// <summary>Whether drawing was lost for lack of memory since the last time that this was asked.</summary>
    public bool TakeFailure() => hasFailed != 0 && Interlocked.Exchange(ref hasFailed, 0) != 0;

    /// <summary>Whether all jobs numbered below the fence are drawn.</summary>
    public bool HasPassed(long fence)
    {
        var since = Volatile.Read(ref published) - fence;
        return since > RingSize || (since >= 0 && (HasReached(ref drawn, (int)fence) || HasReached(SlowestBand(), (int)fence)));
    }

    /// <summary>For the submitting thread: helps until all jobs below a published fence are drawn.</summary>
    public void WaitUntilDrawn(long fence, Workspace workspace)
    {
        if (published - fence > RingSize) return;

        var waiting = default(Waiting);
        while (!HasReached(ref drawn, (int)fence))
        {
            var hasWorked = PrepareAll(workspace);
            // Downwards, to meet the workers from the other end: each thread tends to keep the same bands from frame to frame.
            for (var band = bandCount - 1; band >= 0; band--)
            {
                if (!HasReached(Volatile.Read(ref bands[band].Next), (int)fence)) hasWorked |= TryDraw(band, workspace);
            }

            NoteDrawn();
            if (!waiting.Pause(hasWorked)) Abandon();
        }
    }

    /// <summary>For the submitting thread: helps until all published jobs are ready.</summary>
    public void WaitUntilReady(Workspace workspace)
    {
        var waiting = default(Waiting);
        while (!HasReached(ref ready, publishedLow.Value))
        {
            if (!waiting.Pause(PrepareAll(workspace))) Abandon();
        }
    }

    /// <summary>For the submitting thread: prepares the jobs that nobody has taken. Returns whether there were any.</summary>
    public bool PrepareAll(Workspace workspace)
    {
        var hasWorked = false;
        for (AnnounceToObserver(); TryPrepare(workspace); AnnounceToObserver()) hasWorked = true;
        return hasWorked;
    }

    /// <summary>For the submitting thread: lets the bands have the prepared jobs that waited for the observer to be told.</summary>
    public void AnnounceToObserver()
    {
        if (Observer is not { } observer) return;

        for (var number = ready.Value; IsPrepared(number); number++)
        {
            try
            {
                DrawnAreas.Announce(SlotOf(number).Job, observer);
            }
            catch (OutOfMemoryException)
            {
                hasFailed = 1;
            }

            Volatile.Write(ref ready.Value, number + 1);
            Announce(SlotOf(number).Work);
        }
    }

    /// <summary>For a worker: prepares what is waiting, then goes once round the bands from its own share on. Returns whether it did anything.</summary>
    public bool Help(int worker, int threads, Workspace workspace)
    {
        var hasPrepared = false;
        while (TryPrepare(workspace)) hasPrepared = true;
        if (Volatile.Read(ref drawn.Value) == Volatile.Read(ref ready.Value)) return hasPrepared;

        var count = Volatile.Read(ref bandCount);
        var first = worker * count / threads;
        var hasDrawn = false;
        for (var step = 0; step < count; step++)
        {
            // Jobs that arrive go first: a band that is drawn ahead of them would be drawn again, and perhaps by another core.
            while (TryPrepare(workspace)) hasPrepared = true;
            hasDrawn |= TryDraw((first + step) % count, workspace);
        }

        NoteDrawn();
        return hasPrepared | hasDrawn;
    }

    private static bool HasReached(int counter, int number) => counter - number >= 0;

    private static bool HasReached(ref Counter counter, int number) => HasReached(Volatile.Read(ref counter.Value), number);

    private static void Announce(int work)
    {
        if (work >= WorthTelling) Workers.Announce(wake: work >= WorthSharing);
    }

    private ref Slot SlotOf(int number) => ref slots[(uint)number % RingSize];

    private bool IsPrepared(int number) => Volatile.Read(ref SlotOf(number).PreparedUpTo) == number + 1;

    private bool TryPrepare(Workspace workspace)
    {
        int number;
        do
        {
            number = Volatile.Read(ref taken.Value);
            if (HasReached(number, Volatile.Read(ref publishedLow.Value))) return false;
            if (SlotOf(number).FollowsPrevious && !IsPrepared(number - 1)) return false;
        }
        while (Interlocked.CompareExchange(ref taken.Value, number + 1, number) != number);

        ref var slot = ref SlotOf(number);
        var work = slot.Work = Prepare(ref slot, slot.FollowsPrevious ? SlotOf(number - 1).Carry : 0, workspace);
        var isObserved = slot.IsObserved;
        Interlocked.Exchange(ref slot.PreparedUpTo, number + 1);
        if (!isObserved) AdvanceReady();
        Announce(isObserved ? Math.Min(work, WorthSharing - 1) : work);
        return true;
    }

    private int Prepare(ref Slot slot, long carry, Workspace workspace)
    {
        try
        {
            var work = workspace.Prepare(slot.Job, carry, in banding, slot.IsObserved);
            slot.Carry = workspace.Source.Carry;
            if (slot.Primitives > 0) RecentPrimitiveWork = work / slot.Primitives;
            return work;
        }
        catch (Exception)
        {
            // Nobody could catch this on a worker, and the jobs after this one must not wait for ever.
            new Span<int>(slot.Job->ListStarts, Job.MaxBands + 1).Clear();
            slot.Job->Areas.Used = 0;
            hasFailed = 1;
            return 0;
        }
    }

    private void AdvanceReady()
    {
        for (var number = Volatile.Read(ref ready.Value); IsPrepared(number) && !SlotOf(number).IsObserved; number = Volatile.Read(ref ready.Value))
            Interlocked.CompareExchange(ref ready.Value, number + 1, number);
    }

    private int SlowestBand()
    {
        var slowest = Volatile.Read(ref ready.Value);
        foreach (ref var band in bands.AsSpan(0, Volatile.Read(ref bandCount)))
        {
            var next = Volatile.Read(ref band.Next);
            if (!HasReached(next, slowest)) slowest = next;
        }

        return slowest;
    }

    private void NoteDrawn()
    {
        var before = Volatile.Read(ref drawn.Value);
        var slowest = SlowestBand();
        if (!HasReached(before, slowest)) Interlocked.CompareExchange(ref drawn.Value, slowest, before);
    }

    /// <summary>The threads that took jobs or claimed bands are dead, so what was queued is lost.</summary>
    private void Abandon()
    {
        taken.Value = ready.Value = drawn.Value = publishedLow.Value;
        SlotOf(publishedLow.Value - 1).PreparedUpTo = publishedLow.Value;
        bands.AsSpan().Fill(new Band { Next = publishedLow.Value });
    }

    private bool TryDraw(int index, Workspace workspace)
    {
        ref var band = ref bands[index];
        if (HasReached(Volatile.Read(ref band.Next), Volatile.Read(ref ready.Value))) return false;
        if (band.Claimed != 0 || Interlocked.Exchange(ref band.Claimed, 1) != 0) return false;

        // In this order: a worker may have picked the band before the target shrank, or while it was growing.
        var end = Volatile.Read(ref ready.Value);
        var isInUse = index < Volatile.Read(ref bandCount);
        var next = Volatile.Read(ref band.Next);
        if (!isInUse || HasReached(next, end))
        {
            Volatile.Write(ref band.Claimed, 0);
            return false;
        }

        try
        {
            Draw(index, next, end, workspace);
        }
        finally
        {
            Volatile.Write(ref band.Next, end);
            Volatile.Write(ref band.Claimed, 0);
        }

        return true;
    }

    private void Draw(int band, int next, int end, Workspace workspace)
    {
        var batch = workspace.Batch;
        var backlog = workspace.Backlog;
        var area = banding.AreaOf(band);
        batch->Begin(banding.Width, banding.Stride, area.Bottom, area.Top);
        var defers = backlog is not null && banding.Width >= Backlog.NarrowestTarget && bands[band].Backlog.TakeTurn() && backlog->Begin(batch);
        batch->Backlog = defers ? backlog : null;
        for (; next != end; next++)
        {
            // A job may have only a record or two for a band, and each step on the way to them misses the cache.
            if (end - next > 3) Sse.Prefetch0(SlotOf(next + 3).Job->ListStarts + band);
            if (end - next > 2) Sse.Prefetch0(SlotOf(next + 2).Job->ListOf(band));
            if (end - next > 1) BandPainter.PrefetchRecords(SlotOf(next + 1).Job, band);
            BandPainter.Paint(batch, SlotOf(next).Job, band, RowJob);
        }

        if (!defers) return;

        backlog->Shade(batch);
        bands[band].Backlog.Note(backlog->Gain);
    }

    /// <summary>With a cache line to itself, wherever it starts.</summary>
    [StructLayout(LayoutKind.Explicit, Size = 2 * FragmentBatch.CacheLine)]
    private struct Counter
    {
        [FieldOffset(FragmentBatch.CacheLine)] public int Value;
    }

    /// <summary>What threads may read of a job before they have taken it, when its memory may be gone.</summary>
    [StructLayout(LayoutKind.Sequential, Size = FragmentBatch.CacheLine)]
    private struct Slot
    {
        public long Carry;
        public Job* Job;

        /// <summary>One more than the number of the last job that was prepared here.</summary>
        public int PreparedUpTo;
        public int Primitives, Work;
        public bool FollowsPrevious, IsObserved;
    }

    [StructLayout(LayoutKind.Sequential, Size = FragmentBatch.CacheLine)]
    private struct Band
    {
        /// <summary>The first job that this band has not drawn.</summary>
        public int Next;
        public int Claimed;
        public BacklogRecord Backlog;
    }

    private struct Waiting
    {
        private const int SpinsBeforeYielding = 2000;

        private int spins;

        /// <summary>Returns false if the threads that are waited for no longer exist.</summary>
        public bool Pause(bool hasWorked)
        {
            if (hasWorked) spins = 0;
            else if (++spins < SpinsBeforeYielding) X86Base.Pause();
            else if (Workers.ProcessIsExiting?.Invoke() == true) return false;
            else Thread.Yield();
            return true;
        }
    }
}
