using OpenGL32.Core.Drawing;

namespace OpenGL32.Core.Evaluators;

/// <summary>Evenly spaced values of one parameter.</summary>
public readonly struct GridAxis(int segments, float first, float last)
{
    public int Segments => segments;

    public float First => first;

    public float Last => last;

    /// <summary>Exact at both ends, as GL 1.1, 5.1 demands.</summary>
    public float At(long step) => step == segments ? last : (float)(first + step * ((double)last - first) / segments);
}

public struct GridState
{
    public GridAxis Curve;
    public GridAxis PatchU;
    public GridAxis PatchV;

    [GlState(GlEnum.Map1GridDomain)]
    public readonly (double, double) CurveDomain => (Curve.First, Curve.Last);

    [GlState(GlEnum.Map1GridSegments)]
    public readonly int CurveSegments => Curve.Segments;

    [GlState(GlEnum.Map2GridDomain)]
    public readonly Vector4 PatchDomain => new(PatchU.First, PatchU.Last, PatchV.First, PatchV.Last);

    [GlState(GlEnum.Map2GridSegments)]
    public readonly (double, double) PatchSegments => (PatchU.Segments, PatchV.Segments);
}

/// <summary>GL 1.1, 5.1: evaluation on a grid. Steps are counted in longs, so that a range may end at the largest int.</summary>
public sealed class Grids(ErrorState errors, Evaluator evaluator, VertexInput input)
{
    [GlAttributeGroup(GlEnum.EvalBit)]
    public GridState State = new() { Curve = new(1, 0, 1), PatchU = new(1, 0, 1), PatchV = new(1, 0, 1) };

    [GlCommand("glMapGrid1{f,d}", Listable = true)]
    public void DefineForCurves(int segments, float u1, float u2)
    {
        if (segments > 0) State.Curve = new GridAxis(segments, u1, u2);
        else errors.InvalidValue("the number of segments is not positive", segments);
    }

    [GlCommand("glMapGrid2{f,d}", Listable = true)]
    public void DefineForPatches(int uSegments, float u1, float u2, int vSegments, float v1, float v2)
    {
        if (uSegments <= 0 || vSegments <= 0) { errors.InvalidValue("a number of segments is not positive", uSegments, vSegments); return; }

        (State.PatchU, State.PatchV) = (new GridAxis(uSegments, u1, u2), new GridAxis(vSegments, v1, v2));
    }

    [GlCommand("glEvalPoint1", Listable = true, InBeginEnd = true)]
    public void CurvePoint(int i) => evaluator.OnCurve(State.Curve.At(i));

    [GlCommand("glEvalPoint2", Listable = true, InBeginEnd = true)]
    public void PatchPoint(int i, int j) => evaluator.OnPatch(State.PatchU.At(i), State.PatchV.At(j));

    [GlCommand("glEvalMesh1", Listable = true)]
    public void CurveMesh(GlEnum mode, int i1, int i2)
    {
        if (mode is not (GlEnum.Point or GlEnum.Line)) { errors.InvalidEnum("the mode is unknown", mode); return; }
        if (!evaluator.MakesVertices(isPatch: false)) return;

        using var primitive = new Primitive(input, mode == GlEnum.Point ? GlEnum.Points : GlEnum.LineStrip);
        for (long i = i1; i <= i2; i++) CurvePoint((int)i);
    }

    [GlCommand("glEvalMesh2", Listable = true)]
    public void PatchMesh(GlEnum mode, int i1, int i2, int j1, int j2)
    {
        if (mode is < GlEnum.Point or > GlEnum.Fill) { errors.InvalidEnum("the mode is unknown", mode); return; }
        if (!evaluator.MakesVertices(isPatch: true) || i1 > i2 || j1 > j2) return;

        if (mode == GlEnum.Fill)
        {
            for (var j = j1; j < j2; j++) Strip(i1, i2, j);
            return;
        }

        for (long j = j1; j <= j2; j++) Row(mode == GlEnum.Point ? GlEnum.Points : GlEnum.LineStrip, i1, i2, (int)j);
        if (mode == GlEnum.Point) return;
        for (long i = i1; i <= i2; i++) Column((int)i, j1, j2);
    }

    private void Strip(int i1, int i2, int j)
    {
        using var primitive = new Primitive(input, GlEnum.QuadStrip);
        for (long i = i1; i <= i2; i++)
        {
            PatchPoint((int)i, j);
            PatchPoint((int)i, j + 1);
        }
    }

    private void Row(GlEnum mode, int i1, int i2, int j)
    {
        using var primitive = new Primitive(input, mode);
        for (long i = i1; i <= i2; i++) PatchPoint((int)i, j);
    }

    private void Column(int i, int j1, int j2)
    {
        using var primitive = new Primitive(input, GlEnum.LineStrip);
        for (long j = j1; j <= j2; j++) PatchPoint(i, (int)j);
    }

    /// <summary>A glBegin block that ends even if memory runs out, since the program would not know to end it.</summary>
    private readonly ref struct Primitive
    {
        private readonly VertexInput input;

        public Primitive(VertexInput input, GlEnum mode)
        {
            this.input = input;
            input.Begin(mode);
        }

        public void Dispose() => input.End();
    }
}
