namespace OpenGL32.Benchmarks;

/// <summary>Counts a frame's instructions under QEMU, so that x86 can be judged where it cannot be timed.</summary>
internal static class Instructions
{
    /// <summary>Asked for one frame, the benchmark also draws three to warm up. Asked for none, it draws neither.</summary>
    private const int Frames = 4;

    public static async Task Report(Session session)
    {
        Contender[] counted = [.. session.Ours.Where(each => !each.IsWindows), .. session.Emulated];
        if (counted.Length == 0) throw new BenchmarkException("Instructions are counted for the Linux flavours, and for x86 where it is emulated.");

        var table = new Table(
            $"Millions of instructions a frame at {session.Trial.Size} on one thread, the program's own included, and against {counted[0].Name}",
            ["Scene", .. counted.Select(each => each.Name)]);
        var rows = new List<double[]>();
        foreach (var scene in await session.ScenesOr("main", "desktop"))
        {
            var row = new double[counted.Length];
            foreach (var (column, contender) in counted.Index())
                row[column] = (await Count(contender, session.Trial, scene, frames: 1) - await Count(contender, session.Trial, scene, frames: 0)) / Frames;
            rows.Add(row);
            table.Row([scene, .. row.Select((count, column) => $"{count / 1e6:F1}" + (column > 0 ? $" ({count / row[0]:F2}x)" : ""))]);
        }

        table.Row(["Geometric mean", "", .. counted.Index().Skip(1).Select(each => $"{Number.GeometricMean(rows.Select(row => row[each.Index] / row[0])):F2}x")]);
    }

    private static async Task<double> Count(Contender contender, Trial trial, string scene, int frames)
    {
        var programs = Path.Combine(Contender.Artifacts, "programs", "linux-x64");
        var variables = (trial with { Threads = 1 }).Variables;
        variables["QEMU_PLUGIN"] = Path.Combine(programs, "count-instructions.so");
        string[] arguments = ["--size", trial.Size, "--scale", $"{trial.Scale}", "--frames", $"{frames}", scene];
        var lines = await (contender.IsWindows
            ? contender.Run("bench", arguments, variables)
            : contender.RunInstalled("qemu-x86_64", ["-cpu", "max", Path.Combine(programs, "bench"), .. arguments], variables));
        var rows = lines.Select(line => line.Split('\t')).ToList();
        contender.CheckRenderer(rows.Single(fields => fields[0] == scene)[^1]);
        // The children that Wine forks at the start report too.
        return rows.Where(fields => fields[0] == "instructions").Max(fields => Number.Parse(fields[1]));
    }
}
