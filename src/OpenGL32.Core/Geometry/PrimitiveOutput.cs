using OpenGL32.Core.Feedback;
using OpenGL32.Core.State;
using OpenGL32.Raster;

namespace OpenGL32.Core.Geometry;

/// <summary>
/// Takes assembled primitives through flat shading, clipping, culling, two-sided colour, polygon offset and polygon mode, to the
/// rasterizer or to selection and feedback. A primitive that needs none of these takes a short path with the same result.
/// </summary>
internal sealed unsafe class PrimitiveOutput(GlContext context, PrimitiveSetup rasterizer, PointOutput points, VertexProcessor processor, VertexStore* store)
{
    private readonly FixedState gl = context.State;
    private readonly bool isIndex = context.Format.IsColorIndex;
    private readonly Clipper clipper = new(processor);
    private readonly Corner[] cornerMemory = GC.AllocateArray<Corner>(Clipper.MaxCorners, pinned: true);
    private readonly FeedbackVertex[] reported = new FeedbackVertex[Clipper.MaxCorners];
    private Face counterClockwise, clockwise;
    private bool isFlat, renders, onlyFills, isPlain;
    private int stippleCounter;

    private Corner* Corners => (Corner*)Unsafe.AsPointer(ref MemoryMarshal.GetArrayDataReference(cornerMemory));

    public void Update()
    {
        isFlat = gl.LightModel.State.ShadeModel == GlEnum.Flat;
        renders = gl.RenderMode.Mode == GlEnum.Render;
        var frontIsClockwise = gl.Polygons.State.FrontFace == GlEnum.Cw;
        counterClockwise = Describe(isBack: frontIsClockwise);
        clockwise = Describe(isBack: !frontIsClockwise);
        onlyFills = renders && (counterClockwise.Mode is GlEnum.Fill or GlEnum.None) && (clockwise.Mode is GlEnum.Fill or GlEnum.None);
        isPlain = onlyFills && !isFlat && !gl.Enables[Capability.PolygonSmooth] && !counterClockwise.ChangesVertices && !clockwise.ChangesVertices;
    }

    [MethodImpl(AggressiveInlining)]
    public void Point(nint slot)
    {
        if ((store->Codes[slot] & (int)ClipCodes.Exact) != 0) return;
        if (renders && points.IsPlain) rasterizer.Point(VertexStore.WindowAt(store, slot), points.PlainSize);
        else if (renders) points.Draw(VertexStore.WindowAt(store, slot), store->Eye.Get((int)slot));
        else gl.RenderMode.Point(Report(Load(0, slot, withPositions: true)));
    }

    public void Line(nint a, nint b, bool startsAnew)
    {
        if (startsAnew) stippleCounter = 0;
        var planes = (ClipCodes)(store->Codes[a] | store->Codes[b]) & ClipCodes.Exact;
        if (planes == ClipCodes.None && renders && !isFlat)
        {
            stippleCounter = rasterizer.Line(VertexStore.WindowAt(store, a), VertexStore.WindowAt(store, b), stippleCounter);
            return;
        }

        if ((store->Codes[a] & store->Codes[b]) != 0 || (planes & ClipCodes.Unusable) != 0) return;
        var ends = Load(0, a, withPositions: true);
        Load(1, b, withPositions: true);
        clipper.Reset();
        if (isFlat) Flatten(2);
        if (clipper.ClipLine(ends, planes)) Edge(ends, ends + 1, startsAnew);
    }

    [MethodImpl(AggressiveInlining)]
    public void Triangle(nint a, nint b, nint c, Edges edges)
    {
        var vertices = store;
        int codeA = vertices->Codes[a], codeB = vertices->Codes[b], codeC = vertices->Codes[c];
        if ((codeA & codeB & codeC) != 0) return;
        if (((codeA | codeB | codeC) & (int)ClipCodes.Filled) != 0 || !isPlain)
        {
            Polygon(a, b, c, c, 3, edges);
            return;
        }

        Vertex* first = VertexStore.WindowAt(vertices, a), second = VertexStore.WindowAt(vertices, b), third = VertexStore.WindowAt(vertices, c);
        var area = Vertex.DoubledArea(first, second, third);
        if (area > 0)
        {
            if (counterClockwise.Mode != GlEnum.None) rasterizer.Triangle(first, second, third, area);
        }
        else if (area < 0 && clockwise.Mode != GlEnum.None)
        {
            rasterizer.Triangle(first, third, second, -area);
        }
    }

    public void Quad(nint a, nint b, nint c, nint d, Edges edges)
    {
        if (onlyFills)
        {
            Triangle(a, b, d, Edges.First | Edges.Third);
            Triangle(b, c, d, Edges.First | Edges.Second);
        }
        else if ((store->Codes[a] & store->Codes[b] & store->Codes[c] & store->Codes[d]) == 0)
        {
            Polygon(a, b, c, d, 4, edges);
        }
    }

