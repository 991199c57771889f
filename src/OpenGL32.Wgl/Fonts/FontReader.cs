namespace OpenGL32.Wgl.Fonts;

/// <summary>The font in a DC, addressed by UTF-16 code unit or by code in the font's character set.</summary>
internal readonly unsafe struct FontReader(nint dc, bool isWide)
{
    private const int FixedOne = 1 << 16;
    private const uint Noncharacter = 0xFFFF;

    public nint DC => dc;

    /// <summary>The same kind of codes, in another DC.</summary>
    public FontReader In(nint other) => new(other, isWide);

    /// <summary>A glyph's bitmap or outline in GDI's layout, or null if the font does not define it.</summary>
    public byte[]? Read(uint code, uint format, out GlyphMetrics metrics)
    {
        var size = GetGlyph(code, format, isWide, out metrics, []);
        if (size < 0) return null;

        // GDI borrows a missing glyph from a linked font where it can, and otherwise gives the box that a noncharacter gets.
        if (!Defines(code) && GetGlyph(Noncharacter, format, wide: true, out var box, []) == size && box == metrics) return null;

        var data = new byte[size];
        return size == 0 || GetGlyph(code, format, isWide, out metrics, data) >= 0 ? data : null;
    }

    public bool Defines(uint code)
    {
        var (text, length) = TextOf(code);
        var indexes = stackalloc ushort[2] { 0, 0 };
        var count = isWide
            ? GdiText.GetGlyphIndicesW(dc, (byte*)&text, length, indexes, GdiText.MarkMissingGlyphs)
            : GdiText.GetGlyphIndicesA(dc, (byte*)&text, length, indexes, GdiText.MarkMissingGlyphs);
        return count < 0 || indexes[0] != GdiText.MissingGlyph;
    }

    public int AdvanceOf(uint code)
    {
        var (text, length) = TextOf(code);
        Point size = default;
        _ = isWide
            ? GdiText.GetTextExtentPoint32W(dc, (byte*)&text, length, &size)
            : GdiText.GetTextExtentPoint32A(dc, (byte*)&text, length, &size);
        return size.X;
    }

    public void Draw(uint code, int x)
    {
        var (text, length) = TextOf(code);
        _ = isWide ? GdiText.TextOutW(dc, x, 0, (byte*)&text, length) : GdiText.TextOutA(dc, x, 0, (byte*)&text, length);
    }

    // A double-byte code has its lead byte on top, and first in text.
    private (ushort Text, int Length) TextOf(uint code) =>
        isWide || code <= byte.MaxValue ? ((ushort)code, 1) : ((ushort)(code << 8 | code >> 8), 2);

    private int GetGlyph(uint code, uint format, bool wide, out GlyphMetrics metrics, Span<byte> data)
    {
        var identity = stackalloc int[] { FixedOne, 0, 0, FixedOne };
        metrics = default;
        fixed (GlyphMetrics* result = &metrics)
        fixed (byte* buffer = data)
        {
            return wide
                ? GdiText.GetGlyphOutlineW(dc, code, format, result, data.Length, buffer, identity)
                : GdiText.GetGlyphOutlineA(dc, code, format, result, data.Length, buffer, identity);
        }
    }
}
