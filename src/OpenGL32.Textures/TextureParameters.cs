namespace OpenGL32.Textures;

/// <summary>What glTexParameter sets (GL 1.1, table 3.9).</summary>
public struct TextureParameters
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

    public readonly bool SamplesAs(in TextureParameters other) =>
        MinFilter == other.MinFilter && MagFilter == other.MagFilter && WrapS == other.WrapS && WrapT == other.WrapT
            && BorderColor == other.BorderColor;
}
