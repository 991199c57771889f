using OpenGL32.Raster;

namespace OpenGL32.Wgl.Surfaces;

/// <summary>The rectangles of GL_WIN_swap_hint: the next swap need copy no more than these.</summary>
internal sealed class SwapHints
{
    /// <summary>With more rectangles than this, one copy of everything is cheaper.</summary>
    public const int Capacity = 32;

    private readonly PixelRect[] hints = new PixelRect[Capacity];
    private readonly Lock gate = new();
    private int count;

    /// <summary>Adds a rectangle in GL's window coordinates.</summary>
    public void Add(int x, int y, int width, int height)
    {
        using var held = ProcessExit.Enter(gate);
        if (count < Capacity) hints[count] = PixelRect.FromSize(x, y, width, height);
        count = Math.Min(count + 1, Capacity + 1);
    }

    /// <summary>Gives the areas that a swap copies, and their number; 0 stands for everything. The hints are then forgotten.</summary>
    public int Take(PixelRect bounds, Span<PixelRect> areas)
    {
        using var held = ProcessExit.Enter(gate);
        var taken = count > Capacity ? 0 : count;
        count = 0;
        for (var index = 0; index < taken; index++)
        {
            var inside = hints[index].Intersect(bounds);
            areas[index] = inside.IsEmpty ? default : inside;
        }

        return taken;
    }
}
