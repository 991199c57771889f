using System.Diagnostics;
using System.Runtime.InteropServices;
using OpenGL32.Tool.Installing;

namespace OpenGL32.Tool.Running;

/// <summary>One run of a program on our library, from setting the stage to judging what happened.</summary>
internal sealed class ProgramRun
{
    /// <summary>Programs reach GL through any of these, and the one library answers to them all.</summary>
    private static readonly string[] LinuxNames =
        ["libGL.so.1", "libGL.so", "libGLX.so.0", "libOpenGL.so.0", "libOSMesa.so.8", "libOSMesa.so"];

    private static readonly PosixSignal[] StopSignals = [PosixSignal.SIGINT, PosixSignal.SIGTERM, PosixSignal.SIGHUP];

    private readonly RunOptions options;
    private readonly WindowsImage? windowsProgram;
    private readonly ProcessStartInfo start;

    public ProgramRun(RunOptions options)
    {
        this.options = options;
        var path = Locate(options.Program);
        var kind = ProgramFormat.Of(path);
        if (kind == ProgramKind.OtherLinux) throw new ToolException($"{path} is not an x86-64 program, as the Linux library needs");
        if (kind == ProgramKind.Windows || OperatingSystem.IsWindows()) windowsProgram = WindowsImage.ReadProgram(path);

        start = UsesWine ? WineLoader.For(windowsProgram!.Architecture!.Value) : new ProcessStartInfo(path);
        foreach (var argument in UsesWine ? [path, .. options.Arguments] : options.Arguments) start.ArgumentList.Add(argument);
    }

    private bool UsesWine => windowsProgram is not null && !OperatingSystem.IsWindows();

    public int Execute()
    {
        // A signal only stops the program, so that everything below is undone in order.
        using var stop = new CancellationTokenSource();
        var handlers = Array.ConvertAll(StopSignals, signal => PosixSignalRegistration.Create(signal, context =>
        {
            context.Cancel = true;
            stop.Cancel();
        }));
        var scratch = Directory.CreateTempSubdirectory("gl32-");
        try
        {
            using var display = VirtualDisplay.StartIfNeeded(start, options.Screen, scratch.FullName);
            using var install = windowsProgram is null
                ? null
                : new TemporaryInstall(windowsProgram, Flavor.ForWindows(windowsProgram.Architecture!.Value, options.Portable));
            if (UsesWine) PrepareWine(stop.Token);
            if (windowsProgram is null) PrepareLinux(scratch.FullName);
            return Observe(new LibraryLog(scratch.FullName), stop.Token);
        }
        catch (OperationCanceledException)
        {
            return ExitCode.Interrupted;
        }
        finally
        {
            scratch.Delete(recursive: true);
            foreach (var handler in handlers) handler.Dispose();
        }
    }

    private static string Locate(string program)
    {
        if (program.StartsWith('-')) throw new ToolException($"run has no option {program}; see gl32 run --help");
        var path = File.Exists(program) ? program : Path.GetFileName(program) == program ? Paths.FindProgram(program) : null;
        return Path.GetFullPath(path ?? throw new ToolException($"there is no program {program}"));
    }

    private string ToProgramPath(string path) => UsesWine ? WinePrefix.Current.ToWindowsPath(path) : path;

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
        if (ChildProcess.Run(boot, Timeout.InfiniteTimeSpan, stop) != 0) throw new ToolException("Wine could not make its prefix");
    }

    private void PrepareLinux(string scratch)
    {
        const string Variable = "LD_LIBRARY_PATH";
        var library = Flavor.ForLinux(options.Portable).LibraryPath;
        foreach (var name in LinuxNames) File.CreateSymbolicLink(Path.Combine(scratch, name), library);
        var present = Environment.GetEnvironmentVariable(Variable);
        start.Environment[Variable] = string.IsNullOrEmpty(present) ? scratch : $"{scratch}:{present}";
    }

    private int Observe(LibraryLog log, CancellationToken stop)
    {
        start.Environment[LibraryLog.Variable] = ToProgramPath(log.PathPattern);
        var capture = options.Capture is { } request ? new CaptureWatch(request) : null;
        capture?.Configure(start, ToProgramPath);

        var status = ChildProcess.Run(start, options.Timeout, stop);
        log.Deliver(options.LogPath);
        var hasFrames = !log.Exists || capture?.Report(log) != false;
        if (status is null)
        {
            Terminal.Error($"{options.Program} was still running after {options.Timeout.TotalSeconds} s, and was ended");
            return ExitCode.TimedOut;
        }

        if (log.Exists) return hasFrames ? status.Value : ExitCode.NotRendered;
        Terminal.Error($"{options.Program} never reached OpenGL32 (it ended with status {status})");
        Terminal.Note(windowsProgram is not null
            ? $"it did not start, uses no OpenGL, or loads the system's DLL by its path; see gl32 doctor \"{options.Program}\""
            : "it did not start, uses no OpenGL, uses EGL, or names its libGL by a full path or an RPATH");
        return ExitCode.NotRendered;
    }
}
