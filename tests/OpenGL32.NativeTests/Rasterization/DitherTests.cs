namespace OpenGL32.NativeTests.Rasterization;

/// <summary>GL 1.1, 4.1.7, on a surface with five bits of red.</summary>
public sealed class DitherTests() : RasterizationTest(SurfaceFormat.HighColor)
{
    private const int Levels = 31;

    [Test]
    public void Mixes_the_two_nearest_levels_to_the_right_mean([Values(3.25f, 15.5f, 29.75f)] float level, [Values] bool clears)
    {
        var levels = Fill(level, clears);
        Assert.That(levels.Distinct(), Is.EquivalentTo(new[] { (int)level, (int)level + 1 }));
        Assert.That(levels.Average(), Is.EqualTo(level).Within(0.15));
    }

    [Test]
    public void Leaves_black_and_white_alone([Values(0, Levels)] int level, [Values] bool clears) => Assert.That(Fill(level, clears), Is.All.EqualTo(level));

    [Test]
    public void Gives_one_level_everywhere_when_it_is_off([Values] bool clears)
    {
        glDisable(GL_DITHER);
        Assert.That(Fill(15.25f, clears), Is.All.EqualTo(15));
    }

    [Test]
    public void Changes_nothing_at_eight_bits()
    {
        Reopen();
        glColor3ub(100, 101, 102);
        glRectf(-1, -1, 1, 1);
        AssertAllPixels(new Rgba(100, 101, 102));
    }

    private static int[] Fill(float level, bool clears)
    {
        glColor3f(level / Levels, 0, 0);
        glClearColor(level / Levels, 0, 0, 1);
        if (clears) glClear(GL_COLOR_BUFFER_BIT);
        else glRecti(0, 0, Size, Size);
        return [.. ReadPicture().Pixels.Select(pixel => (int)Math.Round(pixel.R * Levels / 255.0))];
    }
}
