using System.Diagnostics;
using OpenGL32.FrameFiles;

namespace OpenGL32.Tool.Running;

/// <summary>Asks the library for frames, and checks afterwards that they came.</summary>
internal sealed class CaptureWatch
{
    private readonly CaptureRequest request;
    private readonly HashSet<(string Name, DateTime Written)> before;

    public CaptureWatch(CaptureRequest request)
    {
        this.request = request;
        Directory.CreateDirectory(request.Folder);
        before = [.. ListFrames()];
    }

    /// <summary>Sets all three settings, so that none comes from an opengl32.ini beside the program.</summary>
    public void Configure(ProcessStartInfo start, Func<string, string> toProgramPath)
    {
        start.Environment["OPENGL32_CAPTURE_DIR"] = toProgramPath(request.Folder);
        start.Environment["OPENGL32_CAPTURE_FRAMES"] = request.Frames ?? "all";
        start.Environment["OPENGL32_CAPTURE_EXIT"] = request.Exits ? "on" : "off";
    }

    /// <summary>Says what was captured, and returns whether that is all that was asked for.</summary>
    public bool Report(LibraryLog log)
    {
        var frames = ListFrames().ToLookup(before.Contains, frame => frame.Name);
        var (stale, fresh) = (frames[true].Count(), frames[false].ToList());
        Terminal.Note($"captured {Words.Count(fresh.Count, "frame")} in {request.Folder}");
        if (stale > 0) Terminal.Warning($"the folder also holds {Words.Count(stale, "frame")} from an earlier run");

        var failure = log.LinesAfter("capture: cannot ").FirstOrDefault() is { } cause ? $"the library cannot {cause}"
            : request.LastFrame is { } last && !fresh.Contains(FrameSelection.FileName(last)) ? $"the program ended before frame {last}"
            : fresh.Count == 0 ? "the program ended before any frame that was asked for"
            : null;
        if (failure is not null) Terminal.Error(failure);
        return failure is null;
    }

    private IEnumerable<(string Name, DateTime Written)> ListFrames() =>
        new DirectoryInfo(request.Folder).EnumerateFiles("frame-*.png").Select(file => (file.Name, file.LastWriteTimeUtc));
}
