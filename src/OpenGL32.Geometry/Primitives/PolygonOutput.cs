using OpenGL32.Geometry.Vertices;

namespace OpenGL32.Geometry.Primitives;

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

/// <summary>
/// Takes polygons one at a time through clipping, culling, polygon offset and polygon mode. <see cref="TriangleCuller"/> gives the same
/// result for the triangles that are filled and need no cutting.
/// </summary>
internal sealed unsafe class PolygonOutput(VertexStore* store, Clipper clipper, PrimitiveOutput output)
{
    /// <summary>
    /// Values are interpolated from a triangle's first vertex. If another is so many times nearer the eye, that one goes first: a
    /// texture coordinate near the eye would else be the small difference of large numbers.
    /// </summary>
    public const float FarRatio = 32;

    private AttributeSource edgeFlags;
    private ClipCodes cuttingPlanes;
    private bool readsEdgeFlags, keepsEdgesSharp;

    /// <summary>The sign of the area of the GL_POLYGON that is under way, which may span batches; 0 while it has none.</summary>
    public int Winding { get; set; }

    public void Begin(bool isSmooth)
    {
        var onlyFills = store->State->Primitives->OnlyFills;
        cuttingPlanes = onlyFills && output.Draws ? ClipCodes.Filled : ClipCodes.All;
        readsEdgeFlags = !onlyFills;
        if (readsEdgeFlags) edgeFlags = store->Input.SourceOf(VertexAttributes.EdgeFlag);
        keepsEdgesSharp = isSmooth;
    }

    /// <summary>The last vertex is the provoking one.</summary>
    public void Triangle(int a, int b, int c, Edges edges) => Piece(a, b, c, c, 3, edges, whole: null);

    public void Quad(int a, int b, int c, int d, Edges edges) => Piece(a, b, c, d, 4, edges, whole: null);

    /// <summary>A GL_POLYGON, as a fan of triangles that all face the way that it does. Its first vertex is the provoking one.</summary>
    public void Polygon(in PrimitiveRun run, ushort* first, ushort* end)
    {
        if (!run.Continues) Winding = 0;
        if (end - first < 3) return;

        var whole = Measure(first, end);
        for (var next = first + 1; next + 1 < end; next++)
        {
            var edges = Edges.First | Edges.Flagged | Edges.FromLast
                | (next == first + 1 && !run.Continues ? Edges.Third : Edges.ContinuesStipple)
                | (next + 2 == end && !run.IsCut ? Edges.Second : Edges.None);
            Piece(next[0], next[1], *first, *first, 3, edges, &whole);
        }
    }

    /// <summary>Whether a GL_POLYGON that is filled, or not drawn at all, faces the culled way.</summary>
    public bool IsCulled(in PrimitiveRun run, ushort* first, ushort* end)
    {
        var state = store->State->Primitives;
        if (!run.Continues) Winding = 0;
        return end - first < 3 || (state->Culls && (Measure(first, end).IsBack ? state->Back : state->Front).Mode == FaceMode.Culled);
    }

    private Whole Measure(ushort* first, ushort* end)
    {
        var codes = 0;
        for (var next = first; next < end && store->AnyCodes != ClipCodes.None; next++) codes |= store->Codes[*next];
        var hasPositions = (codes & (int)(ClipCodes.GuardBand | ClipCodes.Unusable)) == 0;

        var state = store->State->Primitives;
        var isOffset = hasPositions && !state->OnlyFills && (state->Front.IsOffset || state->Back.IsOffset);
        var plane = default(PolygonPlane);
        double area = 0;
        for (var next = first + 1; next + 1 < end; next++)
        {
            area += hasPositions ? PolygonPlane.DoubledArea(store, next[0], next[1], *first) : PolygonPlane.UnclippedArea(store, next[0], next[1], *first);
            if (isOffset) plane.Add(store, next[0], next[1], *first);
        }

        if (Winding == 0) Winding = area > 0 ? 1 : area < 0 ? -1 : 0;
        return new Whole(state->FacesAway(Winding), isOffset ? plane.Offset(state) : null);
    }

