using OpenGL32.Raster.Scan;
using OpenGL32.Raster.Setup;
using OpenGL32.Raster.Stages;

namespace OpenGL32.Raster.Queue;

/// <summary>What one thread needs to prepare jobs and to draw bands.</summary>
internal sealed unsafe class Workspace : IDisposable
{
    private readonly RecordWriter records = new();
    private readonly PrimitiveSetup setup;

    public Workspace(Func<IPrimitiveSource> createSource)
    {
        setup = new PrimitiveSetup(records);
        Source = createSource();
        try
        {
            Batch = FragmentBatch.Allocate();
        }
        catch (OutOfMemoryException)
        {
            Source.Dispose();
            throw;
        }
    }

    public FragmentBatch* Batch { get; }

    public IPrimitiveSource Source { get; }

    /// <summary>Null until <see cref="AddBacklog"/> has succeeded.</summary>
    public Backlog* Backlog { get; private set; }

    public void AddBacklog()
    {
        if (Backlog is null) Backlog = Scan.Backlog.TryAllocate();
    }

    /// <summary>Runs a job's commands and lists their records. Returns the work that drawing them is, in pixels.</summary>
    public int Prepare(Job* job, long carry, in Banding banding, bool findsAreas)
    {
        records.Begin(job, banding.Shift);
        setup.BeginJob();
        Source.BeginJob(carry);
        for (var command = job->FirstCommand; command is not null; command = command->Next)
        {
            if (command->RecordBytes != 0)
            {
                records.Copy((RecordHead*)(command + 1), command->RecordBytes);
                continue;
            }

            setup.Use(job->StateAt(command->State), command->State);
            Source.Produce(command + 1, setup);
        }

        setup.EndState();
        records.ListInBands(banding.Count);
        if (findsAreas) DrawnAreas.Find(job, in banding);
        return records.Work;
    }

    public void Dispose()
    {
        Source.Dispose();
        records.Free();
        NativeMemory.AlignedFree(Batch);
        NativeMemory.Free(Backlog);
    }
}
