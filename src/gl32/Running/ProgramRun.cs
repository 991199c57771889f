using System.Diagnostics;
using OpenGL32.Tool.Installing;

namespace OpenGL32.Tool.Running;

/// <summary>One run of a program on our library, from setting the stage to judging what happened.</summary>
internal sealed class ProgramRun : IDisposable
{
    /// <summary>Programs reach GL through any of these, and the one library answers to them all.</summary>
    private static readonly string[] LinuxNames =
        ["libGL.so.1", "libGL.so", "libGLX.so.0", "libOpenGL.so.0", "libOSMesa.so.8", "libOSMesa.so"];

    private readonly RunOptions options;
    private readonly string path;
    private readonly WindowsImage? windowsProgram;
    private readonly VirtualClock? clock;
    private readonly string? launcher;
    private readonly ProcessStartInfo start;
    private readonly RunFolder folder;

    public ProgramRun(RunOptions options)
    {
        this.options = options;
        path = Locate(options.Program);
        var kind = ProgramFormat.Of(path);
        if (kind == ProgramKind.OtherLinux) throw new ToolException($"{path} is not an x86-64 program, as the Linux library needs");
        if (kind == ProgramKind.Windows || OperatingSystem.IsWindows()) windowsProgram = WindowsImage.ReadProgram(path);

        clock = VirtualClock.IfWanted(options);
        if (clock is not null && windowsProgram is not null) launcher = VirtualClock.LauncherFor(windowsProgram);
        start = UsesWine ? WineLoader.For(windowsProgram!.Architecture!.Value) : new ProcessStartInfo(launcher ?? path);
        folder = new RunFolder();
    }

    private bool UsesWine => windowsProgram is not null && !OperatingSystem.IsWindows();

    /// <exception cref="OperationCanceledException">The run was stopped, and its program ended.</exception>
    public RunResult Execute(CancellationToken stop)
    {
        using var display = VirtualDisplay.StartIfNeeded(start, options.Screen, folder.Path);
        using var install = InstallLibrary();
        if (UsesWine) PrepareWine(stop);
        if (windowsProgram is null) PrepareLinux();
        AddArguments();

        var log = new LibraryLog(folder.Path);
        start.Environment[LibraryLog.Variable] = ToProgramPath(log.PathPattern);
        var capture = options.Capture is { } request ? new CaptureWatch(request, folder) : null;
        capture?.Configure(start, ToProgramPath);
        clock?.Configure(start, windowsProgram is not null, folder.Path, ToProgramPath);

        var status = ChildProcess.Run(start, folder, options.Timeout, stop);
        return new RunResult(Judge(status, log, capture), capture?.Fresh ?? []);
    }

    public void Dispose() => folder.Dispose();

    private static string Locate(string program)
    {
        if (program.StartsWith('-')) throw new ToolException($"run has no option {program}; see gl32 run --help");
        var path = File.Exists(program) ? program : Path.GetFileName(program) == program ? Paths.FindProgram(program) : null;
        return Path.GetFullPath(path ?? throw new ToolException($"there is no program {program}"));
    }

    private string ToProgramPath(string file) => UsesWine ? WinePrefix.Current.ToWindowsPath(file) : file;

    private TemporaryInstall? InstallLibrary()
    {
        if (windowsProgram is null) return null;
        folder.NoteInstall(windowsProgram.Folder);
        return new TemporaryInstall(windowsProgram, Flavor.ForWindows(windowsProgram.Architecture!.Value, options.Portable));
    }

    private void AddArguments()
    {
        if (UsesWine) start.ArgumentList.Add(launcher ?? path);
        if (launcher is not null) start.ArgumentList.Add(ToProgramPath(path));
        foreach (var argument in options.Arguments) start.ArgumentList.Add(argument);
    }

    private void PrepareWine(CancellationToken stop)
    {
        start.Environment.TryAdd("WINEDEBUG", "fixme-all");
        start.Environment[WinePrefix.OverridesVariable] = WinePrefix.WithOverride("opengl32=n");
        // Wine reads file names in the locale's encoding, and a bare CI runner has no locale.
        start.Environment.TryAdd("LANG", "C.UTF-8");
        if (WinePrefix.Current.Exists) return;

        Terminal.Note($"making the Wine prefix {WinePrefix.Current.Folder}; this happens once, and takes about half a minute");
        var boot = new ProcessStartInfo(start.FileName, ["wineboot", "--init"]);
        foreach (var (name, value) in start.Environment) boot.Environment[name] = value;
        // Wine would otherwise wait for someone to answer its offer to download Mono and Gecko.
        boot.Environment[WinePrefix.OverridesVariable] = WinePrefix.WithOverride("mscoree,mshtml=");
        boot.Environment["WINEDEBUG"] = "-all";
        Directory.CreateDirectory(WinePrefix.Current.Folder);
        if (ChildProcess.Run(boot, folder, Timeout.InfiniteTimeSpan, stop) != 0) throw new ToolException("Wine could not make its prefix");
    }

    private void PrepareLinux()
    {
        var library = Flavor.ForLinux(options.Portable).LibraryPath;
        foreach (var name in LinuxNames) File.CreateSymbolicLink(Path.Combine(folder.Path, name), library);
        start.PrependToList("LD_LIBRARY_PATH", folder.Path);
        if (clock is not null) VirtualClock.Preload(start, folder.Path);
    }

    /// <summary>That the library was not reached comes first, since it explains whatever else went wrong.</summary>
    private int Judge(int? status, LibraryLog log, CaptureWatch? capture)
    {
        if (!log.Exists)
        {
            Terminal.Error($"{options.Program} never reached OpenGL32{(status is null ? "" : $" (it ended with status {status})")}");
            Terminal.Note(ExplainUnreached());
        }

        log.Deliver(options.LogPath);
        var hasClock = log.Exists && clock?.Report(log, windowsProgram is not null) != false;
        var hasFrames = log.Exists && capture?.Report(log, status) != false;
        if (status is not null) return hasClock && hasFrames ? status.Value : ExitCode.NotRendered;

        Terminal.Error($"{options.Program} was still running after {options.Timeout.TotalSeconds} s, and was ended");
        return ExitCode.TimedOut;
    }

    private string ExplainUnreached()
    {
        if (OperatingSystem.IsWindows() || windowsProgram is not null)
        {
            return $"it did not start, uses no OpenGL, or loads the system's DLL by its path; see gl32 doctor \"{options.Program}\"";
        }

        return File.Exists(path) && (File.GetUnixFileMode(path) & (UnixFileMode.SetGroup | UnixFileMode.SetUser)) != 0
            ? "it is a setgid or setuid program, for which Linux ignores LD_LIBRARY_PATH; run a plain copy of it"
            : "it did not start, uses no OpenGL, uses EGL, starts a setgid program, or names its libGL by a full path or an RPATH";
    }
}
