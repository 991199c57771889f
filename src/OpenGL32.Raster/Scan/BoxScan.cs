using OpenGL32.Raster.Queue;
using OpenGL32.Raster.Samples;
using OpenGL32.Raster.Setup;
using OpenGL32.Raster.Stages;

namespace OpenGL32.Raster.Scan;

/// <summary>
/// Finds the pixels of a small primitive by testing every group of its box. A position is a pair of 16-bit numbers there, so an edge
/// function is one instruction. The tests are exact, and agree with <see cref="SpanScan"/>.
/// </summary>
internal static unsafe class BoxScan
{
    private interface IShape
    {
        Vector<int> Contains(Vector<int> position);
    }

    [MethodImpl(NoInlining)]
    public static void Triangle<TTests>(FragmentBatch* batch, Primitive* triangle) where TTests : struct, IFragmentTests =>
        Scan<TTests, TriangleShape>(batch, triangle, new TriangleShape(triangle));

    [MethodImpl(NoInlining)]
    public static void Line<TTests>(FragmentBatch* batch, Primitive* line) where TTests : struct, IFragmentTests =>
        Scan<TTests, LineShape>(batch, line, new LineShape(line));

    [MethodImpl(NoInlining)]
    public static void Rectangle<TTests>(FragmentBatch* batch, Primitive* rectangle) where TTests : struct, IFragmentTests =>
        Scan<TTests, BoxShape>(batch, rectangle, new BoxShape(rectangle));

    /// <summary>Emits the groups in which a triangle covers any sample, with those samples.</summary>
    [MethodImpl(NoInlining)]
    public static void Samples(FragmentBatch* batch, Primitive* triangle)
    {
        var shape = new TriangleShape(triangle);
        Vector<int> first = new(Pair(SamplePattern.FirstX, SamplePattern.FirstY)), second = new(Pair(SamplePattern.SecondX, SamplePattern.SecondY));
        Vector<int> third = new(Pair(-SamplePattern.SecondX, -SamplePattern.SecondY)), fourth = new(Pair(-SamplePattern.FirstX, -SamplePattern.FirstY));
        var top = Branchless.Min(triangle->Top, batch->EndRow);
        var free = batch->Next;
        for (var row = Branchless.Max(triangle->Bottom & -GroupLanes.Height, batch->FirstRow); row < top; row += GroupLanes.Height)
        {
            for (var column = triangle->Left & -GroupLanes.Width; column < triangle->Right; column += GroupLanes.Width)
            {
                int x = (column << Vertex.SubpixelBits) - triangle->OriginX, y = (row << Vertex.SubpixelBits) - triangle->OriginY;
                var samples = 0;
                for (var part = 0; part < GroupLanes.Parts; part++)
                {
                    var centres = Lanes.AddPairs(new Vector<int>(Pair(x, y + part * Vertex.Subpixels)), GroupLanes.PairedOffsets);
                    samples |= SampleMask.Pack(shape.Contains(Lanes.AddPairs(centres, first)), shape.Contains(Lanes.AddPairs(centres, second)),
                        shape.Contains(Lanes.AddPairs(centres, third)), shape.Contains(Lanes.AddPairs(centres, fourth)), part);
                }

                free->Samples = samples;
                var place = Vector128.ConvertToSingle(Sse2.UnpackLow(Vector128.CreateScalarUnsafe(x), Vector128.CreateScalarUnsafe(y)));
                free = batch->Emit(free, triangle, place, (int)(row * batch->Stride) + column, SampleMask.ToPixels(samples));
            }
        }

        batch->Next = free;
    }

