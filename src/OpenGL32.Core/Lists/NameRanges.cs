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
