using OpenGL32.Raster.Queue;

namespace OpenGL32.Raster.Scan;

/// <summary>Where a convex primitive starts and ends on each of some scanlines.</summary>
/// <remarks>
/// Where an edge crosses a scanline is a ratio of integers below 2^48. It is evaluated in doubles with half a unit added to the
/// numerator, which is far more than the rounding can move it, so the pixel it falls in is exact without 64-bit division.
/// </remarks>
internal unsafe struct Spans
{
    public const int MaxRows = 16;

    private const int HalfPixel = Vertex.Subpixels / 2;
    private const int EdgesPerSide = 2;

    /// <summary>The centre of each span's first pixel and of the one after its last, in subpixels from the primitive's origin.</summary>
    public fixed float Lefts[MaxRows], Rights[MaxRows];

    /// <summary>At even places, the first group's column and the end of the spans of that row and the next.</summary>
    public fixed int Starts[MaxRows], Ends[MaxRows];
    public int FirstRow, Count, Done;

    /// <summary>No span reaches beyond these columns, which lie within the primitive's box.</summary>
    public int Left, Right;

    // Two left edges, two right ones, and a place for level ones: the first column at or beyond each on row 0, and its slope.
    private fixed double crossings[2 * EdgesPerSide + 1], slopes[2 * EdgesPerSide + 1];

    [MethodImpl(NoInlining)]
    public void SetEdges(Primitive* primitive, bool takesOverlaps)
    {
        crossings[0] = crossings[1] = primitive->Left;
        crossings[2] = crossings[3] = primitive->Right;
        slopes[0] = slopes[1] = slopes[2] = slopes[3] = 0;
        int x = primitive->OriginX, y = primitive->OriginY, x1 = primitive->FirstX, y1 = primitive->FirstY;
        if (primitive->Kind == RecordKind.Triangle)
        {
            int x2 = primitive->SecondX, y2 = primitive->SecondY;
            var sharp = takesOverlaps ? primitive->Traits : ~PrimitiveTraits.None;
            AddEdge(x, y, x1, y1, -y2, (sharp & PrimitiveTraits.FirstEdgeIsInner) != 0 ? 0 : Overlap(x1, y1));
            AddEdge(x + x1, y + y1, x2 - x1, y2 - y1, y1, (sharp & PrimitiveTraits.SecondEdgeIsInner) != 0 ? 0 : Overlap(x2 - x1, y2 - y1));
            AddEdge(x, y, -x2, -y2, y2 - y1, (sharp & PrimitiveTraits.ThirdEdgeIsInner) != 0 ? 0 : Overlap(x2, y2));
        }
        else if (primitive->Kind == RecordKind.Line)
        {
            var reach = (double)Math.Max(Math.Abs(x1), Math.Abs(y1)) * (primitive->Thickness * HalfPixel);
            AddEdge(x, y, x1, y1, -y1, reach);
            AddEdge(x, y, -x1, -y1, y1, reach);
        }

        // A smooth or multisampled triangle takes every pixel that it overlaps at all.
        static double Overlap(int x, int y) => (double)HalfPixel * (Math.Abs(x) + Math.Abs(y));
    }

    /// <summary>Finds the spans from an even row up to <paramref name="top"/>, or as many as fit.</summary>
    [MethodImpl(NoInlining)]
    public void Find(Primitive* primitive, int firstRow, int top)
    {
        (FirstRow, Count, Done) = (firstRow, Math.Min(top - firstRow, MaxRows), 0);
        Vector<double> boxLeft = new(Left), boxRight = new(Right);
        Vector128<int> origin = Vector128.Create(primitive->OriginX), below = Vector128.Create(primitive->Bottom - 1), above = Vector128.Create(top);
        var rows = Vector128.Create(firstRow) + Vector128<int>.Indices;
        for (nint index = 0; index < Count; index += Vector128<int>.Count, rows += Vector128.Create(Vector128<int>.Count))
        {
            Columns(Lanes.Widen(rows), boxLeft, boxRight, out var lefts, out var rights);
            if (!Lanes.AreEight)
            {
                Columns(Lanes.Widen(Sse2.Shuffle(rows, 0b11_10_11_10)), boxLeft, boxRight, out var upperLefts, out var upperRights);
                lefts = Sse2.UnpackLow(lefts.AsInt64(), upperLefts.AsInt64()).AsInt32();
                rights = Sse2.UnpackLow(rights.AsInt64(), upperRights.AsInt64()).AsInt32();
            }

            // An empty span must not stretch its neighbour's walk.
            var isPresent = Vector128.GreaterThan(rights, lefts) & Vector128.GreaterThan(rows, below) & Vector128.GreaterThan(above, rows);
            lefts = Vector128.ConditionalSelect(isPresent, lefts, Vector128.Create(Renderer.MaxSize));
            rights &= isPresent;
            Vector128.ConvertToSingle((lefts << Vertex.SubpixelBits) - origin).StoreUnsafe(ref Lefts[index]);
            Vector128.ConvertToSingle((rights << Vertex.SubpixelBits) - origin).StoreUnsafe(ref Rights[index]);
            (Sse2.Min(lefts.AsInt16(), (lefts.AsInt64() >>> 32).AsInt16()).AsInt32() & Vector128.Create(-GroupLanes.Width)).StoreUnsafe(ref Starts[index]);
            Sse2.Max(rights.AsInt16(), (rights.AsInt64() >>> 32).AsInt16()).AsInt32().StoreUnsafe(ref Ends[index]);
        }
    }

