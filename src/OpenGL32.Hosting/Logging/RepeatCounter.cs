namespace OpenGL32.Hosting;

/// <summary>Counts equal log lines, in bounded memory, and lets ever fewer of them through.</summary>
internal sealed class RepeatCounter
{
    private const int MaxDistinctLines = 2000;
    private const int PatienceMilliseconds = 100;

    private readonly Dictionary<string, long> counts = [];
    private readonly Lock gate = new();
    private long uncounted;

    /// <summary>What to write for this occurrence of the line, or null for nothing.</summary>
    public string? Fold(string line)
    {
        // At process exit the lock's owner may be dead.
        if (!gate.TryEnter(PatienceMilliseconds)) return line;
        try
        {
            if (counts.TryGetValue(line, out var count) || counts.Count < MaxDistinctLines)
            {
                counts[line] = ++count;
                return count == 1 ? line : IsPowerOfTen(count) ? $"{line} ({count} times so far)" : null;
            }

            return IsPowerOfTen(++uncounted) ? $"{line} (one of {uncounted} further messages; log_calls shows all)" : null;
        }
        finally
        {
            gate.Exit();
        }
    }

    private static bool IsPowerOfTen(long count)
    {
        while (count % 10 == 0) count /= 10;
        return count == 1;
    }
}