    private Face Describe(bool isBack)
    {
        ref readonly var polygons = ref gl.Polygons.State;
        if (gl.Enables[Capability.CullFace] && polygons.CullFace != (isBack ? GlEnum.Front : GlEnum.Back)) return default;

        var mode = isBack ? polygons.BackMode : polygons.FrontMode;
        var offset = mode switch
        {
            GlEnum.Fill => Capability.PolygonOffsetFill,
            GlEnum.Line => Capability.PolygonOffsetLine,
            _ => Capability.PolygonOffsetPoint,
        };
        return new Face(mode, isBack && processor.IsTwoSided, renders && gl.Enables[offset]);
    }

    [MethodImpl(AggressiveInlining)]
    private Corner* Load(int index, nint slot, bool withPositions)
    {
        var corner = Corners + index;
        corner->Vertex = VertexStore.WindowAt(store, slot);
        if (withPositions) (corner->Clip, corner->Eye) = (store->Clip.Get((int)slot), store->Eye.Get((int)slot));
        return corner;
    }

    [MethodImpl(NoInlining)]
    private void Polygon(nint a, nint b, nint c, nint d, int count, Edges edges)
    {
        var planes = (ClipCodes)(store->Codes[a] | store->Codes[b] | store->Codes[c] | store->Codes[d]) & (onlyFills ? ClipCodes.Filled : ClipCodes.Exact);
        if ((planes & ClipCodes.Unusable) != 0) return;

        var withPositions = planes != ClipCodes.None || !renders || !points.IsPlain;
        var flags = (edges & Edges.Flagged) != 0 && !onlyFills ? store->EdgeFlags : null;
        Load(0, a, withPositions)->IsBoundary = (edges & Edges.First) != 0 && (flags is null || flags[a]);
        Load(1, b, withPositions)->IsBoundary = (edges & Edges.Second) != 0 && (flags is null || flags[b]);
        Load(2, c, withPositions)->IsBoundary = (edges & Edges.Third) != 0 && (flags is null || flags[c]);
        if (count == 4) Load(3, d, withPositions)->IsBoundary = flags is null || flags[d];
        if (processor.HasSecondary) LoadBackSecondary([a, b, c, d]);

        clipper.Reset();
        var corners = Corners;
        if (planes != ClipCodes.None)
        {
            if (isFlat) Flatten(count);
            count = clipper.ClipPolygon(corners, count, planes);
            if (count < 3) return;
        }

        double area = 0;
        for (var index = 0; index + 2 < count; index++) area += FanArea(index, count);
        var face = area > 0 ? counterClockwise : clockwise;
        if (face.Mode == GlEnum.None) return;

        if (isFlat && planes == ClipCodes.None) Flatten(count);
        if (face.ChangesVertices) ChangeVertices(face, count, area);
        if (face.Mode != GlEnum.Fill) Outline(face.Mode, count, edges);
        else if (renders) Fill(count, area);
        else ReportPolygon(count);
    }

    private void LoadBackSecondary(ReadOnlySpan<nint> slots)
    {
        for (var index = 0; index < slots.Length; index++) Corners[index].BackSecondary = store->BackSecondary.Get((int)slots[index]);
    }

    /// <summary>A polygon is filled as a fan around its last corner.</summary>
    [MethodImpl(AggressiveInlining)]
    private double FanArea(int index, int count) => Vertex.DoubledArea(Corners[index].Vertex, Corners[index + 1].Vertex, Corners[count - 1].Vertex);

    /// <summary>GL 1.1, 2.13.7: every corner takes the last one's colours.</summary>
    private void Flatten(int count)
    {
        var provoking = Corners[count - 1].Vertex;
        for (var corner = Corners; corner < Corners + count - 1; corner++)
        {
            var vertex = corner->Vertex = clipper.Copy(corner->Vertex);
            *(Vector128<short>*)&vertex->Color = *(Vector128<short>*)&provoking->Color;
            if (isIndex) *(Vector2*)&vertex->Attributes = *(Vector2*)&provoking->Attributes;
            if (processor.HasSecondary) (vertex->Secondary, corner->BackSecondary) = (provoking->Secondary, Corners[count - 1].BackSecondary);
            if (renders) continue;
            vertex->Attributes[VertexProcessor.FeedbackColor] = provoking->Attributes[VertexProcessor.FeedbackColor];
            vertex->Attributes[VertexProcessor.FeedbackBackColor] = provoking->Attributes[VertexProcessor.FeedbackBackColor];
        }
    }

