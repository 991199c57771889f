using OpenGL32.Hosting;

namespace OpenGL32.Raster.Threads;

/// <summary>Starts the threads that <see cref="Workers"/> run on, and tells when they are gone.</summary>
/// <remarks>
/// A thread may begin late or never, as under the loader lock, so nothing may wait for one that has claimed no work. It may be killed
/// at any moment as the process exits, so after <see cref="BeginWork"/> it takes no lock and allocates nothing on the GC heap.
/// It blocks only in <see cref="WorkerSignal.Wait"/>; a fork waits until every worker is there.
/// </remarks>
internal static unsafe partial class WorkerThreads
{
    private const int StackBytes = 256 * 1024;

    private static Action<int>? work;

    /// <summary>Runs in the child of a fork, where no worker exists. None had any work claimed.</summary>
    public static Action? Lost
    {
        set => Forks.InChild = value;
    }

    /// <summary>Returns false if the system has no thread to give. All workers run the same method.</summary>
    public static bool TryStart(Action<int> run, int index)
    {
        work = run;
        return Glue.IsLinked && StartThread(&Begin, index, StackBytes) != 0;
    }

    [UnmanagedCallersOnly]
    private static nint Begin(nint index)
    {
        if (!Gate.RefusesCall) work!((int)index);
        return 0;
    }

    [LibraryImport(Glue.Library, EntryPoint = "opengl32_start_thread"), UnmanagedCallConv(CallConvs = [typeof(CallConvCdecl)])]
    private static partial int StartThread(delegate* unmanaged<nint, nint> run, nint argument, nuint stackBytes);

    /// <summary>Sets our floating-point mode for good, and tells the glue that killing this thread would do no harm.</summary>
    [LibraryImport(Glue.Library, EntryPoint = "opengl32_become_worker"), UnmanagedCallConv(CallConvs = [typeof(CallConvCdecl)])]
    public static partial void BeginWork();
}
