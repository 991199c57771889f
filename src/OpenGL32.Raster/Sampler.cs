namespace OpenGL32.Raster;

public enum MipmapFilter : byte
{
    None,
    Nearest,
    Linear,
}

/// <summary>How a texture's coordinates are read.</summary>
public enum TextureShape : byte
{
    /// <summary>The levels have one row, which their top and bottom aprons repeat, and t is ignored.</summary>
    Line,
    Plane,

    /// <summary>A plane whose coordinates count texels.</summary>
    Rectangle,
    Volume,
    Cube,
}

/// <summary>What becomes of a coordinate outside the texture. The apron supplies the rest of a wrap mode.</summary>
public enum WrapMode : byte
{
    Repeat,

    /// <summary>It stops at the edge, between the last texel and the apron.</summary>
    Clamp,

    /// <summary>It stops in the middle of the apron.</summary>
    ClampToBorder,
    Mirror,
}

public enum TexelKind : byte
{
    Color,
    Depth,

    /// <summary>A depth that is compared with r.</summary>
    Shadow,
}

/// <summary>A texture and how to sample it. The level table and the texels must not change while queued drawing uses them.</summary>
public unsafe struct Sampler
{
    /// <summary>A level of detail of 1.</summary>
    public const int DetailScale = 256;
    public const int MaxAnisotropy = 16;

    /// <summary>The base level, followed by the smaller ones.</summary>
    public TextureLevel* Levels;

    /// <summary>How r must stand to a shadow's texel.</summary>
    public Comparison Comparison;

    /// <summary>The channels that read as 255 in a depth texture. The others hold the depth, or the result of its comparison.</summary>
    public uint AbsentChannels;

    /// <summary>What is added to the level of detail, and the limits of the sum.</summary>
    public short DetailBias, LeastDetail, MostDetail;

    /// <summary>Counted from the base level: 0 without mipmaps.</summary>
    public byte LastLevel;
    public bool MagnifyLinear;
    public bool MinifyLinear;
    public MipmapFilter Mipmaps;
    public TextureShape Shape;
    public WrapMode WrapS, WrapT, WrapR;
    public TexelKind Kind;

    /// <summary>The most samples that a fragment of a plane of colours takes along its footprint. 0 and 1 are isotropic.</summary>
    public byte Anisotropy;

    /// <summary>Whether every texel that can be sampled is known to have an alpha of 255.</summary>
    public bool IsOpaque;

    internal readonly bool ReadsR => Shape >= TextureShape.Volume || Kind == TexelKind.Shadow;
}
