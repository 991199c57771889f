namespace OpenGL32.Tool.Comparing;

/// <summary>The pictures to compare.</summary>
internal sealed record PictureSet(IReadOnlyList<PicturePair> Pairs)
{
    public IReadOnlyList<SkippedFile> Skipped { get; init; } = [];

    /// <summary>Pairs two files, or the pictures in two folders.</summary>
    public static PictureSet Find(string expected, string actual)
    {
        if (!Path.Exists(actual)) throw new ToolException($"there is no file or folder {actual}");
        if (!Path.Exists(expected)) throw new ToolException($"there is no file or folder {expected}; gl32 approve makes a first baseline");
        RequireSameKind(expected, actual);
        if (!Directory.Exists(actual)) return new PictureSet([new PicturePair(Path.GetFileName(actual), expected, actual)]);

        var set = InFolders(expected, actual);
        if (set.Pairs.Count > 0) return set;
        set.WarnOfSkipped();
        throw new ToolException($"neither {expected} nor {actual} holds a picture that gl32 reads");
    }

    public static void RequireSameKind(string expected, string actual)
    {
        if (Path.Exists(expected) && Directory.Exists(expected) != Directory.Exists(actual))
        {
            throw new ToolException($"give two files or two folders: only one of {expected} and {actual} is a folder");
        }
    }

    /// <summary>Pairs by name, and what is left by name without the extension, so that a.bmp can be the baseline of a.png.</summary>
    public static PictureSet InFolders(string expected, string actual)
    {
        var (before, after) = (new PictureFolder(expected), new PictureFolder(actual));
        var unclaimed = before.Names.Except(after.Names).ToHashSet();
        var byStem = unclaimed.ToLookup(Stem);
        var pairs = new List<PicturePair>();
        foreach (var name in after.Names)
        {
            var baseline = before.Names.Contains(name) ? name : byStem[Stem(name)].FirstOrDefault(unclaimed.Remove);
            pairs.Add(new PicturePair(name, baseline is null ? null : Path.Combine(expected, baseline), Path.Combine(actual, name)));
        }

        pairs.AddRange(unclaimed.Select(name => new PicturePair(name, Path.Combine(expected, name), null)));
        return new PictureSet([.. pairs.OrderBy(pair => pair.Name, StringComparer.Ordinal)]) { Skipped = [.. before.Skipped, .. after.Skipped] };
    }

    public void WarnOfSkipped()
    {
        foreach (var (path, reason) in Skipped) Terminal.Warning($"{path} is not compared: {reason}");
    }

    private static string Stem(string name) => Path.ChangeExtension(name, null);
}
