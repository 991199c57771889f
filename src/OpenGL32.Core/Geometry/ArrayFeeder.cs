using OpenGL32.Core.State;

namespace OpenGL32.Core.Geometry;

/// <summary>Moves array elements into the batch, so that a vertex that primitives share is read and processed once.</summary>
internal sealed unsafe class ArrayFeeder(GlContext context, VertexBatch batch, VertexProcessor processor, VertexStore* store)
{
    /// <summary>Fewer free places than this are not worth filling.</summary>
    private const int LeastRoom = 16;

    /// <summary>So many indices are looked at together. Half as many vertices fit in a batch, with room to spare.</summary>
    private const int Lookahead = 3 * VertexStore.Capacity / 2;
    private const int CacheSize = 4 * VertexStore.Capacity;

    /// <summary>By an index's low bits, the slot that it was last read into. An entry counts only if that slot still holds that index.</summary>
    private readonly ushort[] cache = new ushort[CacheSize];

    /// <summary>The slots from here on were read from the present arrays, as long as the batch is of this generation.</summary>
    private int firstShared, generation;

    /// <summary>Call before the draws from one set of arrays, whose content must not change between them.</summary>
    public void Start()
    {
        context.Pipeline.Validate();
        (firstShared, generation) = (batch.Count, batch.Generation);
    }

    public void DrawRange(in ClientArrayState arrays, GlEnum mode, uint first, int count)
    {
        batch.Open(mode);
        while (count > 0)
        {
            var taken = Math.Min(count, MakeRoom());
            Number(store->Elements + batch.ElementCount, (ushort)batch.Count, taken);
            batch.ElementCount += taken;
            AddRange(in arrays, first, taken, withPositions: true);
            first += (uint)taken;
            count -= taken;
        }

        batch.Close();
    }

    public void DrawIndexed<TIndex>(in ClientArrayState arrays, GlEnum mode, TIndex* indexes, int count)
        where TIndex : unmanaged, IBinaryInteger<TIndex>
    {
        batch.Open(mode);
        while (count > 0)
        {
            var ahead = Math.Min(count, Lookahead);
            if (!TryAddDense(in arrays, indexes, ahead)) AddScattered(in arrays, indexes, ahead);
            indexes += ahead;
            count -= ahead;
        }

        batch.Close();
    }

    /// <summary>Draws from the locked range, transforming it only the first time. False if it is too long, or an index is outside it.</summary>
    public bool TryDrawLocked<TIndex>(in ClientArrayState arrays, GlEnum mode, TIndex* indexes, int count) where TIndex : unmanaged, IBinaryInteger<TIndex>
    {
        // Colours and texture coordinates are read anew for the whole range, which does not pay for a small part of it.
        if (arrays.LockCount is 0 or > VertexStore.Capacity || count > VertexStore.ElementCapacity || count < arrays.LockCount / 2) return false;

        batch.Draw();
        var (lowest, highest) = Bounds(indexes, count);
        var first = (uint)arrays.LockFirst;
        if (lowest < first || highest - first >= (uint)arrays.LockCount) return false;

        var version = context.State.Arrays.LockVersion;
        batch.Open(mode);
        AddElements(indexes, count, first);
        AddRange(in arrays, first, arrays.LockCount, withPositions: !batch.HasPositionsOf(version));
        batch.Close();
        batch.DrawLocked(version);
        return true;
    }

    /// <summary>Writes consecutive numbers, and up to a vector's worth more.</summary>
    private static void Number<T>(T* numbers, T first, int count) where T : unmanaged
    {
        var next = Vector128.Create(first) + Vector128<T>.Indices;
        var step = Vector128<T>.One << BitOperations.Log2((uint)Vector128<T>.Count);
        for (var end = numbers + count; numbers < end; numbers += Vector128<T>.Count, next += step) next.Store(numbers);
    }

    private static (uint Lowest, uint Highest) Bounds<TIndex>(TIndex* indexes, int count) where TIndex : unmanaged, IBinaryInteger<TIndex>
    {
        TIndex lowest = *indexes, highest = *indexes;
        var end = indexes + count;
        if (count >= Vector128<TIndex>.Count)
        {
            // The last vector overlaps the one before it.
            var last = end - Vector128<TIndex>.Count;
            Vector128<TIndex> low = Vector128.Load(last), high = low;
            for (; indexes < last; indexes += Vector128<TIndex>.Count)
                (low, high) = (Vector128.Min(low, Vector128.Load(indexes)), Vector128.Max(high, Vector128.Load(indexes)));
            for (var lane = 0; lane < Vector128<TIndex>.Count; lane++)
                (lowest, highest) = (TIndex.Min(lowest, low[lane]), TIndex.Max(highest, high[lane]));
        }
        else
        {
            for (; indexes < end; indexes++) (lowest, highest) = (TIndex.Min(lowest, *indexes), TIndex.Max(highest, *indexes));
        }

        return (uint.CreateTruncating(lowest), uint.CreateTruncating(highest));
    }

