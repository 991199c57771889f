namespace OpenGL32.Raster;

public enum CombineFunction : byte
{
    Replace,
    Modulate,
    Add,
    AddSigned,
    Interpolate,
    Subtract,

    /// <summary>The first argument times the third, plus the second.</summary>
    ModulateAdd,
    ModulateAddSigned,
    ModulateSubtract,

    /// <summary>For colour only. With <see cref="Dot3WithAlpha"/> the result replaces alpha too.</summary>
    Dot3,
    Dot3WithAlpha,
}

public enum CombineSource : byte
{
    Texture,
    Constant,
    Primary,
    Previous,
    Zero,

    /// <summary>The texel of the draw state's first unit. The other units' follow.</summary>
    FirstUnit,
}

/// <summary>One argument of a combiner: a colour or its alpha, or one minus that.</summary>
public readonly record struct CombineArgument(CombineSource Source, bool IsAlpha = false, bool IsInverted = false);

/// <summary>The formula for the colour channels, or for alpha. Every texture environment can be written as two of these.</summary>
public readonly record struct Combiner(
    CombineFunction Function, CombineArgument First, CombineArgument Second = default, CombineArgument Third = default, byte Shift = 0)
{
    internal bool KeepsPrevious => Function == CombineFunction.Replace && First == new CombineArgument(CombineSource.Previous) && Shift == 0;

    /// <summary>Whether the two differ at most in their operands.</summary>
    internal bool IsLike(in Combiner other) => Function == other.Function && Shift == other.Shift
        && First.Source == other.First.Source && Second.Source == other.Second.Source && Third.Source == other.Third.Source;

    internal bool Reads(CombineSource source) => First.Source == source || Second.Source == source || Third.Source == source;
}

/// <summary>The common environments have kernels of their own.</summary>
public enum TextureFunction : byte
{
    /// <summary>The previous colour times the texel.</summary>
    Modulate,

    /// <summary>The texel's <see cref="TextureUnit.TexelMask"/> channels, and the previous colour's others.</summary>
    Replace,

    /// <summary>The two combiners.</summary>
    Combine,
}

/// <summary>A texture, and how it changes the fragment's colour.</summary>
public struct TextureUnit
{
    public Sampler Sampler;
    public uint Constant;
    public uint TexelMask;

    /// <summary>A combiner reads the texel's other channels as zero.</summary>
    public uint ArgumentMask;
    public Combiner Color, Alpha;
    public TextureFunction Function;

    /// <summary>A bit for each unit whose texel a combiner of another reads. It is the same in all units.</summary>
    public byte SharedUnits;
}
