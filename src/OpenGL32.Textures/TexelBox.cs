namespace OpenGL32.Textures;

/// <summary>The same rectangle in each slice from <paramref name="Front"/> up to, but without, <paramref name="Back"/>.</summary>
public readonly record struct TexelBox(PixelRect Area, int Front = 0, int Back = 1)
{
    public int Depth => Back - Front;

    public bool IsEmpty => Area.IsEmpty || Front >= Back;

    public long Count => IsEmpty ? 0 : (long)Area.Width * Area.Height * Depth;

    /// <summary>For sizes that are not negative. The far sides saturate.</summary>
    public static TexelBox FromSize(int x, int y, int z, int width, int height, int depth) =>
        new(PixelRect.FromSize(x, y, width, height), z, (int)Math.Min((long)z + depth, int.MaxValue));

    public TexelBox Intersect(TexelBox other) => new(Area.Intersect(other.Area), Math.Max(Front, other.Front), Math.Min(Back, other.Back));
}
