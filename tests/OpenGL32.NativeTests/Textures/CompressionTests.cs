using OpenGL32.NativeTests.Randomized;
using static OpenGL32.NativeTests.Pixels.PixelHelpers;
using static OpenGL32.NativeTests.Textures.TextureHelpers;

namespace OpenGL32.NativeTests.Textures;

public sealed class CompressionTests : GlTest
{
    private const int Dxt1 = GL_COMPRESSED_RGB_S3TC_DXT1_EXT;
    private const int Dxt5 = GL_COMPRESSED_RGBA_S3TC_DXT5_EXT;

    private static IEnumerable<int> Formats => Enumerable.Range(Dxt1, 4);

    [Test]
    public void Gives_back_the_blocks_that_it_took([ValueSource(nameof(Formats))] int format, [Values("", "ARB")] string suffix)
    {
        var blockBytes = BlockBytes(format);
        var (blocks, patch) = (new Dice(1).Bytes(3 * 2 * blockBytes), new Dice(2).Bytes(blockBytes));
        glCallList(Compile(() => Call("glCompressedTexImage2D" + suffix, GL_TEXTURE_2D, 0, format, 10, 7, 0, blocks.Length, blocks)));
        glCallList(Compile(() => Call("glCompressedTexSubImage2D" + suffix, GL_TEXTURE_2D, 0, 8, 4, 2, 3, format, blockBytes, patch)));

        var stored = new byte[LevelParameter(GL_TEXTURE_COMPRESSED_IMAGE_SIZE)];
        Call("glGetCompressedTexImage" + suffix, GL_TEXTURE_2D, 0, stored);
        Assert.That(stored, Is.EqualTo(blocks[..^blockBytes].Concat(patch)));
        Assert.That((LevelParameter(GL_TEXTURE_COMPRESSED), LevelParameter(GL_TEXTURE_INTERNAL_FORMAT)), Is.EqualTo((GL_TRUE, format)));
    }

