using OpenGL32.Core.State;

namespace OpenGL32.Core.Textures;

/// <summary>What glTexParameter sets (GL 1.1, table 3.9).</summary>
internal struct TextureParameters
{
    public Vector4 BorderColor;
    public GlEnum MinFilter;
    public GlEnum MagFilter;
    public GlEnum WrapS;
    public GlEnum WrapT;
    public GlEnum WrapR;
    public float Priority;
    public bool GeneratesMipmap;

    public static TextureParameters Initial => new()
    {
        MinFilter = GlEnum.NearestMipmapLinear,
        MagFilter = GlEnum.Linear,
        WrapS = GlEnum.Repeat,
        WrapT = GlEnum.Repeat,
        WrapR = GlEnum.Repeat,
        Priority = 1,
    };

    public readonly bool UsesMipmaps => MinFilter is not (GlEnum.Nearest or GlEnum.Linear);

    private static bool HasExtensions => !Settings.Current.GenericProfile;

    public readonly bool SamplesAs(in TextureParameters other) =>
        MinFilter == other.MinFilter && MagFilter == other.MagFilter && WrapS == other.WrapS && WrapT == other.WrapT
            && BorderColor == other.BorderColor;

    /// <summary>False if the name or the value is not accepted.</summary>
    public bool TrySet(GlEnum name, GlValues values)
    {
        var value = values.Enum;
        var isFilter = value is GlEnum.Nearest or GlEnum.Linear;
        var isWrap = value is GlEnum.Clamp or GlEnum.Repeat || (value == GlEnum.ClampToEdge && HasExtensions);
        switch (name)
        {
            case GlEnum.TextureMinFilter when isFilter || value is >= GlEnum.NearestMipmapNearest and <= GlEnum.LinearMipmapLinear:
                MinFilter = value;
                return true;
            case GlEnum.TextureMagFilter when isFilter: MagFilter = value; return true;
            case GlEnum.TextureWrapS when isWrap: WrapS = value; return true;
            case GlEnum.TextureWrapT when isWrap: WrapT = value; return true;
            case LaterNames.TextureWrapR when isWrap && LaterNames.AreAccepted: WrapR = value; return true;
            case GlEnum.TextureBorderColor when !values.IsScalar: BorderColor = Arguments.Saturate(values.Color); return true;
            case GlEnum.TexturePriority: Priority = Arguments.Saturate(values.Float); return true;
            case GlEnum.GenerateMipmap when HasExtensions: GeneratesMipmap = values.Boolean; return true;
            default: return false;
        }
    }

    public readonly bool TryGet(GlEnum name, GlResult result)
    {
        switch (name)
        {
            case GlEnum.TextureMinFilter: result.Add(MinFilter); return true;
            case GlEnum.TextureMagFilter: result.Add(MagFilter); return true;
            case GlEnum.TextureWrapS: result.Add(WrapS); return true;
            case GlEnum.TextureWrapT: result.Add(WrapT); return true;
            case LaterNames.TextureWrapR when LaterNames.AreAccepted: result.Add(WrapR); return true;
            case GlEnum.TextureBorderColor: result.AddNormalized(BorderColor); return true;
            case GlEnum.TexturePriority: result.AddNormalized(Priority); return true;
            case GlEnum.GenerateMipmap when HasExtensions: result.Add(GeneratesMipmap); return true;
            default: return false;
        }
    }
}
