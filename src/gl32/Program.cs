using System.CommandLine;
using System.CommandLine.Invocation;
using OpenGL32.Tool.Commands;
using OpenGL32.Tool.Running;

namespace OpenGL32.Tool;

internal static class Program
{
    public static int Main(string[] arguments)
    {
        var status = Guard(() =>
        {
            RunFolder.ClearAbandoned();
            return Execute(arguments);
        });
        OwnWindow.KeepOpen();
        return status;
    }

    private static RootCommand CreateRoot() => new("Puts programs on the OpenGL32 software renderer, and compares what they draw.")
    {
        InstallCommands.CreateInstall(),
        InstallCommands.CreateUninstall(),
        DoctorCommand.Create(),
        RunCommand.Create(),
        CompareCommand.Create(),
        ApproveCommand.Create(),
        TidyCommand.Create(),
    };

    private static int Execute(string[] arguments)
    {
        var root = CreateRoot();
        if (arguments is [var first, ..] && first is not (['-', ..] or ['[', ..] or "/?" or "/h") && !root.Subcommands.Any(verb => verb.Name == first))
        {
            return DroppedFiles.AreAll(arguments) ? DroppedFiles.Install(arguments) : RefuseVerb(first, root);
        }

        if (arguments.Length == 0 && OwnWindow.Exists) return DroppedFiles.Explain();

        // An argument that starts with @ is a file name or belongs to the program that is run.
        var parsed = root.Parse(arguments, new ParserConfiguration { ResponseFileTokenReplacer = null });
        if (arguments.Length > 0 && parsed.Action is ParseErrorAction)
        {
            // The library's own status for these is 1, which here means that pictures differ.
            foreach (var error in parsed.Errors) Terminal.Error(error.Message);
            Terminal.Note($"See gl32 {(parsed.CommandResult.Command == root ? "" : parsed.CommandResult.Command.Name + " ")}--help.");
            return ExitCode.BadInput;
        }

        var status = parsed.Invoke(new InvocationConfiguration { EnableDefaultExceptionHandler = false });
        return arguments.Length == 0 ? ExitCode.BadInput : status;
    }

    private static int RefuseVerb(string typed, RootCommand root)
    {
        var guess = Suggestion.For(typed, root.Subcommands.Where(verb => !verb.Hidden).Select(verb => verb.Name));
        Terminal.Error($"there is no command or file \"{typed}\"; {(guess is null ? "see gl32 --help" : $"did you mean \"{guess}\"?")}");
        return ExitCode.BadInput;
    }

    private static int Guard(Func<int> work)
    {
        try
        {
            return work();
        }
        catch (Exception exception) when (CauseOf(exception) is { } cause)
        {
            Terminal.Error(cause);
            return ExitCode.BadInput;
        }
    }

    /// <summary>Null for a fault of the tool's own, whose stack trace is wanted.</summary>
    private static string? CauseOf(Exception exception) => exception switch
    {
        ToolException or IOException or UnauthorizedAccessException => exception.Message,
        OutOfMemoryException => "there is not enough memory",
        _ => exception.InnerException is { } inner ? CauseOf(inner) : null,
    };
}
