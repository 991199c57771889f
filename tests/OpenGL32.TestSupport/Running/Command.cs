using System.ComponentModel;
using System.Diagnostics;

namespace OpenGL32.TestSupport.Running;

/// <summary>How a process ended. One that ran out of time was killed, and has no exit code.</summary>
public sealed record Outcome(int? ExitCode, string Output, string Errors)
{
    public Outcome EnsureSuccess() => ExitCode == 0 ? this : throw new InvalidOperationException(ToString());

    public override string ToString() => $"{(ExitCode is null ? "It hung" : $"It exited with {ExitCode}")}.\n{Output}\n{Errors}";
}

/// <summary>Runs a process to its end.</summary>
public static class Command
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(8);

    public static Outcome Run(ProcessStartInfo start)
    {
        start.RedirectStandardOutput = start.RedirectStandardError = true;
        using var process = Start(start);
        var (output, errors) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        var ended = process.WaitForExit(Patience);
        if (!ended) process.Kill(entireProcessTree: true);
        return new Outcome(ended ? process.ExitCode : null, output.Result.ReplaceLineEndings("\n"), errors.Result.ReplaceLineEndings("\n"));
    }

    public static Process Start(ProcessStartInfo start)
    {
        try
        {
            return Process.Start(start)!;
        }
        catch (Win32Exception exception)
        {
            throw new InvalidOperationException(
                $"{start.FileName} is needed, and cannot be started. ./build.sh test installs it.", exception);
        }
    }
}
