using System.Text.RegularExpressions;

namespace OpenGL32.Benchmarks;

/// <summary>Reports on what the library costs its host, apart from drawing.</summary>
internal static partial class Footprint
{
    public static async Task Startup(Session session)
    {
        const int Runs = 11;
        var times = session.Everyone.ToDictionary(each => each, _ => new List<double>());
        for (var run = 0; run < Runs; run++)
        {
            foreach (var contender in session.Everyone)
            {
                var fields = (await contender.Run("first-frame", [], session.Trial.Variables))[0].Split('\t');
                contender.CheckRenderer(fields[1]);
                times[contender].Add(Number.Parse(fields[0]));
            }
        }

        double Median(Contender contender) => times[contender].Order().ElementAt(Runs / 2);
        var table = new Table($"To the first finished frame, median of {Runs}", "Library", "From", "Milliseconds", "Against llvmpipe");
        foreach (var contender in session.Everyone)
        {
            var sooner = session.Baseline is { } baseline && contender.IsOurs && !contender.IsWindows ? $"{Median(baseline) / Median(contender):F1}x" : "";
            table.Row(contender.Name, contender.IsWindows ? "LoadLibrary" : "process start", $"{Median(contender):F1}", sooner);
        }
    }

    /// <summary>
    /// The library logs the calling thread's allocations whenever a context is deleted, and with one thread that is all of them.
    /// The benchmark deletes spare contexts around the frames; two deletions in a row give the cost of a deletion itself.
    /// </summary>
    public static async Task Allocation(Session session)
    {
        const int Frames = 32;
        var table = new Table("Bytes allocated on the GC heap in a steady frame", ["Scene", .. session.Ours.Select(each => each.Name)]);
        var variables = (session.Trial with { Threads = 1 }).Variables;
        variables["OPENGL32_LOG"] = "allocation.log";
        foreach (var scene in await session.ScenesOr("main"))
        {
            var cells = new List<string> { scene };
            foreach (var contender in session.Ours)
            {
                await contender.Run("bench", ["--size", session.Trial.Size, "--frames", $"{Frames}", "--present", "--mark-log", scene], variables);
                var log = await File.ReadAllTextAsync(Path.Combine(contender.Folder, "allocation.log"));
                var marks = Allocated().Matches(log).Select(match => Number.Parse(match.Groups[1].Value)).ToArray();
                if (marks is not [_, var idle, var before, var after, ..])
                    throw new BenchmarkException($"{contender.Name}: the log does not say how much was allocated.");
                cells.Add($"{Math.Max(0, after - before - (before - idle)) / Frames:F0}");
            }

            table.Row([.. cells]);
        }
    }

    [GeneratedRegex(@"has allocated (\d+) bytes")]
    private static partial Regex Allocated();
}
