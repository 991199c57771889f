namespace OpenGL32.Hosting;

/// <summary>A finished frame where it lies: 32 bits a pixel, the bottom row first.</summary>
/// <param name="stride">The distance between rows, in pixels.</param>
/// <param name="indexBits">How many bits of a pixel are a palette index, or 0 if it is 0xAARRGGBB.</param>
public readonly unsafe struct FrameView(uint* origin, int stride, int width, int height, int indexBits)
{
    public int Width => width;

    public int Height => height;

    /// <summary>
    /// Writes red, green and blue of a row, counted from the top. Alpha is left out: no window shows it, and whether a format has it
    /// differs between window systems.
    /// </summary>
    internal void ReadRow(int y, Span<byte> row)
    {
        var pixels = origin + (nint)(height - 1 - y) * stride;
        for (var x = 0; x < width; x++)
        {
            var color = ColorOf(pixels[x]);
            row[3 * x] = (byte)(color >> 16);
            row[3 * x + 1] = (byte)(color >> 8);
            row[3 * x + 2] = (byte)color;
        }
    }

    // The palette is the window system's, so the index itself is kept: as a grey level where it fits.
    private uint ColorOf(uint pixel)
    {
        if (indexBits == 0) return pixel;

        var index = pixel & (uint)((1UL << indexBits) - 1);
        return indexBits <= 8 ? index * 0x010101u : index;
    }
}
