using System.CommandLine;
using OpenGL32.Tool;
using OpenGL32.Tool.Commands;

var root = new RootCommand("Puts programs on the OpenGL32 software renderer, and compares what they draw.")
{
    InstallCommands.CreateInstall(),
    InstallCommands.CreateUninstall(),
    DoctorCommand.Create(),
    RunCommand.Create(),
    CompareCommand.Create(),
    ApproveCommand.Create(),
};

// An argument that starts with @ is a file name or belongs to the program that is run.
var parsed = root.Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });
if (args.Length > 0 && parsed.Action is System.CommandLine.Invocation.ParseErrorAction)
{
    // The library's own status for these is 1, which here means that pictures differ.
    foreach (var error in parsed.Errors) Terminal.Error(error.Message);
    Terminal.Note($"See gl32 {(parsed.CommandResult.Command == root ? "" : parsed.CommandResult.Command.Name + " ")}--help.");
    return ExitCode.BadInput;
}

try
{
    var status = parsed.Invoke(new InvocationConfiguration { EnableDefaultExceptionHandler = false });
    return args.Length == 0 ? ExitCode.BadInput : status;
}
catch (Exception exception) when (exception is ToolException or IOException or UnauthorizedAccessException)
{
    Terminal.Error(exception.Message);
    return ExitCode.BadInput;
}
