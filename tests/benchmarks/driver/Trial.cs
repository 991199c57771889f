using System.Globalization;

namespace OpenGL32.Benchmarks;

/// <summary>Medians over one run's frames. Submission ends when the frame's last command returns, before glFinish.</summary>
internal readonly record struct Measurement(double FrameMilliseconds, double SubmitMilliseconds, double PeakMegabytes);

/// <summary>The conditions of one run of the C benchmark.</summary>
internal sealed record Trial(string Size, double Seconds, int Scale, int? Threads, bool Present)
{
    public int? TextureBudgetMegabytes { get; init; }

    public Dictionary<string, string?> Variables => new()
    {
        ["OPENGL32_THREADS"] = Threads?.ToString(CultureInfo.InvariantCulture),
        ["OPENGL32_TEXTURE_BUDGET_MB"] = TextureBudgetMegabytes?.ToString(CultureInfo.InvariantCulture),

        // llvmpipe counts the threads beside the calling one, which only waits for them; with 0 it draws by itself.
        ["LP_NUM_THREADS"] = (Threads == 1 ? 0 : Threads)?.ToString(CultureInfo.InvariantCulture),
    };

    public async Task<Measurement> Measure(Contender contender, string scene)
    {
        string[] present = Present ? ["--present"] : [];
        var lines = await contender.Run(
            "bench", ["--size", Size, "--seconds", $"{Seconds}", "--scale", $"{Scale}", "--pictures", ".", .. present, scene], Variables);
        var fields = lines.Select(line => line.Split('\t')).Single(each => each[0] == scene);
        contender.CheckRenderer(fields[^1]);
        return new Measurement(Number.Parse(fields[1]), Number.Parse(fields[2]), Number.Parse(fields[3]) / 1024);
    }
}
