using System.Globalization;
using System.Text;

namespace OpenGL32.Hosting;

/// <summary>Builds <see cref="Hosting.Settings"/> from its sources. A bad value changes nothing and is noted with its cause.</summary>
/// <param name="libraryDirectory">Where the settings file is, and what its relative paths start from.</param>
public sealed class SettingsReader(string libraryDirectory)
{
    public const string FileName = "opengl32.ini";

    private const string VariablePrefix = "OPENGL32_";
    private const string DefaultLogName = "opengl32.log";
    private const int MaxFileBytes = 1 << 20;
    private const int MaxBudgetMegabytes = 1 << 20;

    private static readonly string[] Names =
    [
        "threads", "texture_budget_mb", "log", "log_calls", "clamp_to_edge", "profile", "extensions",
        "capture_dir", "capture_frames", "capture_exit",
    ];

    private readonly List<string> problems = [];
    private readonly Dictionary<string, string> origins = [];
    private Settings given = new();

    public Settings Settings => given is { LogCalls: true, LogPath: null } ? given with { LogPath = DefaultLogPath } : given;

    /// <summary>The file that was read, if there was one.</summary>
    public string? FilePath { get; private set; }

    public IReadOnlyList<string> Problems => problems;

    private string DefaultLogPath => Path.Combine(libraryDirectory, DefaultLogName);

    public void ReadFile()
    {
        var path = Path.Combine(libraryDirectory, FileName);
        // Notepad adds ".txt" to a new file's name, and Explorer hides that.
        if (!File.Exists(path)) path += ".txt";
        if (!File.Exists(path)) return;

        FilePath = path;
        try
        {
            using var file = File.OpenHandle(path, share: FileShare.ReadWrite | FileShare.Delete);
            var length = RandomAccess.GetLength(file);
            if (length > MaxFileBytes)
            {
                problems.Add($"{path} is ignored: it is larger than 1 MB");
                return;
            }

            var bytes = new byte[length];
            ReadText(bytes.AsSpan(0, RandomAccess.Read(file, bytes, 0)));
        }
        catch (Exception exception) when (FileFailure.CauseOf(exception) is { } cause)
        {
            problems.Add($"{path} is ignored: {cause}");
        }
    }

    public void ReadText(ReadOnlySpan<byte> bytes)
    {
        var isAnsi = TextLines.IsAnsi(bytes);
        foreach (var line in IniText.Parse(bytes))
        {
            var origin = $"{FileName} line {line.Number}";
            if (line.Problem is not null) problems.Add($"{origin} is ignored: {line.Problem}");
            else Set(Canonical(line.Name), line.Value, origin, libraryDirectory);

            if (isAnsi && !Ascii.IsValid(line.Value))
                problems.Add($"{origin} is not Unicode, and was read as \"{line.Value}\"; save the file as UTF-8 if that is wrong");
        }
    }

    public void ReadVariables(Func<string, string?> lookUp)
    {
        foreach (var name in Names)
        {
            var variable = VariablePrefix + name.ToUpperInvariant();
            // cmd's "set NAME="value" " keeps both the quotes and the space.
            if (lookUp(variable) is { } value) Set(name, IniText.Unquote(value.Trim()), variable, directory: null);
        }
    }

    /// <summary>Each setting's value and where it came from, one a line.</summary>
    public IEnumerable<string> Describe()
    {
        foreach (var name in Names) yield return $"{name} = {ValueOf(name)} ({origins.GetValueOrDefault(name, "default")})";
    }

    private static string Canonical(string name)
    {
        var canonical = name.Replace('-', '_').Replace(' ', '_').ToLowerInvariant();
        return canonical.StartsWith(VariablePrefix, StringComparison.OrdinalIgnoreCase) ? canonical[VariablePrefix.Length..] : canonical;
    }

    private static bool RequireSwitch(string value) => Keywords.Switch(value) ?? throw new FormatException("must be on or off");

