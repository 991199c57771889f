using System.Diagnostics;
using OpenGL32.Tool.Commands;

namespace OpenGL32.Tool.Running;

/// <summary>A shell that waits on a pipe from the tool. If the pipe closes without a word, the tool was killed, and a new one clears up.</summary>
internal sealed class Watchdog : IDisposable
{
    private const string Script = """trap '' INT TERM HUP; read -r _ || exec "$@" """;

    private readonly Process shell;

    private Watchdog()
    {
        // Started as "dotnet gl32.dll", the process alone is not the tool.
        var host = Environment.ProcessPath!;
        string[] tool = Path.GetFileName(host) == "dotnet" ? [host, Environment.GetCommandLineArgs()[0]] : [host];
        shell = ChildProcess.Start(new ProcessStartInfo("/bin/sh", ["-c", Script, "sh", .. tool, TidyCommand.Name]) { RedirectStandardInput = true });
    }

    /// <summary>Until it is disposed, the processes that the tool starts end with it, however it ends.</summary>
    public static IDisposable Start() => OperatingSystem.IsWindows() ? new WindowsJob() : new Watchdog();

    public void Dispose()
    {
        try
        {
            shell.StandardInput.WriteLine();
            shell.StandardInput.Close();
        }
        catch (IOException)
        {
            // Someone has ended the shell already.
        }

        shell.WaitForExit();
        shell.Dispose();
    }
}
