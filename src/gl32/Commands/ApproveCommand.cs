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
        var force = new Option<bool>("--force") { Description = "Go on even if EXPECTED does not look like the baseline of ACTUAL." };
        var command = new Command("approve", "Take the new pictures as the baseline, and keep a copy of those that go.")
        {
            expected, actual, keepMissing, dryRun, force,
        };
        command.SetAction(result =>
        {
            var (expectedPath, actualPath) = (result.GetRequiredValue(expected), result.GetRequiredValue(actual));
            var pictures = FindPictures(expectedPath, actualPath);
            if (!result.GetValue(force) && !result.GetValue(keepMissing)) RefuseStranger(expectedPath, actualPath, pictures);
            Execute(ComparisonRun.Execute(expectedPath, actualPath, pictures, Tolerance.Exact), result.GetValue(keepMissing), result.GetValue(dryRun));
        });
        return command;
    }

    private static void Execute(ComparisonRun run, bool keepMissing, bool dryRun)
    {
        // A damaged baseline is replaced like any other; a damaged new picture stops everything before the first change.
        foreach (var result in run.Results.Where(result => result is { Outcome: Outcome.Unreadable, Pair.ActualPath: not null }))
        {
            Picture.Load(result.Pair.ActualPath!);
        }

        var changes = run.Failures.Select(result => result.Pair).Where(pair => pair.ActualPath is not null || !keepMissing)
            .OrderBy(pair => pair.ActualPath is null).ThenBy(pair => pair.Name, StringComparer.Ordinal).ToList();
        if (!dryRun) KeepOldPictures(run.Expected, changes);

        var isFolder = Directory.Exists(run.Actual);
        foreach (var pair in changes)
        {
            if (!dryRun) Apply(pair, isFolder ? Path.Combine(run.Expected, pair.Name) : run.Expected);
            var (label, color) = pair switch
            {
                { ActualPath: null } => ("delete ", Color.Red),
                { ExpectedPath: null } => ("add    ", Color.Green),
                _ => ("replace", Color.Yellow),
            };
            Terminal.Line(label, color, pair.Name);
        }

        var made = dryRun ? "would be made" : "made";
        Terminal.Line($"{Words.Count(changes.Count, "change")} {made} to {run.Expected}; {run.Count(Outcome.Same)} already the same.");
    }

    /// <summary>This comes before the first change, so that it has been said even if a later one fails.</summary>
    private static void KeepOldPictures(string expected, List<PicturePair> changes)
    {
        var old = changes.Select(pair => pair.ExpectedPath).OfType<string>().Where(File.Exists).ToList();
        if (old.Count == 0) return;
        var (folder, command) = BaselineBackup.Keep(expected, old);
        Terminal.Line($"Kept {Words.Count(old.Count, "old picture")} in {folder}. To put that back: {command}");
    }

    private static PictureSet FindPictures(string expected, string actual)
    {
        if (!Path.Exists(actual)) throw new ToolException($"there is no file or folder {actual}");
        PictureSet.RequireSameKind(expected, actual);
        var (realExpected, realActual) = (Paths.Real(expected), Paths.Real(actual));
        if (Paths.IsWithin(realExpected, realActual) || Paths.IsWithin(realActual, realExpected))
        {
            throw new ToolException($"{expected} and {actual} must not be the same, or one inside the other");
        }

        if (!Directory.Exists(actual))
        {
            return new PictureSet([new PicturePair(Path.GetFileName(expected), File.Exists(expected) ? expected : null, actual)]);
        }

        var pictures = PictureSet.InFolders(expected, actual);
        pictures.WarnOfSkipped();
        return pictures.Pairs.Any(pair => pair.ActualPath is not null)
            ? pictures
            : throw new ToolException($"{actual} holds no picture that gl32 reads, so the baseline is left as it is");
    }

    /// <summary>The usual slip is to name the folder above the baseline.</summary>
    private static void RefuseStranger(string expected, string actual, PictureSet pictures)
    {
        if (pictures.Pairs.Any(pair => pair is { ExpectedPath: not null, ActualPath: not null })) return;
        var doomed = pictures.Pairs.Where(pair => pair.ActualPath is null).ToList();
        if (doomed.Find(pair => pair.Name.Contains('/')) is not { } example) return;
        throw new ToolException(
            $"{expected} does not look like the baseline of {actual}: no name pairs up, and {Words.Count(doomed.Count, "picture")} would be deleted, "
            + $"such as {example.Name}. Nothing is changed; name the right folder, or give --force");
    }

    private static void Apply(PicturePair pair, string target)
    {
        if (pair.ActualPath is null)
        {
            File.Delete(target);
            return;
        }

        Paths.DeleteUnfinishedFiles(Path.GetDirectoryName(Path.GetFullPath(target))!);

        // The old file may have another extension.
        if (pair.ExpectedPath is { } old && old != target) File.Move(old, target);
        Paths.CopyAtomically(pair.ActualPath, target);
    }
}
