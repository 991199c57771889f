using OpenGL32.Raster.Queue;
using OpenGL32.Raster.Stages;

namespace OpenGL32.Raster.Scan;

/// <summary>Coarse depth rejection: trims from both sides of a box the columns in which all that is stored is nearer than the primitive.</summary>
/// <remarks>
/// It reads the depth buffer itself, at a tenth of the cost of scanning it, so there is no summary to keep up. A primitive that is seen
/// ends each side's search with its first load.
/// </remarks>
internal static unsafe class HiddenColumns
{
    /// <summary>Sets the spans' limits for some rows, and returns whether any column is left. The test must fail what is farther.</summary>
    [MethodImpl(NoInlining)]
    public static bool Trim(FragmentBatch* batch, Primitive* primitive, int bottom, int top)
    {
        // Rounding keeps the order of values, so no depth in a column is less than that on one of its ends.
        Vector<float> slope = new(primitive->DepthY), lowest = new((bottom << Vertex.SubpixelBits) - primitive->OriginY);
        var rise = Lanes.Min(lowest * slope, (lowest + new Vector<float>((top - 1 - bottom) << Vertex.SubpixelBits)) * slope);
        var first = batch->Tests.DepthBuffer + bottom * batch->Stride;

        var left = primitive->Left & -Vector<int>.Count;
        var last = (primitive->Right - 1) & -Vector<int>.Count;
        while (IsHidden(batch, primitive, first, left, top - bottom, rise))
        {
            if ((left += Vector<int>.Count) > last) return false;
        }

        while (last > left && IsHidden(batch, primitive, first, last, top - bottom, rise)) last -= Vector<int>.Count;
        batch->Spans.Left = Math.Max(left, primitive->Left);
        batch->Spans.Right = Math.Min(last + Vector<int>.Count, primitive->Right);
        return true;
    }

    [MethodImpl(AggressiveInlining)]
    private static bool IsHidden(FragmentBatch* batch, Primitive* primitive, int* firstRow, int column, int rows, Vector<float> rise)
    {
        var x = Vector.ConvertToSingle(((new Vector<int>(column) + Vector<int>.Indices) << Vertex.SubpixelBits) - new Vector<int>(primitive->OriginX));
        var nearest = batch->Tests.DepthAt(primitive, x, rise);
        var stride = batch->Stride;
        for (var stored = firstRow + column; Lanes.Bits(Vector.GreaterThan(nearest, Vector.Load(stored))) == (1 << Vector<int>.Count) - 1; stored += stride)
        {
            if (--rows == 0) return true;
        }

        return false;
    }
}
