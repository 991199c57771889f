namespace OpenGL32.Geometry.Vertices;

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
    public static Wide Repeat(in Vector4 value) => new(new(value.X), new(value.Y), new(value.Z), new(value.W));

    /// <summary>Writes the values to successive entries of an array of the vertex table.</summary>
    [MethodImpl(AggressiveInlining)]
    public void Store(void* entries) => Transpose.Store(entries, sizeof(Vector4), X, Y, Z, W);

    [MethodImpl(AggressiveInlining)]
    public Wide Saturate() => new(Lanes.Saturate(X), Lanes.Saturate(Y), Lanes.Saturate(Z), Lanes.Saturate(W));

    /// <summary>A colour as the rasterizer takes it: two pairs of 16-bit channels.</summary>
    [MethodImpl(AggressiveInlining)]
    public (Vector<float> BlueRed, Vector<float> GreenAlpha) PackColor() =>
        ((Channel(Z) | (Channel(X) << 16)).As<int, float>(), (Channel(Y) | (Channel(W) << 16)).As<int, float>());

    [MethodImpl(AggressiveInlining)]
    public Vector<float> Dot(in Vector4 other) => X * other.X + Y * other.Y + (Z * other.Z + W * other.W);

    /// <summary>The product of a matrix and each value.</summary>
    [MethodImpl(AggressiveInlining)]
    public Wide Transform(in Matrix4 matrix) => new(
        X * matrix.Column0.X + Y * matrix.Column1.X + (Z * matrix.Column2.X + W * matrix.Column3.X),
        X * matrix.Column0.Y + Y * matrix.Column1.Y + (Z * matrix.Column2.Y + W * matrix.Column3.Y),
        X * matrix.Column0.Z + Y * matrix.Column1.Z + (Z * matrix.Column2.Z + W * matrix.Column3.Z),
        X * matrix.Column0.W + Y * matrix.Column1.W + (Z * matrix.Column2.W + W * matrix.Column3.W));

    [MethodImpl(AggressiveInlining)]
    private static Vector<int> Channel(Vector<float> value) => Lanes.Round(Lanes.Saturate(value) * Vertex.ColorScale);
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
