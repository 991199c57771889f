using OpenGL32.Core.Surfaces;
using OpenGL32.Pixels;
using OpenGL32.Raster;

namespace OpenGL32.Core.Pixels;

/// <summary>GL 1.1, 4.3.2. The program's memory stays as it is where the rectangle leaves the surface.</summary>
public sealed unsafe class PixelReader(ErrorState errors, Drawables drawables, PixelSystem system) : IRowJob
{
    private RowPacker packer;
    private PixelRect area;
    private PixelKind kind;
    private int originX;
    private int originY;

    [GlCommand("glReadPixels")]
    public void Read(int x, int y, int width, int height, GlEnum format, GlEnum type, void* pixels)
    {
        var layout = new PixelLayout(format, type);
        var rows = system.FramebufferRows;
        if (width < 0 || height < 0) { errors.InvalidValue("the size is negative"); return; }
        if (!layout.Check(errors) || !drawables.ReadFormat.CheckBuffer(layout.Kind, errors)) return;

        rows.Open(layout.Kind, PixelRect.FromSize(x, y, width, height), showsFront: true);
        (area, kind, originX, originY) = (PixelRect.FromSize(x, y, width, height).Intersect(rows.Bounds), layout.Kind, x, y);
        if (area.IsEmpty) return;
        if (ClientPixels.From(pixels).IsNull) { errors.InvalidValue("the pixels are null"); return; }

        var image = new ClientImage(pixels, layout, system.Store.Pack, width, height);
        var isIndexMode = drawables.ReadFormat.IsColorIndex;
        var transfer = isIndexMode && kind == PixelKind.Color ? PixelTransfer.None : system.Transfer;
        packer = new RowPacker(image, transfer, isIndexMode ? ByteSwizzle.Identity : rows.StoredChannels, sumsLuminance: true);

        // Rows that overlap in memory must be written in order.
        var rowsAreApart = !layout.IsBitmap && layout.BytesOf(width) <= image.RowBytes;
        if (rowsAreApart && rows.Framebuffer == drawables.Draw) system.RunOnRows(this, area);
        else ((IRowJob)this).Run(area.Bottom, area.Top);
    }

    void IRowJob.Run(int firstRow, int endRow)
    {
        var rows = system.FramebufferRows;
        var left = area.Left - originX;
        for (var y = Math.Max(firstRow, area.Bottom); y < Math.Min(endRow, area.Top); y++)
        {
            if (kind == PixelKind.Depth)
                packer.WriteDepths(left, y - originY, area.Width, rows.StoredDepths(area.Left, y), drawables.ReadFormat.MaxDepth);
            else if (kind == PixelKind.Color && !drawables.ReadFormat.IsColorIndex)
                packer.WriteColors(left, y - originY, area.Width, rows.StoredColors(area.Left, y));
            else PackIndexRow(rows, y);
        }
    }

    private void PackIndexRow(FramebufferRows rows, int y)
    {
        const int Run = Chunk.Pixels * 4;
        Chunk chunk;
        for (var x = area.Left; x < area.Right; x += Run)
        {
            var count = Math.Min(area.Right - x, Run);
            rows.Read(x, y, count, (uint*)&chunk);
            if (kind == PixelKind.Color) packer.WriteColors(x - originX, y - originY, count, (uint*)&chunk);
            else packer.WriteIndices(x - originX, y - originY, count, (uint*)&chunk);
        }
    }
}
