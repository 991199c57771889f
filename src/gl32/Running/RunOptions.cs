using System.Drawing;
using OpenGL32.Tool.Input;

namespace OpenGL32.Tool.Running;

internal sealed record RunOptions(string Program, string[] Arguments)
{
    public CaptureRequest? Capture { get; init; }

    public string? LogPath { get; init; }

    public required TimeSpan Timeout { get; init; }

    public required Size Screen { get; init; }

    public bool Portable { get; init; }

    /// <summary>Null for the real clocks.</summary>
    public int? FixedFps { get; init; }

    public InputScript? Input { get; init; }
}

/// <param name="Folder">Null for frames that are only looked at, and go with the run's other files.</param>
/// <param name="Frames">Null for all.</param>
/// <param name="LastFrame">The frame that the program must reach, if any.</param>
/// <param name="Exits">Whether the program is ended after the last frame.</param>
internal sealed record CaptureRequest(string? Folder, string? Frames, int? LastFrame, bool Exits);

/// <param name="Status">The tool's exit status.</param>
/// <param name="Frames">The files that this run captured.</param>
internal sealed record RunResult(int Status, IReadOnlyList<string> Frames);
