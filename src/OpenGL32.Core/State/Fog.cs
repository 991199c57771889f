using OpenGL32.Core.Rendering;

namespace OpenGL32.Core.State;

public struct FogState
{
    public Vector4 Color;
    public GlEnum Mode;
    public float Density;
    public float Start;
    public float End;
    public float Index;
}

/// <summary>GL 1.1, 3.9.</summary>
public sealed class Fog(GlContext context)
{
    public FogState State = new() { Mode = GlEnum.Exp, Density = 1, End = 1 };

    [GlCommand("glFog{f,i}{,v}", Listable = true)]
    public void Set(GlEnum name, GlValues values)
    {
        switch (name)
        {
            case GlEnum.FogMode when values.Enum is GlEnum.Linear or GlEnum.Exp or GlEnum.Exp2: Store(ref State.Mode, values.Enum); break;
            case GlEnum.FogDensity when values.Float >= 0: Store(ref State.Density, values.Float); break;
            case GlEnum.FogDensity: context.Errors.InvalidValue("the density is negative"); break;
            case GlEnum.FogStart: Store(ref State.Start, values.Float); break;
            case GlEnum.FogEnd: Store(ref State.End, values.Float); break;
            case GlEnum.FogIndex: Store(ref State.Index, values.Float); break;
            case GlEnum.FogColor when !values.IsScalar: Store(ref State.Color, Arguments.Saturate(values.Color)); break;
            default: context.Errors.InvalidEnum("this command does not set such a fog parameter or mode"); break;
        }
    }

    private void Store<T>(ref T field, T value) where T : unmanaged => context.Change(StateGroup.Fog, ref field, value);
}
