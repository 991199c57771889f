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

/// <summary>GL 1.5, 2.11.4.</summary>
[GlCapability(GlEnum.TextureGenS, GlEnum.TextureBit, StateGroup.TextureCoordinates, Count = Coordinates, PerUnit = true)]
public sealed class TextureGeneration(StateChanges changes, ErrorState errors, TextureSelector selector, MatrixStack modelView)
{
    public const int Coordinates = 4;

    [GlAttributeGroup(GlEnum.TextureBit, StateGroup.TextureCoordinates)]
    public TextureGenerationState State = Initial();

    [GlCommand("glTexGen{i,f,d}{,v}", Listable = true)]
    public void Set(GlEnum coordinate, GlEnum name, GlValues values)
    {
        if (!TryFind(coordinate, out var index)) return;

        ref var generator = ref State[selector.Unit][index];
        switch (name)
        {
            case GlEnum.TextureGenMode when IsModeFor(coordinate, values.Enum):
                changes.Store(StateGroup.TextureCoordinates, ref generator.Mode, values.Enum);
                break;
            case GlEnum.ObjectPlane when !values.IsScalar:
                changes.Store(StateGroup.TextureCoordinates, ref generator.ObjectPlane, values.Vector);
                break;
            case GlEnum.EyePlane when !values.IsScalar:
                var plane = modelView.Top.TransformPlane(values.Vector);
                changes.Store(StateGroup.TextureCoordinates, ref generator.EyePlane, plane);
                break;
            case GlEnum.TextureGenMode: errors.InvalidEnum("the coordinate has no such mode", coordinate, values.Enum); break;
            default: errors.InvalidEnum("this command does not set such a parameter", name); break;
        }
    }

    [GlCommand("glGetTexGen{i,f,d}v")]
    public void Get(GlEnum coordinate, GlEnum name, GlResult result)
    {
        if (!TryFind(coordinate, out var index)) return;

        ref var generator = ref State[selector.Unit][index];
        switch (name)
        {
            case GlEnum.TextureGenMode: result.Add(generator.Mode); break;
            case GlEnum.ObjectPlane: result.Add(generator.ObjectPlane); break;
            case GlEnum.EyePlane: result.Add(generator.EyePlane); break;
            default: errors.InvalidEnum("the parameter is unknown", name); break;
        }
    }

    private static bool IsModeFor(GlEnum coordinate, GlEnum mode) => mode switch
    {
        GlEnum.EyeLinear or GlEnum.ObjectLinear => true,
        GlEnum.SphereMap => coordinate is GlEnum.S or GlEnum.T,
        GlEnum.NormalMap or GlEnum.ReflectionMap => coordinate != GlEnum.Q && Profiles.Offers(mode),
        _ => false,
    };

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

        errors.InvalidEnum("the coordinate is unknown", coordinate);
        return false;
    }
}
