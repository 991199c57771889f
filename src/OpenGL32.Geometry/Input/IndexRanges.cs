namespace OpenGL32.Geometry.Input;

/// <summary>Vector loops over a draw's indexes.</summary>
public static unsafe class IndexRanges
{
    /// <summary>The highest element of a range that is not empty.</summary>
    public static uint Highest(in ElementRange range) => range.IndexBytes switch
    {
        sizeof(uint) => Bounds((uint*)range.Indexes, range.Count).Highest,
        sizeof(ushort) => Bounds((ushort*)range.Indexes, range.Count).Highest,
        sizeof(byte) => Bounds(range.Indexes, range.Count).Highest,
        _ => range[range.Count - 1],
    };

    internal static (uint Lowest, uint Highest) Bounds<TIndex>(TIndex* indexes, int count) where TIndex : unmanaged, IBinaryInteger<TIndex>
    {
        TIndex lowest = *indexes, highest = *indexes;
        var end = indexes + count;
        if (count >= Vector<TIndex>.Count)
        {
            // The last vector overlaps the one before it.
            var last = end - Vector<TIndex>.Count;
            Vector<TIndex> low = Vector.Load(last), high = low;
            for (; indexes < last; indexes += Vector<TIndex>.Count)
                (low, high) = (Vector.Min(low, Vector.Load(indexes)), Vector.Max(high, Vector.Load(indexes)));
            for (var lane = 0; lane < Vector<TIndex>.Count; lane++)
                (lowest, highest) = (TIndex.Min(lowest, low[lane]), TIndex.Max(highest, high[lane]));
        }
        else
        {
            for (; indexes < end; indexes++) (lowest, highest) = (TIndex.Min(lowest, *indexes), TIndex.Max(highest, *indexes));
        }

        return (uint.CreateTruncating(lowest), uint.CreateTruncating(highest));
    }

    /// <summary>Writes consecutive numbers, and up to a vector's worth more.</summary>
    internal static void Number(uint* numbers, uint first, int count)
    {
        var next = new Vector<uint>(first) + Vector<uint>.Indices;
        for (var end = numbers + count; numbers < end; numbers += Vector<uint>.Count, next += new Vector<uint>((uint)Vector<uint>.Count)) next.Store(numbers);
    }

    /// <summary>Writes the low 16 bits of each index, with a shift added.</summary>
    internal static void Shift<TIndex>(TIndex* indexes, int count, ushort shift, ushort* elements) where TIndex : unmanaged, IBinaryInteger<TIndex>
    {
        nint place = 0;
        for (; sizeof(TIndex) > sizeof(byte) && place + Vector<ushort>.Count <= count; place += Vector<ushort>.Count)
        {
            var low = sizeof(TIndex) == sizeof(ushort)
                ? Vector.Load((ushort*)(indexes + place))
                : Vector.Narrow(Vector.Load((uint*)(indexes + place)), Vector.Load((uint*)(indexes + place) + Vector<uint>.Count));
            (low + new Vector<ushort>(shift)).Store(elements + place);
        }

        for (; place < count; place++) elements[place] = (ushort)(uint.CreateTruncating(indexes[place]) + shift);
    }
}
