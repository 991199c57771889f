using OpenGL32.Imaging;
using OpenGL32.Tool.Comparing;

namespace OpenGL32.Tool.Running;

/// <summary>Runs a program twice, and says which frames differ.</summary>
internal static class RepeatCheck
{
    public static int Execute(RunOptions options, CancellationToken stop)
    {
        using var firstRun = new ProgramRun(options);
        var first = firstRun.Execute(stop);
        if (first.Status != ExitCode.Success) return first.Status;

        Terminal.Note("running it again");
        using var secondRun = new ProgramRun(options with { Capture = options.Capture! with { Folder = null }, LogPath = null });
        var second = secondRun.Execute(stop);
        if (second.Status != ExitCode.Success) return second.Status;

        var comparison = ComparisonRun.Execute("first run", "second run", Pair(first.Frames, second.Frames), Tolerance.Exact);
        Report(comparison, options);
        return comparison.Status;
    }

    private static PictureSet Pair(IReadOnlyList<string> firstFrames, IReadOnlyList<string> secondFrames)
    {
        var first = firstFrames.ToDictionary(path => Path.GetFileName(path));
        var second = secondFrames.ToDictionary(path => Path.GetFileName(path));
        return new PictureSet(
            [.. first.Keys.Union(second.Keys).Select(name => new PicturePair(name, first.GetValueOrDefault(name), second.GetValueOrDefault(name)))]);
    }

    private static void Report(ComparisonRun comparison, RunOptions options)
    {
        var failures = comparison.Failures.OrderBy(NumberOf).ToList();
        if (failures.Count == 0)
        {
            Terminal.Line($"Repeatable: both runs gave the same {Words.Count(comparison.Results.Count, "frame")}.");
            return;
        }

        var earliest = failures[0];
        var cause = earliest.Outcome is Outcome.Missing or Outcome.Extra ? "only one run drew it" : earliest.Message;
        Terminal.Line($"Not repeatable: {failures.Count} of {Words.Count(comparison.Results.Count, "frame")} differ: {Ranges(failures.Select(NumberOf))}");
        Terminal.Line($"The first is frame {NumberOf(earliest)}: {cause}");
        Terminal.Note(options.FixedFps is null
            ? "if the program animates by the clock, add --fixed-fps 60"
            : "the clock is fixed, so look to threads, sound, the network, true random sources, or files that the first run changed");
    }

    private static int NumberOf(PairResult result) =>
        int.Parse(Path.GetFileNameWithoutExtension(result.Pair.Name).Split('-')[^1], System.Globalization.CultureInfo.InvariantCulture);

    /// <summary>As --capture-frames takes them. In a run of frames, each is the same distance from its place in the list.</summary>
    private static string Ranges(IEnumerable<int> frames) => string.Join(',', frames.Index()
        .GroupBy(entry => entry.Item - entry.Index, entry => entry.Item)
        .Select(run => run.Count() == 1 ? $"{run.First()}" : $"{run.First()}-{run.Last()}"));
}
