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

    /// <summary>The modes of the copies that display lists keep.</summary>
    public static PixelStoreModes Tight => new() { Alignment = 1 };
}
