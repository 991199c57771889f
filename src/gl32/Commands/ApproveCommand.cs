using System.CommandLine;
using OpenGL32.Imaging;
using OpenGL32.Tool.Comparing;
using Spectre.Console;

namespace OpenGL32.Tool.Commands;

internal static class ApproveCommand
{
    public static Command Create()
    {
        var expected = Inputs.PathArgument("EXPECTED", "The baseline file or folder. It is created if need be.");
        var actual = Inputs.PathArgument("ACTUAL", "The new picture, or folder.");
        var keepMissing =
            new Option<bool>("--keep-missing") { Description = "Keep baseline pictures that ACTUAL lacks. By default they are deleted." };
        var dryRun = new Option<bool>("--dry-run") { Description = "Only say what would change." };
        var command = new Command("approve", "Take the new pictures as the baseline.") { expected, actual, keepMissing, dryRun };
        command.SetAction(result => Execute(
            result.GetRequiredValue(expected), result.GetRequiredValue(actual), result.GetValue(keepMissing), result.GetValue(dryRun)));
        return command;
    }

    private static void Execute(string expected, string actual, bool keepMissing, bool dryRun)
    {
        var run = ComparisonRun.Execute(expected, actual, FindPairs(expected, actual), Tolerance.Exact);
        // A damaged baseline is replaced like any other; a damaged new picture stops everything before the first change.
        foreach (var result in run.Results.Where(result => result is { Outcome: Outcome.Unreadable, Pair.ActualPath: not null }))
        {
            Picture.Load(result.Pair.ActualPath!);
        }

        var isFolder = Directory.Exists(actual);
        var changes = run.Failures.Select(result => result.Pair).Where(pair => pair.ActualPath is not null || !keepMissing)
            .OrderBy(pair => pair.ActualPath is null).ThenBy(pair => pair.Name, StringComparer.Ordinal).ToList();
        foreach (var pair in changes)
        {
            if (!dryRun) Apply(pair, isFolder ? Path.Combine(expected, pair.Name) : expected);
            var (label, color) = pair switch
            {
                { ActualPath: null } => ("delete ", Color.Red),
                { ExpectedPath: null } => ("add    ", Color.Green),
                _ => ("replace", Color.Yellow),
            };
            Terminal.Line(label, color, pair.Name);
        }

        var made = dryRun ? "would be made" : "made";
        Terminal.Line($"{Words.Count(changes.Count, "change")} {made} to {expected}; {run.Count(Outcome.Same)} already the same.");
    }

    private static IReadOnlyList<PicturePair> FindPairs(string expected, string actual)
    {
        if (!Path.Exists(actual)) throw new ToolException($"there is no file or folder {actual}");
        PicturePair.RequireSameKind(expected, actual);
        var (realExpected, realActual) = (Paths.Real(expected), Paths.Real(actual));
        if (Paths.IsWithin(realExpected, realActual) || Paths.IsWithin(realActual, realExpected))
        {
            throw new ToolException($"{expected} and {actual} must not be the same, or one inside the other");
        }

        if (!Directory.Exists(actual))
        {
            return [new PicturePair(Path.GetFileName(expected), File.Exists(expected) ? expected : null, actual)];
        }

        var pairs = PicturePair.InFolders(expected, actual);
        return pairs.Any(pair => pair.ActualPath is not null)
            ? pairs
            : throw new ToolException($"{actual} holds no PNG or BMP file, so the baseline is left as it is");
    }

    private static void Apply(PicturePair pair, string target)
    {
        if (pair.ActualPath is null)
        {
            File.Delete(target);
            return;
        }

        // The old file may have another extension.
        if (pair.ExpectedPath is { } old && old != target) File.Move(old, target);
        Paths.CopyAtomically(pair.ActualPath, target);
    }
}
