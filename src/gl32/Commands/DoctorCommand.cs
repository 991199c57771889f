using System.CommandLine;
using OpenGL32.Tool.Installing;
using Spectre.Console;

namespace OpenGL32.Tool.Commands;

internal static class DoctorCommand
{
    public static Command Create()
    {
        var program = Inputs.Program();
        var command = new Command("doctor", "Say whether a Windows program will load OpenGL32, and if not, why.") { program };
        command.SetAction(result => Execute(WindowsImage.ReadProgram(result.GetRequiredValue(program))));
        return command;
    }

    private static int Execute(WindowsImage program)
    {
        var findings = Doctor.Examine(program).ToList();
        foreach (var (severity, text) in findings)
        {
            var (label, color) = severity switch
            {
                Severity.Fine => ("ok     ", Color.Green),
                Severity.Note => ("note   ", Color.Yellow),
                _ => ("problem", Color.Red),
            };
            Terminal.Line(label, color, text);
        }

        var worst = findings.Max(finding => finding.Severity);
        Terminal.Line(worst switch
        {
            Severity.Fine => $"{program.Name} will load OpenGL32.",
            Severity.Note => $"Nothing was found that keeps {program.Name} from loading OpenGL32, but see the notes.",
            _ => $"{program.Name} will not load OpenGL32.",
        });
        return worst == Severity.Problem ? ExitCode.Negative : ExitCode.Success;
    }
}
