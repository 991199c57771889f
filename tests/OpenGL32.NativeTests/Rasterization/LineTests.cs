using OpenGL32.NativeTests.Randomized;

namespace OpenGL32.NativeTests.Rasterization;

/// <summary>GL 1.1, 3.4.</summary>
public sealed class LineTests : RasterizationTest
{
    [TestCase(4.5f, 8.5f, 12.5f, 8.5f, 4, 8, 8, 1)]
    [TestCase(12.5f, 8.5f, 4.5f, 8.5f, 5, 8, 8, 1)]
    [TestCase(8.5f, 4.5f, 8.5f, 12.5f, 8, 4, 1, 8)]
    [TestCase(8.5f, 12.5f, 8.5f, 4.5f, 8, 5, 1, 8)]
    [TestCase(4.375f, 8.375f, 12.375f, 8.375f, 4, 8, 8, 1)]
    public void A_segment_has_its_first_pixel_and_not_its_last(float x0, float y0, float x1, float y1, int left, int bottom, int width, int height)
    {
        Draw(GL_LINES, x0, y0, x1, y1);
        AssertCovers(Box(left, bottom, width, height));
    }

    [Test]
    public void A_segment_has_the_pixels_whose_diamonds_it_leaves()
    {
        var dice = new Dice(1);
        for (var round = 0; round < 300; round++)
        {
            // Ends on odd 128ths and even 64ths are exact in the rasterizer and never lie on the edge of a diamond.
            float[] ends = [.. Enumerable.Range(0, 4).Select(index => dice.Integer(64, 31 * 64) / 64f + (index % 2 == 0 ? 1 / 128f : 0))];
            var margins = Box(0, 0, Size, Size).ToDictionary(pixel => pixel, pixel => ExitMargin(pixel, ends));
            if (margins.Values.Any(margin => Math.Abs(margin) < 1e-9)) continue;

            glClear(GL_COLOR_BUFFER_BIT);
            Draw(GL_LINES, ends);
            Assert.That(ReadPicture().Covered(), Is.EquivalentTo(margins.Keys.Where(pixel => margins[pixel] > 0)), string.Join(", ", ends));
        }
    }

    [Test]
    public void A_loop_draws_each_corner_once()
    {
        glEnable(GL_COLOR_LOGIC_OP);
        glLogicOp(GL_XOR);
        Draw(GL_LINE_LOOP, 4.5f, 4.5f, 20.5f, 4.5f, 20.5f, 10.5f, 4.5f, 10.5f);
        AssertCovers(Box(4, 4, 17, 7).Except(Box(5, 5, 15, 5)));
    }

    [TestCase(3f, 8.5f, 7, 3)]
    [TestCase(2f, 8.75f, 8, 2)]
    [TestCase(2f, 8.25f, 7, 2)]
    [TestCase(4.4f, 8.75f, 7, 4)]
    [TestCase(0.3f, 8.5f, 8, 1)]
    public void A_wide_line_repeats_each_fragment_along_the_minor_axis(float width, float y, int bottom, int rows)
    {
        glLineWidth(width);
        Draw(GL_LINES, 4.5f, y, 12.5f, y);
        AssertCovers(Box(4, bottom, 8, rows));
    }

    [Test]
    public void A_wide_slanted_line_has_whole_columns()
    {
        glLineWidth(5);
        Draw(GL_LINES, 4.5f, 8.5f, 24.5f, 19.5f);
        var columns = ReadPicture().Covered().CountBy(pixel => pixel.X).Select(column => (column.Key, column.Value));
        Assert.That(columns, Is.EquivalentTo(Enumerable.Range(4, 20).Select(x => (x, 5))));
    }

    [Test]
    public void Colour_is_interpolated_along_the_segment()
    {
        glBegin(GL_LINES);
        glColor3ub(0, 0, 0);
        glVertex2f(0.5f, 3.5f);
        glColor3ub(200, 0, 0);
        glVertex2f(20.5f, 3.5f);
        glEnd();
        for (var x = 0; x < 20; x++) AssertPixel(x, 3, new Rgba((byte)(x * 10), 0, 0), tolerance: 1);
    }

    [TestCase(1, 0x00FF)]
    [TestCase(3, 0xA5A5)]
    public void The_stipple_starts_at_its_lowest_bit_and_runs_on_through_a_strip(int factor, int pattern)
    {
        glEnable(GL_LINE_STIPPLE);
        glLineStipple(factor, (ushort)pattern);
        Draw(GL_LINE_STRIP, 0.5f, 3.5f, 5.5f, 3.5f, 30.5f, 3.5f);
        AssertCovers(Box(0, 3, 30, 1).Where(pixel => (pattern >> (pixel.X / factor % 16) & 1) != 0));
    }

    [Test]
    public void The_stipple_starts_again_with_each_separate_segment()
    {
        glEnable(GL_LINE_STIPPLE);
        glLineStipple(1, 0x0003);
        glLineWidth(3);
        Draw(GL_LINES, 0.5f, 3.5f, 5.5f, 3.5f, 20.5f, 9.5f, 10.5f, 9.5f);
        AssertCovers(Box(0, 2, 2, 3).Concat(Box(19, 8, 2, 3)));
    }

    [Test]
    public void A_smooth_line_covers_the_area_of_its_rectangle([Values(1f, 2.5f, 6f)] float width, [Values(0, 20, 45, 90, 200)] int degrees)
    {
        const float Length = 20;
        var (rise, run) = MathF.SinCos(float.DegreesToRadians(degrees));
        glEnable(GL_LINE_SMOOTH);
        glLineWidth(width);
        Draw(GL_LINES, 16 - run * Length / 2, 16.2f - rise * Length / 2, 16 + run * Length / 2, 16.2f + rise * Length / 2);
        Assert.That(CoveredArea(), Is.EqualTo(width * Length).Within(5).Percent);
    }

    [Test]
    public void A_smooth_line_between_two_rows_gives_each_its_share()
    {
        glEnable(GL_LINE_SMOOTH);
        Draw(GL_LINES, 4, 8.25f, 20, 8.25f);
        Assert.That(new[] { ReadPixel(10, 6).A, ReadPixel(10, 7).A, ReadPixel(10, 8).A, ReadPixel(10, 9).A }, Is.EqualTo(new[] { 0, 64, 191, 0 }).Within(4));
    }

    // Positive if the segment passes through the pixel's diamond and does not end in it. The distance to the centre is convex along
    // the segment, so it is least at an end or where the segment crosses one of the diamond's diagonals.
    private static double ExitMargin((int X, int Y) pixel, float[] ends)
    {
        double x = ends[0] - pixel.X - 0.5, y = ends[1] - pixel.Y - 0.5, run = ends[2] - ends[0], rise = ends[3] - ends[1];
        double Distance(double along) => Math.Abs(x + run * along) + Math.Abs(y + rise * along);
        var nearest = new[] { 0, 1, -x / run, -y / rise }.Where(along => along is >= 0 and <= 1).Min(Distance);
        return Math.Min(0.5 - nearest, Distance(1) - 0.5);
    }
}