    private static int RequireNumber(string value, int least, int most) =>
        int.TryParse(value, NumberStyles.Integer, CultureInfo.InvariantCulture, out var number) && number >= least && number <= most
            ? number
            : throw new FormatException($"must be a whole number from {least} to {most}");

    // A folder may well be called 1, but hardly "off".
    private static string? CaptureDirectory(string value, string? directory) => (value.Length > 1 ? Keywords.Switch(value) : null) switch
    {
        true => throw new FormatException("must be a folder"),
        false => null,
        null => SettingPath.Resolve(value, directory),
    };

    private static string OnOrOff(bool value) => value ? "on" : "off";

    private void Set(string name, string value, string origin, string? directory)
    {
        if (Array.IndexOf(Names, name) < 0)
        {
            problems.Add($"{origin} is ignored: there is no setting \"{name}\"; the settings are {string.Join(", ", Names)}");
            return;
        }

        if (value.Length == 0) return;
        try
        {
            given = With(name, value, directory);
            origins[name] = origin;
        }
        catch (FormatException exception)
        {
            problems.Add($"{origin} is ignored: {name} {exception.Message}, not \"{value}\"");
        }
    }

    private Settings With(string name, string value, string? directory) => name switch
    {
        "threads" when value.ToLowerInvariant() is "auto" or "0" => given with { Threads = new Settings().Threads },
        "threads" => given with { Threads = RequireNumber(value, 1, Settings.MaxThreads) },
        "texture_budget_mb" => given with { TextureBudgetMegabytes = RequireNumber(value, 0, MaxBudgetMegabytes) },
        "log" => given with { LogPath = LogPath(value, directory) },
        "log_calls" => given with { LogCalls = RequireSwitch(value) },
        "clamp_to_edge" => given with { ClampToEdge = RequireSwitch(value) },
        "profile" => value.ToLowerInvariant() switch
        {
            "generic" => given with { Profile = Profile.Generic },
            "1.1" => given with { Profile = Profile.Version11 },
            "full" or "default" => given with { Profile = Profile.Full },
            _ => throw new FormatException("must be full, 1.1 or generic"),
        },
        "extensions" => value.ToLowerInvariant() switch
        {
            "auto" => given with { Extensions = ExtensionLength.Auto },
            "short" => given with { Extensions = ExtensionLength.Limited },
            "all" => given with { Extensions = ExtensionLength.All },
            _ => throw new FormatException("must be auto, short or all"),
        },
        "capture_dir" => given with { CaptureDirectory = CaptureDirectory(value, directory) },
        "capture_frames" => given with { CaptureFrames = value },
        _ => given with { CaptureExit = RequireSwitch(value) },
    };

    private string ValueOf(string name) => name switch
    {
        "threads" => $"{Settings.Threads}",
        "texture_budget_mb" => $"{Settings.TextureBudgetMegabytes}",
        "log" => Settings.LogPath ?? "off",
        "log_calls" => OnOrOff(Settings.LogCalls),
        "clamp_to_edge" => OnOrOff(Settings.ClampToEdge),
        "profile" => Settings.Profile switch { Profile.Generic => "generic", Profile.Version11 => "1.1", _ => "full" },
        "extensions" => Settings.Extensions switch { ExtensionLength.Limited => "short", ExtensionLength.All => "all", _ => "auto" },
        "capture_dir" => Settings.CaptureDirectory ?? "none",
        "capture_frames" => Settings.CaptureFrames ?? "not set",
        _ => OnOrOff(Settings.CaptureExit),
    };

    private string? LogPath(string value, string? directory)
    {
        if (Keywords.Switch(value) is { } isOn) return isOn ? DefaultLogPath : null;
        if (value.Equals(Settings.StandardError, StringComparison.OrdinalIgnoreCase)) return Settings.StandardError;
        if (!SettingPath.LooksLikeFile(value)) throw new FormatException("must be on, off, stderr or a file such as gl.log");
        return SettingPath.Resolve(value.Replace("{pid}", $"{Environment.ProcessId}", StringComparison.OrdinalIgnoreCase), directory);
    }
}
