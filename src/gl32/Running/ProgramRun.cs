using System.Diagnostics;
using System.Runtime.InteropServices;
using OpenGL32.Tool.Installing;

namespace OpenGL32.Tool.Running;

/// <summary>One run of a program on our library, from setting the stage to judging what happened.</summary>
internal static class ProgramRun
{
    /// <summary>Programs reach GL through any of these, and the one library answers to them all.</summary>
    private static readonly string[] LinuxNames = ["libGL.so.1", "libGL.so", "libGLX.so.0", "libOpenGL.so.0", "libOSMesa.so.8", "libOSMesa.so"];

    private static readonly PosixSignal[] StopSignals = [PosixSignal.SIGINT, PosixSignal.SIGTERM, PosixSignal.SIGHUP];

    public static int Execute(RunOptions options)
    {
        var path = Locate(options.Program);
        var kind = ProgramFormat.Of(path);
        if (kind == ProgramKind.OtherLinux) throw new ToolException($"{path} is not an x86-64 program, and the Linux library is x86-64 only");
        var windowsProgram = kind == ProgramKind.Windows || OperatingSystem.IsWindows() ? WindowsImage.ReadProgram(path) : null;
        var wine = windowsProgram is null || OperatingSystem.IsWindows() ? null : WineLoader.For(windowsProgram.Architecture!.Value);
        var start = wine ?? new ProcessStartInfo(path);
        foreach (var argument in wine is null ? options.Arguments : [path, .. options.Arguments]) start.ArgumentList.Add(argument);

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
            using var install = windowsProgram is null
                ? null
                : new TemporaryInstall(windowsProgram, Flavor.ForWindows(windowsProgram.Architecture!.Value, options.Portable));
            using var display = VirtualDisplay.StartIfNeeded(start, options.Screen, scratch.FullName);
            if (wine is not null) PrepareWine(start, stop.Token);
            if (windowsProgram is null) PrepareLinux(start, Flavor.ForLinux(options.Portable), scratch.FullName);
            return Observe(start, options, scratch.FullName, wine is null ? name => name : WinePrefix.Current.ToWindowsPath, windowsProgram, stop.Token);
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

    private static void PrepareWine(ProcessStartInfo start, CancellationToken stop)
    {
        start.Environment.TryAdd("WINEDEBUG", "fixme-all");
        if (!WinePrefix.Current.Exists)
        {
            Terminal.Note($"making the Wine prefix {WinePrefix.Current.Folder}; this happens once, and takes about half a minute");
            var boot = new ProcessStartInfo(start.FileName, ["wineboot", "--init"]);
            foreach (var (name, value) in start.Environment) boot.Environment[name] = value;
            // Wine would otherwise wait for someone to answer its offer to download Mono and Gecko.
            boot.Environment[WinePrefix.OverridesVariable] = WinePrefix.WithOverride("mscoree,mshtml=");
            boot.Environment["WINEDEBUG"] = "-all";
            Directory.CreateDirectory(WinePrefix.Current.Folder);
            if (ChildProcess.Run(boot, Timeout.InfiniteTimeSpan, stop) != 0) throw new ToolException("Wine could not make its prefix");
        }

        start.Environment[WinePrefix.OverridesVariable] = WinePrefix.WithOverride("opengl32=n");
    }

    private static void PrepareLinux(ProcessStartInfo start, Flavor flavor, string scratch)
    {
        const string Variable = "LD_LIBRARY_PATH";
        foreach (var name in LinuxNames) File.CreateSymbolicLink(Path.Combine(scratch, name), flavor.LibraryPath);
        start.Environment[Variable] = Environment.GetEnvironmentVariable(Variable) is { Length: > 0 } present ? $"{scratch}:{present}" : scratch;
    }

    private static int Observe(
        ProcessStartInfo start, RunOptions options, string scratch, Func<string, string> toProgramPath, WindowsImage? windowsProgram, CancellationToken stop)
    {
        var log = new LibraryLog(scratch);
        start.Environment[LibraryLog.Variable] = toProgramPath(log.PathPattern);
        var capture = options.Capture is { } request ? new CaptureWatch(request) : null;
        capture?.Configure(start, toProgramPath);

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
