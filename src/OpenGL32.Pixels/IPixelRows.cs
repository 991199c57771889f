namespace OpenGL32.Pixels;

/// <summary>Something that gives runs of 32-bit pixels: colours as 0xAARRGGBB, indices or depths.</summary>
public unsafe interface IPixelRows
{
    void Read(int x, int y, int count, uint* destination);

    /// <summary>Comes before other threads read a run that may lie in the program's memory. See <see cref="ClientImage.Touch"/>.</summary>
    void Touch(int x, int y, int count)
    {
    }

    /// <summary>Pixel (0, 0), if the pixels lie in memory just as <see cref="Read"/> gives them; otherwise null.</summary>
    uint* InPlace(out nint rowBytes);
}
