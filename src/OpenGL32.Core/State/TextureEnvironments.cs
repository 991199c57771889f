using OpenGL32.Core.Rendering;

namespace OpenGL32.Core.State;

/// <summary>A name for each argument of a combiner.</summary>
[InlineArray(Count)]
public struct CombinerArguments
{
    public const int Count = 3;

    private GlEnum first;

    public static CombinerArguments Of(GlEnum first, GlEnum second, GlEnum third)
    {
        var arguments = default(CombinerArguments);
        (arguments[0], arguments[1], arguments[2]) = (first, second, third);
        return arguments;
    }
}

/// <summary>The colour or the alpha half of ARB_texture_env_combine.</summary>
public struct CombinerState
{
    public GlEnum Function;
    public CombinerArguments Sources;
    public CombinerArguments Operands;

    /// <summary>1, 2 or 4.</summary>
    public int Scale;
}

public struct TextureEnvironment
{
    public Vector4 Color;
    public GlEnum Mode;
    public float LodBias;
    public CombinerState Rgb;
    public CombinerState Alpha;
}

[InlineArray(GlLimits.TextureUnits)]
public struct TextureEnvironmentSet
{
    private TextureEnvironment first;
}

/// <summary>GL 1.5, 3.8.13, with the unit's bias of the level of detail, EXT_texture_env_dot3 and ATI_texture_env_combine3.</summary>
public sealed class TextureEnvironments(StateChanges changes, ErrorState errors, TextureSelector selector, Points points)
{
    [GlAttributeGroup(GlEnum.TextureBit, StateGroup.Textures)]
    public TextureEnvironmentSet State = Initial();

    private ref TextureEnvironment Active => ref State[selector.Unit];

    [GlCommand("glTexEnv{f,i}{,v}", Listable = true)]
    public void Set(GlEnum target, GlEnum name, GlValues values)
    {
        switch (IsOf(target, name) ? name : GlEnum.None)
        {
            case GlEnum.CoordReplace:
                if (values.Float is 0 or 1) points.ReplacesCoordinates = values.Boolean;
                else errors.InvalidValue("the value is neither true nor false", values.Float);
                break;
            case GlEnum.TextureLodBias:
                changes.Store(StateGroup.Textures, ref Active.LodBias, values.Float);
                break;
            case GlEnum.TextureEnvColor when !values.IsScalar:
                changes.Store(StateGroup.Textures, ref Active.Color, Arguments.Saturate(values.Color));
                break;
            case GlEnum.RgbScale or GlEnum.AlphaScale:
                if (values.Float is 1 or 2 or 4) changes.Store(StateGroup.Textures, ref ScaleOf(name), values.Integer);
                else errors.InvalidValue("the scale is not 1, 2 or 4", values.Float);
                break;
            case var checkedName when Accepts(checkedName, values.Enum):
                changes.Store(StateGroup.Textures, ref ChoiceOf(name), values.Enum);
                break;
            default: errors.Raise(GlEnum.InvalidEnum, "the target, the parameter or its value is unknown", target, name, values.Enum); break;
        }
    }

    [GlCommand("glGetTexEnv{f,i}v")]
    public void Get(GlEnum target, GlEnum name, GlResult result)
    {
        if (!IsOf(target, name)) errors.InvalidEnum("the target has no such parameter", target, name);
        else if (name == GlEnum.CoordReplace) result.Add(points.ReplacesCoordinates);
        else if (name == GlEnum.TextureLodBias) result.Add(Active.LodBias);
        else if (name == GlEnum.TextureEnvColor) result.AddNormalized(Active.Color);
        else if (name is GlEnum.RgbScale or GlEnum.AlphaScale) result.Add(ScaleOf(name));
        else if (!Unsafe.IsNullRef(ref ChoiceOf(name))) result.Add(ChoiceOf(name));
        else errors.InvalidEnum("the parameter is unknown", name);
    }

    /// <summary>Whether a name, if it is any parameter, is one of this target's.</summary>
    private static bool IsOf(GlEnum target, GlEnum name) => name switch
    {
        GlEnum.TextureEnvMode or GlEnum.TextureEnvColor => target == GlEnum.TextureEnv,
        _ when Settings.Current.GenericProfile => false,
        GlEnum.CoordReplace => target == GlEnum.PointSprite,
        GlEnum.TextureLodBias => target == GlEnum.TextureFilterControl,
        _ => target == GlEnum.TextureEnv,
    };