    /// <summary>Where indices keep to a short range, reading all of it costs less than looking each one up.</summary>
    private bool TryAddDense<TIndex>(in ClientArrayState arrays, TIndex* indexes, int count) where TIndex : unmanaged, IBinaryInteger<TIndex>
    {
        var (lowest, highest) = Bounds(indexes, count);
        if (highest - lowest >= (uint)count / 2) return false;

        var vertices = (int)(highest - lowest) + 1;
        if (batch.Count + vertices > VertexStore.Capacity || batch.ElementCount + count > VertexStore.ElementCapacity) batch.Draw();
        AddElements(indexes, count, lowest);
        AddRange(in arrays, lowest, vertices, withPositions: true);
        return true;
    }

    private void AddScattered<TIndex>(in ClientArrayState arrays, TIndex* indexes, int count) where TIndex : unmanaged, IBinaryInteger<TIndex>
    {
        while (count > 0)
        {
            var taken = Math.Min(count, MakeRoom());
            if (generation != batch.Generation) (firstShared, generation) = (batch.Count, batch.Generation);
            var firstNew = batch.Count;
            Share(indexes, taken);
            Read(in arrays, firstNew, batch.Count - firstNew, withPositions: true);
            indexes += taken;
            count -= taken;
        }
    }

    /// <summary>Adds the elements of a range that is about to take the next free slots.</summary>
    private void AddElements<TIndex>(TIndex* indexes, int count, uint first) where TIndex : unmanaged, IBinaryInteger<TIndex>
    {
        var elements = store->Elements + batch.ElementCount;
        var shift = (uint)batch.Count - first;
        for (nint index = 0; index < count; index++) elements[index] = (ushort)(uint.CreateTruncating(indexes[index]) + shift);
        batch.ElementCount += count;
    }

    /// <summary>Returns how many elements are sure to fit, even if each needs a slot.</summary>
    private int MakeRoom()
    {
        if (Room() < LeastRoom) batch.Draw();
        return Room();

        int Room() => Math.Min(VertexStore.Capacity - batch.Count, VertexStore.ElementCapacity - batch.ElementCount);
    }

    private void AddRange(in ClientArrayState arrays, uint first, int count, bool withPositions)
    {
        Number(store->Sources + batch.Count, first, count);
        Read(in arrays, batch.Count, count, withPositions);
        batch.Count += count;
    }

    /// <summary>Gives each index a slot. Without branches, since whether a vertex was seen before follows no pattern.</summary>
    private void Share<TIndex>(TIndex* indexes, int count) where TIndex : unmanaged, IBinaryInteger<TIndex>
    {
        ref var slots = ref MemoryMarshal.GetArrayDataReference(cache);
        var sources = store->Sources;
        var elements = store->Elements + batch.ElementCount;
        var (first, free) = ((uint)firstShared, (uint)batch.Count);
        for (var end = indexes + count; indexes < end; indexes++, elements++)
        {
            var index = uint.CreateTruncating(*indexes);
            ref var entry = ref Unsafe.Add(ref slots, index % CacheSize);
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

    private void Read(in ClientArrayState arrays, int first, int count, bool withPositions)
    {
        ref readonly var current = ref context.Vertices.Current;
        var indexes = store->Sources + first;
        if (withPositions) ArrayReader.Read(in arrays.Vertex, indexes, count, normalizes: false, (Vector4*)&store->Positions + first);
        if (processor.NeedsNormals) Attribute(in arrays.Normal, current.Normal, normalizes: true, (Vector4*)&store->Normals);
        if (context.Format.IsColorIndex) Attribute(in arrays.Index, new Vector4(current.Index), normalizes: false, (Vector4*)&store->Colors);
        else if (processor.NeedsColors) Attribute(in arrays.Color, current.Color, normalizes: true, (Vector4*)&store->Colors);
        for (var units = processor.UnitsRead; units != 0; units &= units - 1)
        {
            var unit = BitOperations.TrailingZeroCount(units);
            Attribute(in arrays.TextureCoordinates[unit], current.TextureCoordinates[unit], normalizes: false, VertexStore.TextureInputs(store, unit));
        }

        if (!arrays.EdgeFlag.IsReadable) new Span<bool>(store->EdgeFlags + first, count).Fill(current.EdgeFlag);
        else for (var index = 0; index < count; index++) store->EdgeFlags[first + index] = ArrayReader.ReadFlag(in arrays.EdgeFlag, indexes[index]);

        void Attribute(in ClientArray array, Vector4 otherwise, bool normalizes, Vector4* values)
        {
            if (array.IsReadable) ArrayReader.Read(in array, indexes, count, normalizes, values + first);
            else for (Vector4* value = values + first, end = value + count; value < end; value++) *value = otherwise;
        }
    }
}

internal static unsafe class ClientArrayExtensions
{
    extension(in ClientArray array)
    {
        /// <summary>Programs enable arrays that they never set. Such an array counts as disabled.</summary>
        public bool IsReadable => array.Enabled && array.Pointer is not null;
    }
}
