namespace OpenGL32.Raster;

/// <summary>
/// One mipmap level as the sampler reads it: <c>height + 2</c> rows of <c>width + 2</c> texels, 0xAARRGGBB.
/// The outer ring, the apron, holds what lies beyond each edge under the texture's wrap mode: the opposite edge, the border, or the
/// edge itself. So one code path serves every wrap mode, and the four texels of a bilinear sample are two adjacent pairs.
/// A cube map has six such slices, and a volume <c>depth + 2</c>, the first and the last of which are aprons.
/// </summary>
/// <remarks>
/// Absent channels read as 255: luminance is (L, L, L, 255), alpha (255, 255, 255, A), intensity (I, I, I, I).
/// A depth texel has its depth in the bits of <see cref="MaxDepth"/>.
/// </remarks>
[StructLayout(LayoutKind.Sequential, Size = 1 << SizeShift)]
public readonly unsafe struct TextureLevel(uint* texels, int width, int height, int depth, int sliceStride)
{
    public const int Apron = 1;
    public const int MaxDepth = (1 << 24) - 1;

    /// <summary>The bytes after a level's last texel that a sample may load, though it gives them no weight.</summary>
    public const int Overread = sizeof(uint);

    internal const int SizeShift = 5;

    /// <summary>The corner of the apron.</summary>
    public readonly uint* Texels = texels;

    /// <summary>The size in 256ths of a texel.</summary>
    internal readonly float FineWidth = width * 256f, FineHeight = height * 256f, FineDepth = depth * 256f;

    /// <summary>The pair of 16-bit steps to the next column and the next row.</summary>
    internal readonly int Steps = 1 | ((width + 2 * Apron) << 16);

    /// <summary>The pair of the last column and the last row.</summary>
    internal readonly int Last = (width - 1) | ((height - 1) << 16);

    /// <summary>Texels from one slice or face to the next.</summary>
    internal readonly int SliceStride = sliceStride;

    internal nuint Pitch => (uint)Steps >> 16;

    internal int Height => (Last >> 16) + 1;

    internal bool IsPowerOfTwo => (Last & (Last + 0x10001)) == 0;
}
