using System.Buffers.Binary;
using System.Runtime.InteropServices;
using SixLabors.ImageSharp;
using SixLabors.ImageSharp.Formats;
using SixLabors.ImageSharp.Formats.Bmp;
using SixLabors.ImageSharp.Formats.Png;
using SixLabors.ImageSharp.PixelFormats;
using SixLabors.ImageSharp.Processing.Processors.Quantization;

namespace OpenGL32.ToolTests.Imaging;

public sealed class DecoderTests : SandboxTest
{
    private static readonly byte[] Greys = [0, 85, 170, 255];

    /// <summary>Four greys, which every form can hold, at a width that leaves padding in every form.</summary>
    private static readonly Picture Original = Pictures.Draw(13, 9, (x, y) => Grey((x * x + y) % 4));

    private static readonly PaletteQuantizer Quantizer =
        new(Array.ConvertAll(Greys, grey => Color.FromRgb(grey, grey, grey)), new QuantizerOptions { Dither = null });

    [TestCase(PngColorType.Rgb, PngBitDepth.Bit8)]
    [TestCase(PngColorType.Rgb, PngBitDepth.Bit16)]
    [TestCase(PngColorType.RgbWithAlpha, PngBitDepth.Bit8)]
    [TestCase(PngColorType.RgbWithAlpha, PngBitDepth.Bit16)]
    [TestCase(PngColorType.Grayscale, PngBitDepth.Bit2)]
    [TestCase(PngColorType.Grayscale, PngBitDepth.Bit8)]
    [TestCase(PngColorType.Grayscale, PngBitDepth.Bit16)]
    [TestCase(PngColorType.GrayscaleWithAlpha, PngBitDepth.Bit8)]
    [TestCase(PngColorType.Palette, PngBitDepth.Bit4)]
    [TestCase(PngColorType.Palette, PngBitDepth.Bit8)]
    public void Every_form_of_png_gives_the_same_pixels(PngColorType type, PngBitDepth depth)
    {
        foreach (var interlace in Enum.GetValues<PngInterlaceMode>())
        {
            var encoder =
                new PngEncoder { ColorType = type, BitDepth = depth, InterlaceMethod = interlace, Quantizer = Quantizer, Gamma = 1 };
            Pictures.AssertSame(Load(Encode(Original, encoder)), Original);
        }
    }

    [TestCase(BmpBitsPerPixel.Pixel4, false)]
    [TestCase(BmpBitsPerPixel.Pixel8, false)]
    [TestCase(BmpBitsPerPixel.Pixel24, false)]
    [TestCase(BmpBitsPerPixel.Pixel32, false)]
    [TestCase(BmpBitsPerPixel.Pixel32, true)]
    public void Every_depth_of_bmp_gives_the_same_pixels(BmpBitsPerPixel depth, bool hasAlpha) => Pictures.AssertSame(
        Load(Encode(Original, new BmpEncoder { BitsPerPixel = depth, SupportTransparency = hasAlpha, Quantizer = Quantizer })), Original);

    [TestCase(8, 1, new byte[] { 2, 1, 0, 3, 2, 3, 2, 0, 0, 0, 0, 2, 3, 0, 2, 3, 0, 1 })]
    [TestCase(4, 2, new byte[] { 2, 0x11, 0, 3, 0x23, 0x20, 0, 0, 0, 2, 3, 0, 2, 0x33, 0, 1 })]
    public void Run_length_coded_bitmaps_are_expanded(short bits, int compression, byte[] runs)
    {
        int[][] rows = [[0, 0, 0, 3, 3], [1, 1, 2, 3, 2]];
        byte[] palette = [.. Greys.SelectMany(grey => new byte[] { grey, grey, grey, 0 })];
        Pictures.AssertSame(
            Load(Bitmap(InfoHeader(5, 2, bits, compression), palette, runs)), Pictures.Draw(5, 2, (x, y) => Grey(rows[y][x])));
    }

    [Test]
    public void The_last_colour_of_an_os2_palette_is_read()
    {
        var picture = Load(Bitmap([12, 0, 0, 0, 2, 0, 1, 0, 1, 0, 1, 0], [1, 2, 3, 4, 5, 6], [0b0100_0000, 0, 0, 0]));
        Assert.That(picture.Pixels.ToArray(), Is.EqualTo(new Rgba[] { new(3, 2, 1), new(6, 5, 4) }));
    }

