using OpenGL32.Raster.Queue;
using OpenGL32.Raster.Stages;

namespace OpenGL32.Raster.Samples;

/// <summary>Which samples of each group its primitive covers. GL 1.5, 3.3.3, 3.4.4 and 3.5.6.</summary>
internal static unsafe class SampleCoverage
{
    private interface IRegion
    {
        /// <summary>The positions are in subpixels from the primitive's origin.</summary>
        Vector<int> Contains(Vector<float> x, Vector<float> y);
    }

    /// <summary>Stores the samples, and drops the groups that have none. A small triangle's scanner has found its own.</summary>
    [MethodImpl(NoInlining)]
    public static void Measure(FragmentBatch* batch)
    {
        var state = batch->State;
        var kept = ~state->Multisample.Dropped;
        var hasShapes = state->Multisamples && state->Image == ImageKind.None;
        var edges = default(TriangleEdges);
        var free = batch->First;
        for (Group* group = batch->First, end = batch->Next; group < end; group++)
        {
            var samples = SampleMask.OfPixels(group->Mask) & kept;
            if (hasShapes)
            {
                var primitive = group->Primitive;
                if (primitive->Kind == RecordKind.SampledTriangle) samples &= group->Samples;
                else if (primitive->Kind == RecordKind.Triangle) samples &= edges.Cover(primitive, group);
                else samples &= OfLineOrPoint(state, group);
            }

            if (samples != SampleMask.All) Prefetch(&state->Multisample.Planes, group->Pixel);
            free = Group.KeepSamples(free, group, samples);
        }

        batch->Next = free;
    }

    /// <summary>A group that is partly covered will be split.</summary>
    [MethodImpl(AggressiveInlining)]
    private static void Prefetch(SamplePlanes* planes, nint pixel)
    {
        if (planes->Depth is not null) planes->Depth->Prefetch(pixel);
        if (planes->Color is not null) planes->Color->Prefetch(pixel);
    }

    [MethodImpl(NoInlining)]
    private static int OfLineOrPoint(DrawState* state, Group* group)
    {
        var primitive = group->Primitive;
        if (primitive->Kind == RecordKind.Line) return Cover(group, new Strip(primitive, state->LineWidth));

        var radius = Math.Max(primitive->PointSize, state->Multisample.FadeThreshold) * Vertex.HalfPixel;
        return state->Multisample.PointsAreSquare ? Cover(group, new Square(radius)) : Cover(group, new Disc(radius));
    }

    [MethodImpl(AggressiveInlining)]
    private static int Cover<TRegion>(Group* group, TRegion region) where TRegion : struct, IRegion
    {
        Vector<float> firstX = new(SamplePattern.FirstX), firstY = new(SamplePattern.FirstY);
        Vector<float> secondX = new(SamplePattern.SecondX), secondY = new(SamplePattern.SecondY);
        var samples = 0;
        for (var part = 0; part < GroupLanes.Parts; part++)
        {
            Vector<float> x = GroupLanes.X(group->X), y = GroupLanes.Y(group->Y, part);
            samples |= SampleMask.Pack(region.Contains(x + firstX, y + firstY), region.Contains(x + secondX, y + secondY),
                region.Contains(x - secondX, y - secondY), region.Contains(x - firstX, y - firstY), part);
        }

        return samples;
    }

    [MethodImpl(AggressiveInlining)]
    private static Vector<int> IsWithin(Vector<float> value, float start, float end) =>
        Vector.GreaterThanOrEqual(value, new Vector<float>(start)) & Vector.LessThan(value, new Vector<float>(end));

    private readonly struct Strip(Primitive* line, float width) : IRegion
    {
        private readonly float runX = line->FirstX, runY = line->FirstY;
        private readonly float squaredLength = (float)line->FirstX * line->FirstX + (float)line->FirstY * line->FirstY;

        [MethodImpl(AggressiveInlining)]
        public Vector<int> Contains(Vector<float> x, Vector<float> y)
        {
            var reach = MathF.Sqrt(squaredLength) * (width * Vertex.HalfPixel);
            return IsWithin(x * runX + y * runY, 0, squaredLength) & IsWithin(y * runX - x * runY, -reach, reach);
        }
    }

    private readonly struct Disc(float radius) : IRegion
    {
        [MethodImpl(AggressiveInlining)]
        public Vector<int> Contains(Vector<float> x, Vector<float> y) => Vector.LessThan(x * x + y * y, new Vector<float>(radius * radius));
    }

    private readonly struct Square(float radius) : IRegion
    {
        [MethodImpl(AggressiveInlining)]
        public Vector<int> Contains(Vector<float> x, Vector<float> y) => IsWithin(x, -radius, radius) & IsWithin(y, -radius, radius);
    }
}
