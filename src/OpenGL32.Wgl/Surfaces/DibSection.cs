using OpenGL32.Core.Surfaces;

namespace OpenGL32.Wgl.Surfaces;

/// <summary>A top-down bitmap whose memory both we and GDI can use. GDI converts to and from whatever a DC holds.</summary>
internal sealed unsafe class DibSection : IDisposable
{
    private readonly nint handle;

    /// <summary>Makes a bitmap of 32 bits a pixel, or of 8 if there is a colour table.</summary>
    public DibSection(int width, int height, ReadOnlySpan<uint> colorTable = default)
    {
        var info = new BitmapInfo
        {
            Header = new BitmapHeader
            {
                Size = sizeof(BitmapHeader),
                Width = width,
                Height = -height,
                Planes = 1,
                BitsPerPixel = (short)(colorTable.IsEmpty ? 32 : 8),
                ColorsUsed = colorTable.Length,
            },
        };
        colorTable.CopyTo(new Span<uint>(info.Colors, BitmapInfo.MaxColors));
        void* bits;
        handle = Gdi32.CreateDIBSection(0, &info, 0, &bits, 0, 0);
        if (handle == 0) throw new InsufficientMemoryException();
        Bits = bits;
    }

    public void* Bits { get; }

    /// <summary>Copies an area of this bitmap to a DC, where the bitmap's corner lies at <paramref name="corner"/>.</summary>
    public void CopyTo(nint dc, Point corner, Rectangle area)
    {
        using var own = new MemoryDC(dc, handle);
        Gdi32.BitBlt(
            dc, corner.X + area.Left, corner.Y + area.Top, area.Width, area.Height, own.Handle, area.Left, area.Top, Gdi32.SourceCopy);
    }

    /// <summary>The reverse of <see cref="CopyTo"/>, limited to a region in the DC's coordinates if that is not 0.</summary>
    public void CopyFrom(nint dc, Point corner, Rectangle area, nint region)
    {
        using var own = new MemoryDC(dc, handle);
        if (region != 0)
        {
            Gdi32.OffsetRgn(region, -corner.X, -corner.Y);
            Gdi32.SelectClipRgn(own.Handle, region);
        }

        Gdi32.BitBlt(
            own.Handle, area.Left, area.Top, area.Width, area.Height, dc, corner.X + area.Left, corner.Y + area.Top, Gdi32.SourceCopy);
    }

    public void Dispose() => Gdi32.DeleteObject(handle);
}

/// <summary>
/// A memory DC that lasts for one operation, so it never outlives its thread. GDI's batch is complete when it is disposed.
/// </summary>
internal readonly ref struct MemoryDC
{
    public MemoryDC(nint compatibleWith, nint selected)
    {
        Handle = Gdi32.CreateCompatibleDC(compatibleWith);
        if (Handle == 0) throw new InsufficientMemoryException();
        Gdi32.SelectObject(Handle, selected);
    }

    public nint Handle { get; }

    public void Dispose()
    {
        Gdi32.GdiFlush();
        Gdi32.DeleteDC(Handle);
    }
}

/// <summary>A colour buffer that the rasterizer draws into and GDI shows, with no copy between.</summary>
internal sealed unsafe class DibPlane : ColorPlane
{
    public DibPlane(int pitch, int rows)
    {
        Bitmap = new DibSection(pitch, rows);
        Memory = (uint*)Bitmap.Bits;
    }

    public DibSection Bitmap { get; }

    protected override void Free() => Bitmap.Dispose();
}
