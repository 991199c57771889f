using OpenGL32.Core.Rendering;

namespace OpenGL32.Core.State;

public struct FogState()
{
    [GlState(GlEnum.FogColor, Normalized = true)]
    public Vector4 Color;

    [GlState(GlEnum.FogMode)]
    public GlEnum Mode = GlEnum.Exp;

    [GlState(GlEnum.FogDensity)]
    public float Density = 1;

    [GlState(GlEnum.FogStart)]
    public float Start;

    [GlState(GlEnum.FogEnd)]
    public float End = 1;

    [GlState(GlEnum.FogIndex)]
    public float Index;

    /// <summary>FragmentDepth or FogCoord.</summary>
    [GlState(GlEnum.FogCoordSrc)]
    public GlEnum Source = GlEnum.FragmentDepth;
}

/// <summary>GL 1.5, 3.9 and 3.10: the colour sum and fog.</summary>
[GlCapability(GlEnum.Fog, GlEnum.FogBit, StateGroup.Fog)]
[GlCapability(GlEnum.ColorSum, GlEnum.FogBit, StateGroup.Fog | StateGroup.Lighting)]
public sealed class Fog(StateChanges changes, ErrorState errors)
{
    [GlAttributeGroup(GlEnum.FogBit, StateGroup.Fog)]
    public FogState State = new();

    [GlCommand("glFog{f,i}{,v}", Listable = true)]
    public void Set(GlEnum name, GlValues values)
    {
        switch (Profiles.Offers(name) ? name : GlEnum.None)
        {
            case GlEnum.FogMode when values.Enum is GlEnum.Linear or GlEnum.Exp or GlEnum.Exp2: Store(ref State.Mode, values.Enum); break;
            case GlEnum.FogCoordSrc when values.Enum is GlEnum.FogCoord or GlEnum.FragmentDepth: Store(ref State.Source, values.Enum); break;
            case GlEnum.FogMode or GlEnum.FogCoordSrc: errors.InvalidEnum("the parameter cannot have that value", name, values.Enum); break;
            case GlEnum.FogDensity when values.Float >= 0: Store(ref State.Density, values.Float); break;
            case GlEnum.FogDensity: errors.InvalidValue("the density is negative", values.Float); break;
            case GlEnum.FogStart: Store(ref State.Start, values.Float); break;
            case GlEnum.FogEnd: Store(ref State.End, values.Float); break;
            case GlEnum.FogIndex: Store(ref State.Index, values.Float); break;
            case GlEnum.FogColor when !values.IsScalar: Store(ref State.Color, Arguments.Saturate(values.Color)); break;
            default: errors.InvalidEnum("this command does not set such a fog parameter", name); break;
        }
    }

    private void Store<T>(ref T field, T value) where T : unmanaged => changes.Store(StateGroup.Fog, ref field, value);
}
