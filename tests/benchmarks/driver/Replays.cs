using System.Text.RegularExpressions;

namespace OpenGL32.Benchmarks;

/// <summary>Records Debian's programs with apitrace, and times the replay of each recording on the Linux libraries.</summary>
/// <remarks>
/// They are recorded on one of our libraries, so that they use nothing beyond it. A replay's time includes apitrace's parser and the X
/// server's copy, which are the same for every renderer, so recordings with very many calls understate the difference.
/// </remarks>
internal static partial class Replays
{
    private const int Frames = 200;

    public static async Task Report(Session session)
    {
        var contenders = session.Everyone.Where(each => !each.IsWindows).ToArray();
        var recorder = contenders.FirstOrDefault(each => each.IsOurs) ?? throw new BenchmarkException("Replays need a Linux flavour.");
        var table = new Table($"Frames a second in replays of {Frames} frames at {session.Trial.Size}", ["Program", .. contenders.Select(each => each.Name)]);

        // A new home, so that no saved setting carries over.
        var home = Directory.CreateTempSubdirectory("replays");
        try
        {
            await SetWindowSizes(recorder, session.Trial, home.FullName);
            foreach (var program in (string[])["/usr/libexec/xscreensaver/lattice --root --regular", "/usr/games/billard-gl", "/usr/games/neverball"])
            {
                var name = Path.GetFileName(program.Split(' ')[0]);
                var trace = Path.Combine(recorder.Folder, name + ".trace");
                File.Delete(trace);
                await RunFrames(recorder, session.Trial, home.FullName, Frames, ["apitrace", "trace", "--output", trace, .. program.Split(' ')]);

                var rates = new double[contenders.Length];
                for (var round = 0; round < session.Rounds; round++)
                {
                    foreach (var (index, contender) in contenders.Index()) rates[index] = Math.Max(rates[index], await Replay(contender, session.Trial, trace));
                }

                table.Row([name, .. rates.Select((rate, index) => $"{rate:F1}" + (index > 0 && !contenders[0].IsOurs ? $" ({rate / rates[0]:F2}x)" : ""))]);
            }
        }
        finally
        {
            home.Delete(recursive: true);
        }
    }

    /// <summary>BillardGL writes its settings at its first start, a value a line; one is the window's width.</summary>
    private static async Task SetWindowSizes(Contender recorder, Trial trial, string home)
    {
        var size = trial.Size.Split('x');
        var neverball = Directory.CreateDirectory(Path.Combine(home, ".neverball"));
        await File.WriteAllLinesAsync(Path.Combine(neverball.FullName, "neverballrc"), [$"width {size[0]}", $"height {size[1]}", "vsync 0"]);

        await RunFrames(recorder, trial, home, frames: 1, ["/usr/games/billard-gl"]);
        var billard = Path.Combine(home, ".BillardGL.conf.v7");
        await File.WriteAllLinesAsync(billard, (await File.ReadAllLinesAsync(billard)).Select(line => line == "640" ? size[0] : line));
    }

    private static Task<string[]> RunFrames(Contender recorder, Trial trial, string home, int frames, string[] command) =>
        recorder.RunOnScreen(trial, command, new()
        {
            ["HOME"] = home,
            ["SDL_AUDIODRIVER"] = "dummy",
            ["OPENGL32_CAPTURE_DIR"] = Path.Combine(home, "frames"),
            ["OPENGL32_CAPTURE_FRAMES"] = $"{frames}",
            ["OPENGL32_CAPTURE_EXIT"] = "on",
        });

    private static async Task<double> Replay(Contender contender, Trial trial, string trace)
    {
        // The player does not name its renderer, but only our library writes a log.
        var log = Path.Combine(contender.Folder, "replay.log");
        File.Delete(log);
        var variables = trial.Variables;
        variables["OPENGL32_LOG"] = log;
        var output = string.Join('\n', await contender.RunOnScreen(trial, ["glretrace", "--benchmark", trace], variables));
        if (File.Exists(log) != contender.IsOurs) throw new BenchmarkException($"{contender.Name}: the replay ran on another renderer.");

        return Result().Match(output) is { Success: true } result
            ? Number.Parse(result.Groups[1].Value)
            : throw new BenchmarkException($"{contender.Name}: the replay did not finish.\n{output}");
    }

    [GeneratedRegex(@"average of ([\d.]+) fps")]
    private static partial Regex Result();
}
