using OpenGL32.Imaging;

namespace OpenGL32.Tool.Comparing;

/// <summary>The results of one comparison, worst first.</summary>
internal sealed record ComparisonRun(string Expected, string Actual, Tolerance Tolerance, IReadOnlyList<PairResult> Results)
{
    /// <summary>Each thread holds two pictures, which may be large.</summary>
    public static int Threads { get; } = Math.Min(Environment.ProcessorCount, 8);

    public IReadOnlyList<SkippedFile> Skipped { get; init; } = [];

    public IEnumerable<PairResult> Failures => Results.Where(result => result.Outcome != Outcome.Same);

    public int Status => Count(Outcome.Unreadable) > 0 ? ExitCode.BadInput : Failures.Any() ? ExitCode.Negative : ExitCode.Success;

    /// <summary>Such as "12 pictures: 1 missing, 2 different, 9 same".</summary>
    public string Summary => $"{Words.Count(Results.Count, "picture")}: "
        + string.Join(", ", Results.CountBy(result => result.Label).Select(count => $"{count.Value} {count.Key}"))
        + (Skipped.Count > 0 ? $"; {Skipped.Count} more not compared" : "");

    public static ComparisonRun Execute(string expected, string actual, PictureSet set, Tolerance tolerance)
    {
        var pairs = set.Pairs;
        var attempts = new PairResult?[pairs.Count];
        Terminal.WithProgress("comparing", pairs.Count, step =>
            Parallel.For(0, pairs.Count, new ParallelOptions { MaxDegreeOfParallelism = Threads }, index =>
            {
                attempts[index] = PairResult.IfMemoryAllows(pairs[index], tolerance);
                step();
            }));

        // What did not fit beside the other threads' pictures may fit alone.
        var results = pairs.Select((pair, index) => attempts[index] ?? PairResult.IfMemoryAllows(pair, tolerance) ?? PairResult.TooLarge(pair));
        var ordered = results.OrderBy(result => result.Outcome)
            .ThenByDescending(result => result.Badness)
            .ThenByDescending(result => result.Comparison?.LargestDifference);
        return new ComparisonRun(expected, actual, tolerance, [.. ordered]) { Skipped = set.Skipped };
    }

    public int Count(Outcome outcome) => Results.Count(result => result.Outcome == outcome);
}
