using System.Diagnostics;
using System.Runtime.InteropServices;
using OpenGL32.Tool.Running;

namespace OpenGL32.Tool;

/// <summary>Finds the program that starts Windows programs on Linux.</summary>
internal static class WineLoader
{
    private const string Debian64BitLoader = "/usr/lib/wine/wine64";

    /// <summary>Starts a command line for a program of some architecture; the caller adds the arguments.</summary>
    /// <exception cref="ToolException">No Wine here can run such a program.</exception>
    public static ProcessStartInfo For(Architecture architecture)
    {
        if (Environment.GetEnvironmentVariable("WINE") is { Length: > 0 } named) return new ProcessStartInfo(named);
        var wine = Paths.FindProgram("wine") ?? throw new ToolException("Wine is not on the PATH; install the package wine");
        if (FailureOf(wine) is not { } failure) return new ProcessStartInfo(wine);

        // "wine" is a 32-bit program where 32-bit Wine is installed, and some kernels and sandboxes run only 64-bit code.
        var wine64 = Paths.FindProgram("wine64") ?? Debian64BitLoader;
        if (!File.Exists(wine64)) throw new ToolException($"Wine does not start: {failure}");
        if (architecture != Architecture.X64)
        {
            throw new ToolException($"32-bit Wine does not start; can this system run 32-bit code? {failure}");
        }

        return new ProcessStartInfo(wine64) { Environment = { ["WINELOADER"] = wine64 } };
    }

    private static string? FailureOf(string wine)
    {
        try
        {
            using var probe =
                ChildProcess.Start(new ProcessStartInfo(wine, "--version") { RedirectStandardOutput = true, RedirectStandardError = true });
            var complaint = probe.StandardError.ReadToEnd().Trim();
            probe.WaitForExit();
            return probe.ExitCode == 0 ? null : complaint;
        }
        catch (ToolException exception)
        {
            return exception.Message;
        }
    }
}
