namespace OpenGL32.Core.Evaluators;

/// <summary>The floats or doubles that glMap1 and glMap2 point to.</summary>
public readonly unsafe struct ControlPoints
{
    private readonly void* start;
    private readonly bool areDoubles;

    private ControlPoints(void* start, bool areDoubles)
    {
        this.start = start;
        this.areDoubles = areDoubles;
    }

    public bool IsNull => start is null;

    public static ControlPoints From(float* values) => new(values, areDoubles: false);

    public static ControlPoints From(double* values) => new(values, areDoubles: true);

    /// <summary>Copies the points, v varying fastest. Components that they lack are zero.</summary>
    internal void CopyTo(Span<Vector4> destination, int components, MapAxis u, MapAxis v)
    {
        for (var index = 0; index < destination.Length; index++)
        {
            var (row, column) = Math.DivRem(index, v.Order);
            var offset = (nint)row * u.Stride + (nint)column * v.Stride;
            var point = Vector4.Zero;
            for (var component = 0; component < components; component++, offset++)
                point[component] = areDoubles ? (float)((double*)start)[offset] : ((float*)start)[offset];
            destination[index] = point;
        }
    }
}

/// <summary>What glMap1 and glMap2 are told of one parameter.</summary>
internal readonly struct MapAxis(float first, float last, int stride, int order)
{
    /// <summary>The v of a curve, and both axes of a map that was never set.</summary>
    public static MapAxis Constant => new(0, 1, stride: 4, order: 1);

    public float First => first;

    public float Last => last;

    public int Stride => stride;

    public int Order => order;

    public bool IsValidFor(int components) => first != last && stride >= components && order is >= 1 and <= GlLimits.EvaluatorOrder;

    public float ToUnitInterval(float value) => (value - first) / (last - first);
}
