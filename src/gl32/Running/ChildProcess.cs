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

    /// <summary>Returns the exit status, or null if the time ran out. A process that is given up on is ended, with its children.</summary>
    public static int? Run(ProcessStartInfo start, TimeSpan timeout, CancellationToken stop)
    {
        using var process = Start(start);
        using (stop.Register(() => process.Kill(entireProcessTree: true)))
        {
            var hasEnded = process.WaitForExit(timeout);
            if (!hasEnded) process.Kill(entireProcessTree: true);
            process.WaitForExit();
            stop.ThrowIfCancellationRequested();
            return hasEnded ? process.ExitCode : null;
        }
    }
}
