using static OpenGL32.Pixels.ByteSwizzle;

namespace OpenGL32.Textures;

/// <summary>
/// GL 1.5, tables 3.15 and 3.16, with the paletted, S3TC and packed depth and stencil formats. Every colour component is kept in
/// eight bits, and every depth in 24.
/// </summary>
public static class InternalFormats
{
    private const int ComponentBits = 8;
    private const int DepthBits = 24;

    /// <summary>GL 1.5, 6.1.3: a compressed format reports the resolution of an uncompressed one of about its quality.</summary>
    private const int BlockBits = 4;

    private static ReadOnlySpan<GlEnum> GenericBases =>
        [GlEnum.Alpha, GlEnum.Luminance, GlEnum.LuminanceAlpha, GlEnum.Intensity, GlEnum.Rgb, GlEnum.Rgba];

    /// <summary><see cref="GlEnum.ColorIndex"/> for a paletted format, and <see cref="GlEnum.None"/> for an unknown one.</summary>
    public static GlEnum BaseOf(GlEnum format) => format switch
    {
        GlEnum.Alpha or (>= GlEnum.Alpha4 and <= GlEnum.Alpha16) => GlEnum.Alpha,
        (GlEnum)1 or GlEnum.Luminance or (>= GlEnum.Luminance4 and <= GlEnum.Luminance16) => GlEnum.Luminance,
        (GlEnum)2 or GlEnum.LuminanceAlpha or (>= GlEnum.Luminance4Alpha4 and <= GlEnum.Luminance16Alpha16) => GlEnum.LuminanceAlpha,
        >= GlEnum.Intensity and <= GlEnum.Intensity16 => GlEnum.Intensity,
        (GlEnum)3 or GlEnum.Rgb or GlEnum.R3G3B2 or (>= GlEnum.Rgb2 and <= GlEnum.Rgb16) => GlEnum.Rgb,
        (GlEnum)4 or GlEnum.Rgba or (>= GlEnum.Rgba2 and <= GlEnum.Rgba16) => GlEnum.Rgba,
        >= GlEnum.ColorIndex1 and <= GlEnum.ColorIndex16 => GlEnum.ColorIndex,
        GlEnum.DepthComponent or (>= GlEnum.DepthComponent16 and <= GlEnum.DepthComponent32) => GlEnum.DepthComponent,
        GlEnum.DepthStencil or GlEnum.Depth24Stencil8 => GlEnum.DepthStencil,
        GlEnum.CompressedRgbS3tcDxt1 => GlEnum.Rgb,
        >= GlEnum.CompressedRgbaS3tcDxt1 and <= GlEnum.CompressedRgbaS3tcDxt5 => GlEnum.Rgba,
        _ => GlEnum.None,
    };

    /// <summary>GL 1.5, 3.8.1: a generic compressed format becomes a specific one if there is any, and otherwise its base format.</summary>
    public static GlEnum Specific(GlEnum format, bool mayCompress) => format switch
    {
        GlEnum.CompressedRgb when mayCompress => GlEnum.CompressedRgbS3tcDxt1,
        GlEnum.CompressedRgba when mayCompress => GlEnum.CompressedRgbaS3tcDxt5,
        >= GlEnum.CompressedAlpha and <= GlEnum.CompressedRgba => GenericBases[(int)(format - GlEnum.CompressedAlpha)],
        _ => format,
    };

    /// <summary>Whether this is one of GL 1.0's numbers of components.</summary>
    public static bool IsComponentCount(GlEnum format) => (uint)format is >= 1 and <= 4;

    /// <summary>A number of components is another name for its base format.</summary>
    public static bool AreSame(GlEnum one, GlEnum other) =>
        one == other || (IsComponentCount(one) && BaseOf(one) == other) || (IsComponentCount(other) && BaseOf(other) == one);

    public static int IndexBitsOf(GlEnum format) => format switch
    {
        GlEnum.ColorIndex1 => 1,
        GlEnum.ColorIndex2 => 2,
        GlEnum.ColorIndex4 => 4,
        GlEnum.ColorIndex8 => 8,
        GlEnum.ColorIndex12 => 12,
        GlEnum.ColorIndex16 => 16,
        _ => 0,
    };

    /// <summary>From a colour to the texel that the sampler reads.</summary>
    public static ByteSwizzle ToTexel(GlEnum baseFormat) => baseFormat switch
    {
        GlEnum.Alpha => new(One, One, One, Alpha),
        GlEnum.Luminance => new(Red, Red, Red, One),
        GlEnum.LuminanceAlpha => new(Red, Red, Red, Alpha),
        GlEnum.Intensity => new(Red, Red, Red, Red),
        GlEnum.Rgb => Opaque,
        _ => Identity,
    };

    /// <summary>GL 1.1, table 6.1: from a texel to the colour that a query returns.</summary>
    public static ByteSwizzle FromTexel(GlEnum baseFormat) => baseFormat switch
    {
        GlEnum.Alpha => new(Zero, Zero, Zero, Alpha),
        GlEnum.Luminance or GlEnum.Intensity => new(Zero, Zero, Red, One),
        GlEnum.LuminanceAlpha => new(Zero, Zero, Red, Alpha),
        _ => Identity,
    };

    /// <summary>The resolution of the component that a name such as GL_TEXTURE_RED_SIZE asks about.</summary>
    public static int BitsOf(GlEnum format, GlEnum name) => !Has(BaseOf(format), name) ? 0 : (name, format) switch
    {
        (GlEnum.TextureDepthSize, _) => DepthBits,
        (GlEnum.TextureAlphaSize, GlEnum.CompressedRgbaS3tcDxt1) => 1,
        (_, >= GlEnum.CompressedRgbS3tcDxt1 and <= GlEnum.CompressedRgbaS3tcDxt5) => BlockBits,
        _ => ComponentBits,
    };

    private static bool Has(GlEnum baseFormat, GlEnum name) => name switch
    {
        GlEnum.TextureAlphaSize => baseFormat is GlEnum.Alpha or GlEnum.LuminanceAlpha or GlEnum.Rgba,
        GlEnum.TextureLuminanceSize => baseFormat is GlEnum.Luminance or GlEnum.LuminanceAlpha,
        GlEnum.TextureDepthSize => baseFormat is GlEnum.DepthComponent or GlEnum.DepthStencil,
        GlEnum.TextureStencilSize => baseFormat is GlEnum.DepthStencil,
        GlEnum.TextureIntensitySize => baseFormat is GlEnum.Intensity,
        _ => baseFormat is GlEnum.Rgb or GlEnum.Rgba,
    };
}
