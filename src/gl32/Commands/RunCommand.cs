using System.CommandLine;
using System.Drawing;
using OpenGL32.FrameFiles;
using OpenGL32.Imaging;
using OpenGL32.Tool.Input;
using OpenGL32.Tool.Running;

namespace OpenGL32.Tool.Commands;

internal static class RunCommand
{
    private const int MaxTimeoutSeconds = 1_000_000;
    private const int MaxFps = 1000;
    private const string RepeatedFrames = "1-100";

    private static readonly Size DefaultScreen = new(1280, 1024);

    public static Command Create()
    {
        var commandLine =
            new Argument<string[]>("PROGRAM") { Description = "The program and its arguments, after --.", Arity = ArgumentArity.OneOrMore };
        var directory = Inputs.PathOption("--capture-dir", "FOLDER", "Write frames there, as frame-000001.png and so on.");
        var frames = new Option<string?>("--capture-frames")
        {
            HelpName = "LIST",
            Description = $"Which frames, as in 1,10-20,100-500/50. Default: all, or {RepeatedFrames} with --check-repeatable.",
        };
        var exit = new Option<bool>("--capture-exit") { Description = "End the program after the last of those frames." };
        var log = Inputs.PathOption("--log", "FILE", "Keep the library's log in this file, or print it: stderr.");
        var timeout = Inputs.Number("--timeout", "SECONDS", "End the program and fail after this time.", 1, MaxTimeoutSeconds);
        var screen =
            Inputs.Checked("--screen", "WxH", "The size of the Xvfb screen. Default: 1280x1024.", "a size such as 1920x1080", ParseSize);
        var portable = Inputs.Portable();
        var fixedFps = Inputs.Number("--fixed-fps", "N", "Give the program a virtual clock, which advances 1/N s with each frame.", 1, MaxFps);
        var input = Inputs.PathOption("--input", "FILE", "Press keys and click at the frames that this file gives, as in: 30 key Enter");
        var repeat = new Option<bool>("--check-repeatable") { Description = "Run twice, and say which frames differ." };
        var command = new Command("run", "Run a Windows or Linux program on OpenGL32, with Wine and Xvfb where needed.")
        {
            commandLine, directory, frames, exit, fixedFps, input, repeat, log, timeout, screen, portable,
        };
        command.SetAction(result =>
        {
            var words = result.GetRequiredValue(commandLine);
            var repeats = result.GetValue(repeat);
            var options = new RunOptions(words[0], words[1..])
            {
                Capture = ReadCapture(result.GetValue(directory), result.GetValue(frames), result.GetValue(exit), repeats),
                LogPath = result.GetValue(log),
                Timeout = result.GetValue(timeout) is { } seconds ? TimeSpan.FromSeconds(seconds) : Timeout.InfiniteTimeSpan,
                Screen = result.GetValue(screen) ?? DefaultScreen,
                Portable = result.GetValue(portable),
                FixedFps = result.GetValue(fixedFps),
                Input = result.GetValue(input) is { } path ? InputScript.Read(path) : null,
            };
            return Execute(options, repeats);
        });
        return command;
    }

    private static int Execute(RunOptions options, bool repeats)
    {
        using var stop = new StopSignals();
        using var watchdog = Watchdog.Start();
        try
        {
            if (repeats) return RepeatCheck.Execute(options, stop.Token);
            using var run = new ProgramRun(options);
            return run.Execute(stop.Token).Status;
        }
        catch (OperationCanceledException)
        {
            return ExitCode.Interrupted;
        }
    }

    private static CaptureRequest? ReadCapture(string? directory, string? frames, bool exits, bool repeats)
    {
        if (directory is null && !repeats) return frames is null && !exits ? null : throw new ToolException("capturing needs --capture-dir");

        var folder = directory is null ? null : Path.GetFullPath(directory);
        if (repeats && frames is null) return new CaptureRequest(folder, RepeatedFrames, LastFrame: null, Exits: true);
        try
        {
            var last = FrameSelection.Parse(frames).Last;
            if (exits && last is null) throw new ToolException("--capture-exit needs --capture-frames with a last frame, as in 1,10-20");
            return new CaptureRequest(folder, frames, last, exits || (repeats && last is not null));
        }
        catch (FormatException exception)
        {
            throw new ToolException($"--capture-frames cannot be read: {exception.Message}", exception);
        }
    }

    private static Size? ParseSize(string text) =>
        text.Split('x', 'X').Select(side => Inputs.ParseNumber(side, 1, Picture.MaxSide)).ToArray() is [{ } width, { } height]
            ? new Size(width, height)
            : null;
}
