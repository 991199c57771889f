namespace OpenGL32.Benchmarks;

/// <summary>Reports on what the library costs its host, apart from drawing.</summary>
internal static class Footprint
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
    /// With collections put off, every byte allocated on the GC heap is memory that the process touches for the first time, as is a
    /// native leak. That is counted in pages, so it takes many frames to see one small object in each; a small surface makes them quick.
    /// </summary>
    public static async Task Allocation(Session session)
    {
        const int Frames = 256;
        var table = new Table($"Bytes of new memory in a steady frame, over {Frames} frames", ["Scene", .. session.Ours.Select(each => each.Name)]);
        var variables = (session.Trial with { Threads = session.Trial.Threads ?? 1 }).Variables;
        variables["DOTNET_GCgen0size"] = $"{256 << 20:X}";
        foreach (var scene in await session.ScenesOr("main", "desktop"))
        {
            var cells = new List<string> { scene };
            foreach (var contender in session.Ours)
            {
                var lines = await contender.Run("bench", ["--size", "256x192", "--frames", $"{Frames}", "--present", "--growth", scene], variables);
                var growth = lines.Select(line => line.Split('\t')).Single(fields => fields[0] == "growth");
                cells.Add($"{Math.Max(0, Number.Parse(growth[1])):F0}");
            }

            table.Row([.. cells]);
        }
    }
}
