using OpenGL32.Core.Surfaces;
using OpenGL32.Raster;
using OpenGL32.Wgl.Formats;

namespace OpenGL32.Wgl.Surfaces;

/// <summary>
/// Whichever bitmap a memory DC holds at the moment. The program may replace or delete it at any time, so we keep no pointer
/// into it: GDI copies in what GL touches, and out at each flush, and converts by its real layout and row order.
/// </summary>
internal sealed unsafe class BitmapSurface(nint dc, PixelFormat format) : GdiSurface(format)
{
    public override bool Exists => Gdi32.GetObjectType(dc) == Gdi32.ObjectMemoryDC;

    protected override bool TryGetSize(out int width, out int height)
    {
        var found = BitmapDescription.TryGetSelected(dc, out var bitmap);
        (width, height) = (bitmap.Width, bitmap.Height);
        return found;
    }

    protected override void Load(Framebuffer framebuffer, PixelRect area)
    {
        if (!BitmapDescription.TryGetSelected(dc, out var bitmap)) return;
        using var plain = new PlainDC(dc);
        var device = new DeviceView(dc, bitmap.Height);
        var hasAlpha = bitmap.BitsPerPixel == 32 && bitmap.Bits is not null;
        if (HoldsOwnValues(bitmap)) LoadValues(framebuffer, area, device);
        else LoadColors(framebuffer, area, device, new ColorSource(Region: 0, hasAlpha, IsCoarse: false));
    }

    protected override bool Present(Framebuffer framebuffer, DrawnPixels drawn, PresentReason reason)
    {
        if (!BitmapDescription.TryGetSelected(dc, out var bitmap))
        {
            Log.WriteFolded("drawing is lost: the memory DC is deleted or holds no colour bitmap");
            return Exists;
        }

        using var plain = new PlainDC(dc);
        var device = new DeviceView(dc, bitmap.Height);
        if (HoldsOwnValues(bitmap)) ShowValues(framebuffer, drawn, device, mask: (1u << bitmap.BitsPerPixel) - 1);
        else ShowColors(framebuffer, drawn, device);
        return true;
    }

    private static uint Narrow(uint channel, int bits) => (channel & 0xFF) >> (8 - bits);

    private static uint Widen(int field, int bits)
    {
        var most = (1 << bits) - 1;
        return (uint)(((field & most) * 255 + most / 2) / most);
    }

    /// <summary>Whether a bitmap's pixel values are GL's own: indexes, or 3-3-2 colours for which the program supplies the table.</summary>
    private bool HoldsOwnValues(in BitmapDescription bitmap) =>
        bitmap.BitsPerPixel <= 8 && bitmap.Bits is not null && (Format.IsColorIndex || bitmap.BitsPerPixel == PixelFormat.Layout.Bits);

    private void LoadValues(Framebuffer framebuffer, PixelRect area, DeviceView device)
    {
        using var table = new DistinctColorTable(dc);
        using var twin = table.CreateTwin(area);
        twin.CopyFrom(device, area, region: 0);
        for (var y = area.Bottom; y < area.Top; y++)
        {
            var pixels = Row(framebuffer, area, y);
            var values = twin.Row<byte>(area, y);
            for (var x = 0; x < area.Width; x++)
                pixels[x] = Format.IsColorIndex ? values[x] & Format.IndexMask : WithAlphaOf(pixels[x], Unpack(values[x]));
        }
    }

    private void ShowValues(Framebuffer framebuffer, DrawnPixels drawn, DeviceView device, uint mask)
    {
        using var table = new DistinctColorTable(dc);
        foreach (var area in drawn.Areas)
        {
            using var twin = table.CreateTwin(area);
            if (!drawn.IsSolid) twin.CopyFrom(device, area, region: 0);
            for (var y = area.Bottom; y < area.Top; y++)
            {
                var pixels = Row(framebuffer, area, y);
                var values = twin.Row<byte>(area, y);
                for (var x = 0; x < area.Width; x++)
                {
                    if (drawn.Includes(pixels + x)) values[x] = (byte)((Format.IsColorIndex ? pixels[x] & Format.IndexMask : Pack(pixels[x])) & mask);
                }
            }

            twin.CopyTo(device, area);
        }
    }

    private uint Pack(uint color)
    {
        var (_, sizes, shifts, _) = PixelFormat.Layout;
        return Narrow(color >> 16, sizes.Red) << shifts.Red | Narrow(color >> 8, sizes.Green) << shifts.Green
            | Narrow(color, sizes.Blue) << shifts.Blue;
    }

    private uint Unpack(byte value)
    {
        var (_, sizes, shifts, _) = PixelFormat.Layout;
        return Widen(value >> shifts.Red, sizes.Red) << 16 | Widen(value >> shifts.Green, sizes.Green) << 8
            | Widen(value >> shifts.Blue, sizes.Blue);
    }
}
