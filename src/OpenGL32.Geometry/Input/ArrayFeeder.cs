namespace OpenGL32.Geometry.Input;

/// <summary>Moves array elements into batches, so that a vertex that primitives share is read and processed once.</summary>
public sealed unsafe class ArrayFeeder(BatchBuilder batch) : IDisposable
{
    /// <summary>Fewer free places than this are not worth filling.</summary>
    private const int LeastRoom = 16;

    /// <summary>So many indices are looked at together. Half as many vertices fit in a batch, with room to spare.</summary>
    private const int Lookahead = 3 * VertexBatch.Capacity / 2;
    private const int CacheSize = 4 * VertexBatch.Capacity;

    private Tables* tables;
    private VertexArrays* arrays;
    private Vector4* constants;

    /// <summary>The slots from here on were read from the present arrays, as long as the batch is of this generation.</summary>
    private int firstShared, generation;

    /// <summary>Call before the draws from one set of arrays, whose content must not change between them.</summary>
    /// <param name="source">The arrays.</param>
    /// <param name="attributes">What the vertices are to hold.</param>
    /// <param name="values">The values of those attributes that have no array, in order.</param>
    public void Start(VertexArrays* source, VertexAttributes attributes, Vector4* values)
    {
        if (tables is null) tables = (Tables*)NativeMemory.AllocZeroed((nuint)sizeof(Tables));
        batch.Use(attributes);
        arrays = source;
        constants = values;
        (firstShared, generation) = (batch.Count, batch.Generation);
    }

    public void Draw(in ElementRange range)
    {
        // A polygon has one facing, so it stays in one batch if it can.
        if (range.Mode == PrimitiveMode.Polygon && Room() - LeastRoom < range.Count) batch.Flush();
        batch.Open(range.Mode, isIndexed: range.IndexBytes != 0, range.Continues);
        try
        {
            if (range.IndexBytes == sizeof(uint)) AddIndexed((uint*)range.Indexes, range.Count);
            else if (range.IndexBytes == sizeof(ushort)) AddIndexed((ushort*)range.Indexes, range.Count);
            else if (range.IndexBytes == sizeof(byte)) AddIndexed(range.Indexes, range.Count);
            else AddConsecutive(range.First, range.Count);
            batch.Close();
        }
        finally
        {
            // The program's pointer was null, or memory ran out.
            batch.Abandon();
        }
    }

    public void Dispose() => NativeMemory.Free(tables);

    private void AddConsecutive(uint first, int count)
    {
        while (count > 0)
        {
            var taken = Math.Min(count, MakeRoom());
            AddRange(first, taken);
            first += (uint)taken;
            count -= taken;
        }
    }

    private void AddIndexed<TIndex>(TIndex* indexes, int count) where TIndex : unmanaged, IBinaryInteger<TIndex>
    {
        while (count > 0)
        {
            var ahead = Math.Min(count, Lookahead);
            if (!TryAddDense(indexes, ahead)) AddScattered(indexes, ahead);
            indexes += ahead;
            count -= ahead;
        }
    }

    /// <summary>Where indices keep to a short range, reading all of it costs less than looking each one up.</summary>
    private bool TryAddDense<TIndex>(TIndex* indexes, int count) where TIndex : unmanaged, IBinaryInteger<TIndex>
    {
        var (lowest, highest) = IndexRanges.Bounds(indexes, count);
        if (highest - lowest >= (uint)count / 2) return false;

        var vertices = (int)(highest - lowest) + 1;
        if (batch.Count + vertices > VertexBatch.Capacity || batch.ElementCount + count > BatchBuilder.ElementCapacity) batch.Flush();
        IndexRanges.Shift(indexes, count, (ushort)((uint)batch.Count - lowest), batch.Elements + batch.ElementCount);
        batch.ElementCount += count;
        AddRange(lowest, vertices);
        return true;
    }

    private void AddScattered<TIndex>(TIndex* indexes, int count) where TIndex : unmanaged, IBinaryInteger<TIndex>
    {
        while (count > 0)
        {
            var taken = Math.Min(count, MakeRoom());
            if (generation != batch.Generation) (firstShared, generation) = (batch.Count, batch.Generation);
            var firstNew = batch.Count;
            Share(indexes, taken);
            Read(firstNew, batch.Count - firstNew);
            indexes += taken;
            count -= taken;
        }
    }

    /// <summary>How many elements are sure to fit, even if each needs a slot.</summary>
    private int Room() => Math.Min(VertexBatch.Capacity - batch.Count, BatchBuilder.ElementCapacity - batch.ElementCount);

    private int MakeRoom()
    {
        if (Room() < LeastRoom) batch.Flush();
        return Room();
    }

    private void AddRange(uint first, int count)
    {
        IndexRanges.Number(tables->Sources + batch.Count, first, count);
        Read(batch.Count, count);
        batch.Count += count;
    }

    /// <summary>Gives each index a slot. Without branches, since whether a vertex was seen before follows no pattern.</summary>
    private void Share<TIndex>(TIndex* indexes, int count) where TIndex : unmanaged, IBinaryInteger<TIndex>
    {
        var slots = tables->Cache;
        var sources = tables->Sources;
        var elements = batch.Elements + batch.ElementCount;
        var (first, free) = ((uint)firstShared, (uint)batch.Count);
        for (var end = indexes + count; indexes < end; indexes++, elements++)
        {
            var index = uint.CreateTruncating(*indexes);
            ref var entry = ref slots[index % CacheSize];
            uint slot = entry;
            var difference = sources[slot] ^ index;
            var isNew = (difference | (0 - difference) | (slot - first) | (free - 1 - slot)) >> 31;
            sources[free] = index;
            *elements = entry = (ushort)(slot ^ ((slot ^ free) & (0 - isNew)));
            free += isNew;
        }

        batch.Count = (int)free;
        batch.ElementCount += count;
    }

    private void Read(int first, int count)
    {
        var indexes = tables->Sources + first;
        nint stride = batch.Stride;
        var values = batch.Vertices + first * stride;
        ArrayReader.Read(in arrays->Positions, indexes, count, values, stride);
        var constant = constants;
        for (var rest = batch.Attributes; rest != VertexAttributes.None; rest = rest.WithoutFirst)
        {
            values++;
            if (((int)arrays->Present >> rest.FirstNumber & 1) != 0)
            {
                ArrayReader.Read(in arrays->Attributes[rest.FirstNumber], indexes, count, values, stride);
                continue;
            }

            var same = *constant++;
            for (Vector4* value = values, end = value + count * stride; value < end; value += stride) *value = same;
        }
    }

    private struct Tables
    {
        /// <summary>The element of the program's arrays that each slot was read from.</summary>
        public fixed uint Sources[VertexBatch.Capacity + 16];

        /// <summary>By an index's low bits, the slot that it was last read into. An entry counts only if that slot still holds that index.</summary>
        public fixed ushort Cache[CacheSize];
    }
}
