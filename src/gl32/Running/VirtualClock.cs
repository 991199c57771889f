using System.Diagnostics;
using OpenGL32.Hosting;
using OpenGL32.Tool.Installing;

namespace OpenGL32.Tool.Running;

/// <summary>Gets the library of src/gl32-clock into a program, for --fixed-fps and --input.</summary>
internal sealed class VirtualClock(RunOptions options)
{
    private const string WindowsLibrary = "gl32-clock.dll";
    private const string LinuxLibrary = "libgl32-clock.so";

    public static VirtualClock? IfWanted(RunOptions options) => options is { FixedFps: null, Input: null } ? null : new VirtualClock(options);

    /// <summary>The Windows program that starts another with the library in it.</summary>
    public static string LauncherFor(WindowsImage program) => program.IsManaged
        ? throw new ToolException($"{program.Name} is a .NET Framework program, which --fixed-fps and --input cannot reach")
        : BundledFiles.Find($"clock/win-{Flavor.Describe(program.Architecture!.Value)}/gl32-clock.exe");

    /// <summary>The library knows the renderer by the folder that they share. A bare name also spares LD_PRELOAD its spaces.</summary>
    public static void Preload(ProcessStartInfo start, string libraryFolder)
    {
        File.CreateSymbolicLink(Path.Combine(libraryFolder, LinuxLibrary), BundledFiles.Find($"clock/linux-x64/{LinuxLibrary}"));
        start.PrependToList("LD_PRELOAD", LinuxLibrary);
    }

    public void Configure(ProcessStartInfo start, bool isWindowsProgram, string scratch, Func<string, string> toProgramPath)
    {
        start.Environment[FrameListener.Variable] = isWindowsProgram ? WindowsLibrary : LinuxLibrary;
        start.Environment["GL32_FIXED_FPS"] = $"{options.FixedFps ?? 0}";
        if (options.FixedFps is not null) start.Environment["TZ"] = "UTC0";

        start.Environment.Remove("GL32_INPUT");
        if (options.Input is not { } input) return;
        var path = Path.Combine(scratch, "input");
        input.Save(path);
        start.Environment["GL32_INPUT"] = toProgramPath(path);
    }

    /// <summary>Returns whether the library was in a process that used the renderer, and says so if not.</summary>
    public bool Report(LibraryLog log, bool isWindowsProgram)
    {
        if (log.LinesAfter(FrameListener.LogPrefix).Any()) return true;
        Terminal.Error($"{(options.FixedFps is null ? "--input" : "--fixed-fps")} did not reach the process that draws");
        Terminal.Note(isWindowsProgram
            ? "if the program is a launcher, name the one that it starts; an installed opengl32.dll must be of this release"
            : "something between here and there, such as a script, changes LD_PRELOAD");
        return false;
    }
}
