using System.CommandLine;

namespace OpenGL32.Tool.Commands;

/// <summary>For a run's watchdog. Every command first clears up after killed runs, and this one does nothing else.</summary>
internal static class TidyCommand
{
    public const string Name = "tidy";

    public static Command Create()
    {
        var command = new Command(Name) { Hidden = true };
        command.SetAction(_ => ExitCode.Success);
        return command;
    }
}
