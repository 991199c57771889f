using System.ComponentModel;
using System.Diagnostics;

namespace OpenGL32.Tool.Running;

internal static class ChildProcess
{
    public static Process Start(ProcessStartInfo start)
    {
        try
        {
            return Process.Start(start)!;
        }
        catch (Win32Exception exception)
        {
            throw new ToolException($"cannot start {start.FileName}: {new Win32Exception(exception.NativeErrorCode).Message}", exception);
        }
    }

    /// <summary>Returns the exit status, or null if the time ran out. A process that is given up on is ended, with all that it started.</summary>
    public static int? Run(ProcessStartInfo start, RunFolder folder, TimeSpan timeout, CancellationToken stop)
    {
        RunProcesses.Mark(start, folder.Path);
        using var process = Start(start);
        folder.NoteProcess(process.Id);

        var hasEnded = false;
        try
        {
            hasEnded = process.WaitForExitAsync(CancellationToken.None).Wait(timeout, stop);
        }
        finally
        {
            if (!hasEnded || stop.IsCancellationRequested)
            {
                RunProcesses.Kill(process);
                RunProcesses.Kill(folder.Path, []);
                process.WaitForExit();
            }
        }

        stop.ThrowIfCancellationRequested();
        return hasEnded ? process.ExitCode : null;
    }

    /// <summary>Puts an entry first in a variable that holds a list, such as LD_LIBRARY_PATH.</summary>
    public static void PrependToList(this ProcessStartInfo start, string variable, string entry) =>
        start.Environment[variable] = start.Environment.TryGetValue(variable, out var present) && !string.IsNullOrEmpty(present)
            ? $"{entry}{Path.PathSeparator}{present}"
            : entry;
}
