namespace OpenGL32.Raster.Queue;

/// <summary>Appends records to the job that a thread is preparing, and at the end sorts them into bands.</summary>
internal sealed unsafe class RecordWriter
{
    /// <summary>What a primitive costs before its first pixel, in pixels.</summary>
    public const int PrimitiveCost = 48;

    /// <summary>A band's painter reads so many entries ahead.</summary>
    public const int Lookahead = 8;

    /// <summary>More work than this need not be told apart, and sums of it cannot overflow.</summary>
    private const int MostWork = 1 << 20;

    /// <summary>For each record that is drawn: its place, and its first band with its last in the upper half.</summary>
    private GrowingBlock places, spans;
    private DotWriter dots;
    private Job* job;
    private int bandShift;

    /// <summary>The job's so far, in pixels.</summary>
    public int Work { get; private set; }

    public void Begin(Job* newJob, int newBandShift)
    {
        job = newJob;
        bandShift = newBandShift;
        job->Records.Rewind();
        job->Lists.Rewind();
        job->Lists.ClaimUpTo(0);
        job->Areas.Used = places.Used = spans.Used = Work = 0;
        dots.Discard();
    }

    /// <summary>Room for so many records, and for as many more as fill the last vector.</summary>
    [MethodImpl(AggressiveInlining)]
    public byte* Reserve(int count, int recordBytes)
    {
        FlushDots();
        count += Vector<int>.Count;
        return ReserveRecords(count, count * recordBytes);
    }

    [MethodImpl(AggressiveInlining)]
    public byte* ReserveRecords(int count, int bytes)
    {
        places.Reserve(count * sizeof(int));
        spans.Reserve(count * sizeof(int));
        var start = job->Records.Reserve(bytes);
        job->Records.ClaimUpTo(job->Records.Used + bytes);
        return start;
    }

    /// <summary>Where so many dots may be added. Their state must be that of any since the last <see cref="FlushDots"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    public ref DotWriter Dots(int count, ushort statePlace)
    {
        if (dots.IsFull) FlushDots();
        dots.Reserve(count, statePlace);
        return ref dots;
    }

    [MethodImpl(AggressiveInlining)]
    public void FlushDots()
    {
        if (!dots.IsEmpty) dots.WriteTo(this, bandShift);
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
        FlushDots();
        ReserveRecords(1, bytes);
        Blocks.Copy(record, Append(*record, bytes, record->Pixels), bytes);
    }

    /// <summary>Adds a record in room that was reserved, and returns it with only its head written.</summary>
    [MethodImpl(AggressiveInlining)]
    public RecordHead* Append(RecordHead head, int bytes, int pixels)
    {
        var record = (RecordHead*)job->Records.End;
        *record = head;
        *(int*)places.End = job->Records.Used;
        *(int*)spans.End = (head.Bottom >> bandShift) | (((head.Top - 1) >> bandShift) << 16);
        job->Records.Used += bytes;
        places.Used += sizeof(int);
        spans.Used += sizeof(int);
        if (Work < MostWork) Work += pixels + PrimitiveCost;
        return record;
    }

    /// <summary>A counting sort. Each list has a spare entry at its end, so that a record can be written to a second band unasked.</summary>
    public void ListInBands(int bandCount)
    {
        FlushDots();
        job->Lists.ClaimUpTo(places.Used);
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
            total += length + 1;
        }

        job->ListStarts[bandCount] = next[bandCount] = total;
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
        dots.Free();
    }
}