    /// <summary><see cref="Find"/> for a primitive that fills its box. It needs no edges.</summary>
    [MethodImpl(AggressiveInlining)]
    public void FindInBox(Primitive* primitive, int firstRow, int top)
    {
        (FirstRow, Count, Done) = (firstRow, Math.Min(top - firstRow, MaxRows), 0);
        float left = (Left << Vertex.SubpixelBits) - primitive->OriginX, right = (Right << Vertex.SubpixelBits) - primitive->OriginX;
        var rows = new Vector<int>(firstRow) + Vector<int>.Indices;
        for (nint index = 0; index < MaxRows; index += Vector<int>.Count, rows += new Vector<int>(Vector<int>.Count))
        {
            var isPresent = Vector.GreaterThan(rows, new Vector<int>(primitive->Bottom - 1)) & Vector.GreaterThan(new Vector<int>(top), rows);
            new Vector<float>(left).StoreUnsafe(ref Lefts[index]);
            Vector.ConditionalSelect(isPresent, new Vector<float>(right), new Vector<float>(left)).StoreUnsafe(ref Rights[index]);
            new Vector<int>(Left & -GroupLanes.Width).StoreUnsafe(ref Starts[index]);
            new Vector<int>(Right).StoreUnsafe(ref Ends[index]);
        }
    }

    [MethodImpl(AggressiveInlining)]
    private readonly void Columns(Vector<double> rows, Vector<double> boxLeft, Vector<double> boxRight, out Vector128<int> lefts, out Vector128<int> rights)
    {
        lefts = Lanes.Truncate(Vector.MinNative(Vector.MaxNative(Vector.MaxNative(At(0, rows), At(1, rows)), boxLeft), boxRight));
        rights = Lanes.Truncate(Vector.MaxNative(Vector.MinNative(Vector.MinNative(At(2, rows), At(3, rows)), boxRight), boxLeft));
    }

    [MethodImpl(AggressiveInlining)]
    private readonly Vector<double> At(int edge, Vector<double> rows) => new Vector<double>(crossings[edge]) + new Vector<double>(slopes[edge]) * rows;

    /// <summary>Adds the edge through a point, with the inside to the left of its direction, moved outwards by an edge-function value.</summary>
    [MethodImpl(AggressiveInlining)]
    private void AddEdge(int x, int y, int directionX, int directionY, int previousDirectionY, double outwards)
    {
        int goesUp = -directionY >> 31, goesDown = directionY >> 31;
        // Two edges are on the same side if they follow each other in the same direction; the later takes the second place.
        var isSecond = (goesUp & (-previousDirectionY >> 31)) | (goesDown & (previousDirectionY >> 31));
        // The box already bounds a level edge.
        var place = (uint)((goesUp & EdgesPerSide) - isSecond + (~(goesUp | goesDown) & (2 * EdgesPerSide)));
        var inverse = 1.0 / ((double)directionY * Vertex.Subpixels);
        var crossing = ((double)x * directionY - (double)y * directionX + outwards) * inverse;
        // Rounding up is truncation after adding one, less half of the ratio's smallest step.
        crossings[place] = crossing + (1 - 0.5 * Math.Abs(inverse));
        slopes[place] = (double)directionX * Vertex.Subpixels * inverse;
    }
}
