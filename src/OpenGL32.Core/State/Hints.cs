using OpenGL32.Core.Rendering;

namespace OpenGL32.Core.State;

public struct HintState
{
    public GlEnum PerspectiveCorrection;
    public GlEnum PointSmooth;
    public GlEnum LineSmooth;
    public GlEnum PolygonSmooth;
    public GlEnum Fog;
    public GlEnum GenerateMipmap;
}

/// <summary>GL 1.1, 5.6.</summary>
public sealed class Hints(GlContext context)
{
    public HintState State = new()
    {
        PerspectiveCorrection = GlEnum.DontCare,
        PointSmooth = GlEnum.DontCare,
        LineSmooth = GlEnum.DontCare,
        PolygonSmooth = GlEnum.DontCare,
        Fog = GlEnum.DontCare,
        GenerateMipmap = GlEnum.DontCare,
    };

    [GlCommand("glHint", Listable = true)]
    public void Set(GlEnum target, GlEnum mode)
    {
        if (mode is < GlEnum.DontCare or > GlEnum.Nicest) { context.Errors.InvalidEnum("the mode is unknown"); return; }

        switch (target)
        {
            case GlEnum.PerspectiveCorrectionHint: State.PerspectiveCorrection = mode; break;
            case GlEnum.PointSmoothHint: State.PointSmooth = mode; break;
            case GlEnum.LineSmoothHint: State.LineSmooth = mode; break;
            case GlEnum.PolygonSmoothHint: State.PolygonSmooth = mode; break;
            case GlEnum.FogHint: context.Change(StateGroup.Fog, ref State.Fog, mode); break;
            case GlEnum.GenerateMipmapHint: State.GenerateMipmap = mode; break;
            default: context.Errors.InvalidEnum("the hint is unknown"); break;
        }
    }
}
