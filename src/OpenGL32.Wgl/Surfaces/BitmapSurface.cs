using OpenGL32.Core.Surfaces;
using OpenGL32.Wgl.Formats;

namespace OpenGL32.Wgl.Surfaces;

/// <summary>
/// Whichever bitmap a memory DC holds at the moment. The program may replace or delete it at any time, so we keep no pointer
/// into it: GDI copies it in before GL draws and out at each flush, and converts by its real layout and row order.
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

    protected override void Load(Framebuffer framebuffer)
    {
        if (!BitmapDescription.TryGetSelected(dc, out var bitmap)) return;
        using var plain = new PlainDC(dc);
        using var indexed = CreateIndexedTwin(framebuffer, bitmap);
        if (indexed is null)
        {
            LoadColors(
                framebuffer, dc, Corner(framebuffer, bitmap), 0, sourceHasAlpha: bitmap.BitsPerPixel == 32 && bitmap.Bits is not null);
            return;
        }

        indexed.CopyFrom(dc, Corner(framebuffer, bitmap), PictureOf(framebuffer), 0);
        var front = FrontPixels(framebuffer);
        for (var position = 0; position < front.Length; position++)
        {
            var index = ((byte*)indexed.Bits)[position];
            front[position] = Format.IsColorIndex ? index & Format.IndexMask : WithAlphaOf(front[position], Unpack(index));
        }
    }

    protected override bool Present(Framebuffer framebuffer, PresentReason reason)
    {
        if (!BitmapDescription.TryGetSelected(dc, out var bitmap))
        {
            Log.WriteFolded("drawing is lost: the memory DC is deleted or holds no colour bitmap");
            return Exists;
        }

        using var plain = new PlainDC(dc);
        using var indexed = CreateIndexedTwin(framebuffer, bitmap);
        if (indexed is not null)
        {
            var front = FrontPixels(framebuffer);
            var mask = (1u << bitmap.BitsPerPixel) - 1;
            for (var position = 0; position < front.Length; position++)
                ((byte*)indexed.Bits)[position] = (byte)((Format.IsColorIndex ? front[position] : Pack(front[position])) & mask);
        }

        (indexed ?? FrontAsColors(framebuffer)).CopyTo(dc, Corner(framebuffer, bitmap), PictureOf(framebuffer));
        return true;
    }

    // GL's origin is the bottom left corner, also of a bitmap that is not the size of the buffers.
    private static Point Corner(Framebuffer framebuffer, in BitmapDescription bitmap) => new(0, bitmap.Height - framebuffer.Rows);

    private static uint Narrow(uint channel, int bits) => (channel & 0xFF) >> (8 - bits);

    private static uint Widen(int field, int bits)
    {
        var most = (1 << bits) - 1;
        return (uint)(((field & most) * 255 + most / 2) / most);
    }

    /// <summary>
    /// For a bitmap whose pixel values are GL's own (indexes, or 3-3-2 colours for which the program supplies the table), a bitmap
    /// with the same table, between which GDI copies the values unchanged. Null for any other.
    /// </summary>
    private DibSection? CreateIndexedTwin(Framebuffer framebuffer, in BitmapDescription bitmap)
    {
        if (bitmap.BitsPerPixel > 8 || !(Format.IsColorIndex || bitmap.BitsPerPixel == PixelFormat.Layout.Bits)) return null;

        var table = stackalloc uint[BitmapInfo.MaxColors];
        var count = Gdi32.GetDIBColorTable(dc, 0, BitmapInfo.MaxColors, table);
        return count == 0 ? null : new DibSection(framebuffer.Pitch, framebuffer.Rows, new ReadOnlySpan<uint>(table, count));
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

    /// <summary>Sets aside the program's mapping and clipping, which are GDI's business and not GL's.</summary>
    private readonly ref struct PlainDC
    {
        private const uint ResetToIdentity = 1;

        private readonly nint dc;
        private readonly int saved;

        public PlainDC(nint dc)
        {
            this.dc = dc;
            saved = Gdi32.SaveDC(dc);
            Gdi32.SetLayout(dc, 0);
            Gdi32.SetMapMode(dc, Gdi32.TextMapMode);
            Gdi32.ModifyWorldTransform(dc, null, ResetToIdentity);
            Gdi32.SetWindowOrgEx(dc, 0, 0, null);
            Gdi32.SetViewportOrgEx(dc, 0, 0, null);
            Gdi32.SelectClipRgn(dc, 0);
        }

        public void Dispose() => Gdi32.RestoreDC(dc, saved);
    }
}
