using OpenGL32.Raster.Queue;

namespace OpenGL32.Raster.Stages;

/// <summary>Antialiasing: how much of each pixel a smooth point, line or polygon covers. GL 1.1, 3.2.</summary>
internal static unsafe class CoverageStage
{
    private const float PixelsPerSubpixel = 1f / Vertex.Subpixels;
    private const int Samples = 16;

    /// <summary>With this stride the samples fall in different rows and columns of a 16 by 16 grid, evenly spread.</summary>
    private const int SampleStride = 7;

    /// <summary>Stores the coverage, and drops the pixels that have none.</summary>
    public static void Measure(FragmentBatch* batch)
    {
        var state = batch->State;
        var halfWidth = new Vector<float>(state->LineWidth / 2);
        var free = batch->First;
        for (Group* group = batch->First, end = batch->Next; group < end; group++)
        {
            var primitive = group->Primitive;
            var touched = 0;
            for (var part = 0; part < GroupLanes.Parts; part++)
            {
                Vector<float> x = GroupLanes.X(group->X), y = GroupLanes.Y(group->Y, part);
                var coverage = primitive->Kind switch
                {
                    RecordKind.Triangle when state->SmoothPolygons => Triangle(primitive, x, y),
                    RecordKind.ShortLine or RecordKind.Line when state->SmoothLines => Line(primitive, x, y, halfWidth),
                    RecordKind.Rectangle when state->SmoothPoints => Point(x, y, primitive->PointSize / 2),
                    _ => Vector<float>.One,
                };
                Group.Part(free, part)->Coverage = coverage;
                touched |= GroupLanes.Bits(Vector.GreaterThan(coverage, Vector<float>.Zero), part);
            }

            free = Group.Keep(free, group, group->Mask & touched);
        }

        batch->Next = free;
    }

    public static void ApplyToAlpha(FragmentBatch* batch)
    {
        for (Group* group = batch->First, end = batch->Next; group < end; group++)
        {
            for (var part = 0; part < GroupLanes.Parts; part++)
            {
                var fragments = Group.Part(group, part);
                var factors = (Lanes.Round(fragments->Coverage * 255f) << 16) | new Vector<int>(byte.MaxValue);
                fragments->GreenAlpha = ColorLanes.Multiply(fragments->GreenAlpha, factors.As<int, ushort>());
            }
        }
    }

    [MethodImpl(AggressiveInlining)]
    private static Vector<float> Point(Vector<float> x, Vector<float> y, float radius)
    {
        var distance = Vector.SquareRoot(x * x + y * y) * PixelsPerSubpixel;
        // A ramp of one pixel around radius r has the area of a circle whose squared radius is a twelfth more.
        var middle = MathF.Sqrt(Math.Max(radius * radius - 1 / 12f, 1 / 16f));
        return Lanes.Clamp(new Vector<float>(middle + 0.5f) - distance, Lanes.Saturate(new Vector<float>(MathF.PI * radius * radius)));
    }

    /// <summary>The overlap with a pixel that is turned to lie along the line.</summary>
    [MethodImpl(AggressiveInlining)]
    private static Vector<float> Line(Primitive* line, Vector<float> x, Vector<float> y, Vector<float> halfWidth)
    {
        Vector<float> runX = Vector.ConvertToSingle(new Vector<int>(line->FirstX)), runY = Vector.ConvertToSingle(new Vector<int>(line->FirstY));
        Vector<float> unitX = runX * line->LineScale, unitY = runY * line->LineScale;
        return Overlap(x * unitX + y * unitY, default, runX * unitX + runY * unitY) * Overlap(y * unitX - x * unitY, -halfWidth, halfWidth);
    }

    [MethodImpl(AggressiveInlining)]
    private static Vector<float> Overlap(Vector<float> centre, Vector<float> start, Vector<float> end)
    {
        var half = new Vector<float>(0.5f);
        return Lanes.Saturate(Lanes.Min(centre + half, end) - Lanes.Max(centre - half, start));
    }

    /// <summary>Counts samples, so that the coverages of triangles that meet in a pixel add up to one.</summary>
    [MethodImpl(AggressiveInlining)]
    private static Vector<float> Triangle(Primitive* triangle, Vector<float> x, Vector<float> y)
    {
        float x1 = triangle->FirstX, y1 = triangle->FirstY, x2 = triangle->SecondX, y2 = triangle->SecondY, x3 = x2 - x1, y3 = y2 - y1;
        var first = y * x1 - x * y1;
        var second = x * y2 - y * x2;
        var third = (y - new Vector<float>(y1)) * x3 - (x - new Vector<float>(x1)) * y3;
        if ((triangle->Traits & PrimitiveTraits.FirstEdgeIsInner) != 0) first = new Vector<float>(float.MaxValue);
        if ((triangle->Traits & PrimitiveTraits.ThirdEdgeIsInner) != 0) second = new Vector<float>(float.MaxValue);
        if ((triangle->Traits & PrimitiveTraits.SecondEdgeIsInner) != 0) third = new Vector<float>(float.MaxValue);
        if (Vector.GreaterThanAll(first, Reach(x1, y1)) && Vector.GreaterThanAll(second, Reach(x2, y2)) && Vector.GreaterThanAll(third, Reach(x3, y3)))
            return Vector<float>.One;

        var count = Vector<int>.Zero;
        for (var sample = 0; sample < Samples; sample++)
        {
            // The odd fractions keep samples off the edges of snapped vertices.
            const int step = Vertex.Subpixels / Samples;
            float offsetX = sample * step - 120.25f, offsetY = sample * SampleStride % Samples * step - 120.125f;
            count -= Vector.GreaterThan(first, new Vector<float>(offsetX * y1 - offsetY * x1))
                & Vector.GreaterThan(second, new Vector<float>(offsetY * x2 - offsetX * y2))
                & Vector.GreaterThan(third, new Vector<float>(offsetX * y3 - offsetY * x3));
        }

        return Vector.ConvertToSingle(count) * (1f / Samples);
    }

    /// <summary>The most that an edge function changes between a pixel's centre and its corners.</summary>
    [MethodImpl(AggressiveInlining)]
    private static Vector<float> Reach(float x, float y) => new((Math.Abs(x) + Math.Abs(y)) * (Vertex.Subpixels / 2));
}
