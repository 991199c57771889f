namespace OpenGL32.Raster;

/// <summary>The pixels from (Left, Bottom) up to, but without, (Right, Top).</summary>
public readonly record struct PixelRect(int Left, int Bottom, int Right, int Top)
{
    public int Width => Right - Left;

    public int Height => Top - Bottom;

    public bool IsEmpty => Left >= Right || Bottom >= Top;

    /// <summary>The far edges saturate, so any GL arguments give a usable rectangle.</summary>
    public static PixelRect FromSize(int x, int y, int width, int height) =>
        new(x, y, (int)Math.Min((long)x + width, int.MaxValue), (int)Math.Min((long)y + height, int.MaxValue));

    public PixelRect Intersect(PixelRect other) =>
        new(Math.Max(Left, other.Left), Math.Max(Bottom, other.Bottom), Math.Min(Right, other.Right), Math.Min(Top, other.Top));
}
