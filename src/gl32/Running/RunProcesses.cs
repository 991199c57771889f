using System.ComponentModel;
using System.Diagnostics;
using System.Text;

namespace OpenGL32.Tool.Running;

/// <summary>
/// Finds a run's processes on Linux by a variable that they inherit. The tree of parents will not do: it breaks where a launcher
/// ends, and Wine detaches every process that a Windows program starts.
/// </summary>
internal static class RunProcesses
{
    private const string Variable = "GL32_RUN";

    /// <summary>Counted from the field after the name, in /proc/PID/stat.</summary>
    private const int StartTimeField = 19;

    /// <summary>The first program in a Wine prefix starts these, and they serve all others there. They end by themselves.</summary>
    private static readonly string[] SharedByWine =
        ["wineserver", "wineboot.exe", "services.exe", "winedevice.exe", "explorer.exe", "plugplay.exe", "svchost.exe", "rpcss.exe"];

    public static void Mark(ProcessStartInfo start, string runFolder) => start.Environment[Variable] = runFolder;

    /// <summary>A process's number and start time: the number alone may be another's later.</summary>
    public static string Identify(int id) =>
        $"{id} {Read(id, "stat")?.Split(") ")[^1].Split(' ').ElementAtOrDefault(StartTimeField)}";

    /// <param name="runFolder">What the processes were marked with.</param>
    /// <param name="identities">Processes to end even if they have dropped their variables, or do not show them.</param>
    public static void Kill(string runFolder, IEnumerable<string> identities)
    {
        if (!OperatingSystem.IsLinux()) return;
        var named = identities.ToHashSet();
        foreach (var process in Process.GetProcesses())
        {
            using (process)
            {
                if (process.Id == Environment.ProcessId) continue;
                if (named.Contains(Identify(process.Id)) || IsMarked(process.Id, runFolder)) Kill(process);
            }
        }
    }

    public static void Kill(Process process)
    {
        try
        {
            process.Kill(entireProcessTree: true);
        }
        catch (Exception exception) when (exception is Win32Exception or AggregateException or InvalidOperationException)
        {
            Terminal.Warning($"cannot end process {process.Id} and all that it started: {exception.Message}");
        }
    }

    private static bool IsMarked(int id, string runFolder) =>
        Read(id, "environ")?.Split('\0').Contains($"{Variable}={runFolder}") == true
        && Read(id, "comm") is { } name
        && !SharedByWine.Any(shared => name.StartsWith(shared, StringComparison.Ordinal));

    private static string? Read(int id, string file)
    {
        try
        {
            return OperatingSystem.IsLinux() ? File.ReadAllText($"/proc/{id}/{file}", Encoding.UTF8) : null;
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }
}
