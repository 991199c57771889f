using OpenGL32.Raster.Queue;
using OpenGL32.Raster.Stages;

namespace OpenGL32.Raster.Samples;

/// <summary>The exact edge tests of a triangle of any size, for the samples of one group after another.</summary>
/// <remarks>
/// An edge function is exact in doubles at a group's first pixel. Every sample is a whole number of the pattern's steps from there, so
/// within the group the test divides down to 32 bits. Ties go as for pixel centres, so triangles that share an edge share no sample.
/// </remarks>
internal unsafe struct TriangleEdges
{
    /// <summary>More than an edge function, divided by the step, changes within a group.</summary>
    private const double Decided = 1 << 30;

    private Primitive* triangle;
    private Edge first, second, third;

    [MethodImpl(AggressiveInlining)]
    public int Cover(Primitive* primitive, Group* group)
    {
        if (primitive != triangle) Load(primitive);

        double x = group->X, y = group->Y;
        double firstValue = first.At(x, y), secondValue = second.At(x, y), thirdValue = third.At(x, y);
        var samples = SampleMask.All;
        if (firstValue < first.AllInside) samples &= first.Cover(firstValue);
        if (secondValue < second.AllInside) samples &= second.Cover(secondValue);
        if (thirdValue < third.AllInside) samples &= third.Cover(thirdValue);
        return samples;
    }

    [MethodImpl(NoInlining)]
    private void Load(Primitive* primitive)
    {
        triangle = primitive;
        int x1 = primitive->FirstX, y1 = primitive->FirstY, x2 = primitive->SecondX, y2 = primitive->SecondY;
        first = new Edge(0, 0, x1, y1);
        second = new Edge(x1, y1, x2 - x1, y2 - y1);
        third = new Edge(0, 0, -x2, -y2);
    }

    /// <summary>Through a point, with the inside to the left of its direction. Its function, in steps, is not negative there.</summary>
    private readonly struct Edge
    {
        /// <summary>From this value at a group's first pixel on, all its samples are inside.</summary>
        public readonly double AllInside;

        private readonly double acrossX, acrossY, offset;
        private readonly int normalX, normalY;

        [MethodImpl(AggressiveInlining)]
        public Edge(int x, int y, int directionX, int directionY)
        {
            const int stepsPerPixel = Vertex.Subpixels / SamplePattern.Step, reach = SamplePattern.Reach / SamplePattern.Step;
            (normalX, normalY) = (-directionY, directionX);
            (acrossX, acrossY) = (normalX * (1.0 / SamplePattern.Step), normalY * (1.0 / SamplePattern.Step));
            var ownsTies = directionY < 0 || (directionY == 0 && directionX > 0);
            offset = -(x * acrossX + y * acrossY) - (ownsTies ? 0 : 1.0 / SamplePattern.Step);
            AllInside = reach * ((double)Branchless.Abs(normalX) + Branchless.Abs(normalY))
                - stepsPerPixel * ((GroupLanes.Width - 1.0) * Branchless.Min(normalX, 0) + (GroupLanes.Height - 1.0) * Branchless.Min(normalY, 0));
        }

        [MethodImpl(AggressiveInlining)]
        public double At(double x, double y) => x * acrossX + y * acrossY + offset;

        [MethodImpl(AggressiveInlining)]
        public int Cover(double value)
        {
            // Truncating a number that was made positive rounds it down.
            var start = new Vector<int>(double.ConvertToIntegerNative<int>(double.MaxNative(value + Decided, 0)) - (int)Decided + 1);
            var firstChange = new Vector<int>((SamplePattern.FirstX / SamplePattern.Step) * normalX + (SamplePattern.FirstY / SamplePattern.Step) * normalY);
            var secondChange = new Vector<int>((SamplePattern.SecondX / SamplePattern.Step) * normalX + (SamplePattern.SecondY / SamplePattern.Step) * normalY);
            var columns = Lanes.Truncate(GroupLanes.X(0) * (1f / SamplePattern.Step));
            var samples = 0;
            for (var part = 0; part < GroupLanes.Parts; part++)
            {
                var centres = start + columns * normalX + Lanes.Truncate(GroupLanes.RowOffsets(part) * (1f / SamplePattern.Step)) * normalY;
                samples |= SampleMask.Pack(Vector.GreaterThan(centres, -firstChange), Vector.GreaterThan(centres, -secondChange),
                    Vector.GreaterThan(centres, secondChange), Vector.GreaterThan(centres, firstChange), part);
            }

            return samples;
        }
    }
}
