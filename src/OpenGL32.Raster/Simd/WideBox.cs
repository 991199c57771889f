namespace OpenGL32.Raster.Simd;

/// <summary>A rectangle for each lane. As a box of pixels it reaches up to, but without, its right and top.</summary>
[method: MethodImpl(AggressiveInlining)]
public readonly struct WideBox(Vector<int> left, Vector<int> bottom, Vector<int> right, Vector<int> top)
{
    public readonly Vector<int> Left = left, Bottom = bottom, Right = right, Top = top;

    public Vector<int> HasPixels
    {
        [MethodImpl(AggressiveInlining)]
        get => Vector.GreaterThan(Right, Left) & Vector.GreaterThan(Top, Bottom);
    }

    /// <summary>For a box within the largest target.</summary>
    public Vector<int> Pixels
    {
        [MethodImpl(AggressiveInlining)]
        get => Lanes.DotPairs(Right - Left, Top - Bottom);
    }

    /// <summary>The extent of triangles, in subpixels.</summary>
    [MethodImpl(AggressiveInlining)]
    public static WideBox Around(in WidePosition a, in WidePosition b, in WidePosition c) => new(
        Vector.Min(Vector.Min(a.X, b.X), c.X), Vector.Min(Vector.Min(a.Y, b.Y), c.Y),
        Vector.Max(Vector.Max(a.X, b.X), c.X), Vector.Max(Vector.Max(a.Y, b.Y), c.Y));

    /// <summary>From an extent in subpixels to the box of the pixels whose centres it encloses.</summary>
    [MethodImpl(AggressiveInlining)]
    public WideBox ToPixels()
    {
        var rounding = new Vector<int>(Vertex.HalfPixel - 1);
        return new((Left + rounding) >> Vertex.SubpixelBits, (Bottom + rounding) >> Vertex.SubpixelBits,
            (Right + rounding) >> Vertex.SubpixelBits, (Top + rounding) >> Vertex.SubpixelBits);
    }

    [MethodImpl(AggressiveInlining)]
    public WideBox Grow(Vector<int> margin) => new(Left - margin, Bottom - margin, Right + margin, Top + margin);

    /// <summary>What is outside the area becomes empty.</summary>
    [MethodImpl(AggressiveInlining)]
    public WideBox Within(in PixelRect area) => new(
        Vector.Max(Left, new Vector<int>(area.Left)), Vector.Max(Bottom, new Vector<int>(area.Bottom)),
        Vector.Min(Right, new Vector<int>(area.Right)), Vector.Min(Top, new Vector<int>(area.Top)));

    /// <summary>Whether it is no larger than a size, and all of it is left in the clipped box.</summary>
    [MethodImpl(AggressiveInlining)]
    public Vector<int> IsSmall(int width, int height, in WideBox clipped)
    {
        var cut = (Left ^ clipped.Left) | (Bottom ^ clipped.Bottom) | (Right ^ clipped.Right) | (Top ^ clipped.Top);
        var isLarge = Vector.GreaterThan(Right - Left, new Vector<int>(width)) | Vector.GreaterThan(Top - Bottom, new Vector<int>(height));
        return Vector.AndNot(Vector.Equals(cut, Vector<int>.Zero), isLarge);
    }
}
