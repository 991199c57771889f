using OpenGL32.Raster;

namespace OpenGL32.Core.Surfaces;

/// <summary>
/// What GL has done to a front buffer since it was last shown, so that a flush moves only that. The surface's lock guards it.
/// </summary>
/// <remarks>
/// Where others draw too, a tile is fetched from the window system when GL first touches it, and a copy is kept. The pixels that
/// differ from the copy at the flush are GL's; any other either was not drawn, or shows what GL drew already.
/// </remarks>
internal sealed unsafe class FrontDamage(Framebuffer framebuffer)
{
    /// <summary>A call to the window system takes about as long as moving this many pixels.</summary>
    private const int PixelsPerCall = 1 << 14;

    private readonly TileMap touched = new(framebuffer.Bounds);
    private readonly List<PixelRect> areas = [];
    private ZeroedBlock copy;
    private uint* before;
    private int fetches;
    private int users;

    /// <summary>Whether a context has drawn on the front buffer and not yet flushed.</summary>
    public bool IsOpen => users > 0;

    /// <summary>Whether there is no need to hear of further drawing.</summary>
    public bool IsComplete => touched.IsFull;

    public bool Covers(PixelRect area) => touched.Covers(area);

    /// <summary>A context begins to draw.</summary>
    /// <param name="findsPixels">Whether to tell the drawn pixels from the rest of their tiles.</param>
    public void Open(bool findsPixels)
    {
        if (users == 0 && findsPixels)
        {
            if (copy.Start is null) copy = new ZeroedBlock((long)framebuffer.Pitch * framebuffer.Rows * sizeof(uint));
            before = (uint*)copy.Start + (framebuffer.FrontColor - framebuffer.Front.Memory);
        }

        users++;
    }

    /// <summary>A context has shown its drawing, or given it up.</summary>
    public void Close()
    {
        // The copy no longer matches the window, so a context that goes on drawing shows whole tiles.
        before = null;
        if (--users > 0) return;
        touched.Clear();
        fetches = 0;
    }

    /// <summary>Every pixel is about to be replaced.</summary>
    public void Overwrite()
    {
        touched.Mark(framebuffer.Bounds);
        before = null;
    }

    /// <summary>Makes an area ready to be drawn on.</summary>
    public void Touch(PixelRect area, Surface surface)
    {
        // Once single fetches have cost as much as fetching everything, the rest comes at once.
        if ((long)fetches * PixelsPerCall >= (long)framebuffer.Width * framebuffer.Height) area = framebuffer.Bounds;

        touched.Find(area, marked: false, areas);
        foreach (var part in areas)
        {
            surface.LoadForDrawing(framebuffer, part);
            if (before is not null) Remember(part);
            touched.Mark(part);
        }
    }

    /// <summary>Valid until the next call.</summary>
    public DrawnPixels Collect()
    {
        touched.Find(touched.Extent, marked: true, areas);
        if (before is not null)
        {
            foreach (ref var area in CollectionsMarshal.AsSpan(areas)) area = AroundChanges(area);
            areas.RemoveAll(static area => area.IsEmpty);
        }

        return new DrawnPixels(CollectionsMarshal.AsSpan(areas), framebuffer.FrontColor, before);
    }

    public void Free() => copy.Free();

    private void Remember(PixelRect area)
    {
        for (var y = area.Bottom; y < area.Top; y++) Row(framebuffer.FrontColor, area, y).CopyTo(Row(before, area, y));
        fetches++;
    }

    private PixelRect AroundChanges(PixelRect area)
    {
        var (left, right, bottom, top) = (area.Width, 0, area.Top, area.Bottom);
        for (var y = area.Bottom; y < area.Top; y++)
        {
            var now = Row(framebuffer.FrontColor, area, y);
            var then = Row(before, area, y);
            var first = now.CommonPrefixLength(then);
            if (first == area.Width) continue;

            var end = area.Width;
            while (end > right && now[end - 1] == then[end - 1]) end--;
            (left, right) = (Math.Min(left, first), end);
            (bottom, top) = (Math.Min(bottom, y), y + 1);
        }

        return new PixelRect(area.Left + left, bottom, area.Left + right, top);
    }

    private Span<uint> Row(uint* origin, PixelRect area, int y) => new(origin + (nint)y * framebuffer.Stride + area.Left, area.Width);
}
