using OpenGL32.Raster.Queue;

namespace OpenGL32.Raster;

/// <summary>Work on a range of rows that any thread may do.</summary>
public interface IRowJob
{
    void Run(int firstRow, int endRow);
}

/// <summary>Queues drawing for one target, to be done in order by all threads. One thread at a time submits.</summary>
public sealed unsafe class Renderer : IDisposable
{
    public const int MaxSize = 16384;

    private readonly BandQueue queue = new();
    private readonly ChunkWriter writer;
    private int width, height;

    public Renderer(int threads)
    {
        writer = new ChunkWriter(queue);
        Primitives = new PrimitiveSetup(writer);
        Workers.Add(queue, threads);
    }

    public PrimitiveSetup Primitives { get; }

    /// <summary>The rows that <see cref="RunOnRows"/> shares out.</summary>
    public int Height => height;

    /// <summary>Stands for everything submitted so far.</summary>
    public long Fence => queue.Published + (writer.IsOpen ? 1 : 0);

    /// <summary>Sets the size of the buffers that draw states point to, and the pixels from one of their rows to the next.</summary>
    public void SetTarget(int newWidth, int newHeight, int stride)
    {
        Finish();
        (width, height) = (newWidth, newHeight);
        queue.SetTarget(width, height, stride);
    }

    /// <summary>Whether the work before a fence is done. Any thread may ask, also after disposal.</summary>
    public bool HasPassed(long fence) => queue.HasPassed(fence);

    /// <summary>Helps to draw until the work before a fence is done. For the submitting thread only.</summary>
    public void WaitFor(long fence)
    {
        if (fence > queue.Published) writer.Publish();
        queue.WaitFor(fence);
    }

    public void Clear(in ClearValues values)
    {
        if (values.Bounds.IsEmpty) return;
        var record = (ClearRecord*)writer.Begin(sizeof(ClearRecord));
        *record = new ClearRecord { Kind = RecordKind.Clear, Values = values };
        writer.End(record, values.Bounds.Bottom, values.Bounds.Top, values.Bounds.Width);
    }

    public void CopyPlane(uint* source, uint* destination)
    {
        var record = (CopyRecord*)writer.Begin(sizeof(CopyRecord));
        *record = new CopyRecord { Kind = RecordKind.Copy, Source = source, Destination = destination };
        writer.End(record, 0, height, width);
    }

    /// <summary>After all queued drawing, runs a job over the target's rows on all threads, and returns when it is done.</summary>
    /// <remarks>A band's rows may get the job while other bands are still being drawn.</remarks>
    public void RunOnRows(IRowJob job)
    {
        queue.Job = job;
        var record = (RecordKind*)writer.Begin(sizeof(RecordKind));
        *record = RecordKind.Job;
        writer.End(record, 0, height, width);
        Finish();
        queue.Job = null;
    }

    /// <summary>Hands what has been submitted to the workers.</summary>
    public void Flush() => writer.Publish();

    public void Finish() => WaitFor(Fence);

    public void Dispose()
    {
        Finish();
        Workers.Remove(queue);
        queue.Dispose();
        Primitives.Free();
    }
}
