using OpenGL32.Core.State;
using OpenGL32.Textures;

namespace OpenGL32.Core.Textures;

/// <summary>Sets and gets a texture's parameters by their names.</summary>
internal static class ParameterNames
{
    private static bool HasExtensions => !Settings.Current.GenericProfile;

    /// <summary>False if the name or the value is not accepted.</summary>
    public static bool TrySet(this ref TextureParameters parameters, GlEnum name, GlValues values)
    {
        var value = values.Enum;
        var isFilter = value is GlEnum.Nearest or GlEnum.Linear;
        var isWrap = value is GlEnum.Clamp or GlEnum.Repeat || (value == GlEnum.ClampToEdge && HasExtensions);
        switch (name)
        {
            case GlEnum.TextureMinFilter when isFilter || value is >= GlEnum.NearestMipmapNearest and <= GlEnum.LinearMipmapLinear:
                parameters.MinFilter = value;
                return true;
            case GlEnum.TextureMagFilter when isFilter: parameters.MagFilter = value; return true;
            case GlEnum.TextureWrapS when isWrap: parameters.WrapS = value; return true;
            case GlEnum.TextureWrapT when isWrap: parameters.WrapT = value; return true;
            case LaterNames.TextureWrapR when isWrap && LaterNames.AreAccepted: parameters.WrapR = value; return true;
            case GlEnum.TextureBorderColor when !values.IsScalar: parameters.BorderColor = Arguments.Saturate(values.Color); return true;
            case GlEnum.TexturePriority: parameters.Priority = Arguments.Saturate(values.Float); return true;
            case GlEnum.GenerateMipmap when HasExtensions: parameters.GeneratesMipmap = values.Boolean; return true;
            default: return false;
        }
    }

    public static bool TryGet(this in TextureParameters parameters, GlEnum name, GlResult result)
    {
        switch (name)
        {
            case GlEnum.TextureMinFilter: result.Add(parameters.MinFilter); return true;
            case GlEnum.TextureMagFilter: result.Add(parameters.MagFilter); return true;
            case GlEnum.TextureWrapS: result.Add(parameters.WrapS); return true;
            case GlEnum.TextureWrapT: result.Add(parameters.WrapT); return true;
            case LaterNames.TextureWrapR when LaterNames.AreAccepted: result.Add(parameters.WrapR); return true;
            case GlEnum.TextureBorderColor: result.AddNormalized(parameters.BorderColor); return true;
            case GlEnum.TexturePriority: result.AddNormalized(parameters.Priority); return true;
            case GlEnum.GenerateMipmap when HasExtensions: result.Add(parameters.GeneratesMipmap); return true;
            default: return false;
        }
    }
}
