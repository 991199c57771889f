namespace OpenGL32.Wgl.Surfaces;

/// <summary>The rectangles of GL_WIN_swap_hint: the next swap need copy no more than these.</summary>
internal sealed class SwapHints
{
    /// <summary>With more rectangles than this, one copy of everything is cheaper.</summary>
    public const int Capacity = 32;

    private readonly (int X, int Y, int Width, int Height)[] hints = new (int, int, int, int)[Capacity];
    private readonly Lock gate = new();
    private int count;

    /// <summary>Adds a rectangle in GL's window coordinates.</summary>
    public void Add(int x, int y, int width, int height)
    {
        using var held = ProcessExit.Enter(gate);
        if (count < Capacity) hints[count] = (x, y, width, height);
        count = Math.Min(count + 1, Capacity + 1);
    }

    /// <summary>The areas of a top-down picture that a swap copies. The hints are then forgotten.</summary>
    public Span<Rectangle> Take(Rectangle picture, Span<Rectangle> areas)
    {
        using var held = ProcessExit.Enter(gate);
        var taken = count;
        count = 0;
        if (taken is 0 or > Capacity)
        {
            areas[0] = picture;
            return areas[..1];
        }

        for (var index = 0; index < taken; index++)
        {
            var (x, y, width, height) = hints[index];
            areas[index] = new Rectangle(Column(x), Row((long)y + height), Column((long)x + width), Row(y));
        }

        return areas[..taken];

        int Column(long x) => (int)Math.Clamp(x, picture.Left, picture.Right);

        int Row(long y) => (int)Math.Clamp(picture.Bottom - y, picture.Top, picture.Bottom);
    }
}
