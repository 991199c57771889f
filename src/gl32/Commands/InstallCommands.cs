using System.CommandLine;
using OpenGL32.Tool.Installing;

namespace OpenGL32.Tool.Commands;

internal static class InstallCommands
{
    public static Command CreateInstall()
    {
        var (program, portable) = (Inputs.Program(), Inputs.Portable());
        var command =
            new Command("install", "Put the right opengl32.dll beside a Windows program, keeping any that is there.") { program, portable };
        command.SetAction(result => Install(WindowsImage.ReadProgram(result.GetRequiredValue(program)), result.GetValue(portable)));
        return command;
    }

    public static Command CreateUninstall()
    {
        var program = Inputs.Program();
        var command =
            new Command("uninstall", "Remove our opengl32.dll from beside a program, and put back the one that was there.") { program };
        command.SetAction(result => Uninstall(result.GetRequiredValue(program)));
        return command;
    }

    public static void Install(WindowsImage program, bool portable)
    {
        var flavor = Flavor.ForWindows(program.Architecture!.Value, portable);
        var folder = new ProgramFolder(program.Folder);
        var (earlier, backups) = folder.Exclusively(() =>
        {
            var result = (folder.Installed, folder.Install(flavor));
            folder.EndLease();
            return result;
        });

        foreach (var backup in backups) Terminal.Line($"Kept the opengl32.dll that was there as {Path.GetFileName(backup)}.");
        Terminal.Line($"Installed OpenGL32 ({flavor}) as {folder.Library}; {program.Name} runs as {program.Kind}.");
        if (earlier is not null && earlier.Architecture != program.Architecture)
        {
            Terminal.Warning($"this replaced the {earlier.Flavor} build; {earlier.Kind} programs in the folder can no longer load it");
        }

        if (!OperatingSystem.IsWindows())
        {
            Terminal.Line($"Under Wine, start it with gl32 run, or set {WinePrefix.OverridesVariable}=opengl32=n.");
        }
        else if (WinePrefix.HoldsThisProcess)
        {
            Terminal.Line($"Wine uses it only if told to: add opengl32 under Libraries in winecfg, or set {WinePrefix.OverridesVariable}=opengl32=n.");
        }
    }

    /// <summary>The program itself may be gone by now, so only its folder counts.</summary>
    public static void Uninstall(string program)
    {
        var path = Path.GetFullPath(program);
        if (!Directory.Exists(path)) path = Path.GetDirectoryName(path)!;
        if (!Directory.Exists(path)) throw new ToolException($"there is no folder {path}");

        var folder = new ProgramFolder(path);
        var (removed, restored) = folder.Exclusively(folder.Uninstall);
        Terminal.Line(removed ? $"Removed OpenGL32 from {path}." : $"OpenGL32 is not installed in {path}.");
        foreach (var library in restored) Terminal.Line($"Put back {Path.GetFileName(library)}.");
        if (restored.Count == 0 && folder.Library is { } other)
        {
            Terminal.Line($"Left {Path.GetFileName(other)} alone, since it is not ours.");
        }

        foreach (var backup in folder.Backups) Terminal.Line($"An earlier opengl32.dll is still kept as {Path.GetFileName(backup)}.");
    }
}
