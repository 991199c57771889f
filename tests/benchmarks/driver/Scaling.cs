namespace OpenGL32.Benchmarks;

/// <summary>Reports on how time grows with threads, work, pixels and textures.</summary>
internal static class Scaling
{
    /// <summary>
    /// The serial share is Amdahl's law solved for the measured speed-up (the Karp-Flatt metric). Submission is the calling
    /// thread's time before glFinish as a share of the one-thread frame, which more cores cannot be counted on to shorten,
    /// so the estimate for many cores takes the larger of the two.
    /// </summary>
    public static async Task Threads(Session session)
    {
        const int ManyCores = 16;
        var threads = Math.Max(2, session.Trial.Threads ?? Environment.ProcessorCount);
        foreach (var contender in session.Ours)
        {
            var table = new Table(
                $"{contender.Name}: milliseconds a frame, by threads",
                "Scene", "1 thread", $"{threads} threads", "Speed-up", "Serial share", "Submission", $"At best on {ManyCores}");
            foreach (var scene in await session.ScenesOr("main"))
            {
                var runs = await session.InTurns(
                    scene, (contender, session.Trial with { Threads = 1 }), (contender, session.Trial with { Threads = threads }));
                var (one, many) = (runs[0].FrameMilliseconds, runs[1].FrameMilliseconds);
                var serial = Math.Clamp(((threads * many / one) - 1) / (threads - 1), 0, 1);
                var submission = runs[1].SubmitMilliseconds / one;
                var estimate = 1 / Math.Max(submission, serial + ((1 - serial) / ManyCores));
                table.Row(scene, $"{one:F2}", $"{many:F2}", $"{one / many:F2}x", $"{100 * serial:F0}%", $"{100 * submission:F0}%", $"{estimate:F1}x");
            }
        }
    }

    public static async Task Growth(Session session)
    {
        await Grow(session, "ten times the triangles, draw calls or textures", session.Trial with { Scale = 10 * session.Trial.Scale },
            "mesh-immediate", "mesh-arrays", "mesh-list", "particles", "sprites", "short-lived-textures");
        await Grow(session, $"3840x2160 against {session.Trial.Size}", session.Trial with { Size = "3840x2160" },
            "gouraud", "walls-bilinear", "lightmaps", "particles", "stencil-volumes", "mesh-arrays");
    }

    public static async Task Residency(Session session)
    {
        const int DrawsPerFrame = 10_000, LargeTextures = 64, SmallBudgetMegabytes = 4;
        var trial = session.Trial with { Scale = 1 };
        var table = new Table("Microseconds to bind a texture and draw 8x8 pixels with it", ["Textures", .. session.Ours.Select(each => each.Name)]);
        foreach (var scene in await (session with { Scenes = [] }).ScenesOr("bind-100-of-100", "bind-100-of-10000", "bind-10000-of-10000"))
        {
            var runs = await session.InTurns(scene, [.. session.Ours.Select(each => (each, trial))]);
            table.Row([scene, .. runs.Select(each => $"{1000 * each.FrameMilliseconds / DrawsPerFrame:F3}")]);
        }

        // Drawn in a circle that is four times the budget, every texture has been evicted by the time it comes round again.
        foreach (var (label, budget) in new (string, int?)[] { ("256x256, resident", null), ("256x256, reloaded", SmallBudgetMegabytes) })
        {
            var runs = await session.InTurns("cycle-64-large", [.. session.Ours.Select(each => (each, trial with { TextureBudgetMegabytes = budget }))]);
            table.Row([label, .. runs.Select(each => $"{1000 * each.FrameMilliseconds / LargeTextures:F3}")]);
        }
    }

    private static async Task Grow(Session session, string what, Trial larger, params string[] scenes)
    {
        foreach (var contender in session.Ours)
        {
            var table = new Table($"{contender.Name}: {what}", "Scene", "Milliseconds", "Grown", "Factor", "Peak MB", "Grown peak MB");
            foreach (var scene in await session.ScenesOr(scenes))
            {
                var runs = await session.InTurns(scene, (contender, session.Trial), (contender, larger));
                var (before, after) = (runs[0].FrameMilliseconds, runs[1].FrameMilliseconds);
                table.Row(scene, $"{before:F2}", $"{after:F2}", $"{after / before:F1}x", $"{runs[0].PeakMegabytes:F0}", $"{runs[1].PeakMegabytes:F0}");
            }
        }
    }
}
