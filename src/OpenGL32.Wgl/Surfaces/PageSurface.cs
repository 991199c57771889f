using OpenGL32.Core.Surfaces;
using OpenGL32.Raster;
using OpenGL32.Wgl.Formats;

namespace OpenGL32.Wgl.Surfaces;

/// <summary>
/// A printer's page or an enhanced metafile. Nothing can be read from either, so GL draws over white paper, and what it drew goes
/// out as images that any device can take.
/// </summary>
internal sealed unsafe class PageSurface(nint dc, PixelFormat format) : WglSurface(format, FrontUse.Shared, isTopDown: false)
{
    private const uint ColorMask = 0xFFFFFF;
    private const int PixelBytes = 3;

    /// <summary>Printer drivers refuse large images.</summary>
    private const int BandBytes = 1 << 20;

    private readonly LogicalPalette? palette = format.Buffers.IsColorIndex ? new LogicalPalette(format.Buffers.IndexBits) : null;

    public override bool Exists => IsPage(dc);

    protected override bool LoadsForReading => false;

    private DeviceView Device => new(dc, Gdi32.GetDeviceCaps(dc, Gdi32.CapsHeight));

    public static bool IsPage(nint dc) => Gdi32.GetObjectType(dc) switch
    {
        Gdi32.ObjectEnhancedMetafileDC => true,
        Gdi32.ObjectDC => Gdi32.GetDeviceCaps(dc, Gdi32.CapsTechnology) is Gdi32.RasterPrinter or Gdi32.Plotter && SurfaceRegistry.IsLive(dc),
        _ => false,
    };

    /// <summary>Nothing tells us when a page ends, but programs release their context before. Its large buffers go then.</summary>
    public void TurnPage() => DiscardBuffers();

    protected override ColorPlane CreatePlane(int pitch, int rows)
    {
        var plane = base.CreatePlane(pitch, rows);
        if (palette is null) new Span<uint>(plane.Memory, pitch * rows).Fill(ColorMask);
        return plane;
    }

    protected override bool TryGetSize(out int width, out int height)
    {
        (width, height) = (Gdi32.GetDeviceCaps(dc, Gdi32.CapsWidth), Device.Height);
        return width > 0 && height > 0;
    }

    /// <summary>Drawing sets the spare fourth byte, so changing it finds also the pixels that are drawn in the colour that they had.</summary>
    protected override void Load(Framebuffer framebuffer, PixelRect area)
    {
        if (Format.AlphaBits > 0) return;
        var spare = palette is null ? 0 : UndrawnIndex;
        for (var y = area.Bottom; y < area.Top; y++)
        {
            foreach (ref var pixel in new Span<uint>(Pixel(framebuffer, area.Left, y), area.Width)) pixel = pixel & ColorMask | spare;
        }
    }

    protected override bool Present(Framebuffer framebuffer, DrawnPixels drawn, PresentReason reason)
    {
        if (!Exists)
        {
            Log.WriteFolded("drawing is lost: the metafile or printer DC is closed; call glFinish or release the context first");
            return false;
        }

        palette?.Refresh(dc);
        using var plain = new PlainDC(dc);
        foreach (var area in drawn.Areas)
        {
            for (var bottom = area.Bottom; bottom < area.Top;)
            {
                var band = area with { Bottom = bottom, Top = EndOfLikeRows(framebuffer, drawn, area, bottom) };
                SendRuns(framebuffer, drawn, band);
                bottom = band.Top;
            }
        }

        return true;
    }

    private static uint* Pixel(Framebuffer framebuffer, int x, int y) => framebuffer.FrontColor + (nint)y * framebuffer.Stride + x;

    /// <summary>Where the rows end in which the same columns are drawn as in the first, if they all fit in a band.</summary>
    private static int EndOfLikeRows(Framebuffer framebuffer, DrawnPixels drawn, PixelRect area, int first)
    {
        var limit = Math.Min(area.Top, first + Math.Max(BandBytes / (area.Width * PixelBytes), 1));
        for (var y = first + 1; y < limit && !drawn.IsSolid; y++)
        {
            for (var x = area.Left; x < area.Right; x++)
            {
                if (drawn.Includes(Pixel(framebuffer, x, y)) != drawn.Includes(Pixel(framebuffer, x, first))) return y;
            }
        }

        return limit;
    }

    private void SendRuns(Framebuffer framebuffer, DrawnPixels drawn, PixelRect band)
    {
        for (var left = band.Left; left < band.Right; left++)
        {
            var right = left;
            while (right < band.Right && drawn.Includes(Pixel(framebuffer, right, band.Bottom))) right++;
            if (right > left) Send(framebuffer, band with { Left = left, Right = right });
            left = right;
        }
    }

    /// <summary>A bottom-up image of 24 bits is the one kind that every driver takes.</summary>
    private void Send(Framebuffer framebuffer, PixelRect area)
    {
        var rowBytes = (area.Width * PixelBytes + 3) & ~3;
        var bits = (byte*)NativeMemory.AllocZeroed((nuint)rowBytes, (nuint)area.Height);
        for (var row = 0; row < area.Height; row++)
        {
            var pixels = Pixel(framebuffer, area.Left, area.Bottom + row);
            var bytes = bits + row * rowBytes;
            for (var x = 0; x < area.Width; x++, bytes += PixelBytes)
            {
                var color = palette?.ColorOf(pixels[x]) ?? pixels[x];
                Unsafe.CopyBlockUnaligned(bytes, &color, PixelBytes);
            }
        }

        var info = new BitmapInfo { Header = BitmapHeader.Describe(area.Width, area.Height, PixelBytes * 8) };
        info.Header.ImageBytes = rowBytes * area.Height;
        var corner = Device.CornerOf(area);
        Gdi32.StretchDIBits(dc, corner.X, corner.Y, area.Width, area.Height, 0, 0, area.Width, area.Height, bits, &info, 0, Gdi32.SourceCopy);
        NativeMemory.Free(bits);
    }
}
