using System.Runtime.Intrinsics.X86;

namespace OpenGL32.Pixels.S3tc;

/// <summary>Turns texels, 0xAARRGGBB, into S3TC blocks.</summary>
public static unsafe class BlockEncoder
{
    private const int Side = BlockFormat.Side;
    private const int AlphaShift = 24;

    /// <summary>Encodes up to four rows as a row of blocks. Where a block reaches beyond them, the last column and row repeat.</summary>
    public static void EncodeRow(BlockFormat format, uint* texels, nint pitch, int width, int height, byte* blocks)
    {
        var block = stackalloc uint[BlockFormat.Texels];
        for (var x = 0; x < width; x += Side, blocks += format.BlockBytes)
        {
            for (var y = 0; y < Side; y++)
            {
                var row = texels + Math.Min(y, height - 1) * pitch;
                if (x + Side <= width) Vector128.Load(row + x).Store(block + y * Side);
                else for (var column = 0; column < Side; column++) block[y * Side + column] = row[Math.Min(x + column, width - 1)];
            }

            Encode(format, block, blocks);
        }
    }

    private static void Encode(BlockFormat format, uint* texels, byte* block)
    {
        var alphas = BlockValues.Channel(texels, AlphaShift);
        if (format.Name == GlEnum.CompressedRgbaS3tcDxt3) WriteExplicitAlphas(alphas, block);
        else if (format.Name == GlEnum.CompressedRgbaS3tcDxt5) WriteInterpolatedAlphas(alphas, block);

        var isTransparent = format.Name == GlEnum.CompressedRgbaS3tcDxt1
            ? Vector128.GreaterThanOrEqual(alphas.ToBytes().AsSByte(), Vector128<sbyte>.Zero).AsByte()
            : Vector128<byte>.Zero;
        WriteColors(texels, isTransparent, format.HasAlphaBlock ? block + 8 : block);
    }

    private static void WriteColors(uint* texels, Vector128<byte> isTransparent, byte* block)
    {
        var transparent = isTransparent.ExtractMostSignificantBits();
        if (transparent != 0) HideTransparent(texels, transparent);

        var last = transparent == 0 ? 3 : 2;
        var fit = new ColorFit(texels, last);
        var (first, second, steps) = (fit.First, fit.Second, fit.Steps);

        // The order of the ends tells the decoder whether there are four colours, or three and transparency.
        if (transparent == 0 ? first < second : first > second)
        {
            (first, second) = (second, first);
            steps = Vector128.Create((byte)last) - steps;
        }

        var codes = (CodesOf(steps, last) | isTransparent).AsUInt16();
        *(uint*)block = first | second << 16;
        *(uint*)(block + 4) = Interleave((codes << 7).AsByte(), (codes << 6).AsByte());
    }

    /// <summary>Gives transparent texels the colour of an opaque one, so that their own do not widen the fit.</summary>
    private static void HideTransparent(uint* texels, uint transparent)
    {
        var opaque = texels[BitOperations.TrailingZeroCount(~transparent) % BlockFormat.Texels];
        for (; transparent != 0; transparent &= transparent - 1) texels[BitOperations.TrailingZeroCount(transparent)] = opaque;
    }

    private static void WriteExplicitAlphas(in BlockValues alphas, byte* block)
    {
        var pairs = alphas.Steps(0, 15f / byte.MaxValue, 15).ToBytes().AsUInt16();
        var bytes = ((pairs | pairs >> 4) & Vector128.Create((ushort)0xFF)).AsInt16();
        Sse2.StoreScalar((double*)block, Sse2.PackUnsignedSaturate(bytes, bytes).AsDouble());
    }

    private static void WriteInterpolatedAlphas(in BlockValues alphas, byte* block)
    {
        const int Last = 7;
        var (most, least) = (alphas.Most, alphas.Least);
        var codes = CodesOf(alphas.Steps(most, -Last / Math.Max(most - least, 1), Last).ToBytes(), Last).AsUInt32();
        codes = (codes | codes >> 5) & Vector128.Create(0x003F003Fu);
        codes = (codes | codes >> 10) & Vector128.Create(0x0FFFu);

        *(uint*)block = (uint)float.ConvertToIntegerNative<int>(most + least * 256) | codes[0] << 16 | codes[1] << 28;
        *(uint*)(block + 4) = codes[1] >> 4 | codes[2] << 8 | codes[3] << 20;
    }

    /// <summary>Codes 0 and 1 are the two ends, and the steps between them follow.</summary>
    [MethodImpl(AggressiveInlining)]
    private static Vector128<byte> CodesOf(Vector128<byte> steps, int last) => Vector128.ConditionalSelect(
        Vector128.Equals(steps, Vector128.Create((byte)last)),
        Vector128<byte>.One,
        Vector128.AndNot(steps + Vector128<byte>.One, Vector128.Equals(steps, Vector128<byte>.Zero)));

    /// <summary>The top bits of two vectors' bytes, alternately.</summary>
    [MethodImpl(AggressiveInlining)]
    private static uint Interleave(Vector128<byte> even, Vector128<byte> odd) =>
        Sse2.UnpackLow(even, odd).ExtractMostSignificantBits() | Sse2.UnpackHigh(even, odd).ExtractMostSignificantBits() << 16;
}
