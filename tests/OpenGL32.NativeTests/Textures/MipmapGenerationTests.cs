using static OpenGL32.NativeTests.Pixels.PixelHelpers;
using static OpenGL32.NativeTests.Textures.TextureHelpers;

namespace OpenGL32.NativeTests.Textures;

public sealed class MipmapGenerationTests() : GlTest(8, 8)
{
    [SetUp]
    public void Generate() => Set(GL_GENERATE_MIPMAP, 1);

    [TestCase(64, 16)]
    [TestCase(2, 32)]
    [TestCase(37, 22)]
    [TestCase(30, 1)]
    public void Each_texel_is_the_mean_of_the_area_that_it_covers(int width, int height)
    {
        Upload(Noise(width, height));
        AssertMeans();
        foreach (var (left, bottom) in new[] { (0, 0), (width / 2, height / 2), (width - 1, height - 1) })
        {
            UploadPart(Solid(Rgba.Transparent), left, bottom);
            AssertMeans();
        }
    }

    [Test]
    public void Copies_generate_too_and_the_levels_are_drawn()
    {
        DrawPicture(Paint(8, 8, (x, _) => x % 2 == 0 ? new Rgba(200, 0, 0) : new Rgba(0, 100, 0)));
        glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 0, 0, 8, 8, 0);
        DrawQuad(0, 0, 4, 4);
        AssertAllPixels(new Rgba(100, 50, 0));

        glDisable(GL_TEXTURE_2D);
        DrawPicture(Solid(Rgba.Blue, 8));
        glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 0, 0, 8, 8);
        glClear(GL_COLOR_BUFFER_BIT);
        DrawQuad(0, 0, 4, 4);
        AssertAllPixels(Rgba.Blue);
    }

    [Test]
    public void Only_a_change_of_the_first_level_generates_and_then_wholly()
    {
        Set(GL_GENERATE_MIPMAP, 0);
        Upload(Noise(32, 32));
        Set(GL_GENERATE_MIPMAP, 1);
        Upload(Noise(5, 5), level: 1);
        Assert.That(LevelParameter(GL_TEXTURE_WIDTH, 2), Is.Zero);

        UploadPart(Solid(Rgba.Red), 0, 0);
        AssertMeans();
        UploadPart(Solid(Rgba.Red), 15, 15, level: 1);
        UploadPart(Solid(Rgba.Red), 0, 0);
        AssertMeans();
    }

    [Test]
    public void A_border_is_reduced_along_its_length()
    {
        static Picture Framed(int size) => Paint(size + 2, size + 2, (x, y) => (x % (size + 1) == 0, y % (size + 1) == 0) switch
        {
            (true, true) => Rgba.White,
            (true, false) => Rgba.Red,
            (false, true) => Rgba.Green,
            _ => Rgba.Blue,
        });

        Upload(Framed(8), border: 1);
        DrawQuad();
        UploadPart(Solid(Rgba.Blue), 7, 7);
        for (var level = 1; level <= 3; level++) AssertSamePicture(Download(level), Framed(8 >> level));
    }

    [Test]
    public void A_paletted_level_takes_one_index_of_each_four()
    {
        glTexImage2D<int>(GL_TEXTURE_2D, 0, GL_COLOR_INDEX8_EXT, 4, 2, 0, GL_COLOR_INDEX, GL_INT, [1, 2, 3, 4, 5, 6, 7, 8]);
        Assert.That(
            Query<int>(2, values => glGetTexImage<int>(GL_TEXTURE_2D, 1, GL_COLOR_INDEX, GL_INT, values)), Is.EqualTo(new[] { 1, 3 }));
    }

    /// <summary>The share of a texel of the larger level in one of the smaller, along an axis.</summary>
    private static double Share(int texel, int size, int smallTexel, int smallSize) =>
        Math.Max(Math.Min((texel + 1.0) * smallSize / size, smallTexel + 1) - Math.Max((double)texel * smallSize / size, smallTexel), 0);

    private static void AssertMeans()
    {
        for (var (level, large) = (1, Download()); large.Pixels.Length > 1; large = Download(level++))
        {
            var (width, height) = (Math.Max(large.Width / 2, 1), Math.Max(large.Height / 2, 1));
            AssertSamePicture(Download(level), Paint(width, height, (x, y) =>
            {
                var taps = large.Pixels.Select((texel, index) => (texel,
                    Weight: Share(index % large.Width, large.Width, x, width) * Share(index / large.Width, large.Height, y, height)))
                    .Where(tap => tap.Weight > 0).ToArray();
                double Channel(int channel) => taps.Sum(tap => Units(tap.texel)[channel] * tap.Weight);
                return Rgba.FromUnit(Channel(0), Channel(1), Channel(2), Channel(3));
            }), tolerance: 1);
        }
    }
}
