namespace OpenGL32.Raster.Queue;

/// <summary>The jobs that are free for reuse, with the memory that they have grown.</summary>
/// <remarks>
/// A large job's memory is kept while more of them come, because Windows' heap returns such blocks to the system and each frame would
/// fault them in again. It is given back once a whole period has had none.
/// </remarks>
internal unsafe struct JobPool
{
    private const int LargeBytes = 512 * 1024;
    private const int JobsPerPeriod = 256;

    private Job* first;
    private int jobsInPeriod;
    private bool periodHadLargeJob;

    /// <summary>The job that was returned last, which is the most likely to be in the cache. Throws, and loses nothing, without memory.</summary>
    public Job* Take(int inputBytes)
    {
        if (first is null) first = (Job*)NativeMemory.AllocZeroed((nuint)sizeof(Job));
        first->Input.Reserve(inputBytes);
        var job = first;
        first = job->NextFree;
        return job;
    }

    public void Return(Job* job)
    {
        periodHadLargeJob |= job->Input.Capacity + job->Records.Used > LargeBytes;
        job->Empty();
        job->NextFree = first;
        first = job;
        if (++jobsInPeriod < JobsPerPeriod) return;

        if (!periodHadLargeJob) Trim(LargeBytes);
        (jobsInPeriod, periodHadLargeJob) = (0, false);
    }

    /// <summary>Gives back the memory of the jobs that have more than so much.</summary>
    public readonly void Trim(int bytes)
    {
        for (var job = first; job is not null; job = job->NextFree)
        {
            if (job->Input.Capacity + job->Records.Capacity + job->Lists.Capacity > bytes) job->FreeBlocks();
        }
    }

    public void Free()
    {
        while (first is not null)
        {
            var job = first;
            first = job->NextFree;
            job->FreeBlocks();
            NativeMemory.Free(job);
        }
    }
}
