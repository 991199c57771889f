using static OpenGL32.NativeTests.Textures.TextureHelpers;

namespace OpenGL32.NativeTests.Textures;

public sealed class DepthTextureTests : GlTest
{
    [SetUp]
    public void CreateTexture()
    {
        Use(GL_TEXTURE_2D);
        glTexImage2D(GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT24, 2, 1, 0, GL_DEPTH_COMPONENT, GL_FLOAT, [0.2f, 1]);
    }

    [TestCase(GL_LUMINANCE, 51, 255)]
    [TestCase(GL_INTENSITY, 51, 51)]
    [TestCase(GL_ALPHA, 255, 51)]
    public void Its_mode_says_where_the_depth_goes(int mode, byte color, byte alpha)
    {
        Set(GL_DEPTH_TEXTURE_MODE, mode);
        glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_REPLACE);
        Assert.That(SampleAt(0.25f, 0), Is.EqualTo(new Rgba(color, color, color, alpha)));
    }

    [Test]
    public void Compares_r_over_q_with_the_texel([Range(GL_NEVER, GL_ALWAYS)] int function)
    {
        Set(GL_TEXTURE_COMPARE_MODE, GL_COMPARE_R_TO_TEXTURE);
        Set(GL_TEXTURE_COMPARE_FUNC, function);

        // The third r is clamped to the second texel's 1.
        Rgba[] lessGreaterEqual = [SampleAt(0.5f, 0, 0.3999f, 2), SampleAt(0.5f, 0, 0.4001f, 2), SampleAt(0.75f, 0, 5)];
        var bits = function - GL_NEVER;
        Assert.That(lessGreaterEqual, Is.EqualTo(new[] { 1, 4, 2 }.Select(bit => (bits & bit) != 0 ? Rgba.White : Rgba.Black)));
    }

    [Test]
    public void Filters_the_results_of_comparison_and_compares_with_the_border()
    {
        Use(GL_TEXTURE_2D, GL_LINEAR);
        Set(GL_TEXTURE_COMPARE_MODE, GL_COMPARE_R_TO_TEXTURE);
        Assert.That(SampleAt(0.375f, 0.5f, 0.5f).R, Is.EqualTo(64));

        Set(GL_TEXTURE_WRAP_T, GL_CLAMP_TO_BORDER);
        glTexParameterfv(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, [0.6f, 0, 0, 0]);
        Assert.That((SampleAt(0, 9, 0.59f), SampleAt(0, 9, 0.61f)), Is.EqualTo((Rgba.White, Rgba.Black)));
    }

    [Test]
    public void Copies_the_depth_and_stencil_buffers([Values(GL_DEPTH_COMPONENT16, GL_DEPTH24_STENCIL8)] int format)
    {
        glClearDepth(0.25);
        glClearStencil(0x5A);
        glClear(GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
        glPixelTransferf(GL_DEPTH_SCALE, 2);
        glCopyTexImage2D(GL_TEXTURE_2D, 0, format, 0, 0, 3, 3, 0);

        Assert.That(Read<float>(GL_DEPTH_COMPONENT, GL_FLOAT, 9), Is.All.EqualTo(0.5f).Within(1e-6));
        Assert.That(LevelParameter(GL_TEXTURE_DEPTH_SIZE), Is.EqualTo(24));
        Assert.That(LevelParameter(GL_TEXTURE_STENCIL_SIZE), Is.EqualTo(format == GL_DEPTH24_STENCIL8 ? 8 : 0));
        if (format == GL_DEPTH24_STENCIL8) Assert.That(Read<uint>(GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, 9), Is.All.EqualTo(0x8000005A));
    }

    [Test]
    public void Keeps_packed_depth_and_stencil_and_averages_only_the_depth()
    {
        uint[] texels = [0x10000011, 0x30000222];
        Set(GL_GENERATE_MIPMAP, GL_TRUE);
        glTexImage2D(GL_TEXTURE_2D, 0, GL_DEPTH_STENCIL, 2, 1, 0, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, texels);

        Assert.That(Read<uint>(GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, 2), Is.EqualTo(texels));
        Assert.That(Read<uint>(GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, 1, level: 1)[0], Is.EqualTo(0x20000111));
        Assert.That(SampleAt(0.75f, 0).R, Is.EqualTo(0x30));
    }

    [Test]
    public void Depths_and_colours_do_not_mix()
    {
        AssertError(GL_INVALID_OPERATION, () => UploadPart(Solid(Rgba.Red), 0, 0));
        AssertError(GL_INVALID_OPERATION, () => Upload(Solid(Rgba.Red), internalFormat: GL_DEPTH_COMPONENT));
        AssertError(GL_INVALID_OPERATION, () => Download());
        AssertError(GL_INVALID_OPERATION, () => Read<uint>(GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, 2));
        AssertError(GL_INVALID_OPERATION, () => glTexImage2D(GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT, 1, 1, 0, GL_STENCIL_INDEX, GL_INT, [0]));
        AssertError(GL_INVALID_ENUM, () => Set(GL_DEPTH_TEXTURE_MODE, GL_RGB));

        Reopen(newFormat: SurfaceFormat.Default with { DepthBits = 0, StencilBits = 0 });
        AssertError(GL_INVALID_OPERATION, () => glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT, 0, 0, 1, 1, 0));
    }

    private static T[] Read<T>(int format, int type, int count, int level = 0) where T : unmanaged =>
        Query<T>(count, values => glGetTexImage(GL_TEXTURE_2D, level, format, type, values.AsSpan()));
}
