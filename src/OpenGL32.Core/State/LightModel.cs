using OpenGL32.Core.Rendering;

namespace OpenGL32.Core.State;

public struct LightModelState()
{
    [GlState(GlEnum.LightModelAmbient, Normalized = true)]
    public Vector4 Ambient = Material.Initial.Ambient;

    [GlState(GlEnum.ShadeModel, Changes = StateGroup.Rasterization)]
    public GlEnum ShadeModel = GlEnum.Smooth;

    [GlState(GlEnum.LightModelColorControl)]
    public GlEnum ColorControl = GlEnum.SingleColor;

    [GlState(GlEnum.LightModelLocalViewer)]
    public bool LocalViewer;

    [GlState(GlEnum.LightModelTwoSide)]
    public bool TwoSided;
}

/// <summary>GL 1.1, 2.13.2 and 2.13.7, with EXT_separate_specular_color: the lighting model and flat shading.</summary>
[GlCapability(GlEnum.Lighting, GlEnum.LightingBit, StateGroup.Lighting)]
[GlCapability(GlEnum.Normalize, GlEnum.TransformBit, StateGroup.Lighting)]
[GlCapability(GlEnum.RescaleNormal, GlEnum.TransformBit, StateGroup.Lighting)]
public sealed class LightModel(StateChanges changes, ErrorState errors)
{
    [GlAttributeGroup(GlEnum.LightingBit, StateGroup.Lighting)]
    public LightModelState State = new();

    [GlCommand("glLightModel{f,i}{,v}", Listable = true)]
    public void Set(GlEnum name, GlValues values)
    {
        switch (Profiles.Offers(name) ? name : GlEnum.None)
        {
            case GlEnum.LightModelAmbient when !values.IsScalar:
                changes.Store(StateGroup.Lighting, ref State.Ambient, values.Color);
                break;
            case GlEnum.LightModelLocalViewer: changes.Store(StateGroup.Lighting, ref State.LocalViewer, values.Boolean); break;
            case GlEnum.LightModelTwoSide: changes.Store(StateGroup.Lighting, ref State.TwoSided, values.Boolean); break;
            case GlEnum.LightModelColorControl when values.Enum is GlEnum.SingleColor or GlEnum.SeparateSpecularColor:
                changes.Store(StateGroup.Lighting, ref State.ColorControl, values.Enum);
                break;
            case GlEnum.LightModelColorControl: errors.InvalidEnum("the colour control is unknown", values.Enum); break;
            default: errors.InvalidEnum("this command does not set such a light model parameter", name); break;
        }
    }

    [GlCommand("glShadeModel", Listable = true)]
    public void ShadeModel(GlEnum model)
    {
        if (model is GlEnum.Flat or GlEnum.Smooth) changes.Store(StateGroup.Rasterization, ref State.ShadeModel, model);
        else errors.InvalidEnum("the shade model is unknown", model);
    }
}
