namespace OpenGL32.Benchmarks;

/// <summary>What the command line asked for. Of our flavours, the emulated ones are not timed.</summary>
internal sealed record Session(Contender[] Ours, Contender[] Emulated, Contender? Baseline, string[] Scenes, Trial Trial, int Rounds, string? ChartPath)
{
    public Contender[] Everyone => Baseline is null ? Ours : [Baseline, .. Ours];

    /// <summary>The scenes that the user named, or else these; groups are expanded.</summary>
    public Task<string[]> ScenesOr(params string[] usual) =>
        Everyone.Concat(Emulated).First().Run("bench", ["--list", .. Scenes.Length > 0 ? Scenes : usual]);

    /// <summary>
    /// Gives each entry a turn in every round, so that a change in the machine's mood touches all alike, and keeps each one's best round.
    /// </summary>
    public async Task<Measurement[]> InTurns(string scene, params IReadOnlyList<(Contender Contender, Trial Trial)> entries)
    {
        var best = new Measurement[entries.Count];
        for (var round = 0; round < Rounds; round++)
        {
            foreach (var (index, (contender, trial)) in entries.Index())
            {
                var measurement = await trial.Measure(contender, scene);
                if (round == 0 || measurement.FrameMilliseconds < best[index].FrameMilliseconds) best[index] = measurement;
            }
        }

        return best;
    }
}
