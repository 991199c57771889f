namespace OpenGL32.Raster.Queue;

/// <summary>A target's size, and how it is cut into bands of scanlines.</summary>
internal readonly struct Banding
{
    private const int SmallestShift = 4;

    public readonly int Width, Height, Stride;

    /// <summary>A row's band is the row shifted right by this.</summary>
    public readonly int Shift;
    public readonly int Count;

    public Banding(int width, int height, int stride)
    {
        (Width, Height, Stride) = (width, height, stride);
        Shift = SmallestShift;
        while ((height - 1) >> Shift >= Job.MaxBands) Shift++;
        Count = ((height - 1) >> Shift) + 1;
    }

    public PixelRect AreaOf(int band) => new(0, band << Shift, Width, Math.Min((band + 1) << Shift, Height));
}
