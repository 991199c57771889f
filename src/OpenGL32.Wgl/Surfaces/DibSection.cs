using OpenGL32.Core.Surfaces;
using OpenGL32.Raster;

namespace OpenGL32.Wgl.Surfaces;

/// <summary>
/// A top-down bitmap whose memory both we and GDI can use, addressed by GL's window coordinates. GDI converts to and from
/// whatever a DC holds.
/// </summary>
internal sealed unsafe class DibSection : IDisposable
{
    private readonly nint handle;
    private readonly int rowBytes;

    /// <summary>Makes a bitmap of 32 bits a pixel, or of 8 if there is a colour table.</summary>
    public DibSection(PixelRect bounds, ReadOnlySpan<uint> colorTable = default)
    {
        var pixelBytes = colorTable.IsEmpty ? sizeof(uint) : sizeof(byte);
        var info = new BitmapInfo { Header = BitmapHeader.Describe(bounds.Width, -bounds.Height, pixelBytes * 8) };
        info.Header.ColorsUsed = colorTable.Length;
        colorTable.CopyTo(new Span<uint>(info.Colors, BitmapInfo.MaxColors));
        void* bits;
        handle = Gdi32.CreateDIBSection(0, &info, 0, &bits, 0, 0);
        if (handle == 0) throw new InsufficientMemoryException();
        Bits = bits;
        Bounds = bounds;
        rowBytes = (bounds.Width * pixelBytes + 3) & ~3;
    }

    public void* Bits { get; }

    /// <summary>The pixels that it stands for.</summary>
    public PixelRect Bounds { get; }

    /// <summary>The first pixel of an area in one row.</summary>
    public T* Row<T>(PixelRect area, int y) where T : unmanaged => (T*)((byte*)Bits + (nint)(Bounds.Top - 1 - y) * rowBytes) + (area.Left - Bounds.Left);

    public void CopyTo(DeviceView device, PixelRect area)
    {
        using var own = new MemoryDC(device.DC, handle);
        var (here, there) = (CornerOf(area), device.CornerOf(area));
        Gdi32.BitBlt(device.DC, there.X, there.Y, area.Width, area.Height, own.Handle, here.X, here.Y, Gdi32.SourceCopy);
    }

    /// <summary>The reverse of <see cref="CopyTo"/>, limited to a region in the DC's coordinates if that is not 0.</summary>
    public void CopyFrom(DeviceView device, PixelRect area, nint region)
    {
        using var own = new MemoryDC(device.DC, handle);
        var (here, there) = (CornerOf(area), device.CornerOf(area));
        if (region != 0)
        {
            Gdi32.SelectClipRgn(own.Handle, region);
            Gdi32.OffsetClipRgn(own.Handle, here.X - there.X, here.Y - there.Y);
        }

        Gdi32.BitBlt(own.Handle, here.X, here.Y, area.Width, area.Height, device.DC, there.X, there.Y, Gdi32.SourceCopy);
    }

    public void Dispose() => Gdi32.DeleteObject(handle);

    private Point CornerOf(PixelRect area) => new(area.Left - Bounds.Left, Bounds.Top - area.Top);
}

/// <summary>A colour buffer that the rasterizer draws into and GDI shows, with no copy between.</summary>
internal sealed unsafe class DibPlane : ColorPlane
{
    public DibPlane(int pitch, int rows)
    {
        Bitmap = new DibSection(new PixelRect(0, 0, pitch, rows));
        Memory = (uint*)Bitmap.Bits;
    }

    public DibSection Bitmap { get; }

    protected override void Free() => Bitmap.Dispose();
}
