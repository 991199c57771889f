namespace OpenGL32.Geometry;

/// <summary>A column-major matrix. Unlike System.Numerics, it never fuses a multiplication with an addition.</summary>
public unsafe struct Matrix4(Vector4 column0, Vector4 column1, Vector4 column2, Vector4 column3)
{
    public Vector4 Column0 = column0;
    public Vector4 Column1 = column1;
    public Vector4 Column2 = column2;
    public Vector4 Column3 = column3;

    public static Matrix4 Identity => new(Vector4.UnitX, Vector4.UnitY, Vector4.UnitZ, Vector4.UnitW);

    public readonly bool IsIdentity => IsSameAs(Identity);

    /// <summary>Whether the bottom row is (0, 0, 0, 1).</summary>
    public readonly bool IsAffine => Column0.W == 0 && Column1.W == 0 && Column2.W == 0 && Column3.W == 1;

    public static Matrix4 From(float* elements) => Unsafe.ReadUnaligned<Matrix4>(elements);

    public static Matrix4 From(double* elements) =>
        new(Narrow(elements), Narrow(elements + 4), Narrow(elements + 8), Narrow(elements + 12));

    /// <summary>GL 1.1, 2.10.2. The axis is a unit vector.</summary>
    public static Matrix4 Rotation(double degrees, double x, double y, double z)
    {
        var (sine, cosine) = Trigonometry.OfDegrees(degrees);
        var rest = 1 - cosine;
        return new(
            Narrow(x * x + cosine * (1 - x * x), x * y * rest + z * sine, x * z * rest - y * sine, 0),
            Narrow(x * y * rest - z * sine, y * y + cosine * (1 - y * y), y * z * rest + x * sine, 0),
            Narrow(x * z * rest + y * sine, y * z * rest - x * sine, z * z + cosine * (1 - z * z), 0),
            Vector4.UnitW);
    }

    public readonly bool IsSameAs(in Matrix4 other) =>
        Column0 == other.Column0 && Column1 == other.Column1 && Column2 == other.Column2 && Column3 == other.Column3;

    /// <summary>The product of this matrix and a column vector.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Vector4 Transform(Vector4 vector) => Column0 * vector.X + Column1 * vector.Y + Column2 * vector.Z + Column3 * vector.W;

    /// <summary>The product with this matrix on the left.</summary>
    public readonly Matrix4 Multiply(in Matrix4 right) =>
        new(Transform(right.Column0), Transform(right.Column1), Transform(right.Column2), Transform(right.Column3));

    public readonly Matrix4 Transpose() => new(
        new(Column0.X, Column1.X, Column2.X, Column3.X),
        new(Column0.Y, Column1.Y, Column2.Y, Column3.Y),
        new(Column0.Z, Column1.Z, Column2.Z, Column3.Z),
        new(Column0.W, Column1.W, Column2.W, Column3.W));

    /// <summary>The plane that holds the transformed points of a plane: its row vector times the inverse.</summary>
    public readonly Vector4 TransformPlane(Vector4 plane) => IsIdentity ? plane : Inverse().Transpose().Transform(plane);

    /// <summary>The inverse; the identity for a singular matrix, where GL leaves the results undefined.</summary>
    public readonly Matrix4 Inverse()
    {
        // Cramer's rule in terms of the columns' upper parts a to d and the bottom row x to w, in double precision.
        Triple a = new(Column0), b = new(Column1), c = new(Column2), d = new(Column3);
        double x = Column0.W, y = Column1.W, z = Column2.W, w = Column3.W;
        Triple ab = a.Cross(b), cd = c.Cross(d), left = a.Times(y).Add(b, -x), right = c.Times(w).Add(d, -z);
        var determinant = ab.Dot(right) + cd.Dot(left);
        if (determinant == 0 || !double.IsFinite(determinant)) return Identity;

        var scale = 1 / determinant;
        return new Matrix4(
            Row(b.Cross(right).Add(cd, y), -b.Dot(cd), scale),
            Row(right.Cross(a).Add(cd, -x), a.Dot(cd), scale),
            Row(d.Cross(left).Add(ab, w), -d.Dot(ab), scale),
            Row(left.Cross(c).Add(ab, -z), c.Dot(ab), scale)).Transpose();
    }

    public static Vector4 Narrow(double x, double y, double z, double w) => new((float)x, (float)y, (float)z, (float)w);

    public static Vector4 Narrow(double* values) => Narrow(values[0], values[1], values[2], values[3]);

    private static Vector4 Row(in Triple start, double last, double scale) =>
        Narrow(start.X * scale, start.Y * scale, start.Z * scale, last * scale);

    private readonly struct Triple(double x, double y, double z)
    {
        public readonly double X = x;
        public readonly double Y = y;
        public readonly double Z = z;

        public Triple(Vector4 column)
            : this(column.X, column.Y, column.Z)
        {
        }

        public Triple Times(double factor) => new(X * factor, Y * factor, Z * factor);

        public Triple Add(in Triple other, double factor) => new(X + other.X * factor, Y + other.Y * factor, Z + other.Z * factor);

        public Triple Cross(in Triple other) => new(Y * other.Z - Z * other.Y, Z * other.X - X * other.Z, X * other.Y - Y * other.X);

        public double Dot(in Triple other) => X * other.X + Y * other.Y + Z * other.Z;
    }
}