    [Test]
    public void Draws_what_it_reads_back_also_after_a_change([ValueSource(nameof(Formats))] int format)
    {
        SetFilters(GL_NEAREST);
        var blocks = new Dice(format).Bytes(4 * 4 * BlockBytes(format));
        glCompressedTexImage2D(GL_TEXTURE_2D, 0, format, 16, 16, 0, blocks.Length, blocks);
        AssertDraws(Download());

        UploadPart(Solid(Rgba.Green, 4, 8), 12, 8);
        glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, -1, -2, 8, 4);
        Assert.That(Download()[15, 15], Is.EqualTo(Rgba.Green));
        AssertDraws(Download());
    }

    [TestCase(GL_COMPRESSED_RGB, Dxt1)]
    [TestCase(GL_COMPRESSED_RGBA, Dxt5)]
    [TestCase(GL_COMPRESSED_RGBA_S3TC_DXT3_EXT, GL_COMPRESSED_RGBA_S3TC_DXT3_EXT)]
    [TestCase(GL_COMPRESSED_LUMINANCE, GL_LUMINANCE)]
    public void Compresses_a_picture_and_its_mipmap_on_request(int asked, int chosen)
    {
        var isGrey = chosen == GL_LUMINANCE;
        Rgba Color(int x, int y) => new((byte)x, (byte)(isGrey ? 0 : y), 0, (byte)(isGrey || chosen == Dxt1 ? 255 : x));
        Set(GL_GENERATE_MIPMAP, GL_TRUE);
        var picture = Upload(Paint(200, 102, Color), internalFormat: asked);

        Assert.That(LevelParameter(GL_TEXTURE_INTERNAL_FORMAT, level: 7), Is.EqualTo(chosen));
        AssertSamePicture(Download(), picture, tolerance: 8);
        AssertSamePicture(Download(level: 1), Paint(100, 51, (x, y) => Color(2 * x + 1, 2 * y + 1)), tolerance: 10);
    }

    [Test]
    public void A_generic_format_is_not_compressed_with_a_border_or_under_the_old_profile()
    {
        Upload(Noise(6, 6), internalFormat: GL_COMPRESSED_RGB, border: 1);
        Assert.That(LevelParameter(GL_TEXTURE_INTERNAL_FORMAT), Is.EqualTo(GL_RGB));

        Reopen(library: GlLibrary.Default.With("profile=1.1"));
        AssertSamePicture(Upload(Noise(4, 4), internalFormat: GL_COMPRESSED_RGBA), Download());
    }

    [TestCase(GL_COMPRESSED_RGB_S3TC_DXT1_EXT, 0)]
    [TestCase(GL_COMPRESSED_RGBA_S3TC_DXT1_EXT, 1)]
    [TestCase(GL_COMPRESSED_RGBA_S3TC_DXT3_EXT, 4)]
    public void Reports_the_resolution_of_its_blocks(int format, int alphaBits)
    {
        Upload(Solid(Rgba.Red, 4), internalFormat: format);
        Assert.That((LevelParameter(GL_TEXTURE_RED_SIZE), LevelParameter(GL_TEXTURE_ALPHA_SIZE)), Is.EqualTo((4, alphaBits)));
    }

    [Test]
    public void Lists_its_general_formats() => Assert.That(
        GetIntegers(GL_COMPRESSED_TEXTURE_FORMATS, GetInteger(GL_NUM_COMPRESSED_TEXTURE_FORMATS)),
        Is.EqualTo(new[] { Dxt1, GL_COMPRESSED_RGBA_S3TC_DXT3_EXT, Dxt5 }));

    [Test]
    public void Bad_input_changes_nothing([Values("", "ARB")] string suffix)
    {
        var blocks = new byte[64];
        AssertError(GL_INVALID_OPERATION, () => glGetCompressedTexImage(GL_TEXTURE_2D, 0, blocks.AsSpan()));
        AssertError(GL_INVALID_OPERATION, () => LevelParameter(GL_TEXTURE_COMPRESSED_IMAGE_SIZE));
        Upload(Solid(Rgba.Red, 8), internalFormat: Dxt1);

        AssertError(GL_INVALID_VALUE, () => glCompressedTexImage2D(GL_TEXTURE_2D, 0, Dxt1, 8, 8, 0, 31, blocks));
        AssertError(GL_INVALID_VALUE, () => glCallList(Compile(() => glCompressedTexImage2D(GL_TEXTURE_2D, 0, Dxt1, 8, 8, 0, int.MaxValue, blocks))));
        AssertError(GL_INVALID_VALUE, () => glCompressedTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 4, 4, Dxt1, 16, blocks));
        AssertError(GL_INVALID_VALUE, () => glCompressedTexSubImage2D(GL_TEXTURE_2D, 0, 8, 0, 4, 4, Dxt1, 8, blocks));
        AssertError(GL_INVALID_ENUM, () => glCompressedTexImage2D(GL_TEXTURE_2D, 0, GL_COMPRESSED_RGB, 8, 8, 0, 32, blocks));
        AssertError(GL_INVALID_OPERATION, () => glCompressedTexImage2D(GL_TEXTURE_2D, 0, Dxt1, 6, 6, 1, 32, blocks));
        AssertError(GL_INVALID_OPERATION, () => glCompressedTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 4, 4, Dxt5, 16, blocks));
        AssertError(GL_INVALID_OPERATION, () => glCompressedTexSubImage2D(GL_TEXTURE_2D, 0, 2, 0, 4, 4, Dxt1, 8, blocks));
        AssertError(GL_INVALID_OPERATION, () => UploadPart(Solid(Rgba.Blue, 3), 4, 4));
        AssertError(GL_INVALID_ENUM, () => Call("glCompressedTexImage1D" + suffix, GL_TEXTURE_1D, 0, Dxt1, 4, 0, 8, blocks));
        AssertError(GL_INVALID_ENUM, () => Call("glCompressedTexImage3D" + suffix, GL_TEXTURE_3D, 0, Dxt1, 4, 4, 1, 0, 8, blocks));
        AssertError(GL_INVALID_ENUM, () => Call("glCompressedTexSubImage1D" + suffix, GL_TEXTURE_1D, 0, 0, 4, Dxt1, 8, blocks));
        AssertError(GL_INVALID_ENUM, () => Call("glCompressedTexSubImage3D" + suffix, GL_TEXTURE_3D, 0, 0, 0, 0, 4, 4, 1, Dxt1, 8, blocks));

        AssertSamePicture(Download(), Solid(Rgba.Red, 8));
    }

    [Test]
    public unsafe void A_proxy_answers_at_once_in_a_list()
    {
        Compile(() => glCompressedTexImage2D(GL_PROXY_TEXTURE_2D, 0, Dxt5, 8, 4, 0, 32, null));
        Assert.That(LevelParameter(GL_TEXTURE_INTERNAL_FORMAT, 0, GL_PROXY_TEXTURE_2D), Is.EqualTo(Dxt5));
    }

    private static int BlockBytes(int format) => format < GL_COMPRESSED_RGBA_S3TC_DXT3_EXT ? 8 : 16;
}
