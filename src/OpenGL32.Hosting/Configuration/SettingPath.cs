namespace OpenGL32.Hosting;

/// <summary>Turns the value of a setting into a full path.</summary>
internal static class SettingPath
{
    /// <param name="value">It may start with <c>~</c>, and hold variables such as <c>%TEMP%</c>.</param>
    /// <param name="directory">Where a relative path starts; null for a value from a variable, which starts at the working directory.</param>
    /// <exception cref="FormatException">Its message says what the value must be.</exception>
    public static string Resolve(string value, string? directory)
    {
        try
        {
            // A full path in a variable comes from a shell or from gl32, and is meant letter for letter.
            if (directory is null && Path.IsPathFullyQualified(value)) return Path.GetFullPath(value);

            var path = ExpandHome(ExpandVariables(value));
            if (path != value) path = path.Replace('\\', Path.DirectorySeparatorChar);
            return directory is null ? Path.GetFullPath(path) : Path.GetFullPath(path, directory);
        }
        catch (Exception exception) when (exception is ArgumentException or IOException)
        {
            throw new FormatException("must be a valid path", exception);
        }
    }

    /// <summary>A lone word is more likely a misspelt switch than the name of a file.</summary>
    public static bool LooksLikeFile(string value) => value.AsSpan().TrimEnd('.').ContainsAny('.', '/', '\\');

    private static string ExpandHome(string path) =>
        path is ['~'] or ['~', '/' or '\\', ..] ? Require(OperatingSystem.IsWindows() ? "USERPROFILE" : "HOME") + path[1..] : path;

    private static string ExpandVariables(string path)
    {
        var start = path.IndexOf('%');
        var end = start < 0 ? -1 : path.IndexOf('%', start + 1);
        if (end < 0) return path;

        var name = path[(start + 1)..end];
        return IsVariableName(name)
            ? path[..start] + Require(name) + ExpandVariables(path[(end + 1)..])
            : path[..end] + ExpandVariables(path[end..]);
    }

    private static bool IsVariableName(string name)
    {
        foreach (var letter in name)
        {
            if (!char.IsAsciiLetterOrDigit(letter) && letter is not ('_' or '(' or ')')) return false;
        }

        return name.Length > 0 && !char.IsAsciiDigit(name[0]);
    }

    /// <summary>Windows' commonest names work on Linux too, so that one file serves both.</summary>
    private static string Require(string name) => Environment.GetEnvironmentVariable(name) is { Length: > 0 } value
        ? value
        : name.ToUpperInvariant() switch
        {
            "TEMP" or "TMP" => Path.TrimEndingDirectorySeparator(Path.GetTempPath()),
            "USERPROFILE" when !OperatingSystem.IsWindows() => Require("HOME"),
            _ => throw new FormatException($"must be a path whose variables are set ({name} is not)"),
        };
}
