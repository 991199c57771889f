namespace OpenGL32.Benchmarks;

/// <summary>The headline report: each scene on llvmpipe and on each flavour.</summary>
internal static class Comparison
{
    public static async Task Report(Session session)
    {
        var everyone = session.Everyone;
        var scenes = await session.ScenesOr("main");
        var hasBaseline = session.Baseline is not null;
        string[] differenceHeading = hasBaseline ? ["Picture difference"] : [];
        var table = new Table(
            $"Milliseconds a frame at {session.Trial.Size} on {Environment.ProcessorCount} cores" + (hasBaseline ? ", and speed against llvmpipe" : ""),
            ["Scene", .. everyone.Select(each => each.Name), .. differenceHeading]);

        var rows = new List<Measurement[]>();
        foreach (var scene in scenes)
        {
            var row = await session.InTurns(scene, [.. everyone.Select(each => (each, session.Trial))]);
            rows.Add(row);
            var cells = row.Select((each, column) => $"{each.FrameMilliseconds:F2}" + (hasBaseline && column > 0 ? $" ({Speed(row, column):F2}x)" : ""));
            table.Row([scene, .. cells, hasBaseline ? $"{session.Ours.Max(each => PictureDifference(each, scene)):F2}" : ""]);
        }

        var ourColumns = Enumerable.Range(1, session.Ours.Length).ToArray();
        if (hasBaseline)
        {
            table.Row(["Geometric mean", "", .. ourColumns.Select(column => $"{Number.GeometricMean(rows.Select(row => Speed(row, column))):F2}x")]);
            table.Row(["Worst scene", "", .. ourColumns.Select(column => $"{rows.Min(row => Speed(row, column)):F2}x")]);
        }

        table.Row(["Peak memory, MB", .. everyone.Select((_, column) => $"{rows.Max(row => row[column].PeakMegabytes):F0}")]);
        if (hasBaseline && session.ChartPath is { } path)
        {
            var series = ourColumns.Select(column => new Series(everyone[column].Name, [.. rows.Select(row => Speed(row, column))]));
            Chart.Draw(scenes, [.. series]).Save(path);
        }
    }

    private static double Speed(Measurement[] row, int column) => row[0].FrameMilliseconds / row[column].FrameMilliseconds;

    /// <summary>The mean distance from llvmpipe's picture, in steps of 1/255: it shows whether both did the same work.</summary>
    private static double PictureDifference(Contender contender, string scene)
    {
        // Both files have the same header, which adds nothing to the sum.
        var ours = File.ReadAllBytes(Path.Combine(contender.Folder, scene + ".ppm"));
        var theirs = File.ReadAllBytes(Path.Combine(Contender.Llvmpipe.Folder, scene + ".ppm"));
        return ours.Zip(theirs, (left, right) => Math.Abs(left - right)).Average();
    }
}