    private void Piece(int a, int b, int c, int d, int count, Edges edges, Whole* whole)
    {
        if ((edges & Edges.ContinuesStipple) == 0) output.RestartStipple();
        var codes = store->Codes;
        var planes = (ClipCodes)(codes[a] | codes[b] | codes[c] | codes[d]) & cuttingPlanes;
        if ((codes[a] & codes[b] & codes[c] & codes[d]) != 0 || (planes & ClipCodes.Unusable) != 0) return;

        var corners = stackalloc Corner[Clipper.MaxCorners];
        var isFlagged = readsEdgeFlags && (edges & Edges.Flagged) != 0;
        corners[0] = new Corner(a, (edges & Edges.First) != 0 && (!isFlagged || *(bool*)edgeFlags.At(a)));
        corners[1] = new Corner(b, (edges & Edges.Second) != 0 && (!isFlagged || *(bool*)edgeFlags.At(b)));
        corners[2] = new Corner(c, (edges & Edges.Third) != 0 && (!isFlagged || *(bool*)edgeFlags.At(c)));
        corners[3] = new Corner(d, !isFlagged || *(bool*)edgeFlags.At(d));
        if (planes != ClipCodes.None) count = clipper.ClipPolygon(corners, count, planes);
        if (count < 3) return;

        // A polygon is filled as a fan around its last corner.
        double area = 0;
        for (var index = 0; index + 2 < count; index++)
            area += PolygonPlane.DoubledArea(store, corners[index].Slot, corners[index + 1].Slot, corners[count - 1].Slot);
        var state = store->State->Primitives;
        var isBack = whole is null ? state->FacesAway(area) : whole->IsBack;
        var face = isBack ? state->Back : state->Front;
        if (face.Mode == FaceMode.Culled) return;

        var offset = !face.IsOffset ? 0 : whole is not null && whole->Offset is { } shared ? shared : Offset(corners, count);
        var appearance = new Appearance(d, isBack, offset);
        if (face.Mode != FaceMode.Fill) Outline(corners, count, face.Mode, (edges & Edges.FromLast) != 0, appearance);
        else if (!output.Draws) output.ReportPolygon(corners, count, appearance);
        // Where a polygon is not convex, or snapping turned a sliver over, the part that faces the culled way stays out.
        else if (whole is null || (state->FacesAway(area) ? state->Back : state->Front).Mode != FaceMode.Culled) Fill(corners, count, area, appearance);
    }

    private float Offset(Corner* corners, int count)
    {
        var plane = default(PolygonPlane);
        for (var index = 0; index + 2 < count; index++) plane.Add(store, corners[index].Slot, corners[index + 1].Slot, corners[count - 1].Slot);
        return plane.Offset(store->State->Primitives);
    }

    private void Fill(Corner* corners, int count, double polygonArea, Appearance appearance)
    {
        var pivot = corners[count - 1];
        for (var index = 0; index + 2 < count; index++)
        {
            Corner first = corners[index], second = corners[index + 1];
            var outer = first.IsBoundary ? 0 : 1;
            var toPivot = index + 3 == count && second.IsBoundary ? 0 : 1;
            var fromPivot = index == 0 && pivot.IsBoundary ? 0 : 1;
            // Snapping can turn a sliver of the fan over; its pixels belong to its neighbours.
            var area = count == 3 ? polygonArea : PolygonPlane.DoubledArea(store, first.Slot, second.Slot, pivot.Slot);
            if (area > 0 && polygonArea > 0) FromNearest(first.Slot, second.Slot, pivot.Slot, outer | toPivot << 1 | fromPivot << 2, appearance);
            else if (area < 0 && polygonArea < 0) FromNearest(first.Slot, pivot.Slot, second.Slot, fromPivot | toPivot << 1 | outer << 2, appearance);
        }
    }

    private void FromNearest(int a, int b, int c, int innerEdges, Appearance appearance)
    {
        if (!keepsEdgesSharp) innerEdges = 0;
        var limit = VertexStore.PositionAt(store, a)->InverseW * FarRatio;
        float second = VertexStore.PositionAt(store, b)->InverseW, third = VertexStore.PositionAt(store, c)->InverseW;
        if (second > limit && second >= third) output.Triangle(b, c, a, innerEdges >> 1 | (innerEdges & 1) << 2, appearance);
        else if (third > limit) output.Triangle(c, a, b, innerEdges >> 2 | (innerEdges & 3) << 1, appearance);
        else output.Triangle(a, b, c, innerEdges, appearance);
    }

    /// <summary>GL 1.5, 3.5.4.</summary>
    [MethodImpl(AggressiveInlining)]
    private void Outline(Corner* corners, int count, FaceMode mode, bool startsAtLast, Appearance appearance)
    {
        var last = corners + count - 1;
        var corner = startsAtLast ? last : corners;
        for (Corner* next; count-- > 0; corner = next)
        {
            next = corner == last ? corners : corner + 1;
            if (!corner->IsBoundary) continue;
            if (mode == FaceMode.Line) output.Line(corner->Slot, next->Slot, appearance);
            else if (!corner->IsOnFrame) output.Point(corner->Slot, appearance);
        }
    }

    /// <summary>What the triangles of a GL_POLYGON share. An outline needs the offset, as a triangle of collinear vertices has no slope.</summary>
    private readonly record struct Whole(bool IsBack, float? Offset);
}
