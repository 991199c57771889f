using System.CommandLine;
using System.Drawing;
using OpenGL32.FrameFiles;
using OpenGL32.Imaging;
using OpenGL32.Tool.Running;

namespace OpenGL32.Tool.Commands;

internal static class RunCommand
{
    private const int MaxTimeoutSeconds = 1_000_000;

    private static readonly Size DefaultScreen = new(1280, 1024);

    public static Command Create()
    {
        var commandLine =
            new Argument<string[]>("PROGRAM") { Description = "The program and its arguments, after --.", Arity = ArgumentArity.OneOrMore };
        var directory = Inputs.PathOption("--capture-dir", "FOLDER", "Write frames there, as frame-000001.png and so on.");
        var frames = new Option<string?>("--capture-frames")
        {
            HelpName = "LIST",
            Description = "Which frames, as in 1,10-20,100-500/50. Default: all.",
        };
        var exit = new Option<bool>("--capture-exit") { Description = "End the program after the last of those frames." };
        var log = Inputs.PathOption("--log", "FILE", "Keep the library's log in this file, or print it: stderr.");
        var timeout = Inputs.Number("--timeout", "SECONDS", "End the program and fail after this time.", 1, MaxTimeoutSeconds);
        var screen =
            Inputs.Checked("--screen", "WxH", "The size of the Xvfb screen. Default: 1280x1024.", "a size such as 1920x1080", ParseSize);
        var portable = Inputs.Portable();
        var command = new Command("run", "Run a Windows or Linux program on OpenGL32, with Wine and Xvfb where needed.")
        {
            commandLine, directory, frames, exit, log, timeout, screen, portable,
        };
        command.SetAction(result => new ProgramRun(new RunOptions(
            result.GetRequiredValue(commandLine)[0],
            result.GetRequiredValue(commandLine)[1..],
            ReadCapture(result.GetValue(directory), result.GetValue(frames), result.GetValue(exit)),
            result.GetValue(log),
            result.GetValue(timeout) is { } seconds ? TimeSpan.FromSeconds(seconds) : Timeout.InfiniteTimeSpan,
            result.GetValue(screen) ?? DefaultScreen,
            result.GetValue(portable))).Execute());
        return command;
    }

    private static CaptureRequest? ReadCapture(string? directory, string? frames, bool exits)
    {
        if (directory is null) return frames is null && !exits ? null : throw new ToolException("capturing needs --capture-dir");
        try
        {
            var last = FrameSelection.Parse(frames).Last;
            if (exits && last is null) throw new ToolException("--capture-exit needs --capture-frames with a last frame, as in 1,10-20");
            return new CaptureRequest(Path.GetFullPath(directory), frames, last, exits);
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
