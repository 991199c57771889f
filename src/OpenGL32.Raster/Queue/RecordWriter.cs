namespace OpenGL32.Raster.Queue;

/// <summary>Appends records to the job that a thread is preparing, and at the end sorts them into bands.</summary>
internal sealed unsafe class RecordWriter
{
    /// <summary>What a primitive costs before its first pixel, in pixels.</summary>
    public const int PrimitiveCost = 48;

    /// <summary>A band's painter reads so many entries ahead.</summary>
    public const int Lookahead = 4;

    /// <summary>More work than this need not be told apart, and sums of it cannot overflow.</summary>
    private const int MostWork = 1 << 20;

    /// <summary>For each record that is drawn: its place, and its first band with its last in the upper half.</summary>
    private GrowingBlock places, spans;
    private Job* job;
    private int bandShift;

    /// <summary>The job's so far, in pixels.</summary>
    public int Work { get; private set; }

    public void Begin(Job* newJob, int newBandShift)
    {
        job = newJob;
        bandShift = newBandShift;
        job->Records.Used = job->Areas.Used = places.Used = spans.Used = Work = 0;
    }

    /// <summary>Room for so many records, and for as many more as fill the last vector.</summary>
    [MethodImpl(AggressiveInlining)]
    public byte* Reserve(int count, int recordBytes)
    {
        count += Vector<int>.Count;
        places.Reserve(count * sizeof(int));
        spans.Reserve(count * sizeof(int));
        return job->Records.Reserve(count * recordBytes);
    }

    /// <summary>Takes the next records, one for each lane up to a count, and lists those in the mask.</summary>
    [MethodImpl(AggressiveInlining)]
    public void Add(int count, int recordBytes, in WideBox box, Vector<int> isDrawn)
    {
        count = Branchless.Min(count, Vector<int>.Count);
        isDrawn &= Vector.GreaterThan(new Vector<int>(count), Vector<int>.Indices);
        var drawn = new LaneSelection(isDrawn);
        drawn.Store(new Vector<int>(job->Records.Used) + Lanes.DotPairs(Vector<int>.Indices, new Vector<int>(recordBytes)), (int*)places.End);
        drawn.Store((box.Bottom >> bandShift) | (((box.Top - Vector<int>.One) >> bandShift) << 16), (int*)spans.End);
        places.Used += drawn.Count * sizeof(int);
        spans.Used += drawn.Count * sizeof(int);
        job->Records.Used += count * recordBytes;
        if (Work < MostWork) Work += Vector.Sum(Vector.Min(box.Pixels + new Vector<int>(PrimitiveCost), new Vector<int>(MostWork)) & isDrawn);
    }

    /// <summary>Adds a record that the submitting thread finished.</summary>
    public void Copy(RecordHead* record, int bytes)
    {
        var copy = job->Records.Reserve(bytes);
        *(int*)places.Reserve(sizeof(int)) = job->Records.Used;
        *(int*)spans.Reserve(sizeof(int)) = (record->Bottom >> bandShift) | (((record->Top - 1) >> bandShift) << 16);
        Blocks.Copy(record, copy, bytes);
        job->Records.Used += bytes;
        places.Used += sizeof(int);
        spans.Used += sizeof(int);
        if (Work < MostWork) Work += record->Pixels + PrimitiveCost;
    }

    /// <summary>A counting sort. Each list has a spare entry at its end, so that a record can be written to a second band unasked.</summary>
    public void ListInBands(int bandCount)
    {
        var changes = stackalloc int[Job.MaxBands + 1];
        new Span<int>(changes, bandCount + 1).Clear();
        for (ushort* span = (ushort*)spans.Start, end = (ushort*)spans.End; span < end; span += 2)
        {
            changes[span[0]]++;
            changes[span[1] + 1]--;
        }

        var next = stackalloc int[Job.MaxBands + 1];
        int total = 0, length = 0;
        for (var band = 0; band < bandCount; band++)
        {
            length += changes[band];
            job->ListStarts[band] = next[band] = total;
            job->ListEnds[band] = total + length;
            total += length + 1;
        }

        next[bandCount] = total;
        var lists = (int*)job->Lists.Reserve((total + 1 + Lookahead) * sizeof(int));
        var place = (int*)places.Start;
        for (ushort* span = (ushort*)spans.Start, end = (ushort*)spans.End; span < end; span += 2, place++)
        {
            nint first = span[0], last = span[1];
            var value = *place;
            lists[next[first]++] = value;
            lists[next[first + 1]] = value;
            next[first + 1] += (int)((uint)(first - last) >> 31);
            for (var band = first + 2; band <= last; band++) lists[next[band]++] = value;
        }
    }

    public void Free()
    {
        places.Free();
        spans.Free();
    }
}