    [Test]
    public void The_unused_byte_of_a_top_down_32_bit_bitmap_is_not_alpha()
    {
        var picture = Load(Bitmap(InfoHeader(1, -2, 32, 0), [], [1, 2, 3, 0, 4, 5, 6, 77]));
        Assert.That(picture.Pixels.ToArray(), Is.EqualTo(new Rgba[] { new(3, 2, 1), new(6, 5, 4) }));
    }

    [Test]
    public void Masks_give_a_565_bitmap_its_colours()
    {
        var picture =
            Load(Bitmap(InfoHeader(2, 1, 16, 3), MemoryMarshal.AsBytes<int>([0xF800, 0x07E0, 0x001F]).ToArray(), [0, 0xF8, 0xE0, 0x07]));
        Assert.That(picture.Pixels.ToArray(), Is.EqualTo(new Rgba[] { new(255, 0, 0), new(0, 255, 0) }));
    }

    [Test]
    public void A_file_cut_at_any_byte_is_refused()
    {
        foreach (var file in new[] { Original.ToPng(), Encode(Original, new BmpEncoder()) })
        {
            for (var length = 8; length < file.Length; length++) AssertRefused(file[..length], "cut short");
        }
    }

    [Test]
    public void A_png_with_any_byte_changed_is_refused()
    {
        var file = Original.ToPng();
        for (var index = 0; index < file.Length; index++)
        {
            AssertRefused([.. file[..index], (byte)(file[index] ^ 0x10), .. file[(index + 1)..]], "picture");
        }
    }

    [Test]
    public void A_bitmap_with_a_damaged_header_is_read_or_refused_and_nothing_else()
    {
        var file = Encode(Original, new BmpEncoder { BitsPerPixel = BmpBitsPerPixel.Pixel8, Quantizer = Quantizer });
        for (var index = 0; index < 54; index++)
        {
            foreach (var value in new byte[] { 0, 1, 3, 16, 32, 0x80, 0xFF })
            {
                try
                {
                    var picture = Load([.. file[..index], value, .. file[(index + 1)..]]);
                    Assert.That(picture.Pixels.Length, Is.EqualTo(picture.Width * picture.Height));
                }
                catch (UnreadablePictureException refusal)
                {
                    Assert.That(refusal.InnerException, Is.TypeOf<InvalidDataException>());
                }
            }
        }
    }

    [TestCase(100_000, 100_000)]
    [TestCase(16_384, 16_384)]
    [TestCase(int.MaxValue, 1)]
    [TestCase(0, 5)]
    public void An_absurd_size_is_refused_by_the_header(int width, int height)
    {
        var png = Original.ToPng();
        BinaryPrimitives.WriteInt32BigEndian(png.AsSpan(16), width);
        BinaryPrimitives.WriteInt32BigEndian(png.AsSpan(20), height);
        AssertRefused(png, $"{width}x{height} pixels is not a usable size");
        AssertRefused(Bitmap(InfoHeader(width, -height, 24, 0), [], []), $"{width}x{height} pixels is not a usable size");
    }

    [TestCase("", "the file is empty")]
    [TestCase("<html>", "not a PNG or BMP file")]
    [TestCase("BMW owners' club newsletter, issue 12", "has no BMP header")]
    [TestCase("version https://git-lfs.github.com/spec/v1", "Git LFS pointer")]
    public void Another_kind_of_file_is_named(string text, string cause) => AssertRefused(System.Text.Encoding.ASCII.GetBytes(text), cause);

    private static Rgba Grey(int index) => new(Greys[index], Greys[index], Greys[index]);

    private static byte[] Encode(Picture picture, IImageEncoder encoder)
    {
        using var image = Image.LoadPixelData<Rgba32>(MemoryMarshal.AsBytes(picture.Pixels), picture.Width, picture.Height);
        using var stream = new MemoryStream();
        image.Save(stream, encoder);
        return stream.ToArray();
    }

    private static byte[] InfoHeader(int width, int height, short bits, int compression) =>
        MemoryMarshal.AsBytes<int>([40, width, height, 1 | (bits << 16), compression, 0, 0, 0, 0, 0]).ToArray();

    private static byte[] Bitmap(byte[] header, byte[] table, byte[] pixels) =>
        [.. "BM"u8, .. new byte[8], .. BitConverter.GetBytes(14 + header.Length + table.Length), .. header, .. table, .. pixels];

    private Picture Load(byte[] file)
    {
        Write("picture", file);
        return Picture.Load(At("picture"));
    }

    private void AssertRefused(byte[] file, string cause) =>
        Assert.That(() => Load(file), Throws.TypeOf<UnreadablePictureException>().With.Message.Contains(cause));
}
