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
    public void Read(int x, int y, int width, int height, GlEnum format, GlEnum type, ClientPixels pixels)
    {
        var layout = new PixelLayout(format, type);
        var rows = system.FramebufferRows;
        if (width < 0 || height < 0) { errors.InvalidValue("the size is negative", width, height); return; }
        if (!layout.Check(errors) || !rows.CheckRead(layout.Kind)) return;

        using var destination = system.Client.Destination(pixels);
        if (!destination.Check(layout, width, height)) return;

        rows.Open(layout.Kind, PixelRect.FromSize(x, y, width, height), showsFront: true);
        (area, kind, originX, originY) = (PixelRect.FromSize(x, y, width, height).Intersect(rows.Bounds), layout.Kind, x, y);
        if (area.IsEmpty || !destination.CheckNotNull()) return;

        var image = destination.Open(layout, width, height);
        var isIndexMode = drawables.ReadFormat.IsColorIndex;
        var transfer = isIndexMode && kind == PixelKind.Color ? PixelTransfer.None : system.Transfer;
        packer = new RowPacker(image, transfer, isIndexMode ? ByteSwizzle.Identity : rows.StoredChannels, sumsLuminance: true);

        // Rows that overlap in memory must be written in order.
        var rowsAreApart = !layout.IsBitmap && layout.BytesOf(width) <= image.RowBytes;
        if (!rowsAreApart || rows.Framebuffer != drawables.Draw || !PixelSystem.IsShared(area))
        {
            ((IRowJob)this).Run(area.Bottom, area.Top);
            return;
        }

        for (var row = area.Bottom; row < area.Top; row++) image.Touch(area.Left - x, row - y, area.Width, forWriting: true);
        system.RunOnRows(this, area);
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
            else PackInRuns(rows, y);
        }
    }

    private void PackInRuns(FramebufferRows rows, int y)
    {
        const int Run = Chunk.Pixels * 4;
        Chunk chunk;
        for (var x = area.Left; x < area.Right; x += Run)
        {
            var count = Math.Min(area.Right - x, Run);
            rows.Read(x, y, count, (uint*)&chunk);
            if (kind == PixelKind.Color) packer.WriteColors(x - originX, y - originY, count, (uint*)&chunk);
            else if (kind == PixelKind.DepthStencil) packer.WriteDepthsAndStencils(x - originX, y - originY, count, (uint*)&chunk);
            else packer.WriteIndices(x - originX, y - originY, count, (uint*)&chunk);
        }
    }
}
