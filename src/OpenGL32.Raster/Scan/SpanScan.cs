using OpenGL32.Raster.Queue;
using OpenGL32.Raster.Stages;

namespace OpenGL32.Raster.Scan;

/// <summary>Finds the span of a convex primitive on each scanline, two scanlines at a time, and cuts the spans into groups.</summary>
/// <remarks>
/// Where an edge crosses a scanline is a ratio of integers below 2^48. It is evaluated in doubles with half a unit added to the
/// numerator, which is far more than the rounding can move it, so the pixel it falls in is exact without 64-bit division.
/// </remarks>
internal static unsafe class SpanScan
{
    private const int HalfPixel = Vertex.Subpixels / 2;

    public static void Triangle(FragmentBatch* batch, Primitive* triangle)
    {
        var edges = new Edges();
        int x1 = triangle->FirstX, y1 = triangle->FirstY, x2 = triangle->SecondX, y2 = triangle->SecondY;
        // A smooth triangle touches every pixel that it overlaps at all.
        double growth = batch->State->SmoothPolygons ? HalfPixel : 0;
        edges.Add(triangle->OriginX, triangle->OriginY, x1, y1, growth * (Math.Abs(x1) + Math.Abs(y1)));
        edges.Add(triangle->OriginX + x1, triangle->OriginY + y1, x2 - x1, y2 - y1, growth * (Math.Abs(x2 - x1) + Math.Abs(y2 - y1)));
        edges.Add(triangle->OriginX, triangle->OriginY, -x2, -y2, growth * (Math.Abs(x2) + Math.Abs(y2)));
        Scan(batch, triangle, &edges);
    }

    public static void Line(FragmentBatch* batch, Primitive* line)
    {
        var edges = new Edges();
        var reach = (double)Math.Max(Math.Abs(line->FirstX), Math.Abs(line->FirstY)) * (line->Thickness * HalfPixel);
        edges.Add(line->OriginX, line->OriginY, line->FirstX, line->FirstY, reach);
        edges.Add(line->OriginX, line->OriginY, -line->FirstX, -line->FirstY, reach);
        Scan(batch, line, &edges);
    }

    public static void Rectangle(FragmentBatch* batch, Primitive* rectangle)
    {
        var edges = new Edges();
        Scan(batch, rectangle, &edges);
    }

    private static void Scan(FragmentBatch* batch, Primitive* primitive, Edges* edges)
    {
        var cursor = new Cursor { Row = Math.Max(primitive->Bottom & -GroupLanes.Height, batch->FirstRow) };
        while (!FillBatch(batch, primitive, edges, &cursor))
        {
            FragmentPipeline.Run(batch);
            batch->Traits = primitive->Traits;
        }
    }

