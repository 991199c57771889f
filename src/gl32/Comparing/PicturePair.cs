using System.IO.Enumeration;

namespace OpenGL32.Tool.Comparing;

/// <summary>The two files of one picture; a missing or an extra one has only one.</summary>
/// <param name="Name">The path below the folder, with forward slashes.</param>
/// <param name="ExpectedPath">The baseline's file.</param>
/// <param name="ActualPath">The new file.</param>
internal sealed record PicturePair(string Name, string? ExpectedPath, string? ActualPath)
{
    /// <summary>Pairs two files, or the pictures in two folders.</summary>
    public static IReadOnlyList<PicturePair> Find(string expected, string actual)
    {
        if (!Path.Exists(actual)) throw new ToolException($"there is no file or folder {actual}");
        if (!Path.Exists(expected)) throw new ToolException($"there is no file or folder {expected}; gl32 approve makes a first baseline");
        RequireSameKind(expected, actual);
        if (!Directory.Exists(actual)) return [new PicturePair(Path.GetFileName(actual), expected, actual)];

        var pairs = InFolders(expected, actual);
        return pairs.Count > 0 ? pairs : throw new ToolException($"neither {expected} nor {actual} holds a PNG or BMP file");
    }

    public static void RequireSameKind(string expected, string actual)
    {
        if (Path.Exists(expected) && Directory.Exists(expected) != Directory.Exists(actual))
        {
            throw new ToolException($"give two files or two folders: only one of {expected} and {actual} is a folder");
        }
    }

    /// <summary>Pairs by name, and what is left by name without the extension, so that a.bmp can be the baseline of a.png.</summary>
    public static IReadOnlyList<PicturePair> InFolders(string expected, string actual)
    {
        var (expectedNames, actualNames) = (List(expected), List(actual));
        var unclaimed = expectedNames.Except(actualNames).ToHashSet();
        var byStem = unclaimed.ToLookup(Stem);
        var pairs = new List<PicturePair>();
        foreach (var name in actualNames)
        {
            var baseline = expectedNames.Contains(name) ? name : byStem[Stem(name)].FirstOrDefault(unclaimed.Remove);
            pairs.Add(new PicturePair(name, baseline is null ? null : Path.Combine(expected, baseline), Path.Combine(actual, name)));
        }

        pairs.AddRange(unclaimed.Select(name => new PicturePair(name, Path.Combine(expected, name), null)));
        return [.. pairs.OrderBy(pair => pair.Name, StringComparer.Ordinal)];
    }

    private static string Stem(string name) => Path.ChangeExtension(name, null);

    private static SortedSet<string> List(string folder)
    {
        if (!Directory.Exists(folder)) return [];
        var options = new EnumerationOptions { RecurseSubdirectories = true, IgnoreInaccessible = false, AttributesToSkip = 0 };
        var paths = new FileSystemEnumerable<string>(folder, (ref entry) => entry.ToFullPath(), options)
        {
            ShouldIncludePredicate = (ref entry) => !entry.IsDirectory && IsPictureName(entry.FileName),
            // A link to a folder could lead in a circle, or take approve outside the baseline.
            ShouldRecursePredicate = (ref entry) => !entry.Attributes.HasFlag(FileAttributes.ReparsePoint),
        };
        return new(
            paths.Select(path => Path.GetRelativePath(folder, path).Replace(Path.DirectorySeparatorChar, '/')), StringComparer.Ordinal);
    }

    /// <summary>macOS leaves a "._" file of attributes beside each file that it copies or zips.</summary>
    private static bool IsPictureName(ReadOnlySpan<char> name) =>
        (name.EndsWith(".png", StringComparison.OrdinalIgnoreCase) || name.EndsWith(".bmp", StringComparison.OrdinalIgnoreCase))
            && !name.StartsWith("._");
}
