using static OpenGL32.NativeTests.Pixels.PixelHelpers;
using static OpenGL32.NativeTests.Textures.TextureHelpers;

namespace OpenGL32.NativeTests.Textures;

/// <summary>The texture has 32 texels a side, as the window has pixels, and each level's red is 40 times its number.</summary>
public sealed class LevelControlTests : GlTest
{
    [SetUp]
    public void CreateMipmap()
    {
        for (var level = 0; level <= 5; level++) Upload(Solid(new((byte)(40 * level), 0, 0), 32 >> level), level);
        SetFilters(GL_LINEAR_MIPMAP_LINEAR, GL_LINEAR);
    }

    // The scale alone would select level 2.
    [TestCase(GL_TEXTURE_BASE_LEVEL, 1, 80)]
    [TestCase(GL_TEXTURE_BASE_LEVEL, 3, 120)]
    [TestCase(GL_TEXTURE_MAX_LEVEL, 1, 40)]
    [TestCase(GL_TEXTURE_MIN_LOD, 3.5f, 140)]
    [TestCase(GL_TEXTURE_MAX_LOD, 0.25f, 10)]
    [TestCase(GL_TEXTURE_LOD_BIAS, -0.5f, 60)]
    [TestCase(GL_TEXTURE_LOD_BIAS, 1e30f, 200)]
    public void A_parameter_moves_the_level(int name, float value, int red)
    {
        glTexParameterf(GL_TEXTURE_2D, name, value);
        DrawQuad(0, 0, 4, 4);
        AssertAllPixels(new Rgba((byte)red, 0, 0));
    }

    [Test]
    public void The_biases_of_texture_and_unit_are_added_before_any_limit()
    {
        glTexParameterf(GL_TEXTURE_2D, GL_TEXTURE_LOD_BIAS, 100);
        glTexEnvf(GL_TEXTURE_FILTER_CONTROL, GL_TEXTURE_LOD_BIAS, -98.5f);
        DrawQuad();
        AssertAllPixels(new Rgba(60, 0, 0));
    }

    [Test]
    public void Only_the_levels_from_base_to_maximum_need_be_right()
    {
        Upload(Solid(Rgba.Blue, 3), level: 0);
        Upload(Solid(Rgba.Blue, 3), level: 4);
        Set(GL_TEXTURE_BASE_LEVEL, 1);
        Set(GL_TEXTURE_MAX_LEVEL, 3);
        DrawQuad(0, 0, 64, 64);
        AssertAllPixels(new Rgba(120, 0, 0));

        foreach (var (first, last) in new[] { (1, 4), (3, 2), (6, 9), (int.MaxValue, int.MaxValue) })
        {
            Set(GL_TEXTURE_BASE_LEVEL, first);
            Set(GL_TEXTURE_MAX_LEVEL, last);
            DrawQuad();
            AssertAllPixels(Rgba.White);
        }
    }

    [Test]
    public void Generation_runs_from_base_to_maximum([Values] bool isAutomatic)
    {
        Set(GL_TEXTURE_BASE_LEVEL, 1);
        Set(GL_TEXTURE_MAX_LEVEL, 3);
        Set(GL_GENERATE_MIPMAP, isAutomatic ? GL_TRUE : GL_FALSE);
        UploadPart(Solid(new Rgba(7, 0, 0), 16), 0, 0, level: 1);
        if (!isAutomatic) glGenerateMipmap(GL_TEXTURE_2D);

        Assert.That(Enumerable.Range(0, 6).Select(level => (int)Download(level)[0, 0].R), Is.EqualTo(new[] { 0, 7, 7, 7, 160, 200 }));
    }

    [Test]
    public void Refuses_negative_levels_and_an_anisotropy_below_one()
    {
        AssertError(GL_INVALID_VALUE, () => Set(GL_TEXTURE_BASE_LEVEL, -1));
        AssertError(GL_INVALID_VALUE, () => Set(GL_TEXTURE_MAX_LEVEL, -1));
        AssertError(GL_INVALID_VALUE, () => glTexParameterf(GL_TEXTURE_2D, GL_TEXTURE_MAX_ANISOTROPY_EXT, 0.9f));
        AssertError(GL_INVALID_VALUE, () => glTexParameterf(GL_TEXTURE_2D, GL_TEXTURE_MAX_ANISOTROPY_EXT, float.NaN));
    }

    // EXT_texture_filter_anisotropic: the level is that of the footprint's longer side, divided by the number of samples.
    [TestCase(16, 1, 1, 160)]
    [TestCase(16, 1, 4, 80)]
    [TestCase(1, 16, 8, 40)]
    [TestCase(16, 1, 16, 0)]
    [TestCase(16, 4, 16, 80)]
    [TestCase(8, 8, 16, 120)]
    public void Anisotropy_selects_a_larger_level(float across, float up, int anisotropy, int red)
    {
        Set(GL_TEXTURE_MAX_ANISOTROPY_EXT, anisotropy);
        DrawQuad(0, 0, across, up);
        AssertAllPixels(new Rgba((byte)red, 0, 0));
    }

    [Test]
    public void Anisotropy_averages_along_the_footprint_and_keeps_what_lies_across_it([Values(GL_REPEAT, GL_MIRRORED_REPEAT)] int wrap)
    {
        Set(GL_GENERATE_MIPMAP, GL_TRUE);
        Set(GL_TEXTURE_WRAP_S, wrap);
        Set(GL_TEXTURE_MAX_ANISOTROPY_EXT, 8);
        Upload(Paint(32, 32, (x, y) => new Rgba((byte)(x % 8 == 0 ? 240 : 0), (byte)(y % 2 * 255), 0)));
        DrawQuad(0, 0, 8, 1);

        AssertSamePicture(ReadPicture(), Paint(32, 32, (_, y) => new Rgba(30, (byte)(y % 2 * 255), 0)));
    }
}
