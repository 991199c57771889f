using OpenGL32.Core.Rendering;

namespace OpenGL32.Core.State;

public struct CoordinateGenerator
{
    public Vector4 ObjectPlane;

    /// <summary>In eye coordinates.</summary>
    public Vector4 EyePlane;
    public GlEnum Mode;
}

/// <summary>One unit's generators of s, t, r and q.</summary>
[InlineArray(TextureGeneration.Coordinates)]
public struct UnitGenerators
{
    private CoordinateGenerator first;
}

[InlineArray(GlLimits.TextureUnits)]
public struct TextureGenerationState
{
    private UnitGenerators first;
}

/// <summary>GL 1.1, 2.10.4.</summary>
public sealed class TextureGeneration(GlContext context)
{
    public const int Coordinates = 4;

    public TextureGenerationState State = Initial();

    [GlCommand("glTexGen{i,f,d}{,v}", Listable = true)]
    public void Set(GlEnum coordinate, GlEnum name, GlValues values)
    {
        if (!TryFind(coordinate, out var index)) return;

        ref var generator = ref State[context.State.ActiveTexture][index];
        switch (name)
        {
            case GlEnum.TextureGenMode when IsModeFor(coordinate, values.Enum):
                context.Change(StateGroup.TextureCoordinates, ref generator.Mode, values.Enum);
                break;
            case GlEnum.ObjectPlane when !values.IsScalar:
                context.Change(StateGroup.TextureCoordinates, ref generator.ObjectPlane, values.Vector);
                break;
            case GlEnum.EyePlane when !values.IsScalar:
                var plane = context.State.Matrices.ModelView.Top.TransformPlane(values.Vector);
                context.Change(StateGroup.TextureCoordinates, ref generator.EyePlane, plane);
                break;
            default: context.Errors.InvalidEnum("this command does not set such a parameter or mode for the coordinate"); break;
        }
    }

    [GlCommand("glGetTexGen{i,f,d}v")]
    public void Get(GlEnum coordinate, GlEnum name, GlResult result)
    {
        if (!TryFind(coordinate, out var index)) return;

        ref var generator = ref State[context.State.ActiveTexture][index];
        switch (name)
        {
            case GlEnum.TextureGenMode: result.Add(generator.Mode); break;
            case GlEnum.ObjectPlane: result.Add(generator.ObjectPlane); break;
            case GlEnum.EyePlane: result.Add(generator.EyePlane); break;
            default: context.Errors.InvalidEnum("the parameter is unknown"); break;
        }
    }

    private static bool IsModeFor(GlEnum coordinate, GlEnum mode) =>
        mode is GlEnum.EyeLinear or GlEnum.ObjectLinear || (mode == GlEnum.SphereMap && coordinate is GlEnum.S or GlEnum.T);

    private static TextureGenerationState Initial()
    {
        var unit = default(UnitGenerators);
        foreach (ref var generator in unit) generator.Mode = GlEnum.EyeLinear;
        unit[0].ObjectPlane = unit[0].EyePlane = Vector4.UnitX;
        unit[1].ObjectPlane = unit[1].EyePlane = Vector4.UnitY;

        var state = default(TextureGenerationState);
        ((Span<UnitGenerators>)state).Fill(unit);
        return state;
    }

    private bool TryFind(GlEnum coordinate, out int index)
    {
        if (coordinate.IsAmong(GlEnum.S, Coordinates, out index)) return true;

        context.Errors.InvalidEnum("the coordinate is unknown");
        return false;
    }
}
