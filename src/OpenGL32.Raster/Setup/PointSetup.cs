using OpenGL32.Raster.Queue;

namespace OpenGL32.Raster.Setup;

/// <summary>GL 1.5, 3.3, and ARB_point_sprite.</summary>
internal static unsafe class PointSetup
{
    [MethodImpl(NoInlining)]
    public static void Run(ref RecordRows rows)
    {
        rows.Reserve();
        var list = rows.List;
        rows.WriteColors(null, null);
        rows.WritePlanes(list->First, list->First);
        if (rows.Options.ReplacedUnits != 0) ReplaceCoordinates(in rows);
        var margin = new Vector<int>(rows.State->SmoothPoints || rows.State->Multisamples ? Vertex.HalfPixel : 0);
        var threshold = new Vector<float>(rows.State->Multisamples ? rows.State->Multisample.FadeThreshold : 0);
        for (nint index = 0; index < list->Count; index += Vector<int>.Count)
        {
            var centre = rows.Position(list->First, index);
            var size = new Vector<float>(rows.Options.PointSize);
            if (rows.Options.PointSizesVary) Transpose.Gather((Vector4*)&rows.Vertices->Scalars, list->First + index, out _, out _, out _, out size);

            var drawnSize = Lanes.Max(size, threshold);
            var traits = Vector.LessThan(size, threshold) & new Vector<int>((int)PrimitiveTraits.Fades);

            // A sprite's other two vertices stand one side's length to the right of the centre, and above it.
            var slope = rows.Options.PointsAreSprites ? Vector<float>.One / (drawnSize * Vertex.Subpixels) : default;
            rows.WriteSlopes(index, in centre, new WideSlopes(in centre, in centre, in centre, slope, default, default, slope));

            var box = BoxOf(in centre, Lanes.Truncate(drawnSize * Vertex.HalfPixel) + margin).Within(in rows.State->Bounds);
            rows.WriteHeads(index, new Vector<int>((int)RecordKind.Rectangle), traits, in box, size.As<float, int>(), box.HasPixels);
        }
    }

    /// <summary>A point on a pixel boundary goes up and to the right, hence the extra subpixel.</summary>
    [MethodImpl(AggressiveInlining)]
    public static WideBox BoxOf(in WidePosition centre, Vector<int> radius)
    {
        Vector<int> x = centre.X + Vector<int>.One, y = centre.Y + Vector<int>.One;
        return new WideBox(x, y, x, y).Grow(radius).ToPixels();
    }

    /// <summary>They run from (0, 0) at a sprite's top left to (1, 1).</summary>
    private static void ReplaceCoordinates(in RecordRows rows)
    {
        for (uint units = rows.Options.ReplacedUnits; units != 0; units &= units - 1)
        {
            for (nint index = 0; index < rows.List->Count; index++)
            {
                var plane = Primitive.Attributes(rows.At(index)) + BitOperations.TrailingZeroCount(units);
                *(Vector4*)plane->Base = new Vector4(0.5f, 0.5f, 0, 1);
                *(Vector4*)plane->First = Vector4.UnitX;
                *(Vector4*)plane->Second = -Vector4.UnitY;
            }
        }
    }
}
