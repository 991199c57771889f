using OpenGL32.FrameFiles;
using OpenGL32.FrameFiles.Png;

namespace OpenGL32.Hosting;

/// <summary>Counts the process's frames, and writes those that the settings ask for.</summary>
public sealed class FrameCapture
{
    private const int LinuxDiskFull = 28;
    private const int WindowsDiskFull = unchecked((int)0x80070070);

    private readonly Lock gate = new();
    private readonly PngEncoder encoder = new();
    private readonly string directory;
    private readonly FrameSelection frames;
    private readonly int? exitAfter;
    private long frame;
    private bool hasFailed;

    private FrameCapture(string directory, FrameSelection frames, bool exits)
    {
        this.directory = directory;
        this.frames = frames;
        exitAfter = exits ? frames.Last : null;
        if (exits && exitAfter is null) Warn("capture_exit has no effect, since capture_frames names no last frame");
    }

    /// <summary>Null if the settings ask for no frames.</summary>
    public static FrameCapture? Current { get; } = Create(Settings.Current);

    public void EndFrame(FrameView view)
    {
        lock (gate)
        {
            if (!frames.Contains(++frame)) return;
            var hostError = Marshal.GetLastSystemError();
            Save(view);
            Marshal.SetLastSystemError(hostError);
            if (frame != exitAfter) return;
        }

        Log.Write("capture: that was the last frame, so the process ends");
        HostProcess.Exit(hasFailed ? 1 : 0);
    }

    internal static FrameCapture? Create(Settings settings)
    {
        if (settings.CaptureDirectory is null)
        {
            if (settings.CaptureFrames is not null || settings.CaptureExit) Warn("nothing is captured, since capture_dir is not set");
            return null;
        }

        try
        {
            return new FrameCapture(settings.CaptureDirectory, FrameSelection.Parse(settings.CaptureFrames), settings.CaptureExit);
        }
        catch (FormatException exception)
        {
            Warn($"nothing is captured, since capture_frames cannot be read: {exception.Message}");
            return null;
        }
    }

    private static void Warn(string problem)
    {
        if (Log.IsEnabled) Log.WriteFolded($"capture: {problem}");
        else Log.WriteToStandardError($"capture: {problem}");
    }

    private static string? CauseOf(Exception exception) => exception switch
    {
        IOException { HResult: LinuxDiskFull or WindowsDiskFull } => "the disk is full",
        // The runtime reports the process's limit on file sizes as a bad argument.
        ArgumentOutOfRangeException => "files may not be that large",
        _ => FileFailure.CauseOf(exception),
    };

    private void Save(FrameView view)
    {
        var path = Path.Combine(directory, FrameSelection.FileName(frame));
        try
        {
            AtomicFile.Write(path, stream => encoder.Write(stream, view.Width, view.Height, hasAlpha: false, ImageVersion.Current, view.ReadRow));
            Log.Write($"capture: wrote {path}");
        }
        catch (Exception exception) when (CauseOf(exception) is { } cause)
        {
            if (Log.IsEnabled || !hasFailed) Warn($"cannot write frames to {directory}: {cause}");
            hasFailed = true;
        }
    }
}
