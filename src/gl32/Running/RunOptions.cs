using System.Drawing;

namespace OpenGL32.Tool.Running;

internal sealed record RunOptions(
    string Program, string[] Arguments, CaptureRequest? Capture, string? LogPath, TimeSpan Timeout, Size Screen, bool Portable);

internal sealed record CaptureRequest(string Folder, string? Frames, int? LastFrame, bool Exits);
