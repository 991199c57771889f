namespace OpenGL32.FrameFiles;

/// <summary>Names the pixels that the renderer produces. Any change that alters a pixel for the same calls must raise it.</summary>
public static class ImageVersion
{
    public const int Current = 2;

    /// <summary>The keyword of the PNG text chunk that carries it.</summary>
    public const string Keyword = "OpenGL32 image version";
}
