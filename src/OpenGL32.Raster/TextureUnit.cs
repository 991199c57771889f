namespace OpenGL32.Raster;

public enum CombineFunction : byte
{
    Replace,
    Modulate,
    Add,
    AddSigned,
    Interpolate,
    Subtract,
}

public enum CombineSource : byte
{
    Texture,
    Constant,
    Primary,
    Previous,
}

/// <summary>One argument of a combiner: a colour or its alpha, or one minus that.</summary>
public readonly record struct CombineArgument(CombineSource Source, bool IsAlpha = false, bool IsInverted = false);

/// <summary>The formula for the colour channels, or for alpha. Every texture environment can be written as two of these.</summary>
public readonly record struct Combiner(
    CombineFunction Function, CombineArgument First, CombineArgument Second = default, CombineArgument Third = default, byte Shift = 0)
{
    internal bool Reads(CombineSource source) => First.Source == source || Second.Source == source || Third.Source == source;
}

/// <summary>The common environments have kernels of their own.</summary>
public enum TextureFunction : byte
{
    /// <summary>The previous colour times the texel.</summary>
    Modulate,

    /// <summary>The texel's <see cref="TextureUnit.TexelMask"/> channels, and the previous colour's others.</summary>
    Replace,

    /// <summary>The two combiners, on a texel whose channels outside <see cref="TextureUnit.TexelMask"/> are zero.</summary>
    Combine,
}

/// <summary>A texture, and how it changes the fragment's colour.</summary>
public struct TextureUnit
{
    public Sampler Sampler;
    public uint Constant;
    public uint TexelMask;
    public Combiner Color, Alpha;
    public TextureFunction Function;

    /// <summary>Whether s and t are divided by q. Otherwise q is taken to be 1.</summary>
    public bool IsProjective;
}
