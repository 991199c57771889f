using OpenGL32.Core.Rendering;

namespace OpenGL32.Core.State;

public struct HintState()
{
    [GlState(GlEnum.PerspectiveCorrectionHint)]
    public GlEnum PerspectiveCorrection = GlEnum.DontCare;

    [GlState(GlEnum.PointSmoothHint)]
    public GlEnum PointSmooth = GlEnum.DontCare;

    [GlState(GlEnum.LineSmoothHint)]
    public GlEnum LineSmooth = GlEnum.DontCare;

    [GlState(GlEnum.PolygonSmoothHint)]
    public GlEnum PolygonSmooth = GlEnum.DontCare;

    [GlState(GlEnum.FogHint, Changes = StateGroup.Fog)]
    public GlEnum Fog = GlEnum.DontCare;

    [GlState(GlEnum.GenerateMipmapHint)]
    public GlEnum GenerateMipmap = GlEnum.DontCare;

    [GlState(GlEnum.TextureCompressionHint)]
    public GlEnum TextureCompression = GlEnum.DontCare;
}

/// <summary>GL 1.1, 5.6.</summary>
public sealed class Hints(StateChanges changes, ErrorState errors)
{
    [GlAttributeGroup(GlEnum.HintBit)]
    public HintState State = new();

    [GlCommand("glHint", Listable = true)]
    public void Set(GlEnum target, GlEnum mode)
    {
        if (mode is < GlEnum.DontCare or > GlEnum.Nicest) { errors.InvalidEnum("the mode is unknown", mode); return; }

        switch (Profiles.Offers(target) ? target : GlEnum.None)
        {
            case GlEnum.PerspectiveCorrectionHint: State.PerspectiveCorrection = mode; break;
            case GlEnum.PointSmoothHint: State.PointSmooth = mode; break;
            case GlEnum.LineSmoothHint: State.LineSmooth = mode; break;
            case GlEnum.PolygonSmoothHint: State.PolygonSmooth = mode; break;
            case GlEnum.FogHint: changes.Store(StateGroup.Fog, ref State.Fog, mode); break;
            case GlEnum.GenerateMipmapHint: State.GenerateMipmap = mode; break;
            case GlEnum.TextureCompressionHint: State.TextureCompression = mode; break;
            default: errors.InvalidEnum("the hint is unknown", target); break;
        }
    }
}
