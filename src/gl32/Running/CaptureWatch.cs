using System.Diagnostics;
using OpenGL32.FrameFiles;

namespace OpenGL32.Tool.Running;

/// <summary>Asks the library for frames, and checks afterwards that they came.</summary>
internal sealed class CaptureWatch
{
    private readonly CaptureRequest request;
    private readonly string folder;
    private readonly HashSet<(string Path, DateTime Written)> before;

    public CaptureWatch(CaptureRequest request, RunFolder run)
    {
        this.request = request;
        folder = request.Folder ?? Path.Combine(run.Path, "frames");
        Directory.CreateDirectory(folder);
        run.NoteCapture(folder);
        before = [.. ListFrames()];
    }

    /// <summary>The paths of the frames that have been written since the start.</summary>
    public List<string> Fresh => [.. ListFrames().Except(before).Select(frame => frame.Path).Order(StringComparer.Ordinal)];

    /// <summary>Sets all three settings, so that none comes from an opengl32.ini beside the program.</summary>
    public void Configure(ProcessStartInfo start, Func<string, string> toProgramPath)
    {
        start.Environment["OPENGL32_CAPTURE_DIR"] = toProgramPath(folder);
        start.Environment["OPENGL32_CAPTURE_FRAMES"] = request.Frames ?? "all";
        start.Environment["OPENGL32_CAPTURE_EXIT"] = request.Exits ? "on" : "off";
    }

    /// <summary>Says what was captured, and returns whether that is all that was asked for.</summary>
    public bool Report(LibraryLog log, int? status)
    {
        var fresh = Fresh;
        var stale = ListFrames().Count(before.Contains);
        if (request.Folder is not null) Terminal.Note($"captured {Words.Count(fresh.Count, "frame")} in {folder}");
        if (stale > 0) Terminal.Warning($"the folder also holds {Words.Count(stale, "frame")} from an earlier run");

        var withStatus = status is null or 0 ? "" : $", with status {status}";
        var failure = log.LinesAfter("capture: cannot ").FirstOrDefault() is { } cause ? $"the library cannot {cause}"
            : request.LastFrame is { } last && !fresh.Contains(Path.Combine(folder, FrameSelection.FileName(last)))
                ? $"the program ended before frame {last}{withStatus}"
            : fresh.Count == 0 ? $"the program ended before any frame that was asked for{withStatus}"
            : null;
        if (failure is not null) Terminal.Error(failure);
        return failure is null;
    }

    private IEnumerable<(string Path, DateTime Written)> ListFrames() =>
        new DirectoryInfo(folder).EnumerateFiles("frame-*.png").Select(file => (Path.Combine(folder, file.Name), file.LastWriteTimeUtc));
}
