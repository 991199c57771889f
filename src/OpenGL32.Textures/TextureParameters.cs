namespace OpenGL32.Textures;

/// <summary>What glTexParameter sets (GL 1.5, table 3.18).</summary>
public record struct TextureParameters()
{
    public const float MaxLodBias = 16;

    /// <summary>No level of detail lies further from zero.</summary>
    private const float FarthestLod = 100;

    public Vector4 BorderColor;
    public GlEnum MinFilter = GlEnum.NearestMipmapLinear;
    public GlEnum MagFilter = GlEnum.Linear;
    public GlEnum WrapS = GlEnum.Repeat;
    public GlEnum WrapT = GlEnum.Repeat;
    public GlEnum WrapR = GlEnum.Repeat;
    public int BaseLevel;
    public int MaxLevel = 1000;
    public float MinLod = -1000;
    public float MaxLod = 1000;
    public float LodBias;
    public float Anisotropy = 1;
    public GlEnum DepthMode = GlEnum.Luminance;
    public GlEnum CompareMode = GlEnum.None;
    public GlEnum CompareFunction = GlEnum.Lequal;
    public float Priority = 1;
    public bool GeneratesMipmap;

    public readonly bool UsesMipmaps => MinFilter is not (GlEnum.Nearest or GlEnum.Linear);

    public static TextureParameters InitialFor(TextureShape shape) => shape == TextureShape.Rectangle
        ? new() { MinFilter = GlEnum.Linear, WrapS = GlEnum.ClampToEdge, WrapT = GlEnum.ClampToEdge, WrapR = GlEnum.ClampToEdge }
        : new();

    public readonly bool SamplesAs(in TextureParameters other) => this == other with { Priority = Priority, GeneratesMipmap = GeneratesMipmap };

    /// <summary>The sum of the texture's bias and a unit's, in the sampler's terms.</summary>
    public readonly short DetailBiasWith(float unitBias) => ToDetail(LodBias + unitBias, MaxLodBias);

    /// <summary>All of a sampler but its levels.</summary>
    public readonly Sampler ToSampler(in TextureImage image)
    {
        var minifiesLinearly = MinFilter is GlEnum.Linear or GlEnum.LinearMipmapNearest or GlEnum.LinearMipmapLinear;
        // A cube map needs r for its direction, and so has nothing to compare.
        var compares = CompareMode != GlEnum.None && image.Shape != TextureShape.Cube;
        var kind = !image.HasDepth ? TexelKind.Color : compares ? TexelKind.Shadow : TexelKind.Depth;
        var mayBeAnisotropic = minifiesLinearly && kind == TexelKind.Color && image.Shape == TextureShape.Plane;
        return new Sampler
        {
            Shape = image.Shape,
            Kind = kind,
            // GL numbers its comparisons by the same three bits.
            Comparison = new Comparison((CompareFunction)(CompareFunction - GlEnum.Never)),
            AbsentChannels = InternalFormats.ToTexel(DepthMode).Apply(0),
            DetailBias = DetailBiasWith(0),
            LeastDetail = ToDetail(MinLod, FarthestLod),
            MostDetail = ToDetail(MaxLod, FarthestLod),
            MagnifyLinear = MagFilter == GlEnum.Linear,
            MinifyLinear = minifiesLinearly,
            Mipmaps = MinFilter switch
            {
                GlEnum.NearestMipmapNearest or GlEnum.LinearMipmapNearest => MipmapFilter.Nearest,
                GlEnum.NearestMipmapLinear or GlEnum.LinearMipmapLinear => MipmapFilter.Linear,
                _ => MipmapFilter.None,
            },
            WrapS = ToWrapMode(WrapS),
            WrapT = image.Shape == TextureShape.Line ? WrapMode.Clamp : ToWrapMode(WrapT),
            WrapR = ToWrapMode(WrapR),
            Anisotropy = mayBeAnisotropic ? (byte)(Math.Min(Anisotropy, Sampler.MaxAnisotropy) + 0.5f) : (byte)1,
        };
    }

    private static short ToDetail(float lod, float limit) =>
        float.IsNaN(lod) ? (short)0 : (short)ElementType.Round(Math.Clamp(lod, -limit, limit) * Sampler.DetailScale);

    private static WrapMode ToWrapMode(GlEnum wrap) => wrap switch
    {
        GlEnum.Repeat => WrapMode.Repeat,
        GlEnum.MirroredRepeat => WrapMode.Mirror,
        GlEnum.ClampToBorder => WrapMode.ClampToBorder,
        _ => WrapMode.Clamp,
    };
}
