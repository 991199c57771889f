using System.Numerics;
using OpenGL32.Wgl.Surfaces;

namespace OpenGL32.Wgl.Fonts;

/// <summary>GLYPHMETRICSFLOAT, in em units.</summary>
public record struct OutlineMetrics(Vector2 Size, Vector2 TopLeft, Vector2 Advance);

/// <summary>A flattened glyph. One that is drawn with lines has no triangles.</summary>
internal sealed record OutlineGlyph(OutlineMetrics Metrics, List<List<Vector2>> Contours, List<List<Vector2>>? Triangles);

/// <summary>Gets glyph outlines from GDI.</summary>
internal static unsafe class OutlineGlyphs
{
    /// <summary>One entry for each code, null where the font defines no glyph. Null altogether if it is no outline font.</summary>
    public static OutlineGlyph?[]? Read(FontReader original, uint first, uint count, float deviation, bool filled)
    {
        var emSquare = EmSquareOf(original.DC);
        LogicalFont description = default;
        if (emSquare <= 0) return null;
        if (Gdi32.GetObjectW(Gdi32.GetCurrentObject(original.DC, Gdi32.ObjectFont), sizeof(LogicalFont), &description) == 0) return null;

        // At one pixel to the design unit, the outlines are the designer's own, whatever size the program selected.
        (description.Height, description.Width, description.Escapement, description.Orientation) = (-emSquare, 0, 0, 0);
        var designFont = GdiText.CreateFontIndirectW(&description);
        if (designFont == 0) throw new InsufficientMemoryException();
        try
        {
            using var dc = new MemoryDC(0, designFont);
            var flattener = new OutlineFlattener(emSquare, deviation > 0 ? deviation : 1f / emSquare);
            var glyphs = new OutlineGlyph?[count];
            for (var index = 0u; index < count; index++)
            {
                if (original.In(dc.Handle).Read(first + index, GdiText.UnhintedOutlineFormat, out var metrics) is { } outline)
                    glyphs[index] = Build(Scale(metrics, emSquare), flattener.Flatten(outline), filled);
            }

            return glyphs;
        }
        finally
        {
            Gdi32.DeleteObject(designFont);
        }
    }

    /// <summary>0 for a font without outlines.</summary>
    private static int EmSquareOf(nint dc)
    {
        // Windows refuses a buffer that is larger than the structure, yet too small for the font's names after it.
        var size = GdiText.GetOutlineTextMetricsW(dc, 0, null);
        if (size < sizeof(OutlineTextMetrics)) return 0;
        fixed (byte* buffer = new byte[size])
        {
            var metrics = (OutlineTextMetrics*)buffer;
            metrics->Size = size;
            return GdiText.GetOutlineTextMetricsW(dc, size, metrics) == 0 ? 0 : metrics->EmSquare;
        }
    }

    private static OutlineGlyph Build(OutlineMetrics metrics, List<List<Vector2>> contours, bool filled) => filled && contours.Count > 0
        ? new(metrics, Tessellator.Boundary(contours), Tessellator.Triangles(contours))
        : new(metrics, contours, null);

    private static OutlineMetrics Scale(GlyphMetrics metrics, float emSquare) => new(
        new Vector2(metrics.Width, metrics.Height) / emSquare,
        new Vector2(metrics.TopLeft.X, metrics.TopLeft.Y) / emSquare,
        new Vector2(metrics.AdvanceX, metrics.AdvanceY) / emSquare);
}
