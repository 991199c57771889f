using System.CommandLine;
using System.Drawing;
using System.Globalization;
using OpenGL32.FrameFiles;
using OpenGL32.Imaging;
using OpenGL32.Tool.Comparing;
using OpenGL32.Tool.Reports;
using Color = Spectre.Console.Color;

namespace OpenGL32.Tool.Commands;

internal static class CompareCommand
{
    private const int MaxLinesShown = 20;
    private const int DefaultHtmlPictures = 25;

    public static Command Create()
    {
        var expected = Inputs.PathArgument("EXPECTED", "The baseline: a picture (PNG, BMP, TGA, PNM, JPEG or GIF), or a folder of them.");
        var actual = Inputs.PathArgument("ACTUAL", "The new picture, or folder.");
        var channel = Inputs.Number("--tolerance", "0-255", "How far each channel of a pixel may be off. Default: 0.", 0, byte.MaxValue);
        var percent = Inputs.Checked(
            "--max-percent", "PERCENT", "The share of pixels that may differ. Default: 0.", "a percentage such as 0.5", ParsePercent);
        var ignored = new Option<Rectangle[]>("--ignore")
        {
            HelpName = "X,Y,W,H",
            Description = "Leave out a rectangle, measured from the top left. May be repeated.",
            CustomParser = result => result.Tokens
                .Select(token => Inputs.Check(result, token, "--ignore", "X,Y,WIDTH,HEIGHT", ParseRectangle)).OfType<Rectangle>().ToArray(),
        };
        var html = Inputs.PathOption("--html", "FILE", "Write a self-contained HTML report.");
        var htmlPictures = Inputs.Number(
            "--html-pictures", "COUNT", $"How many of the worst it shows as pictures. Default: {DefaultHtmlPictures}.", 0, int.MaxValue);
        var junit = Inputs.PathOption("--junit", "FILE", "Write JUnit XML.");
        var json = Inputs.PathOption("--json", "FILE", "Write JSON.");
        var command =
            new Command("compare", "Compare two pictures or two folders. Exits with 0 if the same, 1 if different, 2 if unreadable.")
        {
            expected, actual, channel, percent, ignored, html, htmlPictures, junit, json,
        };
        command.SetAction(result =>
        {
            var tolerance = new Tolerance
            {
                Channel = result.GetValue(channel) ?? 0,
                PercentOfPixels = result.GetValue(percent) ?? 0,
                Ignored = result.GetValue(ignored) ?? [],
            };
            var (expectedPath, actualPath) = (result.GetRequiredValue(expected), result.GetRequiredValue(actual));
            var pictures = PictureSet.Find(expectedPath, actualPath);
            var run = ComparisonRun.Execute(expectedPath, actualPath, pictures, tolerance);
            pictures.WarnOfSkipped();
            Print(run);
            Save(result.GetValue(junit), run, stream => JUnitReport.Write(run, stream));
            Save(result.GetValue(json), run, stream => JsonReport.Write(run, stream));
            Save(result.GetValue(html), run, stream => HtmlReport.Write(run, result.GetValue(htmlPictures) ?? DefaultHtmlPictures, stream));
            return run.Status;
        });
        return command;
    }

    private static void Print(ComparisonRun run)
    {
        var failures = run.Failures.ToList();
        foreach (var failure in failures.Take(MaxLinesShown))
        {
            if (failure.Outcome == Outcome.Unreadable) Terminal.Error(failure.Message);
            else Terminal.Line($"{failure.Label,-9}", Color.Red, $"{failure.Pair.Name}: {failure.Message}");
        }

        if (failures.Count > MaxLinesShown) Terminal.Line($"... and {failures.Count - MaxLinesShown} more; the reports list them all.");
        if (run.Results.Any(result => result.Comparison is { Matches: true, ComparedPixels: 0 }))
        {
            Terminal.Warning("--ignore covers whole pictures");
        }

        Terminal.Line(run.Summary);
        if (failures.Any(failure => failure.Comparison is { ExpectedImageVersion: { } before, ActualImageVersion: { } now } && before < now))
        {
            Terminal.Note("the baseline is from an older OpenGL32; capture the program as it was then, look at the report, and approve");
        }
    }

    private static void Save(string? path, ComparisonRun run, Action<Stream> write)
    {
        if (path is null) return;
        if (run.Results.SelectMany(result => new[] { result.Pair.ExpectedPath, result.Pair.ActualPath }).OfType<string>()
            .Any(picture => Path.GetFullPath(picture) == Path.GetFullPath(path)))
        {
            throw new ToolException($"the report would overwrite the picture {path}");
        }

        try
        {
            AtomicFile.Write(path, write);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            throw new ToolException($"cannot write {path}: {exception.Message}", exception);
        }

        Terminal.Line($"Wrote {path}");
    }

    private static decimal? ParsePercent(string text) =>
        decimal.TryParse(text.TrimEnd('%'), NumberStyles.Float, CultureInfo.InvariantCulture, out var percent) && percent is >= 0 and <= 100
            ? percent
            : null;

    private static Rectangle? ParseRectangle(string text) =>
        text.Split(',').Select(part => Inputs.ParseNumber(part, 0, int.MaxValue)).ToArray()
            is [{ } x, { } y, > 0 and { } width, > 0 and { } height]
            ? new Rectangle(x, y, width, height)
            : null;
}
