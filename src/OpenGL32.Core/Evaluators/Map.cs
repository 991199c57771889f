namespace OpenGL32.Core.Evaluators;

/// <summary>What a map gives, in the order of the names from GL_MAP1_COLOR_4 on.</summary>
internal enum MapKind
{
    Color,
    Index,
    Normal,
    TextureCoordinates1,
    TextureCoordinates2,
    TextureCoordinates3,
    TextureCoordinates4,
    Vertex3,
    Vertex4,
}

/// <summary>One Bézier curve or patch. A curve is a patch of order 1 in v.</summary>
internal sealed class Map(MapKind kind, bool isPatch)
{
    private Vector4[] points = [InitialPoint(kind)];

    public bool IsPatch => isPatch;

    public int Components => kind switch
    {
        MapKind.Index or MapKind.TextureCoordinates1 => 1,
        MapKind.TextureCoordinates2 => 2,
        MapKind.Normal or MapKind.TextureCoordinates3 or MapKind.Vertex3 => 3,
        _ => 4,
    };

    public MapAxis U { get; private set; } = MapAxis.Constant;

    public MapAxis V { get; private set; } = MapAxis.Constant;

    public ReadOnlySpan<Vector4> Points => points.AsSpan(0, U.Order * V.Order);

    public void Define(MapAxis u, MapAxis v, ControlPoints source)
    {
        var count = u.Order * v.Order;
        if (points.Length < count) points = new Vector4[count];
        source.CopyTo(points.AsSpan(0, count), Components, u, v);
        (U, V) = (u, v);
    }

    /// <summary>The value at (u, v). W is 1 unless the map has four components.</summary>
    public Vector4 Evaluate(float u, float v, out Vector4 alongU, out Vector4 alongV)
    {
        alongV = Vector4.Zero;
        var value = isPatch
            ? Bezier.Patch(Points, V.Order, new Vector2(U.ToUnitInterval(u), V.ToUnitInterval(v)), out alongU, out alongV)
            : Bezier.Curve(Points, U.ToUnitInterval(u), out alongU);
        return Components == 4 ? value : value with { W = 1 };
    }

    public Vector4 Evaluate(float u, float v) => Evaluate(u, v, out _, out _);

    // A map starts as the constant that its attribute starts as.
    private static Vector4 InitialPoint(MapKind kind) => kind switch
    {
        MapKind.Color => Vector4.One,
        MapKind.Index => Vector4.UnitX,
        MapKind.Normal => Vector4.UnitZ,
        _ => Vector4.UnitW,
    };
}
