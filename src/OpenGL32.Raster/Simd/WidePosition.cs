namespace OpenGL32.Raster.Simd;

/// <summary>A <see cref="WindowPosition"/> for each lane.</summary>
[method: MethodImpl(AggressiveInlining)]
public readonly unsafe struct WidePosition(Vector<int> x, Vector<int> y, Vector<float> z, Vector<float> inverseW)
{
    public readonly Vector<int> X = x, Y = y;
    public readonly Vector<float> Z = z, InverseW = inverseW;

    [MethodImpl(AggressiveInlining)]
    public static WidePosition Gather(WindowPosition* positions, int* slots)
    {
        Transpose.Gather((Vector4*)positions, slots, out var x, out var y, out var z, out var inverseW);
        return new WidePosition(x.As<float, int>(), y.As<float, int>(), z, inverseW);
    }

    /// <summary>
    /// Twice each triangle's area in square subpixels; positive if it winds counter-clockwise. It is exact before it is rounded to a
    /// float, so its sign is right.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public static Vector<float> DoubledArea(in WidePosition a, in WidePosition b, in WidePosition c)
    {
        Vector<int> firstX = b.X - a.X, firstY = b.Y - a.Y, secondX = c.X - a.X, secondY = c.Y - a.Y;
        var lower = Lanes.WidenLower(firstX) * Lanes.WidenLower(secondY) - Lanes.WidenLower(firstY) * Lanes.WidenLower(secondX);
        var upper = Lanes.WidenUpper(firstX) * Lanes.WidenUpper(secondY) - Lanes.WidenUpper(firstY) * Lanes.WidenUpper(secondX);
        return Vector.Narrow(lower, upper);
    }

    /// <summary>To the centres of pixels, in subpixels.</summary>
    [MethodImpl(AggressiveInlining)]
    public Vector<int> WayToColumn(Vector<int> column) => (column << Vertex.SubpixelBits) + new Vector<int>(Vertex.HalfPixel) - X;

    [MethodImpl(AggressiveInlining)]
    public Vector<int> WayToRow(Vector<int> row) => (row << Vertex.SubpixelBits) + new Vector<int>(Vertex.HalfPixel) - Y;

    [MethodImpl(AggressiveInlining)]
    public WidePosition Offset(Vector<float> depth) => new(X, Y, Z + depth, InverseW);
}
