namespace OpenGL32.Raster.Queue;

/// <summary>Collects the dots that follow each other under one draw state, and makes of them one record for each band.</summary>
internal unsafe struct DotWriter
{
    /// <summary>So many are worth sorting together, and stay in the cache.</summary>
    private const int Capacity = 2048;

    /// <summary>A dot in each 16 bytes.</summary>
    private GrowingBlock dots;

    /// <summary>The least and the greatest column and row, as pairs.</summary>
    private Vector<short> lowest, highest;
    private ushort state;

    public readonly bool IsEmpty => dots.Used == 0;

    public readonly bool IsFull => dots.Used >= Capacity * sizeof(Vector4);

    public void Discard() => dots.Used = 0;

    /// <summary>Makes room for so many more.</summary>
    [MethodImpl(AggressiveInlining)]
    public void Reserve(int count, ushort statePlace)
    {
        if (IsEmpty) (lowest, highest, state) = (new Vector<short>(short.MaxValue), Vector<short>.Zero, statePlace);
        dots.Reserve((count + Vector<int>.Count) * sizeof(Vector4));
    }

    /// <summary>Takes the first lanes, up to a count. The places of the others must repeat one of those.</summary>
    [MethodImpl(AggressiveInlining)]
    public void Add(int count, Vector<int> places, Vector<int> depths, Vector<int> colors)
    {
        Transpose.Store(dots.End, sizeof(Vector4), places.As<int, float>(), depths.As<int, float>(), colors.As<int, float>(), default);
        dots.Used += Branchless.Min(count, Vector<int>.Count) * sizeof(Vector4);
        lowest = Vector.Min(lowest, places.As<int, short>());
        highest = Vector.Max(highest, places.As<int, short>());
    }

    /// <summary>A counting sort into the writer's job.</summary>
    [MethodImpl(NoInlining)]
    public void WriteTo(RecordWriter writer, int bandShift)
    {
        var box = Box();
        int firstBand = box.Bottom >> bandShift, bands = ((box.Top - 1) >> bandShift) - firstBand + 1;
        Vector128<int>* first = (Vector128<int>*)dots.Start, end = (Vector128<int>*)dots.End;
        dots.Used = 0;

        var counts = stackalloc int[Job.MaxBands];
        if (bands == 1) counts[firstBand] = (int)(end - first);
        else new Span<int>(counts + firstBand, bands).Clear();
        for (var dot = first; bands > 1 && dot < end; dot++) counts[((Dot*)dot)->Row >> bandShift]++;

        // Each record has room for the last dot's spare bytes.
        var next = stackalloc Dot*[Job.MaxBands];
        writer.ReserveRecords(bands, (int)(end - first) * sizeof(Dot) + bands * (sizeof(DotsRecord) + 2 * Job.Unit));
        for (var band = firstBand; band < firstBand + bands; band++)
        {
            if (counts[band] == 0) continue;

            var head = new RecordHead(RecordKind.Dots, box.Intersect(box with { Bottom = band << bandShift, Top = (band + 1) << bandShift })) { State = state };
            var record = (DotsRecord*)writer.Append(head, Job.RoundUp(sizeof(DotsRecord) + counts[band] * sizeof(Dot) + sizeof(int)), counts[band] * Dot.Cost);
            record->Count = counts[band];
            next[band] = (Dot*)(record + 1);
        }

        for (var dot = first; dot < end; dot++) *(Vector128<int>*)next[((Dot*)dot)->Row >> bandShift]++ = *dot;
    }

    public void Free() => dots.Free();

    private readonly PixelRect Box()
    {
        Vector128<short> low = lowest.AsVector128(), high = highest.AsVector128();
        if (Lanes.AreEight) (low, high) = (Vector128.Min(low, lowest.AsVector256().GetUpper()), Vector128.Max(high, highest.AsVector256().GetUpper()));
        (low, high) = (Vector128.Min(low, Swapped(low, 0b01_00_11_10)), Vector128.Max(high, Swapped(high, 0b01_00_11_10)));
        (low, high) = (Vector128.Min(low, Swapped(low, 0b10_11_00_01)), Vector128.Max(high, Swapped(high, 0b10_11_00_01)));
        return new PixelRect(low[0], low[1], high[0] + 1, high[1] + 1);

        [MethodImpl(AggressiveInlining)]
        static Vector128<short> Swapped(Vector128<short> pairs, [System.Diagnostics.CodeAnalysis.ConstantExpected] byte order) =>
            Sse2.Shuffle(pairs.AsInt32(), order).AsInt16();
    }
}
