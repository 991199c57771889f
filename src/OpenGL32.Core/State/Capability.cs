namespace OpenGL32.Core.State;

/// <summary>What glEnable switches. The value is the number of its bit in a <see cref="CapabilitySet"/>.</summary>
public enum Capability
{
    AlphaTest,
    AutoNormal,
    Blend,
    ColorLogicOp,
    ColorMaterial,
    CullFace,
    DepthTest,
    Dither,
    Fog,
    IndexLogicOp,
    Lighting,
    LineSmooth,
    LineStipple,
    Normalize,
    PointSmooth,
    PointSprite,
    PolygonOffsetFill,
    PolygonOffsetLine,
    PolygonOffsetPoint,
    PolygonSmooth,
    PolygonStipple,
    ScissorTest,
    SharedTexturePalette,
    StencilTest,

    Light0 = 32,
    ClipPlane0 = Light0 + GlLimits.Lights,

    // These are unit 0's. Each unit has a byte, with two bits left for 3D and cube maps.
    Texture1D = 64,
    Texture2D,
    TextureGenS = Texture1D + 4,
    TextureGenT,
    TextureGenR,
    TextureGenQ,

    // Nine maps of each kind, in the order of their GL names.
    FirstMap1 = 96,
    FirstMap2 = 112,
}

/// <summary>One bit for each <see cref="Capability"/>.</summary>
[InlineArray(Words)]
public struct CapabilitySet
{
    public const int BitsPerUnit = 8;

    private const int Words = 4;
    private const int WordShift = 5;

    private uint first;

    /// <summary>The bits from a capability to the end of its word.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly uint From(Capability capability) => this[(int)capability >> WordShift] >> (int)capability;

    public void Toggle(Capability capability) => this[(int)capability >> WordShift] ^= 1u << (int)capability;
}
