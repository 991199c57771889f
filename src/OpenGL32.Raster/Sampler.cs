namespace OpenGL32.Raster;

/// <summary>
/// One mipmap level as the sampler reads it: <c>Height + 2</c> rows of <c>Width + 2</c> texels, 0xAARRGGBB.
/// The outer ring, the apron, holds what lies beyond each edge under the texture's wrap mode: the opposite edge, the border, or the
/// edge itself. So one code path serves every wrap mode, and the four texels of a bilinear sample are two adjacent pairs.
/// </summary>
/// <remarks>Absent channels read as 255: luminance is (L, L, L, 255), alpha (255, 255, 255, A), intensity (I, I, I, I).</remarks>
[StructLayout(LayoutKind.Sequential, Size = 1 << SizeShift)]
public readonly unsafe struct TextureLevel(uint* texels, int width, int height)
{
    public const int Apron = 1;

    internal const int SizeShift = 5;

    /// <summary>The corner of the apron.</summary>
    public readonly uint* Texels = texels;
    public readonly float Width = width;
    public readonly float Height = height;

    /// <summary>The size in 256ths of a texel.</summary>
    internal readonly float FineWidth = width * 256f, FineHeight = height * 256f;

    /// <summary>The pair of 16-bit steps to the next column and the next row.</summary>
    internal readonly int Steps = 1 | ((width + 2 * Apron) << 16);

    /// <summary>The pair of the last column and the last row.</summary>
    internal readonly int Last = (width - 1) | ((height - 1) << 16);

    internal int Pitch => Steps >> 16;

    internal bool IsPowerOfTwo => (Last & (Last + 0x10001)) == 0;
}

public enum MipmapFilter : byte
{
    None,
    Nearest,
    Linear,
}

/// <summary>A texture and how to sample it. The level table and the texels must not change while queued drawing uses them.</summary>
public unsafe struct Sampler
{
    public TextureLevel* Levels;

    /// <summary>0 without mipmaps.</summary>
    public byte LastLevel;
    public bool MagnifyLinear;
    public bool MinifyLinear;
    public MipmapFilter Mipmaps;
    public bool RepeatS;
    public bool RepeatT;

    /// <summary>The levels have one row, which their top and bottom aprons repeat, and t is ignored.</summary>
    public bool IsOneDimensional;
}
