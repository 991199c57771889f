using OpenGL32.Raster;

namespace OpenGL32.Core.Surfaces;

/// <summary>A set of a target's pixels, in square tiles. A tile holds whole pixel groups, so drawing in one never touches another.</summary>
internal sealed class TileMap
{
    private const int TileShift = 5;
    private const int TileSize = 1 << TileShift;

    private readonly PixelRect bounds;
    private readonly int columns;
    private readonly bool[] marks;
    private int markedCount;

    public TileMap(PixelRect bounds)
    {
        this.bounds = bounds;
        var all = TilesOf(bounds);
        columns = all.Width;
        marks = new bool[all.Width * all.Height];
    }

    public bool IsFull => markedCount == marks.Length;

    /// <summary>A rectangle around everything that was marked.</summary>
    public PixelRect Extent { get; private set; }

    public bool Covers(PixelRect area)
    {
        var tiles = TilesOf(area);
        for (var row = tiles.Bottom; row < tiles.Top; row++)
        {
            if (Row(tiles, row).Contains(false)) return false;
        }

        return true;
    }

    /// <summary>Adds an area that lies within the bounds and is not empty.</summary>
    public void Mark(PixelRect area)
    {
        var tiles = TilesOf(area);
        for (var row = tiles.Bottom; row < tiles.Top; row++)
        {
            markedCount += Row(tiles, row).Count(false);
            Row(tiles, row).Fill(true);
        }

        Extent = Extent.IsEmpty ? area : Around(Extent, area);
    }

    public void Clear()
    {
        var tiles = TilesOf(Extent);
        for (var row = tiles.Bottom; row < tiles.Top; row++) Row(tiles, row).Clear();
        markedCount = 0;
        Extent = default;
    }

    /// <summary>Lists, as rectangles of pixels, the marked or the unmarked tiles that an area reaches.</summary>
    public void Find(PixelRect area, bool marked, List<PixelRect> found)
    {
        found.Clear();
        var tiles = TilesOf(area);
        for (var row = tiles.Bottom; row < tiles.Top; row++)
        {
            var rest = Row(tiles, row);
            while (rest.IndexOf(marked) is var start and >= 0)
            {
                rest = rest[start..];
                var length = rest.IndexOf(!marked) is var end and >= 0 ? end : rest.Length;
                var left = tiles.Right - rest.Length;
                Append(found, PixelsOf(new PixelRect(left, row, left + length, row + 1)));
                rest = rest[length..];
            }
        }
    }

    private static PixelRect Around(PixelRect first, PixelRect second) => new(
        Math.Min(first.Left, second.Left), Math.Min(first.Bottom, second.Bottom),
        Math.Max(first.Right, second.Right), Math.Max(first.Top, second.Top));

    private static void Append(List<PixelRect> found, PixelRect run)
    {
        var continuesLast = found is [.., var last] && (last.Left, last.Right, last.Top) == (run.Left, run.Right, run.Bottom);
        if (continuesLast) found[^1] = found[^1] with { Top = run.Top };
        else found.Add(run);
    }

    private PixelRect TilesOf(PixelRect area)
    {
        var inside = area.Intersect(bounds);
        if (inside.IsEmpty) return default;
        return new PixelRect(
            inside.Left >> TileShift, inside.Bottom >> TileShift,
            (inside.Right + TileSize - 1) >> TileShift, (inside.Top + TileSize - 1) >> TileShift);
    }

    private PixelRect PixelsOf(PixelRect tiles) =>
        new PixelRect(tiles.Left * TileSize, tiles.Bottom * TileSize, tiles.Right * TileSize, tiles.Top * TileSize).Intersect(bounds);

    private Span<bool> Row(PixelRect tiles, int row) => marks.AsSpan(row * columns + tiles.Left, tiles.Width);
}
