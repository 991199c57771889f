namespace OpenGL32.Core.Geometry;

/// <summary>GL 1.1, 2.6.1: cuts a run of vertices into points, lines, triangles and quads, each ending with its provoking vertex.</summary>
internal sealed unsafe class PrimitiveAssembler(PrimitiveOutput output)
{
    public void Assemble(in PrimitiveRun run, ushort* elements)
    {
        ushort* first = elements + run.First, end = elements + run.End;
        var target = output;
        switch (run.Mode)
        {
            case GlEnum.Points:
                for (var next = first; next < end; next++) target.Point(*next);
                break;
            case GlEnum.Lines:
                for (var next = first; next + 1 < end; next += 2) target.Line(next[0], next[1], startsAnew: true);
                break;
            case GlEnum.LineStrip or GlEnum.LineLoop:
                var isLoop = run.Mode == GlEnum.LineLoop;
                for (var next = isLoop && run.Continues ? first + 1 : first; next + 1 < end; next++)
                    target.Line(next[0], next[1], startsAnew: next == first && !run.Continues);
                if (isLoop && !run.IsCut && end - first >= 2) target.Line(end[-1], *first, startsAnew: false);
                break;
            case GlEnum.Triangles:
                Triangles(first, end);
                break;
            case GlEnum.TriangleStrip:
                Strip(first, end);
                break;
            case GlEnum.TriangleFan:
                for (var next = first + 1; next + 1 < end; next++) target.Triangle(*first, next[0], next[1], Edges.All);
                break;
            case GlEnum.Quads:
                for (var next = first; next + 3 < end; next += 4) target.Quad(next[0], next[1], next[2], next[3], Edges.All | Edges.Flagged);
                break;
            case GlEnum.QuadStrip:
                for (var next = first; next + 3 < end; next += 2) target.Quad(next[2], next[0], next[1], next[3], Edges.All);
                break;
            default:
                Polygon(in run, first, end);
                break;
        }
    }

    private void Triangles(ushort* next, ushort* end)
    {
        var target = output;
        for (; next + 2 < end; next += 3) target.Triangle(next[0], next[1], next[2], Edges.All | Edges.Flagged);
    }

    private void Strip(ushort* next, ushort* end)
    {
        var target = output;
        for (nint odd = 0; next + 2 < end; next++, odd ^= 1) target.Triangle(next[odd], next[odd ^ 1], next[2], Edges.All);
    }

    /// <summary>A polygon's provoking vertex is its first, so that one comes last in each triangle.</summary>
    private void Polygon(in PrimitiveRun run, ushort* first, ushort* end)
    {
        for (var next = first + 1; next + 1 < end; next++)
        {
            var edges = Edges.First | Edges.Flagged | Edges.FromLast
                | (next == first + 1 && !run.Continues ? Edges.Third : Edges.ContinuesStipple)
                | (next + 2 == end && !run.IsCut ? Edges.Second : Edges.None);
            output.Triangle(next[0], next[1], *first, edges);
        }
    }
}

/// <summary>Which edges of a triangle or quad, by the vertex that they start at, are on its polygon's boundary.</summary>
[Flags]
internal enum Edges
{
    None = 0,
    First = 1,
    Second = 2,
    Third = 4,
    Fourth = 8,
    All = First | Second | Third | Fourth,

    /// <summary>The vertices' edge flags apply as well.</summary>
    Flagged = 16,

    /// <summary>The polygon's outline starts at the last vertex.</summary>
    FromLast = 32,

    /// <summary>An earlier triangle began the outline.</summary>
    ContinuesStipple = 64,
}
