using OpenGL32.Core.Rendering;
using OpenGL32.Core.State;
using OpenGL32.Raster;
using OpenGL32.Textures;

namespace OpenGL32.Core.Textures;

/// <summary>GL 1.5, 3.8.4, with the parameters of anisotropy and the limits of rectangles.</summary>
public sealed class ParameterCommands(ErrorState errors, Pipeline pipeline, TextureSystem textures)
{
    [GlState(GlEnum.MaxTextureMaxAnisotropy)]
    internal static int MaxAnisotropy => Sampler.MaxAnisotropy;

    [GlState(GlEnum.MaxTextureLodBias)]
    internal static float MaxLodBias => TextureParameters.MaxLodBias;

    [GlCommand("glTexParameter{f,i}{,v}", Listable = true)]
    public void Set(GlEnum target, GlEnum name, GlValues values)
    {
        if (Find(target) is not { } texture) return;

        // Programs set the same filters before every draw. That must not break the batch, and needs no lock to be seen.
        ref var choice = ref ChoiceOf(ref texture.Parameters, name);
        if (!Unsafe.IsNullRef(ref choice) && choice == values.Enum && Profiles.Offers(name)) return;

        var parameters = texture.Parameters;
        if (!TrySet(ref parameters, texture.Shape, name, values) || parameters == texture.Parameters) return;
        if (!parameters.SamplesAs(texture.Parameters)) pipeline.BeforeChange(StateGroup.Textures);

        using var scope = textures.Store.Gate.EnterScope();
        parameters = texture.Parameters;
        TrySet(ref parameters, texture.Shape, name, values);
        textures.SetParameters(texture, parameters);
    }

    [GlCommand("glGetTexParameter{f,i}v")]
    public void Get(GlEnum target, GlEnum name, GlResult result)
    {
        if (Find(target) is not { } texture) return;

        using var scope = textures.Store.Gate.EnterScope();
        ref var parameters = ref texture.Parameters;
        switch (Profiles.Offers(name) ? name : GlEnum.None)
        {
            case GlEnum.TextureResident: result.Add(texture.IsResident); break;
            case GlEnum.TextureBorderColor: result.AddNormalized(parameters.BorderColor); break;
            case GlEnum.TexturePriority: result.AddNormalized(parameters.Priority); break;
            case GlEnum.GenerateMipmap: result.Add(parameters.GeneratesMipmap); break;
            case GlEnum.TextureBaseLevel: result.Add(parameters.BaseLevel); break;
            case GlEnum.TextureMaxLevel: result.Add(parameters.MaxLevel); break;
            case GlEnum.TextureMinLod: result.Add(parameters.MinLod); break;
            case GlEnum.TextureMaxLod: result.Add(parameters.MaxLod); break;
            case GlEnum.TextureLodBias: result.Add(parameters.LodBias); break;
            case GlEnum.TextureMaxAnisotropy: result.Add(parameters.Anisotropy); break;
            case var offered when !Unsafe.IsNullRef(ref ChoiceOf(ref parameters, offered)): result.Add(ChoiceOf(ref parameters, name)); break;
            default: errors.InvalidEnum("the name is not a texture parameter", name); break;
        }
    }

    /// <summary>The field of a parameter whose value is a name, or a null reference.</summary>
    private static ref GlEnum ChoiceOf(ref TextureParameters parameters, GlEnum name)
    {
        switch (name)
        {
            case GlEnum.TextureMagFilter: return ref parameters.MagFilter;
            case GlEnum.TextureMinFilter: return ref parameters.MinFilter;
            case GlEnum.TextureWrapS: return ref parameters.WrapS;
            case GlEnum.TextureWrapT: return ref parameters.WrapT;
            case GlEnum.TextureWrapR: return ref parameters.WrapR;
            case GlEnum.DepthTextureMode: return ref parameters.DepthMode;
            case GlEnum.TextureCompareMode: return ref parameters.CompareMode;
            case GlEnum.TextureCompareFunc: return ref parameters.CompareFunction;
            default: return ref Unsafe.NullRef<GlEnum>();
        }
    }

    private static bool IsChoice(GlEnum name, GlEnum value, bool isRectangle) => Profiles.Offers(value) && name switch
    {
        GlEnum.TextureMagFilter => value is GlEnum.Nearest or GlEnum.Linear,
        GlEnum.TextureMinFilter =>
            value is GlEnum.Nearest or GlEnum.Linear || (value is >= GlEnum.NearestMipmapNearest and <= GlEnum.LinearMipmapLinear && !isRectangle),
        GlEnum.TextureWrapS or GlEnum.TextureWrapT or GlEnum.TextureWrapR =>
            value is GlEnum.Clamp or GlEnum.ClampToEdge or GlEnum.ClampToBorder || (value is GlEnum.Repeat or GlEnum.MirroredRepeat && !isRectangle),
        GlEnum.DepthTextureMode => value is GlEnum.Luminance or GlEnum.Intensity or GlEnum.Alpha,
        GlEnum.TextureCompareMode => value is GlEnum.None or GlEnum.CompareRToTexture,
        GlEnum.TextureCompareFunc => value.IsComparison(),
        _ => false,
    };

    private bool TrySet(ref TextureParameters parameters, TextureShape shape, GlEnum name, GlValues values)
    {
        var isRectangle = shape == TextureShape.Rectangle;
        switch (Profiles.Offers(name) ? name : GlEnum.None)
        {
            case GlEnum.TextureBaseLevel or GlEnum.TextureMaxLevel when values.Integer < 0:
                errors.InvalidValue("the level is negative", values.Integer);
                return false;
            case GlEnum.TextureBaseLevel when isRectangle && values.Integer != 0:
                errors.InvalidOperation("a rectangle has only level 0", values.Integer);
                return false;
            case GlEnum.TextureMaxAnisotropy when !(values.Float >= 1):
                errors.InvalidValue("the anisotropy is less than 1", values.Float);
                return false;
            case GlEnum.TextureBorderColor when !values.IsScalar: parameters.BorderColor = Arguments.Saturate(values.Color); return true;
            case GlEnum.TexturePriority: parameters.Priority = Arguments.Saturate(values.Float); return true;
            case GlEnum.GenerateMipmap: parameters.GeneratesMipmap = values.Boolean; return true;
            case GlEnum.TextureBaseLevel: parameters.BaseLevel = values.Integer; return true;
            case GlEnum.TextureMaxLevel: parameters.MaxLevel = values.Integer; return true;
            case GlEnum.TextureMinLod: parameters.MinLod = values.Float; return true;
            case GlEnum.TextureMaxLod: parameters.MaxLod = values.Float; return true;
            case GlEnum.TextureLodBias: parameters.LodBias = values.Float; return true;
            case GlEnum.TextureMaxAnisotropy: parameters.Anisotropy = Math.Min(values.Float, MaxAnisotropy); return true;
            case var offered when IsChoice(offered, values.Enum, isRectangle): ChoiceOf(ref parameters, name) = values.Enum; return true;
            default:
                errors.InvalidEnum("the name or its value is not accepted", name, values.Enum);
                return false;
        }
    }

    private Texture? Find(GlEnum name)
    {
        if (TextureTarget.Of(name) is { IsBindable: true } target) return textures.Bound(target.Shape);

        errors.InvalidEnum("no texture is bound to the target", name);
        return null;
    }
}
