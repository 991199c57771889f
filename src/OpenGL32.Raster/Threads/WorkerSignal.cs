namespace OpenGL32.Raster.Threads;

/// <summary>What one worker sleeps on. A signal that comes before the wait is kept for it.</summary>
[System.Diagnostics.CodeAnalysis.SuppressMessage("Design", "CA1001", Justification = "Workers live as long as the process.")]
internal sealed class WorkerSignal
{
    private readonly AutoResetEvent signal = new(false);

    public void Wait() => signal.WaitOne();

    public void Set() => signal.Set();
}
