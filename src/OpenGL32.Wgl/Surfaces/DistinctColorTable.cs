using OpenGL32.Raster;

namespace OpenGL32.Wgl.Surfaces;

/// <summary>
/// Lends the DIB section in a DC a table in which no two colours are equal. GDI copies between bitmaps by colour, so only then is
/// it sure to keep the pixel values.
/// </summary>
internal readonly unsafe ref struct DistinctColorTable
{
    private const uint Grey = 0x010101;

    private readonly nint dc;
    private readonly ColorTable original;
    private readonly ColorTable greys;
    private readonly int count;

    public DistinctColorTable(nint dc)
    {
        this.dc = dc;
        ColorTable table = default;
        count = Gdi32.GetDIBColorTable(dc, 0, BitmapInfo.MaxColors, (uint*)&table);
        original = table;
        for (var index = 0; index < count; index++) table[index] = (uint)(index * (BitmapInfo.MaxColors / count)) * Grey;
        greys = table;
        Gdi32.SetDIBColorTable(dc, 0, count, (uint*)&table);
    }

    /// <summary>A bitmap with the same table.</summary>
    public DibSection CreateTwin(PixelRect area) => new(area, greys[..Math.Max(count, 1)]);

    public void Dispose()
    {
        var table = original;
        Gdi32.SetDIBColorTable(dc, 0, count, (uint*)&table);
    }

    [InlineArray(BitmapInfo.MaxColors)]
    private struct ColorTable
    {
        private uint first;
    }
}
