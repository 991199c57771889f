namespace OpenGL32.Tool.Comparing;

/// <summary>The two files of one picture; a missing or an extra one has only one.</summary>
/// <param name="Name">The path below the folder, with forward slashes.</param>
/// <param name="ExpectedPath">The baseline's file.</param>
/// <param name="ActualPath">The new file.</param>
internal sealed record PicturePair(string Name, string? ExpectedPath, string? ActualPath);
