namespace OpenGL32.Raster;

public struct DrawState { public const int TextureUnits = 4; }

public struct Vertex { public const int SubpixelBits = 8; }

/// <summary>Work on a range of rows that any thread may do.</summary>
public interface IRowJob
{
    void Run(int firstRow, int endRow);
}

public static class Workers
{
    /// <summary>Tells whether the system has ended the other threads because the process exits. Nothing waits for them then.</summary>
    public static Func<bool>? ProcessIsExiting { get; set; }
}

public sealed unsafe class Renderer : IDisposable
{
    public const int MaxSize = 16384;

    /// <summary>Stands for everything submitted so far.</summary>
    public long Fence { get; private set; }

    /// <summary>Whether the work before a fence is done. Any thread may ask, also after disposal.</summary>
    public bool HasPassed(long fence) => fence <= Fence;

    /// <summary>Helps to draw until the work before a fence is done. For the submitting thread only.</summary>
    public void WaitFor(long fence) => Fence = fence;

    /// <summary>After all queued drawing, runs a job over the target's rows on all threads, and returns when it is done.</summary>
    public void RunOnRows(IRowJob job) => Fence++;

    public void CopyPlane(uint* source, uint* destination) => Fence++;

    public void Flush() => Fence++;

    public void Finish() => Fence++;

    public void Dispose()
    {
    }
}