    private static bool Accepts(GlEnum name, GlEnum value) => name switch
    {
        GlEnum.TextureEnvMode => value is GlEnum.Modulate or GlEnum.Replace or GlEnum.Decal or GlEnum.Blend
            || (value is GlEnum.Add or GlEnum.Combine or GlEnum.ReplaceExt && !Settings.Current.GenericProfile),
        GlEnum.CombineRgb => IsFunction(value) || value is GlEnum.Dot3Rgb or GlEnum.Dot3Rgba or GlEnum.Dot3RgbExt or GlEnum.Dot3RgbaExt,
        GlEnum.CombineAlpha => IsFunction(value),
        (>= GlEnum.Source0Rgb and <= GlEnum.Source2Rgb) or (>= GlEnum.Source0Alpha and <= GlEnum.Source2Alpha) =>
            value is GlEnum.Texture or GlEnum.Constant or GlEnum.PrimaryColor or GlEnum.Previous or GlEnum.Zero or GlEnum.One
                || value.IsAmong(GlEnum.Texture0, GlLimits.TextureUnits, out _),
        >= GlEnum.Operand0Rgb and <= GlEnum.Operand2Rgb => value is >= GlEnum.SrcColor and <= GlEnum.OneMinusSrcAlpha,
        >= GlEnum.Operand0Alpha and <= GlEnum.Operand2Alpha => value is GlEnum.SrcAlpha or GlEnum.OneMinusSrcAlpha,
        _ => false,
    };

    private static bool IsFunction(GlEnum value) =>
        value is GlEnum.Replace or GlEnum.Modulate or GlEnum.Add or GlEnum.AddSigned or GlEnum.Interpolate or GlEnum.Subtract
            or GlEnum.ModulateAdd or GlEnum.ModulateSignedAdd or GlEnum.ModulateSubtract;

    private static TextureEnvironmentSet Initial()
    {
        var alpha = new CombinerState
        {
            Function = GlEnum.Modulate,
            Sources = CombinerArguments.Of(GlEnum.Texture, GlEnum.Previous, GlEnum.Constant),
            Operands = CombinerArguments.Of(GlEnum.SrcAlpha, GlEnum.SrcAlpha, GlEnum.SrcAlpha),
            Scale = 1,
        };
        var rgb = alpha with { Operands = CombinerArguments.Of(GlEnum.SrcColor, GlEnum.SrcColor, GlEnum.SrcAlpha) };
        var set = default(TextureEnvironmentSet);
        ((Span<TextureEnvironment>)set).Fill(new TextureEnvironment { Mode = GlEnum.Modulate, Rgb = rgb, Alpha = alpha });
        return set;
    }

    private ref int ScaleOf(GlEnum name) => ref name == GlEnum.RgbScale ? ref Active.Rgb.Scale : ref Active.Alpha.Scale;

    /// <summary>The field of a parameter whose value is a name, or a null reference.</summary>
    private ref GlEnum ChoiceOf(GlEnum name)
    {
        ref var active = ref Active;
        if (name == GlEnum.TextureEnvMode) return ref active.Mode;
        if (name == GlEnum.CombineRgb) return ref active.Rgb.Function;
        if (name == GlEnum.CombineAlpha) return ref active.Alpha.Function;
        if (name.IsAmong(GlEnum.Source0Rgb, CombinerArguments.Count, out var index)) return ref active.Rgb.Sources[index];
        if (name.IsAmong(GlEnum.Source0Alpha, CombinerArguments.Count, out index)) return ref active.Alpha.Sources[index];
        if (name.IsAmong(GlEnum.Operand0Rgb, CombinerArguments.Count, out index)) return ref active.Rgb.Operands[index];
        if (name.IsAmong(GlEnum.Operand0Alpha, CombinerArguments.Count, out index)) return ref active.Alpha.Operands[index];
        return ref Unsafe.NullRef<GlEnum>();
    }
}
