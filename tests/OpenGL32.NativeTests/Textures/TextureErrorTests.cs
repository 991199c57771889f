using static OpenGL32.NativeTests.Pixels.PixelHelpers;
using static OpenGL32.NativeTests.Textures.TextureHelpers;

namespace OpenGL32.NativeTests.Textures;

public sealed unsafe class TextureErrorTests : GlTest
{
    private readonly byte[] memory = new byte[4096];

    [TestCase(GL_TEXTURE_1D, 0, GL_RGB, 4, 0, GL_INVALID_ENUM)]
    [TestCase(GL_PROXY_TEXTURE_1D, 0, GL_RGB, 4, 0, GL_INVALID_ENUM)]
    [TestCase(GL_TEXTURE_2D, -1, GL_RGB, 4, 0, GL_INVALID_VALUE)]
    [TestCase(GL_TEXTURE_2D, 14, GL_RGB, 1, 0, GL_INVALID_VALUE)]
    [TestCase(GL_TEXTURE_2D, 13, GL_RGB, 2, 0, GL_INVALID_VALUE)]
    [TestCase(GL_TEXTURE_2D, 0, 0, 4, 0, GL_INVALID_VALUE)]
    [TestCase(GL_TEXTURE_2D, 0, 5, 4, 0, GL_INVALID_VALUE)]
    [TestCase(GL_TEXTURE_2D, 0, GL_BGRA, 4, 0, GL_INVALID_VALUE)]
    [TestCase(GL_TEXTURE_2D, 0, GL_RGB, -1, 0, GL_INVALID_VALUE)]
    [TestCase(GL_TEXTURE_2D, 0, GL_RGB, int.MinValue, 1, GL_INVALID_VALUE)]
    [TestCase(GL_TEXTURE_2D, 0, GL_RGB, 1, 1, GL_INVALID_VALUE)]
    [TestCase(GL_TEXTURE_2D, 0, GL_RGB, 8193, 0, GL_INVALID_VALUE)]
    [TestCase(GL_TEXTURE_2D, 0, GL_RGB, int.MaxValue, 0, GL_INVALID_VALUE)]
    [TestCase(GL_TEXTURE_2D, 0, GL_RGB, 8, 2, GL_INVALID_VALUE)]
    [TestCase(GL_TEXTURE_2D, 0, GL_RGB, 4, -1, GL_INVALID_VALUE)]
    [TestCase(GL_TEXTURE_2D, 0, GL_COLOR_INDEX8_EXT, 4, 0, GL_INVALID_OPERATION)]
    public void A_refused_image_leaves_the_old_one(int target, int level, int internalFormat, int size, int border, int error)
    {
        var picture = Upload(Noise(4, 4));
        void Specify() => glTexImage2D<byte>(target, level, internalFormat, size, size, border, GL_RGB, GL_BYTE, memory);
        AssertError(error, Specify);
        var copyError = internalFormat is GL_RGB or GL_COLOR_INDEX8_EXT ? error : GL_INVALID_ENUM;
        AssertError(copyError, () => glCopyTexImage2D(target, level, internalFormat, 0, 0, size, size, border));
        var list = Compile(Specify);
        AssertError(error, () => glCallList(list));

        AssertSamePicture(Download(), picture);
    }

    [TestCase(GL_STENCIL_INDEX, GL_BYTE, GL_INVALID_ENUM)]
    [TestCase(GL_INTENSITY, GL_BYTE, GL_INVALID_ENUM)]
    [TestCase(GL_RGB, GL_BITMAP, GL_INVALID_ENUM)]
    [TestCase(GL_RGB, GL_2_BYTES, GL_INVALID_ENUM)]
    [TestCase(GL_RGB, GL_UNSIGNED_INT_8_8_8_8, GL_INVALID_OPERATION)]
    public void Refuses_formats_and_types(int format, int type, int error)
    {
        Upload(Noise(4, 4));
        AssertError(error, () => glTexImage1D<byte>(GL_TEXTURE_1D, 0, GL_RGB, 4, 0, format, type, memory));
        AssertError(error, () => glTexSubImage2D<byte>(GL_TEXTURE_2D, 0, 0, 0, 1, 1, format, type, memory));
        AssertError(error, () => glGetTexImage<byte>(GL_TEXTURE_2D, 0, format, type, memory));
        AssertError(error, () => glColorTableEXT<byte>(GL_TEXTURE_2D, GL_RGB, 4, format, type, memory));
    }

    [TestCase(0, -2, 1, GL_INVALID_VALUE)]
    [TestCase(0, 3, 3, GL_INVALID_VALUE)]
    [TestCase(0, 6, 0, GL_INVALID_VALUE)]
    [TestCase(0, 0, -1, GL_INVALID_VALUE)]
    [TestCase(0, 2, int.MaxValue, GL_INVALID_VALUE)]
    [TestCase(0, int.MaxValue, int.MaxValue, GL_INVALID_VALUE)]
    [TestCase(-1, 0, 1, GL_INVALID_VALUE)]
    [TestCase(1, 0, 1, GL_INVALID_OPERATION)]
    public void Refuses_a_part_outside_the_image(int level, int offset, int size, int error)
    {
        var picture = Upload(Noise(6, 6), border: 1);
        AssertError(error, () => glTexSubImage2D<byte>(GL_TEXTURE_2D, level, offset, 0, size, 1, GL_RGB, GL_BYTE, memory));
        AssertError(error, () => glCopyTexSubImage2D(GL_TEXTURE_2D, level, 0, offset, 0, 0, 1, size));
        AssertSamePicture(Download(), picture);
    }

