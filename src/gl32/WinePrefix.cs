using System.Runtime.InteropServices;

namespace OpenGL32.Tool;

/// <summary>The folder in which Wine keeps its drives and registry.</summary>
internal sealed class WinePrefix(string folder)
{
    public const string OverridesVariable = "WINEDLLOVERRIDES";

    public static WinePrefix Current { get; } = new(Environment.GetEnvironmentVariable("WINEPREFIX") is { Length: > 0 } named
        ? named
        : Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.UserProfile), ".wine"));

    /// <summary>Whether this is gl32.exe under Wine.</summary>
    public static bool HoldsThisProcess =>
        OperatingSystem.IsWindows() && NativeLibrary.TryGetExport(NativeLibrary.Load("ntdll.dll"), "wine_get_version", out _);

    public string Folder => folder;

    public string WindowsFolder => Path.Combine(folder, "drive_c", "windows");

    public bool Exists => Directory.Exists(WindowsFolder);

    /// <summary>The overrides in force with one more after them, where it wins.</summary>
    public static string WithOverride(string entry) =>
        Environment.GetEnvironmentVariable(OverridesVariable) is { Length: > 0 } present ? $"{present};{entry}" : entry;

    /// <summary>A path as programs in the prefix name it.</summary>
    public string ToWindowsPath(string path)
    {
        path = Paths.Real(path);
        var (drive, root) = Paths.Entries(Path.Combine(folder, "dosdevices"))
            .Where(link => Path.GetFileName(link) is [_, ':'])
            .Select(link => (Drive: Path.GetFileName(link), Root: Paths.Real(link)))
            .Where(candidate => Paths.IsWithin(path, candidate.Root))
            .OrderByDescending(candidate => candidate.Root.Length)
            .FirstOrDefault((Drive: @"\\?\unix", Root: "/"));
        return $@"{drive}\{Path.GetRelativePath(root, path).Replace('/', '\\')}";
    }

    /// <summary>How Wine would load opengl32 for a program, such as "n,b", and who says so. Null if no one does.</summary>
    public (string Order, string Source)? FindOverride(string programName)
    {
        var fromVariable = (Environment.GetEnvironmentVariable(OverridesVariable) ?? "").Split(';')
            .Select(entry => entry.Split('=', 2))
            .LastOrDefault(entry => entry is [var names, _] && names.Split(',', ' ').Any(IsOpenGl));
        if (fromVariable is not null) return (fromVariable[1].Trim(), OverridesVariable);
        if (ReadRegistry($@"Software\\Wine\\AppDefaults\\{programName}\\DllOverrides") is { } own)
        {
            return (own, $"winecfg's settings for {programName}");
        }

        return ReadRegistry(@"Software\\Wine\\DllOverrides") is { } general ? (general, "winecfg's default settings") : null;
    }

    private static bool IsOpenGl(string name) => name.Trim('"', '*').ToLowerInvariant() is "opengl32" or "opengl32.dll";

    /// <summary>user.reg has a line "[key] time" for each key, then a line "name"="value" for each of its values.</summary>
    private string? ReadRegistry(string key)
    {
        var path = Path.Combine(folder, "user.reg");
        if (!File.Exists(path)) return null;
        return File.ReadLines(path)
            .SkipWhile(line => !line.StartsWith($"[{key}]", StringComparison.OrdinalIgnoreCase)).Skip(1)
            .TakeWhile(line => !line.StartsWith('['))
            .Select(line => line.Split('=', 2))
            .FirstOrDefault(pair => pair is [var name, _] && IsOpenGl(name))?[1].Trim('"');
    }
}
