using OpenGL32.Core.State;
using OpenGL32.Raster;
using OpenGL32.Raster.Simd;

namespace OpenGL32.Core.Geometry;

/// <summary>A four-component value for each of a vector's worth of vertices.</summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly unsafe struct Wide(Vector<float> x, Vector<float> y, Vector<float> z, Vector<float> w)
{
    public readonly Vector<float> X = x, Y = y, Z = z, W = w;

    public static int Count
    {
        [MethodImpl(AggressiveInlining)]
        get => Vector<float>.Count;
    }

    public Wide3 Xyz
    {
        [MethodImpl(AggressiveInlining)]
        get => new(X, Y, Z);
    }

    public Vector4 First => new(X[0], Y[0], Z[0], W[0]);

    [MethodImpl(AggressiveInlining)]
    public static Wide Load(Vector4* values)
    {
        Transpose.Load(values, out var x, out var y, out var z, out var w);
        return new Wide(x, y, z, w);
    }

    [MethodImpl(AggressiveInlining)]
    public static Wide Repeat(in Vector4 value) => new(new(value.X), new(value.Y), new(value.Z), new(value.W));

    /// <summary>Writes the values to the same field of successive vertices.</summary>
    [MethodImpl(AggressiveInlining)]
    public void StoreInVertices(void* field) => Transpose.Store(field, sizeof(Vertex), X, Y, Z, W);

    [MethodImpl(AggressiveInlining)]
    public Vector<float> Dot(in Vector4 other) => X * other.X + Y * other.Y + (Z * other.Z + W * other.W);

    /// <summary>The product of a matrix, given by its rows, and each value.</summary>
    [MethodImpl(AggressiveInlining)]
    public Wide Transform(in Matrix4 rows) => new(Dot(in rows.Column0), Dot(in rows.Column1), Dot(in rows.Column2), Dot(in rows.Column3));
}

/// <summary>A direction or a colour for each of a vector's worth of vertices.</summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly struct Wide3(Vector<float> x, Vector<float> y, Vector<float> z)
{
    /// <summary>Keeps the zero vector from becoming NaN when it is normalised.</summary>
    private const float SmallestSquare = 1e-36f;

    public readonly Vector<float> X = x, Y = y, Z = z;

    [MethodImpl(AggressiveInlining)]
    public static Wide3 operator +(Wide3 left, Wide3 right) => new(left.X + right.X, left.Y + right.Y, left.Z + right.Z);

    [MethodImpl(AggressiveInlining)]
    public static Wide3 operator -(Wide3 left, Wide3 right) => new(left.X - right.X, left.Y - right.Y, left.Z - right.Z);

    [MethodImpl(AggressiveInlining)]
    public static Wide3 operator *(Wide3 left, Wide3 right) => new(left.X * right.X, left.Y * right.Y, left.Z * right.Z);

    [MethodImpl(AggressiveInlining)]
    public static Wide3 operator *(Wide3 left, Vector<float> scale) => new(left.X * scale, left.Y * scale, left.Z * scale);

    [MethodImpl(AggressiveInlining)]
    public static Wide3 Repeat(in Vector4 value) => new(new(value.X), new(value.Y), new(value.Z));

    [MethodImpl(AggressiveInlining)]
    public Vector<float> Dot(Wide3 other) => X * other.X + Y * other.Y + Z * other.Z;

    [MethodImpl(AggressiveInlining)]
    public Vector<float> Length() => Vector.SquareRoot(Lanes.Max(Dot(this), new Vector<float>(SmallestSquare)));

    [MethodImpl(AggressiveInlining)]
    public Wide3 Normalize() => this * (Vector<float>.One / Length());
}
