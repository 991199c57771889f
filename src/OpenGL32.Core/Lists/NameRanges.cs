namespace OpenGL32.Core.Lists;

/// <summary>A set of names kept as sorted ranges, so that reserving or deleting a billion costs what one does.</summary>
internal sealed class NameRanges
{
    public const long NameLimit = 1L << 32;

    private readonly List<(long Start, long End)> ranges = [];

    public bool IsEmpty => ranges.Count == 0;

    public bool Contains(long name) => FirstEndingAfter(name) is var index && index < ranges.Count && ranges[index].Start <= name;

    /// <summary>The first of so many free names in a row, or 0. Fresh names go before ones that were freed.</summary>
    public long FindFree(long count)
    {
        var start = IsEmpty ? 1 : ranges[^1].End;
        if (start + count <= NameLimit) return start;

        start = 1;
        foreach (var range in ranges)
        {
            if (start + count <= range.Start) return start;
            start = range.End;
        }

        return 0;
    }

    /// <summary>Takes free names and writes them out, as glGenBuffers and its like do.</summary>
    public unsafe void Generate(int count, uint* names, ErrorState errors)
    {
        if (count < 0) { errors.InvalidValue("the count is negative", count); return; }
        if (count == 0) return;

        var first = FindFree(count);
        if (first == 0) { errors.OutOfMemory("there are not that many free names"); return; }

        for (var index = 0; index < count; index++) names[index] = (uint)(first + index);
        Add(first, first + count);
    }

    public void Add(long start, long end)
    {
        int first = FirstEndingAfter(start - 1), last = first;
        for (; last < ranges.Count && ranges[last].Start <= end; last++) (start, end) = (Math.Min(start, ranges[last].Start), Math.Max(end, ranges[last].End));
        ranges.RemoveRange(first, last - first);
        ranges.Insert(first, (start, end));
    }

    public void Remove(long start, long end)
    {
        int first = FirstEndingAfter(start), last = first;
        while (last < ranges.Count && ranges[last].Start < end) last++;
        if (first == last) return;

        // A range may split in two, and nothing must be lost if there is no memory for that.
        ranges.EnsureCapacity(ranges.Count + 1);
        var (lowest, highest) = (ranges[first].Start, ranges[last - 1].End);
        ranges.RemoveRange(first, last - first);
        if (highest > end) ranges.Insert(first, (end, highest));
        if (lowest < start) ranges.Insert(first, (lowest, start));
    }

    private int FirstEndingAfter(long name)
    {
        int low = 0, high = ranges.Count;
        while (low < high)
        {
            var middle = (low + high) >>> 1;
            if (ranges[middle].End > name) high = middle;
            else low = middle + 1;
        }

        return low;
    }
}