    private void ChangeVertices(Face face, int count, double area)
    {
        var offset = face.IsOffset ? Offset(count, area) : 0;
        for (var corner = Corners; corner < Corners + count; corner++)
        {
            var vertex = corner->Vertex = clipper.Copy(corner->Vertex);
            vertex->Z += offset;
            if (!face.TakesBackColor) continue;
            vertex->Color = vertex->BackColor;
            if (processor.HasSecondary) vertex->Secondary = corner->BackSecondary.AsVector3();
            if (isIndex) vertex->Attributes[0].X = vertex->Attributes[0].Y;
            if (!renders) vertex->Attributes[VertexProcessor.FeedbackColor] = vertex->Attributes[VertexProcessor.FeedbackBackColor];
        }
    }

    /// <summary>GL 1.1, 3.5.5.</summary>
    private float Offset(int count, double area)
    {
        // The smallest difference that survives the rounding of two interpolated floats near the far plane.
        const int floatSteps = 1 << 23;
        var unit = Math.Max(1, (context.Format.MaxDepth + 1) / floatSteps);
        double acrossX = 0, acrossY = 0;
        var pivot = Corners[count - 1].Vertex;
        for (var index = 0; index + 2 < count; index++)
        {
            Vertex* first = Corners[index].Vertex, second = Corners[index + 1].Vertex;
            double firstRise = (double)first->Z - pivot->Z, secondRise = (double)second->Z - pivot->Z;
            acrossX += firstRise * (second->Y - pivot->Y) - secondRise * (first->Y - pivot->Y);
            acrossY += secondRise * (first->X - pivot->X) - firstRise * (second->X - pivot->X);
        }

        var slope = area == 0 ? 0 : Math.Max(Math.Abs(acrossX), Math.Abs(acrossY)) * Vertex.Subpixels / Math.Abs(area);
        return (float)(slope * gl.Polygons.State.OffsetFactor + (double)unit * gl.Polygons.State.OffsetUnits);
    }

    private void Fill(int count, double polygonArea)
    {
        var pivot = Corners[count - 1].Vertex;
        for (var index = 0; index + 2 < count; index++)
        {
            var corner = Corners + index;
            var outer = corner->IsBoundary ? 0 : 1;
            var toPivot = index + 3 == count && corner[1].IsBoundary ? 0 : 1;
            var fromPivot = index == 0 && Corners[count - 1].IsBoundary ? 0 : 1;
            // Snapping can turn a sliver of the fan over; its pixels belong to its neighbours.
            var area = count == 3 ? polygonArea : FanArea(index, count);
            if (area > 0 && polygonArea > 0) rasterizer.Triangle(corner->Vertex, corner[1].Vertex, pivot, area, outer | toPivot << 1 | fromPivot << 2);
            else if (area < 0 && polygonArea < 0) rasterizer.Triangle(corner->Vertex, pivot, corner[1].Vertex, -area, fromPivot | toPivot << 1 | outer << 2);
        }
    }

    /// <summary>GL 1.1, 3.5.4.</summary>
    private void Outline(GlEnum mode, int count, Edges edges)
    {
        var startsAnew = (edges & Edges.ContinuesStipple) == 0;
        if (startsAnew) stippleCounter = 0;
        var last = Corners + count - 1;
        var corner = (edges & Edges.FromLast) != 0 ? last : Corners;
        for (Corner* next; count-- > 0; corner = next)
        {
            next = corner == last ? Corners : corner + 1;
            if (!corner->IsBoundary) continue;
            if (mode == GlEnum.Line) Edge(corner, next, startsAnew);
            else if (renders) points.Draw(corner->Vertex, corner->Eye);
            else gl.RenderMode.Point(Report(corner));
            startsAnew = false;
        }
    }

    [MethodImpl(AggressiveInlining)]
    private void Edge(Corner* from, Corner* to, bool startsAnew)
    {
        if (renders) stippleCounter = rasterizer.Line(from->Vertex, to->Vertex, stippleCounter);
        else ReportLine(from, to, startsAnew);
    }

    private void ReportLine(Corner* from, Corner* to, bool startsAnew) => gl.RenderMode.Line(Report(from), Report(to), startsAnew);

    private void ReportPolygon(int count)
    {
        for (var index = 0; index < count; index++) reported[index] = Report(Corners + index);
        gl.RenderMode.Polygon(reported.AsSpan(0, count));
    }

    private FeedbackVertex Report(Corner* corner) => new()
    {
        Window = processor.Positions.ToPixels(corner->Clip),
        Index = corner->Vertex->Attributes[0].X,
        Color = corner->Vertex->Attributes[VertexProcessor.FeedbackColor],
        TextureCoordinates = corner->Vertex->Attributes[VertexProcessor.FeedbackTextureCoordinates],
    };

    /// <summary>What becomes of the polygons of one winding. The mode is None if they are culled.</summary>
    private readonly record struct Face(GlEnum Mode, bool TakesBackColor, bool IsOffset)
    {
        public bool ChangesVertices => TakesBackColor | IsOffset;
    }
}
