using OpenGL32.Core.Surfaces;
using OpenGL32.Raster;
using OpenGL32.Wgl.Formats;

namespace OpenGL32.Wgl.Surfaces;

/// <summary>A surface whose picture GDI moves to and from a DC, as colours.</summary>
internal abstract unsafe class GdiSurface(PixelFormat format) : WglSurface(format, FrontUse.Shared, isTopDown: true)
{
    private const uint AlphaMask = 0xFF000000;

    private readonly LogicalPalette? palette = format.Buffers.IsColorIndex ? new LogicalPalette(format.Buffers.IndexBits) : null;
    private DibSection? staging;

    protected static uint* Row(Framebuffer framebuffer, PixelRect area, int y) => framebuffer.FrontColor + (nint)y * framebuffer.Stride + area.Left;

    protected static uint WithAlphaOf(uint pixel, uint color) => pixel & AlphaMask | color & ~AlphaMask;

    protected override ColorPlane CreatePlane(int pitch, int rows) => new DibPlane(pitch, rows);

    protected override void OnDisposed() => staging?.Dispose();

    /// <summary>Shows the drawn pixels, and leaves the DC's others as they are.</summary>
    protected void ShowColors(Framebuffer framebuffer, DrawnPixels drawn, DeviceView device)
    {
        if (palette is not null && palette.Refresh(ProgramDC) && !Format.DoubleBuffered) Recolor(framebuffer, palette, device);
        foreach (var area in drawn.Areas)
        {
            var bitmap = palette is null && drawn.IsSolid ? ((DibPlane)framebuffer.Front).Bitmap : Merge(framebuffer, drawn, device, area);
            bitmap.CopyTo(device, area);
        }
    }

    /// <summary>Replaces an area of the front buffer with what a DC shows.</summary>
    /// <param name="framebuffer">The buffers.</param>
    /// <param name="area">The area.</param>
    /// <param name="device">The DC.</param>
    /// <param name="source">What can be had from it.</param>
    protected void LoadColors(Framebuffer framebuffer, PixelRect area, DeviceView device, ColorSource source)
    {
        if (palette is null && !source.IsCoarse && (source.HasAlpha || Format.AlphaBits == 0))
        {
            ((DibPlane)framebuffer.Front).Bitmap.CopyFrom(device, area, source.Region);
            return;
        }

        // The DC was painted with the palette of the last present, so that one tells which pixels GDI has changed since.
        if (palette is { IsEmpty: true }) palette.Refresh(ProgramDC);
        var bitmap = Stage(framebuffer, area);
        bitmap.CopyFrom(device, area, source.Region);
        for (var y = area.Bottom; y < area.Top; y++)
        {
            var pixels = Row(framebuffer, area, y);
            var shown = bitmap.Row<uint>(area, y);
            for (var x = 0; x < area.Width; x++)
            {
                if (source.Shows(ColorOf(pixels[x]), shown[x])) continue;
                pixels[x] = palette is null ? WithAlphaOf(pixels[x], shown[x]) : palette.Nearest(shown[x]) | UndrawnIndex;
            }
        }
    }

    private uint ColorOf(uint pixel) => palette?.ColorOf(pixel) ?? pixel;

    /// <summary>What the DC shows in an area now, with the drawn pixels over it.</summary>
    private DibSection Merge(Framebuffer framebuffer, DrawnPixels drawn, DeviceView device, PixelRect area)
    {
        var bitmap = Stage(framebuffer, area);
        if (drawn.IsSolid) return bitmap;

        bitmap.CopyFrom(device, area, region: 0);
        for (var y = area.Bottom; y < area.Top; y++)
        {
            var pixels = Row(framebuffer, area, y);
            var shown = bitmap.Row<uint>(area, y);
            for (var x = 0; x < area.Width; x++)
            {
                if (drawn.Includes(pixels + x)) shown[x] = ColorOf(pixels[x]);
            }
        }

        return bitmap;
    }

    /// <summary>A new palette changes the colours of earlier drawing too, where GDI has not covered that.</summary>
    private void Recolor(Framebuffer framebuffer, LogicalPalette changed, DeviceView device)
    {
        var area = framebuffer.Bounds;
        var bitmap = Stage(framebuffer, area);
        bitmap.CopyFrom(device, area, region: 0);
        var source = new ColorSource(Region: 0, HasAlpha: false, ColorSource.IsCoarseDevice(device.DC));
        for (var y = area.Bottom; y < area.Top; y++)
        {
            var indexes = Row(framebuffer, area, y);
            var shown = bitmap.Row<uint>(area, y);
            for (var x = 0; x < area.Width; x++)
            {
                if (source.Shows(changed.PreviousColorOf(indexes[x]), shown[x])) shown[x] = changed.ColorOf(indexes[x]);
            }
        }

        bitmap.CopyTo(device, area);
    }

    /// <summary>A bitmap, laid out like the planes, that holds the colours of an area of the front buffer.</summary>
    private DibSection Stage(Framebuffer framebuffer, PixelRect area)
    {
        var plane = ((DibPlane)framebuffer.Front).Bitmap;
        if (staging?.Bounds != plane.Bounds)
        {
            var resized = new DibSection(plane.Bounds);
            staging?.Dispose();
            staging = resized;
        }

        for (var y = area.Bottom; y < area.Top; y++)
        {
            var pixels = Row(framebuffer, area, y);
            var colors = staging.Row<uint>(area, y);
            for (var x = 0; x < area.Width; x++) colors[x] = ColorOf(pixels[x]);
        }

        return staging;
    }
}
