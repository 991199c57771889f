namespace OpenGL32.Pixels;

/// <summary>How an image lies in the program's memory (GL 1.1, tables 3.1 and 4.5).</summary>
public struct PixelStoreModes
{
    public bool SwapBytes;
    public bool LsbFirst;
    public int RowLength;
    public int SkipRows;
    public int SkipPixels;
    public int Alignment;

    /// <summary>These two concern only images of three dimensions.</summary>
    public int ImageHeight;
    public int SkipImages;

    /// <summary>The buffer object in which a command's pointer is an offset, or 0.</summary>
    public uint Buffer;

    /// <summary>The modes of the copies that display lists keep.</summary>
    public static PixelStoreModes Tight => new() { Alignment = 1 };
}
