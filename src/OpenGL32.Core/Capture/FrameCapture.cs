using OpenGL32.Core.Capture.Png;
using OpenGL32.Core.Diagnostics;
using OpenGL32.Core.Surfaces;

namespace OpenGL32.Core.Capture;

/// <summary>Counts the process's frames, and writes those that the settings ask for.</summary>
public sealed unsafe class FrameCapture
{
    private const int LinuxDiskFull = 28;
    private const int WindowsDiskFull = unchecked((int)0x80070070);

    private static readonly FrameCapture? Instance = Create(Settings.Current);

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

    public static void OnPresent(Framebuffer framebuffer, PresentReason reason)
    {
        // What a double-buffered program draws to the front, such as a loading icon, comes at no fixed moment.
        if (reason == PresentReason.Swap || !framebuffer.Format.DoubleBuffered) Instance?.EndFrame(framebuffer);
    }

    private static FrameCapture? Create(Settings settings)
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

    /// <summary>Alpha is left out: no window shows it, and whether a format has it differs between window systems.</summary>
    private static void ReadRow(Framebuffer framebuffer, int y, Span<byte> row)
    {
        var pixels = framebuffer.Origin(framebuffer.Front) + (nint)(framebuffer.Height - 1 - y) * framebuffer.Stride;
        var format = framebuffer.Format;
        for (var x = 0; x < framebuffer.Width; x++)
        {
            // The palette is the window system's, so the index itself is kept: as a grey level where it fits.
            var color = format.IsColorIndex ? (pixels[x] & format.IndexMask) * (format.IndexBits <= 8 ? 0x010101u : 1) : pixels[x];
            (row[3 * x], row[3 * x + 1], row[3 * x + 2]) = ((byte)(color >> 16), (byte)(color >> 8), (byte)color);
        }
    }

    private void EndFrame(Framebuffer framebuffer)
    {
        lock (gate)
        {
            if (!frames.Contains(++frame)) return;
            var hostError = Marshal.GetLastSystemError();
            Save(framebuffer);
            Marshal.SetLastSystemError(hostError);
            if (frame != exitAfter) return;
        }

        Log.Write("capture: that was the last frame, so the process ends");
        HostProcess.Exit(hasFailed ? 1 : 0);
    }

    private void Save(Framebuffer framebuffer)
    {
        var path = Path.Combine(directory, FrameSelection.FileName(frame));
        try
        {
            PngRowSource rows = (y, row) => ReadRow(framebuffer, y, row);
            AtomicFile.Write(
                path, stream => encoder.Write(stream, framebuffer.Width, framebuffer.Height, hasAlpha: false, ImageVersion.Current, rows));
            Log.Write($"capture: wrote {path}");
        }
        catch (Exception exception) when (CauseOf(exception) is { } cause)
        {
            if (Log.IsEnabled || !hasFailed) Warn($"cannot write frames to {directory}: {cause}");
            hasFailed = true;
        }
    }
}
