namespace OpenGL32.Tool.Comparing;

/// <summary>Copies of the pictures that one approve replaces or deletes: in NAME.gl32-backup/1, /2 and so on, beside the baseline.</summary>
internal static class BaselineBackup
{
    private const string Suffix = ".gl32-backup";

    public static bool IsOne(string folder) => folder.EndsWith(Suffix, StringComparison.Ordinal);

    /// <summary>Copies some of a baseline's files, and returns the command that puts them back.</summary>
    public static (string Folder, string RestoreCommand) Keep(string baseline, IEnumerable<string> files)
    {
        var full = Path.TrimEndingDirectorySeparator(Path.GetFullPath(baseline));
        var home = Directory.Exists(full) ? full : Path.GetDirectoryName(full)!;
        try
        {
            var folder = CreateNext(full + Suffix);
            foreach (var file in files) Paths.CopyAtomically(file, Path.Combine(folder, Path.GetRelativePath(home, file)));

            var (from, to) = (Shorten(folder), Shorten(home));
            return (from, OperatingSystem.IsWindows() ? $"xcopy /E /Y \"{from}\" \"{to}\"" : $"cp -R {Quote($"{from}/.")} {Quote(to)}");
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            throw new ToolException($"the baseline is left as it is, since its pictures cannot be kept in {full}{Suffix}: {exception.Message}", exception);
        }
    }

    private static string CreateNext(string parent)
    {
        Directory.CreateDirectory(parent);
        File.WriteAllText(Path.Combine(parent, ".gitignore"), "*\n");
        var last = Paths.Entries(parent).Max(path => int.TryParse(Path.GetFileName(path), out var number) ? number : 0);
        return Directory.CreateDirectory(Path.Combine(parent, $"{last + 1}")).FullName;
    }

    private static string Shorten(string path) =>
        Paths.IsWithin(path, Environment.CurrentDirectory) ? Path.GetRelativePath(Environment.CurrentDirectory, path) : path;

    private static string Quote(string path) => $"'{(path.StartsWith('-') ? "./" : "")}{path.Replace("'", @"'\''")}'";
}
