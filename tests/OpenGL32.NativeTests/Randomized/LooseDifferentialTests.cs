namespace OpenGL32.NativeTests.Randomized;

/// <summary>Compares what the specification lets implementations place or filter a little differently: points, lines, outlines and mipmaps.</summary>
public sealed class LooseDifferentialTests
{
    private const int Size = 96;

    private static IEnumerable<int> Seeds => Enumerable.Range(1, 25 * Seeded.Effort);

    [Test]
    public void Points_look_as_on_llvmpipe([ValueSource(nameof(Seeds))] int seed) => AssertAlikeWithinAPixel(seed, dice =>
    {
        glPointSize(dice.Integer(1, 6));
        // Inside the view, since a driver may keep a wide point whose centre is outside.
        Send(dice, GL_POINTS, count: 60, reach: 0.95f);
    });

    [Test]
    public void Lines_look_as_on_llvmpipe([ValueSource(nameof(Seeds))] int seed) => AssertAlikeWithinAPixel(seed, dice =>
    {
        var width = dice.Pick(1, 1, 2, 3);
        glLineWidth(width);
        Send(dice, dice.Pick(GL_LINES, GL_LINE_STRIP, GL_LINE_LOOP), count: 6, reach: width == 1 ? 1.4f : 0.9f);
    });

    [Test]
    public void Polygon_modes_look_as_on_llvmpipe([ValueSource(nameof(Seeds))] int seed) => AssertAlikeWithinAPixel(seed, dice =>
    {
        var (front, back) = (dice.Pick(GL_LINE, GL_LINE, GL_POINT), dice.Pick(GL_LINE, GL_POINT, GL_FILL));
        glPolygonMode(GL_FRONT, front);
        glPolygonMode(GL_BACK, back);
        if (dice.OneIn(3)) glEnable(GL_CULL_FACE);
        // The edges of a thin triangle overlap, and the order in which they are drawn is not specified.
        glEnable(GL_BLEND);
        glBlendEquation(GL_MAX);
        Send(dice, dice.Pick(GL_TRIANGLES, GL_TRIANGLE_STRIP, GL_TRIANGLE_FAN), count: 6, reach: front == GL_POINT || back == GL_POINT ? 0.95f : 1.4f);
    });

    // Each level is one grey, a step from the next, so a pixel shows its level of detail.
    [Test]
    public void Mipmap_levels_are_chosen_as_on_llvmpipe([ValueSource(nameof(Seeds))] int seed)
    {
        const int levels = 8, step = 32;
        var blends = seed % 2 == 0;
        var (actual, expected) = RenderBoth(seed, dice =>
        {
            for (int level = 0, side = 1 << (levels - 1); level < levels; level++, side /= 2)
                glTexImage2D(GL_TEXTURE_2D, level, GL_LUMINANCE8, side, side, 0, GL_LUMINANCE, GL_FLOAT,
                    Enumerable.Repeat(level * step / 255f, side * side).ToArray());
            glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, blends ? GL_LINEAR_MIPMAP_LINEAR : GL_LINEAR_MIPMAP_NEAREST);
            glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_REPLACE);
            glEnable(GL_TEXTURE_2D);
            var repeats = dice.Real(1, 12);
            glBegin(GL_TRIANGLE_FAN);
            foreach (var (x, y) in new[] { (-1, -1), (1, -1), (1, 1), (-1, 1) })
            {
                var w = y > 0 ? 1 + seed % 4 : 1;
                glTexCoord2f(x * repeats, y * repeats);
                glVertex4f(x * w, y * w, 0, w);
            }

            glEnd();
        });

        // GL 1.5, 3.8.8 lets the scale factor be off by a factor of two at most; the two are much closer.
        AssertSamePicture(actual, expected, tolerance: blends ? step / 2 : step);
        Assert.That(actual.Pixels.Average(pixel => pixel.R), Is.EqualTo(expected.Pixels.Average(pixel => pixel.R)).Within(step / 4));
    }

    private static void Send(Dice dice, int mode, int count, float reach)
    {
        glShadeModel(dice.OneIn(3) ? GL_FLAT : GL_SMOOTH);
        glBegin(mode);
        for (var index = 0; index < count; index++)
        {
            var w = dice.Real(1, 2);
            glColor3fv(dice.Reals(3, 0.3f));
            // GL 1.5, 2.6.2: strips and fans ignore edge flags. Mesa does not always.
            glEdgeFlag(dice.OneIn(5) && mode == GL_TRIANGLES ? (byte)GL_FALSE : (byte)GL_TRUE);
            glVertex4f(dice.Real(-reach, reach) * w, dice.Real(-reach, reach) * w, 0, w);
        }

        glEnd();
    }

    private static (Picture Actual, Picture Expected) RenderBoth(int seed, Action<Dice> draw) =>
        (Canvas.Render(GlLibrary.Default, Size, Size, () => draw(new Dice(seed))), Canvas.Render(GlLibrary.Llvmpipe, Size, Size, () => draw(new Dice(seed))));

    /// <summary>GL 1.5, 3.4.1 lets a line's fragments lie one pixel from where the diamond-exit rule puts them.</summary>
    private static void AssertAlikeWithinAPixel(int seed, Action<Dice> draw)
    {
        const int tolerance = 12, mostStrays = 4;
        var (actual, expected) = RenderBoth(seed, draw);
        Assert.That(actual.Covered(), Has.Count.EqualTo(expected.Covered().Count).Within(mostStrays + expected.Covered().Count / 25));
        Assert.That(Strays(actual, expected), Has.Count.AtMost(mostStrays));
        Assert.That(Strays(expected, actual), Has.Count.AtMost(mostStrays));

        static List<(int X, int Y)> Strays(Picture picture, Picture other) => picture.Covered().FindAll(pixel => !Enumerable.Range(0, 9).Any(near =>
            other[Math.Clamp(pixel.X + near % 3 - 1, 0, Size - 1), Math.Clamp(pixel.Y + near / 3 - 1, 0, Size - 1)]
                .DistanceTo(picture[pixel.X, pixel.Y]) <= tolerance));
    }
}
