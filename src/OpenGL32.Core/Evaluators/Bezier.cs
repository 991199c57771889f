namespace OpenGL32.Core.Evaluators;

/// <summary>De Casteljau's algorithm. It is exact at both ends, so patches that share an edge's control points leave no crack.</summary>
internal static class Bezier
{
    /// <summary>The point of a curve at t, and its derivative but for a positive factor.</summary>
    public static Vector4 Curve(ReadOnlySpan<Vector4> points, float t, out Vector4 tangent)
    {
        Span<Vector4> level = stackalloc Vector4[GlLimits.EvaluatorOrder];
        points.CopyTo(level);
        tangent = Vector4.Zero;
        for (var count = points.Length - 1; count > 0; count--)
        {
            tangent = level[1] - level[0];
            for (var index = 0; index < count; index++) level[index] = level[index] * (1 - t) + level[index + 1] * t;
        }

        return level[0];
    }

    /// <summary>The point of a patch whose control points lie in runs of <paramref name="vOrder"/>, and its two derivatives.</summary>
    public static Vector4 Patch(ReadOnlySpan<Vector4> points, int vOrder, Vector2 at, out Vector4 alongU, out Vector4 alongV)
    {
        Span<Vector4> positions = stackalloc Vector4[GlLimits.EvaluatorOrder];
        Span<Vector4> tangents = stackalloc Vector4[GlLimits.EvaluatorOrder];
        var uOrder = points.Length / vOrder;
        for (var row = 0; row < uOrder; row++) positions[row] = Curve(points.Slice(row * vOrder, vOrder), at.Y, out tangents[row]);

        alongV = Curve(tangents[..uOrder], at.X, out _);
        return Curve(positions[..uOrder], at.X, out alongU);
    }

    /// <summary>GL 1.1, 5.1: the unit normal of a patch at a homogeneous point; zero where the patch has none.</summary>
    public static Vector4 Normal(Vector4 point, Vector4 alongU, Vector4 alongV)
    {
        // The quotient rule, without its positive divisor.
        var u = alongU * point.W - point * alongU.W;
        var v = alongV * point.W - point * alongV.W;
        var x = (double)u.Y * v.Z - (double)u.Z * v.Y;
        var y = (double)u.Z * v.X - (double)u.X * v.Z;
        var z = (double)u.X * v.Y - (double)u.Y * v.X;
        var length = Math.Sqrt(x * x + y * y + z * z);
        return length > 0 ? Matrix4.Narrow(x / length, y / length, z / length, 0) : Vector4.Zero;
    }
}
