namespace OpenGL32.Tool;

internal static class Paths
{
    private static readonly EnumerationOptions EveryEntry = new() { AttributesToSkip = 0 };

    /// <summary>The folders in PATH.</summary>
    public static string[] SearchPath =>
        (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries);

    public static string? FindProgram(string name) => SearchPath
        .Select(folder => Path.Combine(folder, OperatingSystem.IsWindows() && !Path.HasExtension(name) ? name + ".exe" : name))
        .FirstOrDefault(File.Exists);

    /// <summary>The entries that Windows would take for a name. Under Wine a folder can hold several.</summary>
    public static IEnumerable<string> FindAnyCase(string folder, string name) =>
        Entries(folder).Where(path => Path.GetFileName(path).Equals(name, StringComparison.OrdinalIgnoreCase));

    public static string[] Entries(string folder) =>
        Directory.Exists(folder) ? [.. Directory.EnumerateFileSystemEntries(folder, "*", EveryEntry).Order(StringComparer.Ordinal)] : [];

    /// <summary>A full path without symbolic links. Its last parts need not exist.</summary>
    public static string Real(string path)
    {
        path = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));
        if (Path.GetDirectoryName(path) is not { } parent) return path;
        var entry = new DirectoryInfo(Path.Combine(Real(parent), Path.GetFileName(path)));
        return entry.LinkTarget is not null && entry.ResolveLinkTarget(returnFinalTarget: true) is { } target
            ? Real(target.FullName)
            : entry.FullName;
    }

    /// <summary>Whether a path is the folder or lies below it.</summary>
    public static bool IsWithin(string path, string folder)
    {
        var relative = Path.GetRelativePath(folder, path);
        return !Path.IsPathRooted(relative) && relative.Split(Path.DirectorySeparatorChar)[0] != "..";
    }

    public static bool HaveSameContent(string first, string second) =>
        File.Exists(first) && File.Exists(second) && new FileInfo(first).Length == new FileInfo(second).Length
        && File.ReadAllBytes(first).AsSpan().SequenceEqual(File.ReadAllBytes(second));

    /// <summary>Removes what a process that was killed left of the files that it was writing.</summary>
    public static void DeleteUnfinishedFiles(string folder)
    {
        foreach (var path in Entries(folder).Where(path => FrameFiles.AtomicFile.IsUnfinished(path))) File.Delete(path);
    }

    /// <summary>Copies so that the target is never half written.</summary>
    public static void CopyAtomically(string source, string target)
    {
        using var input = File.OpenRead(source);
        FrameFiles.AtomicFile.Write(target, input.CopyTo);
    }
}