    [Test]
    public void Refuses_bad_targets_names_and_counts()
    {
        glBindTexture(GL_TEXTURE_1D, 1);
        AssertError(GL_INVALID_OPERATION, () => glBindTexture(GL_TEXTURE_2D, 1));
        AssertError(GL_INVALID_ENUM, () => glBindTexture(GL_PROXY_TEXTURE_2D, 2));
        AssertError(GL_INVALID_VALUE, () => glGenTextures(-1, new uint[1]));
        AssertError(GL_INVALID_VALUE, () => glDeleteTextures(-1, [1]));
        AssertError(GL_INVALID_VALUE, () => glGenTextures(1, null));
        AssertError(GL_INVALID_ENUM, () => glCopyTexImage1D(GL_TEXTURE_1D, 0, 3, 0, 0, 4, 0));
        AssertError(GL_INVALID_ENUM, () => glCopyTexImage2D(GL_PROXY_TEXTURE_2D, 0, GL_RGB, 0, 0, 4, 4, 0));
        AssertError(GL_INVALID_ENUM, () => glCopyTexSubImage1D(GL_TEXTURE_2D, 0, 0, 0, 0, 1));
        AssertError(GL_INVALID_ENUM, () => glTexSubImage1D<byte>(GL_PROXY_TEXTURE_1D, 0, 0, 1, GL_RGB, GL_BYTE, memory));

        Assert.That((GetInteger(GL_TEXTURE_BINDING_1D), GetInteger(GL_TEXTURE_BINDING_2D), glIsTexture(2)), Is.EqualTo((1, 0, (byte)0)));
    }

    [Test]
    public void Refuses_bad_parameters_and_queries()
    {
        AssertError(GL_INVALID_ENUM, () => Set(GL_TEXTURE_MAG_FILTER, GL_LINEAR_MIPMAP_LINEAR));
        AssertError(GL_INVALID_ENUM, () => Set(GL_TEXTURE_MIN_FILTER, GL_REPEAT));
        AssertError(GL_INVALID_ENUM, () => Set(GL_TEXTURE_WRAP_S, GL_NEAREST));
        AssertError(GL_INVALID_ENUM, () => Set(GL_TEXTURE_BORDER_COLOR, 1));
        AssertError(GL_INVALID_ENUM, () => Set(GL_TEXTURE_RESIDENT, 1));
        AssertError(GL_INVALID_ENUM, () => glTexParameteri(GL_PROXY_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP));
        AssertError(GL_INVALID_ENUM, () => Parameter(GL_TEXTURE_WIDTH));
        AssertError(GL_INVALID_ENUM, () => Parameter(GL_TEXTURE_WRAP_S, GL_PROXY_TEXTURE_1D));
        AssertError(GL_INVALID_ENUM, () => LevelParameter(GL_TEXTURE_WRAP_S));
        AssertError(GL_INVALID_ENUM, () => LevelParameter(GL_TEXTURE_WIDTH, 0, GL_TEXTURE_ENV));
        AssertError(GL_INVALID_VALUE, () => LevelParameter(GL_TEXTURE_WIDTH, 14));
        AssertError(GL_INVALID_VALUE, () => glGetTexImage<byte>(GL_TEXTURE_2D, -1, GL_RGB, GL_BYTE, memory));
        AssertError(GL_INVALID_ENUM, () => glGetTexImage<byte>(GL_PROXY_TEXTURE_2D, 0, GL_RGB, GL_BYTE, memory));
        AssertError(GL_INVALID_ENUM, () => glGetTexImage<byte>(GL_TEXTURE_2D, 0, GL_COLOR_INDEX, GL_BYTE, memory));

        Assert.That((Parameter(GL_TEXTURE_MAG_FILTER), Parameter(GL_TEXTURE_WRAP_S)), Is.EqualTo((GL_LINEAR, GL_REPEAT)));
    }

    [Test]
    public void The_generic_profile_has_the_limits_of_GDI_Generic()
    {
        Reopen(library: GlLibrary.Default.With("profile=generic"));
        Assert.That(GetInteger(GL_MAX_TEXTURE_SIZE), Is.EqualTo(1024));
        Upload(Noise(1026, 3), border: 1);
        AssertError(GL_INVALID_VALUE, () => Upload(Noise(2048, 1)));
        AssertError(GL_INVALID_VALUE, () => Upload(Noise(4, 3)));
        AssertError(GL_INVALID_ENUM, () => Set(GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE));
        AssertError(GL_INVALID_ENUM, () => Set(GL_GENERATE_MIPMAP, 1));
        AssertError(GL_INVALID_ENUM, () => glDrawPixels<byte>(1, 1, GL_RGB, GL_UNSIGNED_BYTE_3_3_2, memory));
    }
}
