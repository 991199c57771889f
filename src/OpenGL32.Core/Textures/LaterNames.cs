namespace OpenGL32.Core.Textures;

/// <summary>Names of later GL versions that programs use without asking for the version, and that can be answered truthfully.</summary>
internal static class LaterNames
{
    /// <summary>It affects no texture of one or two dimensions.</summary>
    public const GlEnum TextureWrapR = (GlEnum)0x8072;
    public const GlEnum TextureDepthSize = (GlEnum)0x884A;
    public const GlEnum TextureStencilSize = (GlEnum)0x88F1;

    private const GlEnum CompressedAlpha = (GlEnum)0x84E9;

    private static ReadOnlySpan<GlEnum> CompressedBases =>
        [GlEnum.Alpha, GlEnum.Luminance, GlEnum.LuminanceAlpha, GlEnum.Intensity, GlEnum.Rgb, GlEnum.Rgba];

    public static bool AreAccepted => !Settings.Current.GenericProfile;

    /// <summary>GL 1.3, 3.8.1: where there is no compression, a generic compressed format is its base format.</summary>
    public static GlEnum Uncompressed(GlEnum format) =>
        format - CompressedAlpha < CompressedBases.Length && AreAccepted ? CompressedBases[(int)(format - CompressedAlpha)] : format;
}
