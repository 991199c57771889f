using CsCheck;

namespace OpenGL32.NativeTests.Randomized;

public sealed class InvarianceTests
{
    private const int Layers = 6;

    private static readonly Gen<(int Seed, int Width, int Height, SurfaceFormat Format)> Scenes = Gen.Select(
        Gen.Int.Uniform, Gen.Int[20, 200], Gen.Int[20, 200],
        Gen.OneOf(SurfaceFormat.Default, SurfaceFormat.Default, SurfaceFormat.HighColor, SurfaceFormat.Multisampled,
            new SurfaceFormat(ColorFormat.Rgb8, DepthBits: 32)));

    [Test]
    public void Flavours_and_thread_counts_give_the_same_bytes() => Seeded.Check(Scenes, cases: 100, scene =>
    {
        var expected = Render(GlLibrary.Default.With("threads=1"), scene);
        foreach (var library in new[] { GlLibrary.Default.With("threads=5"), GlLibrary.Default.With("threads=16"), GlLibrary.Portable.With("threads=2") })
        {
            var actual = Render(library, scene);
            AssertSamePicture(actual.Color, expected.Color);
            Assert.That(actual.DepthAndStencil.AsSpan().SequenceEqual(expected.DepthAndStencil), $"depth and stencil on {library}");
        }
    });

    // GL 1.1, appendix A.3, rule 2: a second pass under other states must find its own depths.
    [Test]
    public void Depth_does_not_depend_on_the_fragment_states() => Seeded.Check(Gen.Int.Uniform, cases: 40, seed =>
    {
        using var canvas = new Canvas(90, 70);
        glEnable(GL_DEPTH_TEST);
        glClear(GL_DEPTH_BUFFER_BIT);
        glFrustum(-0.5, 0.5, -0.5, 0.5, 1, 4);
        glTranslatef(0, 0, -2);
        void DrawShape()
        {
            var dice = new Dice(seed);
            new RandomScene(seed, isPortable: false).DrawPrimitives(() => dice.Real(-1.4f, 1.4f));
        }

        DrawShape();
        var firstPass = ReadDepthAndStencil();

        glClear(GL_DEPTH_BUFFER_BIT);
        foreach (var capability in new[] { GL_BLEND, GL_FOG, GL_ALPHA_TEST, GL_STENCIL_TEST, GL_TEXTURE_2D, GL_LIGHTING }) glEnable(capability);
        RandomTexture.Define(new Dice(seed), isPortable: false);
        DrawShape();
        Assert.That(ReadDepthAndStencil().AsSpan().SequenceEqual(firstPass));
    });

    // Whether a hidden pixel has been dropped by the time of texturing depends on where batches end, and so on timing.
    [Test]
    public void A_pixel_samples_the_same_level_whichever_neighbours_are_hidden()
    {
        const int size = 64, levels = 7;
        using var canvas = new Canvas(size, size);
        for (var level = 0; level < levels; level++)
        {
            var texels = Enumerable.Repeat((byte)(level * 40), size * size).ToArray();
            glTexImage2D(GL_TEXTURE_2D, level, GL_LUMINANCE, size >> level, size >> level, 0, GL_LUMINANCE, GL_UNSIGNED_BYTE, texels);
        }

        glEnable(GL_TEXTURE_2D);
        glEnable(GL_DEPTH_TEST);
        glFrustum(-1, 1, -1, 1, 1, 20);
        Picture DrawWall(int hiddenColumns)
        {
            glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
            glEnable(GL_SCISSOR_TEST);
            glClearDepth(0);
            for (var x = 0; x < size; x += 4)
            {
                glScissor(x, 0, hiddenColumns, size);
                glClear(GL_DEPTH_BUFFER_BIT);
            }

            glClearDepth(1);
            glDisable(GL_SCISSOR_TEST);
            glBegin(GL_QUADS);
            foreach (var (s, t) in new[] { (0, 0), (1, 0), (1, 1), (0, 1) })
            {
                glTexCoord2f(4 * s, t);
                glVertex3f(-1, 2 * t - 1, -1 - 15 * s);
            }

            glEnd();
            return ReadPicture();
        }

        Picture whole = DrawWall(0), partly = DrawWall(2);
        var shown = Enumerable.Range(0, size).Where(x => x % 4 >= 2).ToArray();
        Assert.That(shown.Select(x => whole[x, size / 2]).Distinct().Count(), Is.GreaterThan(4), "the wall spans several levels");
        Assert.That(shown.Select(x => partly[x, size / 2]), Is.EqualTo(shown.Select(x => whole[x, size / 2])));
    }

    internal static uint[] ReadDepthAndStencil()
    {
        var (width, height) = (Canvas.Current.Width, Canvas.Current.Height);
        var values = new uint[width * height * 2];
        glReadPixels(0, 0, width, height, GL_DEPTH_COMPONENT, GL_UNSIGNED_INT, values);
        if (Canvas.Current.Format.StencilBits > 0) glReadPixels(0, 0, width, height, GL_STENCIL_INDEX, GL_UNSIGNED_INT, values.AsSpan(width * height));
        return values;
    }

    private static (Picture Color, uint[] DepthAndStencil) Render(GlLibrary library, (int Seed, int Width, int Height, SurfaceFormat Format) scene)
    {
        using var canvas = new Canvas(scene.Width, scene.Height, scene.Format, library);
        new RandomScene(scene.Seed, isPortable: false).Draw(Layers);
        AssertNoError();
        return (ReadPicture(), ReadDepthAndStencil());
    }
}
