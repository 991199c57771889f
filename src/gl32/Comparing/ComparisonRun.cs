using OpenGL32.Imaging;

namespace OpenGL32.Tool.Comparing;

/// <summary>The results of one comparison, worst first.</summary>
internal sealed record ComparisonRun(string Expected, string Actual, Tolerance Tolerance, IReadOnlyList<PairResult> Results)
{
    /// <summary>Each thread holds two pictures, which may be large.</summary>
    public static int Threads { get; } = Math.Min(Environment.ProcessorCount, 8);

    public IEnumerable<PairResult> Failures => Results.Where(result => result.Outcome != Outcome.Same);

    public int Status => Count(Outcome.Unreadable) > 0 ? ExitCode.BadInput : Failures.Any() ? ExitCode.Negative : ExitCode.Success;

    /// <summary>Such as "12 pictures: 1 missing, 2 different, 9 same".</summary>
    public string Summary => $"{Words.Count(Results.Count, "picture")}: "
        + string.Join(", ", Results.CountBy(result => result.Label).Select(count => $"{count.Value} {count.Key}"));

    public static ComparisonRun Execute(string expected, string actual, IReadOnlyList<PicturePair> pairs, Tolerance tolerance)
    {
        var results = new PairResult[pairs.Count];
        Terminal.WithProgress("comparing", pairs.Count, step =>
            Parallel.For(0, pairs.Count, new ParallelOptions { MaxDegreeOfParallelism = Threads }, index =>
            {
                results[index] = PairResult.Of(pairs[index], tolerance);
                step();
            }));
        var ordered = results.OrderBy(result => result.Outcome)
            .ThenByDescending(result => result.Badness)
            .ThenByDescending(result => result.Comparison?.LargestDifference);
        return new ComparisonRun(expected, actual, tolerance, [.. ordered]);
    }

    public int Count(Outcome outcome) => Results.Count(result => result.Outcome == outcome);
}
