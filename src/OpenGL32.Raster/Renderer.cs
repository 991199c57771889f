using OpenGL32.Raster.Queue;
using OpenGL32.Raster.Scan;
using OpenGL32.Raster.Setup;
using OpenGL32.Raster.Stages;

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

    private readonly JobQueue queue;
    private readonly Workspace? workspace;
    private PixelRect targetArea;

    /// <param name="threads">How many may draw, this one included. The first renderer decides it for the process.</param>
    /// <param name="createSource">Makes what a thread runs geometry commands with.</param>
    public Renderer(int threads, Func<IPrimitiveSource> createSource)
    {
        queue = new JobQueue(createSource);
        State = (DrawState*)NativeMemory.AllocZeroed((nuint)Job.RoundUp(sizeof(DrawState)));
        try
        {
            workspace = new Workspace(createSource);
            Recorder = new JobRecorder(queue, workspace, State, threads);
            Workers.Add(queue, threads);
        }
        catch (OutOfMemoryException)
        {
            workspace?.Dispose();
            NativeMemory.Free(State);
            throw;
        }
    }

    public JobRecorder Recorder { get; }

    /// <summary>The submitting thread's own source. It is idle between calls of the renderer.</summary>
    public IPrimitiveSource Source => workspace!.Source;

    /// <summary>The state of what is submitted next. Change it in place, then call <see cref="StateChanged"/>.</summary>
    public DrawState* State { get; }

    /// <summary>The rows that <see cref="RunOnRows"/> shares out.</summary>
    public int Height => targetArea.Height;

    /// <summary>Stands for everything submitted so far.</summary>
    public long Fence => queue.Published + (Recorder.IsOpen ? 1 : 0);

    /// <summary>Is told of all drawing and clearing that is submitted while it is set.</summary>
    public IDrawObserver? Observer
    {
        get => queue.Observer;
        set
        {
            if (value == queue.Observer) return;
            FinishGeometry();
            queue.Observer = value;
        }
    }

    /// <summary>Sets the size of the buffers that draw states point to, and the pixels from one of their rows to the next.</summary>
    public void SetTarget(int width, int height, int stride)
    {
        Finish();
        targetArea = new PixelRect(0, 0, width, height);
        queue.SetTarget(new Banding(width, height, stride));
        Recorder.SetTarget(width * height);
        if (width >= Backlog.NarrowestTarget) workspace!.AddBacklog();
    }

    public void StateChanged()
    {
        FragmentPipeline.Plan(State);
        Recorder.StateChanged();
    }

    /// <summary>Whether the work before a fence is done. Any thread may ask, also after disposal.</summary>
    public bool HasPassed(long fence) => queue.HasPassed(fence);

    /// <summary>Helps to draw until the work before a fence is done. For the submitting thread only.</summary>
    public void WaitFor(long fence)
    {
        if (fence > queue.Published) Recorder.Publish();
        queue.WaitUntilDrawn(fence, workspace!);
        Recorder.Rest();
    }

    /// <summary>Whether drawing was lost for lack of memory since the last time that this was asked.</summary>
    public bool TakeFailure() => queue.TakeFailure();

    public void Clear(in ClearValues values)
    {
        if (!values.Bounds.IsEmpty) Add(new ClearRecord { Head = new RecordHead(RecordKind.Clear, values.Bounds), Values = values });
    }

    public void CopyPlane(uint* source, uint* destination) =>
        Add(new CopyRecord { Head = new RecordHead(RecordKind.Copy, targetArea), Source = source, Destination = destination });

    /// <summary>Copies and draws an image of the state's <see cref="ImageKind"/>. Its rows go upwards.</summary>
    public void DrawImage(PixelRect area, byte* data, nint rowBytes, in ImageValues values) => ImageSetup.Record(Recorder, area, data, rowBytes, in values);

    /// <summary>After all queued drawing, runs a job over the target's rows on all threads, and returns when it is done.</summary>
    /// <remarks>A band's rows may get the job while other bands are still being drawn.</remarks>
    public void RunOnRows(IRowJob job)
    {
        queue.RowJob = job;
        Add(new RecordHead(RecordKind.RowJob, targetArea));
        Finish();
        queue.RowJob = null;
    }

    /// <summary>Hands what has been submitted to the workers.</summary>
    public void Flush() => Recorder.Publish();

    /// <summary>Returns when no job of this renderer holds <see cref="SharedMemory"/> any more. They may not be drawn yet.</summary>
    public void FinishGeometry()
    {
        Recorder.Publish();
        queue.WaitUntilReady(workspace!);
        Recorder.ReleaseHeld();
    }

    public void Finish() => WaitFor(Fence);

    public void Dispose()
    {
        Finish();
        Recorder.FreeJobs();
        workspace!.Dispose();
        NativeMemory.Free(State);
        Workers.Remove(queue);
    }

    private void Add<TRecord>(in TRecord record) where TRecord : unmanaged
    {
        Recorder.MakeRoom(sizeof(TRecord));
        var copy = (TRecord*)Recorder.BeginRecord(sizeof(TRecord));
        *copy = record;
        Recorder.EndRecord(copy);
    }
}
