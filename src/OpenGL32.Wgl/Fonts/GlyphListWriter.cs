using System.Numerics;
using OpenGL32.Core.Pixels;
using OpenGL32.Pixels;

namespace OpenGL32.Wgl.Fonts;

/// <summary>Compiles glyphs into display lists through the same entry points that a program would call.</summary>
internal sealed unsafe class GlyphListWriter(GlContext context)
{
    /// <summary>The cosine of the sharpest turn, 30 degrees, across which a side is shaded as one curved surface.</summary>
    private const float SmoothTurn = 0.866f;

    private readonly nint newList = GlEntryPoints.Find("glNewList");
    private readonly nint endList = GlEntryPoints.Find("glEndList");
    private readonly nint begin = GlEntryPoints.Find("glBegin");
    private readonly nint end = GlEntryPoints.Find("glEnd");
    private readonly nint frontFace = GlEntryPoints.Find("glFrontFace");
    private readonly nint vertex = GlEntryPoints.Find("glVertex3f");
    private readonly nint normal = GlEntryPoints.Find("glNormal3f");
    private readonly nint translate = GlEntryPoints.Find("glTranslatef");
    private readonly nint bitmap = GlEntryPoints.Find("glBitmap");

    /// <summary>Defines a list, which is empty for an undefined glyph.</summary>
    public void Write(uint list, BitmapGlyph? glyph)
    {
        if (!TryOpen(list)) return;
        if (glyph is ({ } metrics, { } rows))
        {
            var programModes = context.Pixels.Store.Unpack;
            context.Pixels.Store.Unpack = PixelStoreModes.Tight;
            fixed (byte* bits = rows)
            {
                ((delegate* unmanaged[Stdcall]<int, int, float, float, float, float, byte*, void>)bitmap)(
                    metrics.Width, metrics.Height, -metrics.TopLeft.X,
                    metrics.Height - metrics.TopLeft.Y, metrics.AdvanceX, metrics.AdvanceY, bits);
            }

            context.Pixels.Store.Unpack = programModes;
        }

        Call(endList);
    }

    /// <summary>Defines a list, which is empty for an undefined glyph.</summary>
    public void Write(uint list, OutlineGlyph? glyph, float extrusion)
    {
        if (!TryOpen(list)) return;
        if (glyph is not null)
        {
            if (glyph.Triangles is null) WriteLines(glyph.Contours, extrusion);
            else WriteSolid(glyph.Triangles, glyph.Contours, extrusion);
            Call(translate, glyph.Metrics.Advance, 0);
        }

        Call(endList);
    }

    private static void Call(nint command) => ((delegate* unmanaged[Stdcall]<void>)command)();

    private static void Call(nint command, GlEnum value) => ((delegate* unmanaged[Stdcall]<GlEnum, void>)command)(value);

    private static void Call(nint command, Vector2 point, float z) =>
        ((delegate* unmanaged[Stdcall]<float, float, float, void>)command)(point.X, point.Y, z);

    private static Vector2 OutwardOf(List<Vector2> contour, int edge)
    {
        var along = Planar.Direction(contour[(edge + 1) % contour.Count] - contour[edge % contour.Count]);
        return new Vector2(along.Y, -along.X);
    }

    private static Vector2 Blend(Vector2 own, Vector2 neighbour) =>
        Planar.Dot(own, neighbour) > SmoothTurn ? Planar.Direction(own + neighbour) : own;

    // Programs often start at list 0 for character 0, which GL does not allow and they never draw.
    private bool TryOpen(uint list)
    {
        if (list != 0) ((delegate* unmanaged[Stdcall]<uint, GlEnum, void>)newList)(list, GlEnum.Compile);
        return context.Recorder is not null;
    }

    private void WriteLines(List<List<Vector2>> contours, float extrusion)
    {
        foreach (var contour in contours)
        {
            WritePrimitive(GlEnum.LineLoop, contour, 0);
            if (extrusion == 0) continue;

            WritePrimitive(GlEnum.LineLoop, contour, -extrusion);
            Call(begin, GlEnum.Lines);
            foreach (var point in contour)
            {
                Call(vertex, point, 0);
                Call(vertex, point, -extrusion);
            }

            Call(end);
        }
    }

    private void WriteSolid(List<List<Vector2>> triangles, List<List<Vector2>> boundary, float extrusion)
    {
        Call(frontFace, GlEnum.Ccw);
        Call(normal, Vector2.Zero, 1);
        foreach (var batch in triangles) WritePrimitive(GlEnum.Triangles, batch, 0);
        if (extrusion == 0) return;

        Call(normal, Vector2.Zero, -1);
        foreach (var batch in triangles)
        {
            batch.Reverse();
            WritePrimitive(GlEnum.Triangles, batch, -extrusion);
        }

        foreach (var contour in boundary) WriteSide(contour, extrusion);
    }

    private void WriteSide(List<Vector2> contour, float extrusion)
    {
        Call(begin, GlEnum.Quads);
        for (var edge = 0; edge < contour.Count; edge++)
        {
            var (from, to, outward) = (contour[edge], contour[(edge + 1) % contour.Count], OutwardOf(contour, edge));
            Call(normal, Blend(outward, OutwardOf(contour, edge + contour.Count - 1)), 0);
            Call(vertex, from, 0);
            Call(vertex, from, -extrusion);
            Call(normal, Blend(outward, OutwardOf(contour, edge + 1)), 0);
            Call(vertex, to, -extrusion);
            Call(vertex, to, 0);
        }

        Call(end);
    }

    private void WritePrimitive(GlEnum type, List<Vector2> points, float z)
    {
        Call(begin, type);
        foreach (var point in points) Call(vertex, point, z);
        Call(end);
    }
}
