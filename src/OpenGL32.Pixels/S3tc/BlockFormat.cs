namespace OpenGL32.Pixels.S3tc;

/// <summary>A format of EXT_texture_compression_s3tc, in which an image is rows of blocks of four by four texels.</summary>
public readonly record struct BlockFormat(GlEnum Name)
{
    public const int Side = 4;
    public const int Texels = Side * Side;

    /// <summary>Whether eight bytes of alpha come before each block's eight of colour.</summary>
    public bool HasAlphaBlock => Name >= GlEnum.CompressedRgbaS3tcDxt3;

    public int BlockBytes => HasAlphaBlock ? 16 : 8;

    public static bool Exists(GlEnum name) => name is >= GlEnum.CompressedRgbS3tcDxt1 and <= GlEnum.CompressedRgbaS3tcDxt5;

    /// <summary>For a size that is not negative.</summary>
    public static int BlocksAlong(int texels) => (int)(((uint)texels + Side - 1) / Side);

    public long BytesOf(int width, int height) => (long)BlocksAlong(width) * BlocksAlong(height) * BlockBytes;

    /// <summary>Where the block of a texel lies in an image of some width.</summary>
    public int OffsetOf(int x, int y, int width) => (y / Side * BlocksAlong(width) + x / Side) * BlockBytes;
}
