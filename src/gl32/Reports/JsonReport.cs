using System.Drawing;
using System.Text.Json;
using System.Text.Json.Nodes;
using OpenGL32.Imaging;
using OpenGL32.Tool.Comparing;

namespace OpenGL32.Tool.Reports;

/// <summary>The report for scripts. docs/gl32.md describes its fields. It is built from nodes, since gl32.exe is trimmed of reflection.</summary>
internal static class JsonReport
{
    public static void Write(ComparisonRun run, Stream stream)
    {
        var report = new JsonObject
        {
            ["expected"] = run.Expected,
            ["actual"] = run.Actual,
            ["matches"] = run.Status == ExitCode.Success,
            ["tolerance"] = Describe(run.Tolerance),
            ["counts"] = new JsonObject(
                Enum.GetValues<Outcome>().Select(outcome => KeyValuePair.Create(PairResult.LabelOf(outcome), (JsonNode?)run.Count(outcome)))),
            ["pictures"] = new JsonArray([.. run.Results.Select(Describe)]),
            ["notCompared"] = new JsonArray([.. run.Skipped.Select(file => new JsonObject { ["path"] = file.Path, ["reason"] = file.Reason })]),
        };
        using var writer = new Utf8JsonWriter(stream, new JsonWriterOptions { Indented = true });
        report.WriteTo(writer);
    }

    private static JsonObject Describe(Tolerance tolerance) => new()
    {
        ["channel"] = tolerance.Channel,
        ["percentOfPixels"] = tolerance.PercentOfPixels,
        ["ignored"] = new JsonArray([.. tolerance.Ignored.Select(Describe)]),
    };

    private static JsonObject Describe(PairResult result) => new()
    {
        ["name"] = result.Pair.Name,
        ["outcome"] = result.Label,
        ["message"] = result.Message,
        ["expected"] = Describe(result.Pair.ExpectedPath, result.Comparison?.ExpectedSize, result.Comparison?.ExpectedImageVersion),
        ["actual"] = Describe(result.Pair.ActualPath, result.Comparison?.ActualSize, result.Comparison?.ActualImageVersion),
        ["difference"] = result.Comparison is { SizesDiffer: false } comparison ? Describe(comparison) : null,
    };

    private static JsonObject Describe(PictureComparison comparison) => new()
    {
        ["comparedPixels"] = comparison.ComparedPixels,
        ["differentPixels"] = comparison.DifferentPixels,
        ["differentPercent"] = comparison.DifferentPercent,
        ["largestDifference"] = comparison.LargestDifference,
        ["bounds"] = comparison.DifferentPixels > 0 ? Describe(comparison.Bounds) : null,
    };

    private static JsonObject? Describe(string? path, Size? size, int? imageVersion) =>
        path is null ? null : new() { ["path"] = path, ["width"] = size?.Width, ["height"] = size?.Height, ["imageVersion"] = imageVersion };

    private static JsonObject Describe(Rectangle area) => new() { ["x"] = area.X, ["y"] = area.Y, ["width"] = area.Width, ["height"] = area.Height };
}
