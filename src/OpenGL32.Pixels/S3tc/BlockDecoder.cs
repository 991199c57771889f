using System.Runtime.Intrinsics.X86;

namespace OpenGL32.Pixels.S3tc;

/// <summary>Turns S3TC blocks into texels, 0xAARRGGBB.</summary>
public static unsafe class BlockDecoder
{
    private const int Side = BlockFormat.Side;
    private const uint Opaque = 0xFF000000;

    /// <summary>Decodes the first <paramref name="width"/> columns and <paramref name="height"/> rows of a row of blocks.</summary>
    public static void DecodeRow(BlockFormat format, byte* blocks, int width, int height, uint* texels, nint pitch)
    {
        var whole = stackalloc uint[BlockFormat.Texels];
        for (var x = 0; x < width; x += Side, blocks += format.BlockBytes)
        {
            if (height == Side && x + Side <= width)
            {
                Decode(format, blocks, texels + x, pitch);
                continue;
            }

            Decode(format, blocks, whole, Side);
            for (var y = 0; y < height; y++)
                Unsafe.CopyBlock(texels + y * pitch + x, whole + y * Side, (uint)Math.Min(width - x, Side) * sizeof(uint));
        }
    }

    /// <summary>From five, six and five bits to blue, green and red in eight.</summary>
    [MethodImpl(AggressiveInlining)]
    internal static uint Expand(uint color)
    {
        var redAndBlue = (color & 0xF800) << 8 | (color & 0x001F) << 3;
        var green = (color & 0x07E0) << 5;
        return redAndBlue | (redAndBlue >> 5 & 0x070007) | green | (green >> 6 & 0x0300);
    }

    private static void Decode(BlockFormat format, byte* block, uint* texels, nint pitch)
    {
        var colorBlock = format.HasAlphaBlock ? block + 8 : block;
        var colors = Colors(format, *(ushort*)colorBlock, *(ushort*)(colorBlock + 2));
        var alphas = !format.HasAlphaBlock ? Vector128<byte>.Zero
            : format.Name == GlEnum.CompressedRgbaS3tcDxt3 ? ExplicitAlphas(block) : InterpolatedAlphas(block);

        Vector128<uint> first = Sse2.Shuffle(colors, 0b00_00_00_00), second = Sse2.Shuffle(colors, 0b01_01_01_01);
        Vector128<uint> third = Sse2.Shuffle(colors, 0b10_10_10_10), fourth = Sse2.Shuffle(colors, 0b11_11_11_11);
        var codes = Vector128.Create(*(uint*)(colorBlock + 4));
        var (lowBits, highBits) = (Vector128.Create(1u, 4, 16, 64), Vector128.Create(2u, 8, 32, 128));
        for (var y = 0; y < Side; y++, texels += pitch)
        {
            var isOdd = Vector128.Equals(codes & lowBits, lowBits);
            var row = Vector128.ConditionalSelect(Vector128.Equals(codes & highBits, highBits),
                Vector128.ConditionalSelect(isOdd, fourth, third), Vector128.ConditionalSelect(isOdd, second, first));
            var rowAlphas = Sse2.UnpackLow(Vector128<ushort>.Zero, Sse2.UnpackLow(Vector128<byte>.Zero, alphas).AsUInt16());
            (row | rowAlphas.AsUInt32()).Store(texels);
            codes >>= 8;
            alphas = Sse2.ShiftRightLogical128BitLane(alphas, Side);
        }
    }

    /// <summary>The four colours that the codes choose from. Their alpha is 0 if the block has its own.</summary>
    [MethodImpl(AggressiveInlining)]
    private static Vector128<uint> Colors(BlockFormat format, uint first, uint second)
    {
        var alpha = format.HasAlphaBlock ? 0 : Opaque;
        var ends = Vector128.WidenLower(Vector128.Create(Expand(first) | alpha, Expand(second) | alpha, 0, 0).AsByte());
        var sum = ends + Sse2.Shuffle(ends.AsUInt32(), 0b01_00_11_10).AsUInt16();
        if (first > second || format.HasAlphaBlock)
        {
            var thirds = Sse2.MultiplyHigh(sum + ends, Vector128.Create((ushort)(65536 / 3 + 1)));
            return Sse2.PackUnsignedSaturate(ends.AsInt16(), thirds.AsInt16()).AsUInt32();
        }

        var black = format.Name == GlEnum.CompressedRgbS3tcDxt1 ? Opaque : 0;
        return Sse2.PackUnsignedSaturate(ends.AsInt16(), (sum >> 1).AsInt16()).AsUInt32().WithElement(3, black);
    }

    [MethodImpl(AggressiveInlining)]
    private static Vector128<byte> ExplicitAlphas(byte* block)
    {
        var pairs = Sse2.LoadScalarVector128((double*)block).AsUInt16();
        var nibbles = (Sse2.UnpackLow(pairs.AsByte(), (pairs >> 4).AsByte()) & Vector128.Create((byte)0x0F)).AsUInt16();
        return (nibbles | nibbles << 4).AsByte();
    }

    [MethodImpl(AggressiveInlining)]
    private static Vector128<byte> InterpolatedAlphas(byte* block)
    {
        Vector128<ushort> first = Vector128.Create((ushort)block[0]), second = Vector128.Create((ushort)block[1]);
        var values = block[0] > block[1]
            ? Sse2.MultiplyHigh(
                first * Vector128.Create((ushort)7, 0, 6, 5, 4, 3, 2, 1) + second * Vector128.Create((ushort)0, 7, 1, 2, 3, 4, 5, 6),
                Vector128.Create((ushort)(65536 / 7 + 1)))
            : Sse2.MultiplyHigh(
                first * Vector128.Create((ushort)5, 0, 4, 3, 2, 1, 0, 0) + second * Vector128.Create((ushort)0, 5, 1, 2, 3, 4, 0, 0),
                Vector128.Create((ushort)(65536 / 5 + 1))) | Vector128.Create((ushort)0, 0, 0, 0, 0, 0, 0, 255);

        var (lower, upper) = (*(uint*)(block + 2), *(uint*)(block + 4) >> 8);
        var codes = Vector128.Create(lower, lower >> 12, upper, upper >> 12);
        codes = codes & Vector128.Create(0x3Fu) | codes << 10 & Vector128.Create(0x3F0000u);
        codes = (codes | codes << 5) & Vector128.Create(0x07070707u);
        return ByteSwizzle.Shuffle(Sse2.PackUnsignedSaturate(values.AsInt16(), values.AsInt16()), codes.AsByte());
    }
}
