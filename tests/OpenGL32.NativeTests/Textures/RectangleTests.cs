using static OpenGL32.NativeTests.Pixels.PixelHelpers;
using static OpenGL32.NativeTests.Textures.TextureHelpers;

namespace OpenGL32.NativeTests.Textures;

public sealed class RectangleTests() : GlTest(37, 11)
{
    private const int Rectangle = GL_TEXTURE_RECTANGLE_ARB;

    [Test]
    public void Its_coordinates_count_texels_and_its_first_parameters_make_it_complete()
    {
        var picture = Noise(Width, Height);
        glTexImage2D<Rgba>(Rectangle, 0, GL_RGBA, Width, Height, 0, GL_RGBA, GL_UNSIGNED_BYTE, picture.Pixels);
        DrawQuad(0, 0, Width, Height, Rectangle);

        AssertSamePicture(ReadPicture(), picture);
        Assert.That(SampleAt(1000, -5), Is.EqualTo(picture[Width - 1, 0]));
    }

    [Test]
    public unsafe void Has_no_mipmap_border_repetition_compression_or_palette()
    {
        static void Specify(int level, int format, int border) => glTexImage2D(Rectangle, level, format, 4, 4, border, GL_COLOR_INDEX, GL_BYTE, null);

        AssertError(GL_INVALID_VALUE, () => Specify(1, GL_RGB, 0));
        AssertError(GL_INVALID_VALUE, () => Specify(0, GL_RGB, 1));
        AssertError(GL_INVALID_ENUM, () => Specify(0, GL_COMPRESSED_RGB_S3TC_DXT1_EXT, 0));
        AssertError(GL_INVALID_ENUM, () => Specify(0, GL_COLOR_INDEX8_EXT, 0));
        AssertError(GL_INVALID_ENUM, () => glTexParameteri(Rectangle, GL_TEXTURE_WRAP_T, GL_REPEAT));
        AssertError(GL_INVALID_ENUM, () => glTexParameteri(Rectangle, GL_TEXTURE_WRAP_S, GL_MIRRORED_REPEAT));
        AssertError(GL_INVALID_ENUM, () => glTexParameteri(Rectangle, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR));
        AssertError(GL_INVALID_ENUM, () => glGenerateMipmap(Rectangle));
        AssertError(GL_INVALID_OPERATION, () => glTexParameteri(Rectangle, GL_TEXTURE_BASE_LEVEL, 1));
    }
}