    /// <summary>Emits groups from the cursor on. Returns false if the batch filled up first. It calls nothing, so its vectors stay in registers.</summary>
    [MethodImpl(NoInlining)]
    private static bool FillBatch(FragmentBatch* batch, Primitive* primitive, Edges* edges, Cursor* cursor)
    {
        Vector128<double> boxLeft = Vector128.Create((double)primitive->Left), boxRight = Vector128.Create((double)primitive->Right);
        var group = batch->Next;
        var top = Math.Min(primitive->Top, batch->EndRow);
        for (int row = cursor->Row, resume = cursor->Column; row < top; row += GroupLanes.Height, resume = 0)
        {
            var rows = Vector128.Create(row) + Vector128.Create(0, 1, 0, 1);
            var y = Sse2.ConvertToVector128Double(rows);
            var lefts = Sse2.ConvertToVector128Int32WithTruncation(Sse2.Min(Sse2.Max(Sse2.Max(edges->At(0, y), edges->At(1, y)), boxLeft), boxRight));
            var rights = Sse2.ConvertToVector128Int32WithTruncation(Sse2.Max(Sse2.Min(Sse2.Min(edges->At(2, y), edges->At(3, y)), boxRight), boxLeft));
            var present = Vector128.GreaterThan(rights, lefts) & Vector128.GreaterThan(rows, Vector128.Create(primitive->Bottom - 1))
                & Vector128.GreaterThan(Vector128.Create(top), rows);
            lefts = Vector128.ConditionalSelect(present, lefts, Vector128.Create(Renderer.MaxSize));
            rights &= present;

            var column = Math.Max(Math.Min(lefts.ToScalar(), lefts.GetElement(1)) & -GroupLanes.Width, resume);
            var end = Math.Max(rights.ToScalar(), rights.GetElement(1));
            if (column >= end) continue;

            // Counted from the group's first column, so that both fall by the same step.
            var columns = new Vector<int>(column) + GroupLanes.Columns;
            Vector<int> toLeft = ByRow(lefts, 0) - columns, toRight = ByRow(rights, 0) - columns;
            Vector<int> upperToLeft = ByRow(lefts, 1) - columns, upperToRight = ByRow(rights, 1) - columns;
            var place = Vector128.ConvertToSingle(
                (Vector128.Create(column, row, 0, 0) << Vertex.SubpixelBits) - Sse2.LoadScalarVector128((double*)&primitive->OriginX).AsInt32());
            var rowPixel = row * (int)batch->Stride;
            var passed = Vector<int>.Zero;
            var limit = batch->Limit;
            do
            {
                if (group >= limit)
                {
                    batch->Next = group;
                    *cursor = new Cursor { Row = row, Column = column };
                    return false;
                }

                var mask = Lanes.Bits(Between(passed, toLeft, toRight));
                if (!Lanes.AreEight) mask |= GroupLanes.Bits(Between(passed, upperToLeft, upperToRight), 1);
                group = Group.Emit(group, primitive, place, rowPixel + column, mask);
                place += Group.ColumnStep;
                passed += new Vector<int>(GroupLanes.Width);
                column += GroupLanes.Width;
            }
            while (column < end);
        }

        batch->Next = group;
        return true;
    }

    [MethodImpl(AggressiveInlining)]
    private static Vector<int> Between(Vector<int> value, Vector<int> start, Vector<int> end) =>
        Vector.AndNot(Vector.GreaterThan(end, value), Vector.GreaterThan(start, value));

    [MethodImpl(AggressiveInlining)]
    private static Vector<int> ByRow(Vector128<int> rows, int part) => Lanes.AreEight
        ? Avx2.PermuteVar8x32(rows.ToVector256Unsafe(), Vector256.Create(0, 0, 0, 0, 1, 1, 1, 1)).AsVector()
        : (part == 0 ? Sse2.Shuffle(rows, 0) : Sse2.Shuffle(rows, 0b01_01_01_01)).AsVector();

    private struct Cursor
    {
        public int Row, Column;
    }

    /// <summary>Up to two left edges, then up to two right ones, each as the first column at or beyond it on row 0, and a slope.</summary>
    private struct Edges
    {
        private const int PerSide = 2;

        private fixed double starts[2 * PerSide];
        private fixed double slopes[2 * PerSide];
        private int sidesSeen;

        [MethodImpl(AggressiveInlining)]
        public Edges()
        {
            this = default;
            starts[2] = starts[3] = Renderer.MaxSize;
        }

        /// <summary>Adds the edge through a point, with the inside to the left of its direction, moved outwards by an edge-function value.</summary>
        [MethodImpl(AggressiveInlining)]
        public void Add(int x, int y, int directionX, int directionY, double outwards)
        {
            // The box already bounds a level edge.
            if (directionY == 0) return;

            var side = ~directionY >>> 31;
            var slot = side * PerSide + ((sidesSeen >> side) & 1);
            sidesSeen |= 1 << side;
            var inverse = 1.0 / ((double)directionY * Vertex.Subpixels);
            var crossing = ((double)x * directionY - (double)y * directionX + outwards) * inverse;
            // Rounding up is truncation after adding one, less half of the ratio's smallest step.
            starts[slot] = crossing + (1 - 0.5 * Math.Abs(inverse));
            slopes[slot] = (double)directionX * Vertex.Subpixels * inverse;
        }

        [MethodImpl(AggressiveInlining)]
        public readonly Vector128<double> At(int slot, Vector128<double> rows) => Vector128.Create(starts[slot]) + Vector128.Create(slopes[slot]) * rows;
    }
}
