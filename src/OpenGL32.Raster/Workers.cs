using System.Diagnostics;
using OpenGL32.Raster.Queue;
using OpenGL32.Raster.Threads;

namespace OpenGL32.Raster;

/// <summary>The process's drawing threads. They serve every renderer, start when there is first enough to draw, and sleep when idle.</summary>
public static class Workers
{
    /// <summary>How long a worker looks for more work before it sleeps: about the gap between two jobs of a busy frame.</summary>
    private const int SpinMicroseconds = 200;

    private static JobQueue[]? queues;
    private static Sleeper[]? sleepers;
    private static Func<IPrimitiveSource>? createSource;
    private static int wanted;
    private static int idle;
    private static int announcements;

    /// <summary>Tells whether the system has ended the other threads because the process exits. Nothing waits for them then.</summary>
    public static Func<bool>? ProcessIsExiting { get; set; }

    /// <summary>Whether any worker may run. None need have begun yet.</summary>
    internal static bool Exist => wanted > 1;

    internal static bool AnyIsIdle => idle > 0;

    /// <summary>The first call decides the number of threads, the callers' own included.</summary>
    internal static void Add(JobQueue queue, int threads)
    {
        if (Interlocked.CompareExchange(ref wanted, Math.Clamp(threads, 1, Job.MaxBands), 0) == 0) idle = wanted - 1;
        createSource = queue.CreateSource;
        Change(others => [.. others, queue]);
    }

    internal static void Remove(JobQueue queue) => Change(all => Array.FindAll(all, each => each != queue));

    /// <summary>Tells the workers that there is a job to prepare or to draw.</summary>
    internal static void Announce(bool wake)
    {
        Interlocked.Increment(ref announcements);
        if (!wake || wanted == 1) return;
        if (sleepers is null) Start();
        else WakeOne();
    }

    // Without a lock, which a thread killed at process exit could be holding.
    private static void Change(Func<JobQueue[], JobQueue[]> change)
    {
        JobQueue[]? before;
        do
        {
            before = queues;
        }
        while (Interlocked.CompareExchange(ref queues, change(before ?? []), before) != before);
    }

    private static void Start()
    {
        if (ProcessIsExiting?.Invoke() == true) return;
        WorkerThreads.Lost = Forget;
        var all = new Sleeper[wanted - 1];
        for (var index = 0; index < all.Length; index++) all[index] = new Sleeper();
        if (Interlocked.CompareExchange(ref sleepers, all, null) is null) StartWorker(0);
    }

    private static void StartWorker(int index)
    {
        // The threads that exist draw the same picture.
        if (!WorkerThreads.TryStart(Run, index)) Interlocked.Add(ref idle, index - sleepers!.Length);
    }

    /// <summary>The next announcement starts new workers.</summary>
    private static void Forget()
    {
        sleepers = null;
        idle = wanted - 1;
    }

    private static void WakeOne()
    {
        foreach (var sleeper in sleepers!)
        {
            if (sleeper.TryWake()) return;
        }
    }

    private static void Run(int index)
    {
        // Each worker starts the next, and passes on a wake-up, so that the submitting thread pays for one alone.
        if (index + 1 < sleepers!.Length) StartWorker(index + 1);
        Workspace? workspace = null;
        try
        {
            workspace = new Workspace(createSource!);
            workspace.AddBacklog();
            WorkerThreads.BeginWork();
            while (true)
            {
                var seen = Volatile.Read(ref announcements);
                Interlocked.Decrement(ref idle);
                while (HelpAll(index, workspace)) seen = Volatile.Read(ref announcements);
                Interlocked.Increment(ref idle);
                if (SpinUntilAnnounced(seen)) continue;

                sleepers[index].Sleep(seen);
                WakeOne();
                WakeOne();
            }
        }
        catch (Exception)
        {
            // An exception must not end the host. Its band was released, and the other threads carry on.
            workspace?.Dispose();
        }
    }

    private static bool HelpAll(int index, Workspace workspace)
    {
        var drew = false;
        foreach (var queue in Volatile.Read(ref queues)!) drew |= queue.Help(index, wanted, workspace);
        return drew;
    }

    private static bool SpinUntilAnnounced(int seen)
    {
        const int pausesPerLook = 32;
        var deadline = Stopwatch.GetTimestamp() + Stopwatch.Frequency * SpinMicroseconds / 1_000_000;
        do
        {
            for (var pause = 0; pause < pausesPerLook; pause++)
            {
                if (Volatile.Read(ref announcements) != seen) return true;
                X86Base.Pause();
            }
        }
        while (Stopwatch.GetTimestamp() < deadline);
        return false;
    }

    private sealed class Sleeper
    {
        private readonly WorkerSignal signal = new();
        private int isAsleep;

        public void Sleep(int seen)
        {
            Interlocked.Exchange(ref isAsleep, 1);
            // If a waker got in first its signal is on the way, and must be taken.
            if (Volatile.Read(ref announcements) == seen || Interlocked.Exchange(ref isAsleep, 0) == 0) signal.Wait();
        }

        public bool TryWake()
        {
            if (isAsleep == 0 || Interlocked.Exchange(ref isAsleep, 0) == 0) return false;
            signal.Set();
            return true;
        }
    }
}
