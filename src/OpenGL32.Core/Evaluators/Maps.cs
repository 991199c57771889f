using OpenGL32.Core.Lists;
using OpenGL32.Core.State;

namespace OpenGL32.Core.Evaluators;

/// <summary>GL 1.1, 5.1: the commands that define and return the evaluators' maps.</summary>
public sealed unsafe class Maps(ErrorState errors, TextureSelector selector)
{
    public const int Kinds = (int)MapKind.Vertex4 + 1;

    private readonly Map?[] maps = new Map?[2 * Kinds];

    [GlCommand("glMap1{f,d}", Listable = true, Capture = nameof(CaptureCurve))]
    public void DefineCurve(GlEnum target, float u1, float u2, int stride, int order, ControlPoints points) =>
        Define(target, isPatch: false, new MapAxis(u1, u2, stride, order), MapAxis.Constant, points);

    [GlCommand("glMap2{f,d}", Listable = true, Capture = nameof(CapturePatch))]
    public void DefinePatch(
        GlEnum target, float u1, float u2, int uStride, int uOrder, float v1, float v2, int vStride, int vOrder, ControlPoints points) =>
        Define(target, isPatch: true, new MapAxis(u1, u2, uStride, uOrder), new MapAxis(v1, v2, vStride, vOrder), points);

    [GlCommand("glGetMap{i,f,d}v")]
    public void Get(GlEnum target, GlEnum query, GlResult result)
    {
        var map = Find(target, isPatch: false) ?? Find(target, isPatch: true);
        if (map is null) { errors.InvalidEnum("the target is unknown", target); return; }

        ReadOnlySpan<MapAxis> axes = map.IsPatch ? [map.U, map.V] : [map.U];
        switch (query)
        {
            case GlEnum.Coeff:
                foreach (var point in map.Points) result.Add(point, map.Components);
                break;
            case GlEnum.Order:
                foreach (var axis in axes) result.Add(axis.Order);
                break;
            case GlEnum.Domain:
                foreach (var axis in axes) result.Add(axis.First, axis.Last);
                break;
            default: errors.InvalidEnum("the query is unknown", query); break;
        }
    }

    internal Map Of(MapKind kind, bool isPatch) => maps[(int)kind + (isPatch ? Kinds : 0)] ??= new Map(kind, isPatch);

    internal void CaptureCurve(
        ListRecorder recorder, GlEnum target, float u1, float u2, ref int stride, int order, ref ControlPoints points)
    {
        if (Capture(recorder, Find(target, isPatch: false), new MapAxis(u1, u2, stride, order), MapAxis.Constant, ref points))
            stride = Vector128<float>.Count;
    }

    internal void CapturePatch(
        ListRecorder recorder, GlEnum target, float u1, float u2, ref int uStride, int uOrder,
        float v1, float v2, ref int vStride, int vOrder, ref ControlPoints points)
    {
        var (u, v) = (new MapAxis(u1, u2, uStride, uOrder), new MapAxis(v1, v2, vStride, vOrder));
        if (Capture(recorder, Find(target, isPatch: true), u, v, ref points))
            (uStride, vStride) = (vOrder * Vector128<float>.Count, Vector128<float>.Count);
    }

    private static bool Fit(Map map, MapAxis u, MapAxis v, ControlPoints points) =>
        u.IsValidFor(map.Components) && v.IsValidFor(map.Components) && !points.IsNull;

    // Invalid arguments are recorded as they are: they raise their error at each execution, before any point is read.
    private static bool Capture(ListRecorder recorder, Map? map, MapAxis u, MapAxis v, ref ControlPoints points)
    {
        if (map is null || !Fit(map, u, v, points)) return false;

        var count = u.Order * v.Order;
        var copy = (float*)recorder.Allocate(count * sizeof(Vector4));
        points.CopyTo(new Span<Vector4>(copy, count), map.Components, u, v);
        points = ControlPoints.From(copy);
        return true;
    }

    private Map? Find(GlEnum target, bool isPatch) =>
        target.IsAmong(isPatch ? GlEnum.Map2Color4 : GlEnum.Map1Color4, Kinds, out var kind) ? Of((MapKind)kind, isPatch) : null;

    private void Define(GlEnum target, bool isPatch, MapAxis u, MapAxis v, ControlPoints points)
    {
        var map = Find(target, isPatch);
        if (map is null) errors.InvalidEnum("the target is unknown", target);
        else if (!Fit(map, u, v, points)) errors.InvalidValue("a domain, stride, order or the pointer is not valid", u.Order, u.Stride);
        else if (selector.Unit != 0) errors.InvalidOperation("the active texture unit is not the first", selector.Unit);
        else map.Define(u, v, points);
    }
}
