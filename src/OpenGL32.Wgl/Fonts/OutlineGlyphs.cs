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
        OutlineTextMetrics text = default;
        LogicalFont description = default;
        if (GdiText.GetOutlineTextMetricsW(original.DC, sizeof(OutlineTextMetrics), &text) == 0 || text.EmSquare <= 0) return null;
        if (Gdi32.GetObjectW(Gdi32.GetCurrentObject(original.DC, Gdi32.ObjectFont), sizeof(LogicalFont), &description) == 0) return null;

        // At one pixel to the design unit, the outlines are the designer's own, whatever size the program selected.
        (description.Height, description.Width, description.Escapement, description.Orientation) = (-text.EmSquare, 0, 0, 0);
        var designFont = GdiText.CreateFontIndirectW(&description);
        if (designFont == 0) throw new InsufficientMemoryException();
        try
        {
            using var dc = new MemoryDC(0, designFont);
            var flattener = new OutlineFlattener(text.EmSquare, deviation > 0 ? deviation : 1f / text.EmSquare);
            var glyphs = new OutlineGlyph?[count];
            for (var index = 0u; index < count; index++)
            {
                if (original.In(dc.Handle).Read(first + index, GdiText.UnhintedOutlineFormat, out var metrics) is { } outline)
                    glyphs[index] = Build(Scale(metrics, text.EmSquare), flattener.Flatten(outline), filled);
            }

            return glyphs;
        }
        finally
        {
            Gdi32.DeleteObject(designFont);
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
