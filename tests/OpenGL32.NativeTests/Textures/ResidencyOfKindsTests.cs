using static OpenGL32.NativeTests.Pixels.PixelHelpers;
using static OpenGL32.NativeTests.Textures.TextureHelpers;

namespace OpenGL32.NativeTests.Textures;

/// <summary>Every kind of texture leaves, is changed and read while it is away, and comes back whole.</summary>
public sealed class ResidencyOfKindsTests : GlTest
{
    private const uint Subject = 9;

    [SetUp]
    public void UseSmallBudget() => Reopen(library: SmallBudget);

    [TestCase(GL_TEXTURE_3D, GL_RGBA)]
    [TestCase(GL_TEXTURE_CUBE_MAP, GL_RGBA)]
    [TestCase(GL_TEXTURE_CUBE_MAP, GL_COMPRESSED_RGBA_S3TC_DXT5_EXT)]
    [TestCase(GL_TEXTURE_RECTANGLE_ARB, GL_RGBA)]
    [TestCase(GL_TEXTURE_2D, GL_COMPRESSED_RGB_S3TC_DXT1_EXT)]
    [TestCase(GL_TEXTURE_2D, GL_DEPTH_COMPONENT)]
    public void An_evicted_texture_draws_as_one_that_stayed(int target, int format)
    {
        var expected = Canvas.Render(GlLibrary.Default, Width, Height, () => DrawChanged(target, format, evicts: false));
        DrawChanged(target, format, evicts: true);

        AssertSamePicture(ReadPicture(), expected);
        Assert.That(expected.Pixels.Distinct().Count(), Is.GreaterThan(20));
    }

    private static void DrawChanged(int target, int internalFormat, bool evicts)
    {
        var (format, type) = internalFormat == GL_DEPTH_COMPONENT ? (GL_DEPTH_COMPONENT, GL_UNSIGNED_INT) : (GL_RGBA, GL_UNSIGNED_BYTE);
        var images = target == GL_TEXTURE_CUBE_MAP ? Enumerable.Range(GL_TEXTURE_CUBE_MAP_POSITIVE_X, 6) : [target];
        var (first, patch) = (Noise(16, 16 * 16).Pixels, Noise(8, 8 * 8, seed: 2).Pixels);
        glBindTexture(target, Subject);
        glTexParameteri(target, GL_GENERATE_MIPMAP, GL_TRUE);
        foreach (var image in images)
        {
            if (target == GL_TEXTURE_3D) glTexImage3D<Rgba>(image, 0, internalFormat, 16, 16, 16, 0, format, type, first);
            else glTexImage2D<Rgba>(image, 0, internalFormat, 16, 16, 0, format, type, first);
        }

        DrawQuad(target: target);
        for (var name = 1u; evicts && name <= 4; name++) Create(name, Solid(Rgba.Red, LargeSize));
        glBindTexture(target, Subject);
        foreach (var image in images)
        {
            if (target == GL_TEXTURE_3D) glTexSubImage3D<Rgba>(image, 0, 4, 0, 0, 8, 8, 8, format, type, patch);
            else glTexSubImage2D<Rgba>(image, 0, 4, 0, 8, 8, format, type, patch);
        }

        Assert.That(IsResident(Subject), Is.EqualTo(!evicts));
        DrawQuad(-1, -1, target == GL_TEXTURE_RECTANGLE_ARB ? 16 : 2, 2, target);
        Assert.That(IsResident(Subject));
    }
}
