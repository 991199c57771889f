namespace OpenGL32.Core.Pixels;

internal enum PixelOrigin
{
    Program,

    /// <summary>A display list's copy, which neither storage modes nor buffer objects affect.</summary>
    List,

    /// <summary>The record of a command that had its whole effect while the list was compiled, as those on proxy targets do.</summary>
    NotCompiled,
}

/// <summary>The pointer that a command takes pixels from or gives them to. <see cref="ClientMemory"/> makes sense of it.</summary>
public readonly unsafe struct ClientPixels
{
    internal ClientPixels(void* start, PixelOrigin origin)
    {
        Start = start;
        Origin = origin;
    }

    internal static ClientPixels NotCompiled => new(null, PixelOrigin.NotCompiled);

    internal void* Start { get; }

    internal PixelOrigin Origin { get; }

    internal bool IsNotCompiled => Origin == PixelOrigin.NotCompiled;

    public static ClientPixels From(void* pixels) => new(pixels, PixelOrigin.Program);
}