    [MethodImpl(AggressiveInlining)]
    private static void Scan<TTests, TShape>(FragmentBatch* batch, Primitive* primitive, TShape shape)
        where TTests : struct, IFragmentTests
        where TShape : struct, IShape
    {
        var left = primitive->Left & -GroupLanes.Width;
        var bottom = Branchless.Max(primitive->Bottom & -GroupLanes.Height, batch->FirstRow);
        nint width = primitive->Right - left;
        var rows = Branchless.Min(primitive->Top, batch->EndRow) - bottom;
        int x = (left << Vertex.SubpixelBits) - primitive->OriginX, y = (bottom << Vertex.SubpixelBits) - primitive->OriginY;

        Vector<float> firstX = GroupLanes.X(x), rowY = new(y);
        var rowPosition = Lanes.AddPairs(new Vector<int>(Pair(x, y)), GroupLanes.PairedOffsets);
        var row = new TestPlace(batch, bottom * batch->Stride + left);
        var free = batch->Next;
        do
        {
            var walk = new GroupRow<TTests>(primitive, firstX, rowY, row);
            var position = rowPosition;
            var end = row.Pixel + width;
            do
            {
                var above = Lanes.AddPairs(position, new Vector<int>(Pair(0, Vertex.Subpixels)));
                free = walk.Take(batch, free, primitive, shape.Contains(position), shape.Contains(above));
                position = Lanes.AddPairs(position, new Vector<int>(Pair(GroupLanes.Width * Vertex.Subpixels, 0)));
            }
            while (walk.Place.Pixel < end);

            rowY += new Vector<float>(GroupLanes.Height * Vertex.Subpixels);
            rowPosition = Lanes.AddPairs(rowPosition, new Vector<int>(Pair(0, GroupLanes.Height * Vertex.Subpixels)));
            row.Pixel += GroupLanes.Height * row.Stride;
        }
        while ((rows -= GroupLanes.Height) > 0);
        batch->Next = free;
    }

    [MethodImpl(AggressiveInlining)]
    private static int Pair(int low, int high) => (low & ushort.MaxValue) | (high << 16);

    [method: MethodImpl(AggressiveInlining)]
    private readonly struct TriangleShape(Primitive* triangle) : IShape
    {
        private readonly WideEdges edges = new(triangle);

        [MethodImpl(AggressiveInlining)]
        public Vector<int> Contains(Vector<int> position) => edges.Contain(position);
    }

    /// <summary>Positions are moved so that the box starts at the lowest 16-bit number. They may wrap around, so the origin can be anywhere.</summary>
    private readonly struct BoxShape : IShape
    {
        private readonly Vector<int> shift, limit;

        [MethodImpl(AggressiveInlining)]
        public BoxShape(Primitive* primitive)
        {
            const int lowest = short.MinValue;
            int left = primitive->Left << Vertex.SubpixelBits, bottom = primitive->Bottom << Vertex.SubpixelBits;
            shift = new Vector<int>(Pair(lowest + primitive->OriginX - left, lowest + primitive->OriginY - bottom));
            limit = new Vector<int>(Pair(lowest + (primitive->Right << Vertex.SubpixelBits) - left, lowest + (primitive->Top << Vertex.SubpixelBits) - bottom));
        }

        [MethodImpl(AggressiveInlining)]
        public Vector<int> Contains(Vector<int> position) =>
            Vector.Equals(Vector.GreaterThan(limit.As<int, short>(), Lanes.AddPairs(position, shift).As<int, short>()).As<short, int>(), Vector<int>.AllBitsSet);
    }

    private readonly struct LineShape : IShape
    {
        private readonly BoxShape box;
        private readonly Vector<int> normal, shift, limit;

        [MethodImpl(AggressiveInlining)]
        public LineShape(Primitive* line)
        {
            Vector<int> x = new(line->FirstX), y = new(line->FirstY);
            var reach = Lanes.DotPairs(Vector.Max(Vector.Abs(x), Vector.Abs(y)), new Vector<int>(line->Thickness * Vertex.HalfPixel));
            box = new BoxShape(line);
            normal = Lanes.Halves(-y, x << 16);

            // Likewise, the strip starts at the lowest 32-bit number.
            shift = new Vector<int>(int.MaxValue) + reach - WideEdges.Tie(x, y);
            limit = reach - WideEdges.Tie(-x, -y) + shift;
        }

        [MethodImpl(AggressiveInlining)]
        public Vector<int> Contains(Vector<int> position) => Vector.GreaterThan(limit, Lanes.DotPairs(position, normal) + shift) & box.Contains(position);
    }
}
