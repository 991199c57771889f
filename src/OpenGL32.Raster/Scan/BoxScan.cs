using OpenGL32.Raster.Queue;
using OpenGL32.Raster.Samples;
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
                free = Group.Emit(free, triangle, place, (int)(row * batch->Stride) + column, SampleMask.ToPixels(samples));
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
        var rowPixel = bottom * batch->Stride + left;
        var free = batch->Next;
        do
        {
            var walk = new GroupRow<TTests>(primitive, firstX, rowY, rowPixel);
            var position = rowPosition;
            var end = rowPixel + width;
            do
            {
                var above = Lanes.AddPairs(position, new Vector<int>(Pair(0, Vertex.Subpixels)));
                free = walk.Take(batch, free, primitive, shape.Contains(position), shape.Contains(above));
                position = Lanes.AddPairs(position, new Vector<int>(Pair(GroupLanes.Width * Vertex.Subpixels, 0)));
            }
            while (walk.Pixel < end);

            rowY += new Vector<float>(GroupLanes.Height * Vertex.Subpixels);
            rowPosition = Lanes.AddPairs(rowPosition, new Vector<int>(Pair(0, GroupLanes.Height * Vertex.Subpixels)));
            rowPixel += GroupLanes.Height * batch->Stride;
        }
        while ((rows -= GroupLanes.Height) > 0);
        batch->Next = free;
    }

    [MethodImpl(AggressiveInlining)]
    private static int Pair(int low, int high) => (low & ushort.MaxValue) | (high << 16);

    /// <summary>
    /// -1 if pixels exactly on an edge are inside, else 0. The inside is to the left of the direction given, so the edges that go down
    /// or level to the right are the left and bottom ones.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    private static int Tie(int x, int y) => ((y << 16) - x) >> 31;

    private readonly struct TriangleShape : IShape
    {
        private readonly Vector<int> firstNormal, secondNormal, firstLimit, secondLimit, sumLimit;

        [MethodImpl(AggressiveInlining)]
        public TriangleShape(Primitive* triangle)
        {
            int x1 = triangle->FirstX, y1 = triangle->FirstY, x2 = triangle->SecondX, y2 = triangle->SecondY;
            firstNormal = new Vector<int>(Pair(-y1, x1));
            secondNormal = new Vector<int>(Pair(y2, -x2));
            firstLimit = new Vector<int>(Tie(x1, y1));
            secondLimit = new Vector<int>(Tie(-x2, -y2));
            // The three edge functions add up to the doubled area.
            sumLimit = new Vector<int>(triangle->DoubledArea - Tie(x2 - x1, y2 - y1));
        }

        [MethodImpl(AggressiveInlining)]
        public Vector<int> Contains(Vector<int> position)
        {
            Vector<int> first = Lanes.DotPairs(position, firstNormal), second = Lanes.DotPairs(position, secondNormal);
            return Vector.GreaterThan(first, firstLimit) & Vector.GreaterThan(second, secondLimit) & Vector.GreaterThan(sumLimit, first + second);
        }
    }

    private readonly struct LineShape : IShape
    {
        private readonly Vector<int> normal, lowLimit, highLimit;
        private readonly Vector<short> beforeBox, afterBox;

        [MethodImpl(AggressiveInlining)]
        public LineShape(Primitive* line)
        {
            int x = line->FirstX, y = line->FirstY;
            var reach = Branchless.Max(Branchless.Abs(x), Branchless.Abs(y)) * line->Thickness * (Vertex.Subpixels / 2);
            normal = new Vector<int>(Pair(-y, x));
            lowLimit = new Vector<int>(Tie(x, y) - reach);
            highLimit = new Vector<int>(reach - Tie(-x, -y));
            beforeBox = Corner(line, line->Left - 1, line->Bottom - 1);
            afterBox = Corner(line, line->Right, line->Top);
        }

        [MethodImpl(AggressiveInlining)]
        public Vector<int> Contains(Vector<int> position)
        {
            var side = Lanes.DotPairs(position, normal);
            var inBox = Vector.GreaterThan(position.As<int, short>(), beforeBox) & Vector.GreaterThan(afterBox, position.As<int, short>());
            return Vector.GreaterThan(side, lowLimit) & Vector.GreaterThan(highLimit, side)
                & Vector.Equals(inBox.As<short, int>(), Vector<int>.AllBitsSet);
        }

        [MethodImpl(AggressiveInlining)]
        private static Vector<short> Corner(Primitive* line, int column, int row) =>
            new Vector<int>(Pair((column << Vertex.SubpixelBits) - line->OriginX, (row << Vertex.SubpixelBits) - line->OriginY)).As<int, short>();
    }
}
