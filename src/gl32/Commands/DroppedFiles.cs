using OpenGL32.Tool.Installing;

namespace OpenGL32.Tool.Commands;

/// <summary>Explorer passes the files that are dropped on gl32.exe as its only arguments.</summary>
internal static class DroppedFiles
{
    /// <summary>A bare word is a verb, even if a file has that name.</summary>
    public static bool AreAll(string[] arguments) =>
        arguments.All(argument => Path.Exists(argument) && (Path.IsPathRooted(argument) || Path.HasExtension(argument)));

    public static int Explain()
    {
        OwnWindow.WaitAtEnd();
        Terminal.Line("To put a game on OpenGL32, drag its .exe file onto gl32.exe.");
        Terminal.Line("For all else, type gl32 --help in a terminal.");
        return ExitCode.BadInput;
    }

    public static int Install(string[] paths)
    {
        OwnWindow.WaitAtEnd();
        if (paths is not [var path]) throw new ToolException("drop one file at a time: the game's .exe");
        if (Path.GetExtension(path).ToLowerInvariant() is ".lnk" or ".url")
        {
            throw new ToolException($"{path} is a shortcut; choose \"Open file location\" in its menu, and drop the .exe from there");
        }

        var program = WindowsImage.ReadProgram(path);
        InstallCommands.Install(program, portable: false);
        Terminal.Line($"Start {program.Name} as usual. Never do this with an online game that has anti-cheat: it can get you banned.");

        var answer = OwnWindow.Ask("Press U to take OpenGL32 out again, or any other key to close this window.");
        if (answer == ConsoleKey.U) InstallCommands.Uninstall(path);
        else OwnWindow.SkipWait();
        return ExitCode.Success;
    }
}
