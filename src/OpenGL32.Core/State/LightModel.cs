using OpenGL32.Core.Rendering;

namespace OpenGL32.Core.State;

public struct LightModelState
{
    public Vector4 Ambient;
    public GlEnum ShadeModel;
    public GlEnum ColorControl;
    public bool LocalViewer;
    public bool TwoSided;
}

/// <summary>GL 1.1, 2.13.2 and 2.13.7, with EXT_separate_specular_color: the lighting model and flat shading.</summary>
public sealed class LightModel(GlContext context)
{
    public LightModelState State = new() { Ambient = Material.Initial.Ambient, ShadeModel = GlEnum.Smooth, ColorControl = GlEnum.SingleColor };

    [GlCommand("glLightModel{f,i}{,v}", Listable = true)]
    public void Set(GlEnum name, GlValues values)
    {
        switch (name)
        {
            case GlEnum.LightModelAmbient when !values.IsScalar:
                context.Change(StateGroup.Lighting, ref State.Ambient, values.Color);
                break;
            case GlEnum.LightModelLocalViewer: context.Change(StateGroup.Lighting, ref State.LocalViewer, values.Boolean); break;
            case GlEnum.LightModelTwoSide: context.Change(StateGroup.Lighting, ref State.TwoSided, values.Boolean); break;
            case GlEnum.LightModelColorControl when values.Enum is GlEnum.SingleColor or GlEnum.SeparateSpecularColor:
                context.Change(StateGroup.Lighting, ref State.ColorControl, values.Enum);
                break;
            default: context.Errors.InvalidEnum("this command does not set such a light model parameter"); break;
        }
    }

    [GlCommand("glShadeModel", Listable = true)]
    public void ShadeModel(GlEnum model)
    {
        if (model is GlEnum.Flat or GlEnum.Smooth) context.Change(StateGroup.Rasterization, ref State.ShadeModel, model);
        else context.Errors.InvalidEnum("the shade model is unknown");
    }
}
