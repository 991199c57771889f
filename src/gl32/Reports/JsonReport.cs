using System.Drawing;
using System.Text.Json;
using OpenGL32.Tool.Comparing;

namespace OpenGL32.Tool.Reports;

/// <summary>The report for scripts. docs/gl32.md describes its fields.</summary>
internal static class JsonReport
{
    private static readonly JsonSerializerOptions Options = new(JsonSerializerDefaults.Web) { WriteIndented = true };

    public static void Write(ComparisonRun run, Stream stream) => JsonSerializer.Serialize(stream, new
    {
        run.Expected,
        run.Actual,
        Matches = run.Status == ExitCode.Success,
        Tolerance = new { run.Tolerance.Channel, run.Tolerance.PercentOfPixels, Ignored = run.Tolerance.Ignored.Select(Describe) },
        Counts = Enum.GetValues<Outcome>().ToDictionary(PairResult.LabelOf, run.Count),
        Pictures = run.Results.Select(Describe),
    }, Options);

    private static object Describe(PairResult result) => new
    {
        result.Pair.Name,
        Outcome = result.Label,
        result.Message,
        Expected = Describe(result.Pair.ExpectedPath, result.Comparison?.ExpectedSize, result.Comparison?.ExpectedImageVersion),
        Actual = Describe(result.Pair.ActualPath, result.Comparison?.ActualSize, result.Comparison?.ActualImageVersion),
        Difference = result.Comparison is { SizesDiffer: false } found
            ? new
            {
                found.ComparedPixels,
                found.DifferentPixels,
                found.DifferentPercent,
                found.LargestDifference,
                Bounds = found.DifferentPixels > 0 ? Describe(found.Bounds) : null,
            }
            : null,
    };

    private static object? Describe(string? path, Size? size, int? imageVersion) =>
        path is null ? null : new { Path = path, size?.Width, size?.Height, ImageVersion = imageVersion };

    private static object Describe(Rectangle rectangle) => new { rectangle.X, rectangle.Y, rectangle.Width, rectangle.Height };
}
