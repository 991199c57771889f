using OpenGL32.Wgl.Surfaces;

namespace OpenGL32.Wgl.Fonts;

/// <summary>A glyph as glBitmap takes it: rows from the bottom up, with no padding but to whole bytes.</summary>
internal sealed record BitmapGlyph(GlyphMetrics Metrics, byte[] Rows);

/// <summary>Gets glyph bitmaps from GDI.</summary>
internal static unsafe class BitmapGlyphs
{
    private const uint Whiteness = 0x00FF0062;

    /// <summary>Null if the font does not define the glyph.</summary>
    public static BitmapGlyph? Read(FontReader font, uint code, bool isTrueType) =>
        isTrueType ? FromOutline(font, code) : FromText(font, code);

    private static BitmapGlyph? FromOutline(FontReader font, uint code)
    {
        if (font.Read(code, GdiText.BitmapFormat, out var metrics) is not { } data) return null;

        // GDI gives a blank glyph a black box of one pixel, and no data.
        var rowBytes = (metrics.Width + 31) / 32 * 4;
        return Flip(metrics with { Height = rowBytes == 0 ? 0 : Math.Min(metrics.Height, data.Length / rowBytes) }, data, rowBytes);
    }

    // GetGlyphOutline refuses raster and stroke fonts, the system font among them, so these are drawn and read back.
    private static BitmapGlyph? FromText(FontReader original, uint code)
    {
        using var dc = new MemoryDC(0, Gdi32.GetCurrentObject(original.DC, Gdi32.ObjectFont));
        var font = original.In(dc.Handle);
        TextMetrics text;
        if (GdiText.GetTextMetricsW(dc.Handle, &text) == 0 || !font.Defines(code)) return null;

        // Italic and bold glyphs reach beyond their cell, by less than the font is high.
        var (advance, margin) = (font.AdvanceOf(code), text.Height);
        var width = margin + advance + margin;
        var rowBytes = (width + 15) / 16 * 2;
        var data = new byte[checked(rowBytes * text.Height)];
        var bitmap = GdiText.CreateBitmap(width, text.Height, 1, 1, null);
        if (bitmap == 0) throw new InsufficientMemoryException();

        var previous = Gdi32.SelectObject(dc.Handle, bitmap);
        GdiText.PatBlt(dc.Handle, 0, 0, width, text.Height, Whiteness);
        font.Draw(code, margin);
        Gdi32.SelectObject(dc.Handle, previous);
        fixed (byte* bits = data) _ = GdiText.GetBitmapBits(bitmap, data.Length, bits);
        Gdi32.DeleteObject(bitmap);

        foreach (ref var eight in data.AsSpan()) eight = (byte)~eight;
        return Flip(
            new GlyphMetrics(width, text.Height, new Point(-margin, text.Height - text.Descent), (short)advance, 0), data, rowBytes);
    }

    private static BitmapGlyph Flip(GlyphMetrics metrics, byte[] topDown, int rowBytes)
    {
        var tightBytes = (metrics.Width + 7) / 8;
        var rows = new byte[tightBytes * metrics.Height];
        for (var row = 0; row < metrics.Height; row++)
            topDown.AsSpan((metrics.Height - 1 - row) * rowBytes, tightBytes).CopyTo(rows.AsSpan(row * tightBytes));
        return new BitmapGlyph(metrics, rows);
    }
}
