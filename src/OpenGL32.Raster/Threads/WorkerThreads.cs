namespace OpenGL32.Raster.Threads;

/// <summary>Starts the threads that <see cref="Workers"/> run on, and tells when they are gone.</summary>
/// <remarks>
/// A thread may begin late or never, as under the loader lock, so nothing may wait for one that has claimed no work. It may be killed
/// at any moment as the process exits, so once it is at work it takes no lock and allocates nothing on the GC heap.
/// It blocks only in <see cref="WorkerSignal.Wait"/>; a fork waits until every worker is there.
/// </remarks>
internal static class WorkerThreads
{
    private const int StackBytes = 256 * 1024;

    /// <summary>Runs in the child of a fork, where no worker exists. None had any work claimed.</summary>
    public static Action? Lost { get; set; }

    /// <summary>Returns false if the system has no thread to give.</summary>
    public static bool TryStart(Action<int> run, int index)
    {
        try
        {
            new Thread(() => run(index), StackBytes) { IsBackground = true }.UnsafeStart();
            return true;
        }
        catch (Exception exception) when (exception is OutOfMemoryException or ThreadStartException)
        {
            return false;
        }
    }
}
