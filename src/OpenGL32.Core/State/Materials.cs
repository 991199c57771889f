using OpenGL32.Core.Drawing;
using OpenGL32.Core.Rendering;

namespace OpenGL32.Core.State;

public struct MaterialState()
{
    public Material Front = Material.Initial;
    public Material Back = Material.Initial;

    [GlState(GlEnum.ColorMaterialFace, Changes = StateGroup.Lighting | StateGroup.Material)]
    public GlEnum ColorMaterialFace = GlEnum.FrontAndBack;

    [GlState(GlEnum.ColorMaterialParameter, Changes = StateGroup.Lighting | StateGroup.Material)]
    public GlEnum ColorMaterialParameter = GlEnum.AmbientAndDiffuse;
}

/// <summary>GL 1.1, 2.13.2 and 2.13.3: materials, and the colours of theirs that track the current colour.</summary>
/// <remarks>
/// glColor does not write to a material. Lighting takes the tracked colours from each vertex, and the stored ones are stale until
/// <see cref="FoldCurrentColor"/>.
/// </remarks>
[GlCapability(GlEnum.ColorMaterial, GlEnum.LightingBit, StateGroup.Lighting | StateGroup.Material)]
public sealed class Materials(StateChanges changes, ErrorState errors, Enables enables, CurrentValues current)
{
    [GlAttributeGroup(GlEnum.LightingBit, StateGroup.Material, BeforeSave = nameof(FoldCurrentColor))]
    public MaterialState State = new();

    /// <summary>The colours of the Front or Back material that track the current colour now.</summary>
    public MaterialColors Tracked(GlEnum side) =>
        enables[Capability.ColorMaterial]
        && (State.ColorMaterialFace == side || State.ColorMaterialFace == GlEnum.FrontAndBack)
            ? ColorsOf(State.ColorMaterialParameter)
            : MaterialColors.None;

    /// <summary>Brings the tracked colours up to date. Call it before they are read, and before tracking stops or changes.</summary>
    public void FoldCurrentColor()
    {
        if (!enables[Capability.ColorMaterial]) return;

        var color = current.State.Color;
        State.Front.SetColors(Tracked(GlEnum.Front), color);
        State.Back.SetColors(Tracked(GlEnum.Back), color);
    }

    [GlCommand("glMaterial{f,i}{,v}", Listable = true, InBeginEnd = true)]
    public void Set(GlEnum face, GlEnum name, GlValues values)
    {
        var isKnown = name is GlEnum.Shininess or GlEnum.ColorIndexes || ColorsOf(name) != MaterialColors.None;
        if (!face.IsFace()) { errors.InvalidEnum("the face is unknown", face); return; }
        if (!isKnown || values.AreTooFewFor(name)) { errors.InvalidEnum("this command does not set such a parameter", name); return; }
        if (name == GlEnum.Shininess && values.Float is not (>= 0 and <= Lights.MaxExponent))
        {
            errors.InvalidValue("the shininess is not between 0 and 128", values.Float);
            return;
        }

        if (face != GlEnum.Back) Store(ref State.Front, Tracked(GlEnum.Front), name, ref values);
        if (face != GlEnum.Front) Store(ref State.Back, Tracked(GlEnum.Back), name, ref values);
    }

    [GlCommand("glColorMaterial", Listable = true)]
    public void ColorMaterial(GlEnum face, GlEnum parameter)
    {
        if (!face.IsFace()) { errors.InvalidEnum("the face is unknown", face); return; }
        if (ColorsOf(parameter) == MaterialColors.None) { errors.InvalidEnum("the mode is not a material colour", parameter); return; }
        if (State.ColorMaterialFace == face && State.ColorMaterialParameter == parameter) return;

        changes.Before(StateGroup.Lighting | StateGroup.Material);
        FoldCurrentColor();
        (State.ColorMaterialFace, State.ColorMaterialParameter) = (face, parameter);
    }

    [GlCommand("glGetMaterial{f,i}v")]
    public void Get(GlEnum face, GlEnum name, GlResult result)
    {
        if (face is not (GlEnum.Front or GlEnum.Back)) { errors.InvalidEnum("the face is neither GL_FRONT nor GL_BACK", face); return; }

        FoldCurrentColor();
        ref var material = ref face == GlEnum.Front ? ref State.Front : ref State.Back;
        switch (name)
        {
            case GlEnum.Ambient: result.AddNormalized(material.Ambient); break;
            case GlEnum.Diffuse: result.AddNormalized(material.Diffuse); break;
            case GlEnum.Specular: result.AddNormalized(material.Specular); break;
            case GlEnum.Emission: result.AddNormalized(material.Emission); break;
            case GlEnum.Shininess: result.Add(material.Shininess); break;
            case GlEnum.ColorIndexes: result.Add(material.ColorIndexes.AsVector4(), count: 3); break;
            default: errors.InvalidEnum("the material parameter is unknown", name); break;
        }
    }

    private static MaterialColors ColorsOf(GlEnum name) => name switch
    {
        GlEnum.Ambient => MaterialColors.Ambient,
        GlEnum.Diffuse => MaterialColors.Diffuse,
        GlEnum.AmbientAndDiffuse => MaterialColors.Ambient | MaterialColors.Diffuse,
        GlEnum.Specular => MaterialColors.Specular,
        GlEnum.Emission => MaterialColors.Emission,
        _ => MaterialColors.None,
    };

    private void Store(ref Material material, MaterialColors tracked, GlEnum name, ref GlValues values)
    {
        if (name == GlEnum.Shininess) changes.Store(StateGroup.Material, ref material.Shininess, values.Float);
        else if (name == GlEnum.ColorIndexes) changes.Store(StateGroup.Material, ref material.ColorIndexes, values.Vector.AsVector3());
        else StoreColor(ref material, ColorsOf(name) & ~tracked, values.Color);
    }

    private void StoreColor(ref Material material, MaterialColors colors, Vector4 color)
    {
        if ((colors & MaterialColors.Ambient) != 0) changes.Store(StateGroup.Material, ref material.Ambient, color);
        if ((colors & MaterialColors.Diffuse) != 0) changes.Store(StateGroup.Material, ref material.Diffuse, color);
        if ((colors & MaterialColors.Specular) != 0) changes.Store(StateGroup.Material, ref material.Specular, color);
        if ((colors & MaterialColors.Emission) != 0) changes.Store(StateGroup.Material, ref material.Emission, color);
    }
}
