using OpenGL32.Pixels.S3tc;

namespace OpenGL32.UnitTests.Pixels;

public sealed unsafe class S3tcTests
{
    private static IEnumerable<GlEnum> Formats => Enumerable.Range((int)GlEnum.CompressedRgbS3tcDxt1, 4).Select(name => (GlEnum)name);

    [Test]
    public void Decodes_random_blocks_by_the_formulas_of_the_specification([ValueSource(nameof(Formats))] GlEnum name)
    {
        var (format, random) = (new BlockFormat(name), new Random(1));
        var block = new byte[format.BlockBytes];
        for (var round = 0; round < 500; round++)
        {
            random.NextBytes(block);
            Assert.That(Decode(format, block), Is.EqualTo(Enumerable.Range(0, 16).Select(texel => Expected(format, block, texel))));
        }
    }

    [Test]
    public void One_colour_comes_back_within_two_steps([ValueSource(nameof(Formats))] GlEnum name)
    {
        for (var value = 0u; value <= byte.MaxValue; value++)
        {
            var color = 0xFF000000 | value << 16 | (255 - value) << 8 | value / 2;
            Assert.That(LargestError(name, [.. Enumerable.Repeat(color, 16)]), Is.LessThanOrEqualTo(2));
        }
    }

    [Test]
    public void Four_colours_on_a_line_come_back_whichever_way_it_points([ValueSource(nameof(Formats))] GlEnum name)
    {
        var random = new Random(2);
        for (var round = 0; round < 500; round++)
        {
            var (from, to) = (random.Next(1 << 24), random.Next(1 << 24));
            uint Channel(int step, int shift) => (uint)(((from >> shift & 255) * (3 - step) + (to >> shift & 255) * step) / 3) << shift;
            var texels = Enumerable.Range(0, 16).Select(texel => texel * 7 % 4)
                .Select(step => 0xFF000000 | Channel(step, 16) | Channel(step, 8) | Channel(step, 0));

            Assert.That(LargestError(name, [.. texels]), Is.LessThanOrEqualTo(8));
        }
    }

    [TestCase(GlEnum.CompressedRgbaS3tcDxt3, 8)]
    [TestCase(GlEnum.CompressedRgbaS3tcDxt5, 4)]
    public void Alpha_comes_back_within_half_a_step(GlEnum name, int tolerance) =>
        Assert.That(LargestError(name, [.. Enumerable.Range(0, 16).Select(texel => (uint)(100 + texel * 11 % 16 * 3) << 24)]), Is.LessThanOrEqualTo(tolerance));

    [Test]
    public void Transparent_texels_of_Dxt1_do_not_tint_the_others()
    {
        uint[] texels = [.. Enumerable.Range(0, 16).Select(texel => (texel % 3) switch { 0 => 0x7F00FF00u, 1 => 0x80FF0000u, _ => 0xFF0000FFu })];
        var format = new BlockFormat(GlEnum.CompressedRgbaS3tcDxt1);

        Assert.That(Decode(format, Encode(format, texels)), Is.EqualTo(texels.Select(texel => texel >> 31 == 0 ? 0 : texel | 0xFF000000)));
    }

    private static int LargestError(GlEnum name, uint[] texels)
    {
        var decoded = Decode(new BlockFormat(name), Encode(new BlockFormat(name), texels));
        return texels.SelectMany(BitConverter.GetBytes).Zip(decoded.SelectMany(BitConverter.GetBytes), (one, other) => Math.Abs(one - other)).Max();
    }

    private static byte[] Encode(BlockFormat format, uint[] texels)
    {
        var block = new byte[format.BlockBytes];
        fixed (byte* destination = block)
        fixed (uint* source = texels) BlockEncoder.EncodeRow(format, source, 4, 4, 4, destination);
        return block;
    }

    private static uint[] Decode(BlockFormat format, byte[] block)
    {
        var texels = new uint[16];
        fixed (byte* source = block)
        fixed (uint* destination = texels) BlockDecoder.DecodeRow(format, source, 4, 4, destination, 4);
        return texels;
    }

    private static uint Expected(BlockFormat format, byte[] block, int texel)
    {
        var colors = block.AsSpan()[^8..];
        int first = BitConverter.ToUInt16(colors), second = BitConverter.ToUInt16(colors[2..]);
        var code = BitConverter.ToInt32(colors[4..]) >> 2 * texel & 3;
        var hasFour = first > second || format.HasAlphaBlock;
        uint Channel(int shift, int bits)
        {
            int Widen(int color) => (color >> shift & (1 << bits) - 1) * ((1 << bits) + 1) >> (2 * bits - 8);
            var (from, to) = (Widen(first), Widen(second));
            return (uint)(code switch { 0 => from, 1 => to, _ when hasFour => (from * (4 - code) + to * (code - 1)) / 3, 2 => (from + to) / 2, _ => 0 });
        }

        var alpha = format.Name switch
        {
            GlEnum.CompressedRgbaS3tcDxt1 when code == 3 && !hasFour => 0,
            GlEnum.CompressedRgbaS3tcDxt3 => (block[texel / 2] >> texel % 2 * 4 & 15) * 17,
            GlEnum.CompressedRgbaS3tcDxt5 => InterpolatedAlpha(block[0], block[1], (int)(BitConverter.ToInt64(block) >> 16 + 3 * texel & 7)),
            _ => 255,
        };
        return (uint)alpha << 24 | Channel(11, 5) << 16 | Channel(5, 6) << 8 | Channel(0, 5);
    }

    private static int InterpolatedAlpha(int first, int second, int code) => code switch
    {
        0 => first,
        1 => second,
        _ when first > second => (first * (8 - code) + second * (code - 1)) / 7,
        6 => 0,
        7 => 255,
        _ => (first * (6 - code) + second * (code - 1)) / 5,
    };
}
