using System.Numerics;
using OpenGL32.NativeTests.Randomized;

namespace OpenGL32.NativeTests.Rasterization;

/// <summary>GL 1.5, 3.2.1 and 4.1.3, with four samples a pixel.</summary>
public sealed unsafe class MultisampleTests() : RasterizationTest(SurfaceFormat.Multisampled)
{
    private static readonly Vector2[] Samples = [new(0.375f, 0.125f), new(0.875f, 0.375f), new(0.125f, 0.625f), new(0.625f, 0.875f)];

    [Test]
    public void A_pixel_is_the_mean_of_the_samples_that_a_triangle_covers([Values(3f, 14f, 60f, 3000f)] float reach)
    {
        var dice = new Dice((int)reach);
        for (var round = 0; round < 40; round++)
        {
            // Odd multiples of 1/64 are exact as subpixels, and keep the vertices off the samples.
            Vector2[] corners = [.. Enumerable.Range(0, 3).Select(_ => new Vector2(Place(), Place()))];
            glClear(GL_COLOR_BUFFER_BIT);
            Draw(GL_TRIANGLES, [.. corners.SelectMany(corner => new[] { corner.X, corner.Y })]);
            double Side(int edge, Vector2 point) =>
                Cross(corners[(edge + 1) % 3] - corners[edge], point - corners[edge]) * Math.Sign(Cross(corners[1] - corners[0], corners[2] - corners[0]));
            AssertCoverage(point => Side(0, point) > 0 && Side(1, point) > 0 && Side(2, point) > 0, outliers: 1);
        }

        float Place() => Size / 2 + (MathF.Floor(dice.Real(-reach, reach) * 32) * 2 + 1) / 64;
    }

    [Test]
    public void Triangles_that_share_edges_cover_each_sample_once([Values(1f, 4f, 400f)] float cell)
    {
        glEnable(GL_BLEND);
        glBlendFunc(GL_ONE, GL_ONE);
        glColor4ub(40, 40, 40, 40);
        var dice = new Dice(1);
        var count = (int)(Size / cell) + 3;
        // Multiples of an eighth put many edges through samples.
        var grid = Enumerable.Range(0, count * count)
            .Select(index => new Vector2(index % count - 1, index / count - 1) * cell
                + new Vector2(dice.Integer(0, 2), dice.Integer(0, 2)) / 8 + new Vector2(3 / 8f))
            .ToArray();
        for (var row = 0; row + 1 < count; row++)
        {
            var strip = Enumerable.Range(0, 2 * count).Select(index => grid[(row + index % 2) * count + index / 2]);
            Draw(GL_TRIANGLE_STRIP, [.. strip.SelectMany(corner => new[] { corner.X, corner.Y })]);
        }

        AssertAllPixels(new Rgba(40, 40, 40, 40));
    }

    [Test]
    public void Each_sample_has_its_own_depth([Values] bool slopeFirst)
    {
        glEnable(GL_DEPTH_TEST);
        glClear(GL_DEPTH_BUFFER_BIT);
        foreach (var isSloped in new[] { slopeFirst, !slopeFirst })
        {
            glColor4f(isSloped ? 1 : 0, isSloped ? 1 : 0, isSloped ? 1 : 0, isSloped ? 1 : 0);
            glBegin(GL_QUADS);
            foreach (var (x, y) in new[] { (0, 0), (Size, 0), (Size, Size), (0, Size) }) glVertex3f(x, y, isSloped ? (x + y / 4f) / 64 : 17.3f / 64);
            glEnd();
        }

        AssertCoverage(point => point.X + point.Y / 4 < 17.3f);
        Assert.That(ReadDepth(4, 8), Is.EqualTo((4.5f + 8.5f / 4) / 64).Within(0.01));
    }

    [Test]
    public void Each_sample_has_its_own_stencil_value()
    {
        glEnable(GL_STENCIL_TEST);
        glStencilOp(GL_KEEP, GL_KEEP, GL_INCR);
        glColorMask(0, 0, 0, 0);
        glRectf(3.5f, 0, 20.25f, Size);
        glRectf(0, 6.75f, Size, 11.5f);
        glColorMask(1, 1, 1, 1);
        glStencilFunc(GL_EQUAL, 1, 255);
        glRectf(0, 0, Size, Size);
        AssertCoverage(point => (point.X is > 3.5f and < 20.25f) ^ (point.Y is > 6.75f and < 11.5f));
    }

    [Test]
    public void A_clear_within_a_scissor_box_keeps_the_samples_outside_it()
    {
        glEnable(GL_DEPTH_TEST);
        glClear(GL_DEPTH_BUFFER_BIT);
        glRectf(0, 0, 9.5f, Size);
        glEnable(GL_SCISSOR_TEST);
        glScissor(9, 5, 14, 10);
        glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
        glDisable(GL_SCISSOR_TEST);
        glDepthFunc(GL_EQUAL);
        glColor4f(0, 0, 0, 0);
        glRectf(0, 0, Size, 20.5f);
        AssertCoverage(point => point is { X: < 9.5f, Y: > 20.5f });
    }

    [Test]
    public void An_image_replaces_every_sample_of_its_pixels()
    {
        glRectf(0, 0, 9.5f, Size);
        glWindowPos2i(9, 0);
        glDrawPixels(1, Size, GL_RGBA, GL_UNSIGNED_BYTE, Enumerable.Repeat((byte)128, 4 * Size).ToArray());
        glColor4f(0, 0, 0, 0);
        glRectf(9.5f, 0, Size, Size);
        AssertRectangle(9, 0, 1, Size, new Rgba(64, 64, 64, 64));
    }

    [Test]
    public void Drawn_stencil_values_replace_every_sample_of_their_pixels()
    {
        glEnable(GL_STENCIL_TEST);
        glStencilOp(GL_KEEP, GL_KEEP, GL_INCR);
        glRectf(0, 0, 9.5f, Size);
        glWindowPos2i(9, 0);
        glDrawPixels(1, Size, GL_STENCIL_INDEX, GL_UNSIGNED_INT, Enumerable.Repeat(7, Size).ToArray());
        glClear(GL_COLOR_BUFFER_BIT);
        glStencilFunc(GL_EQUAL, 7, 255);
        glRectf(0, 0, Size, Size);
        AssertCoverage(point => point.X is > 9 and < 10);
    }

    [Test]
    public void A_line_is_a_rectangle_and_a_point_a_disc()
    {
        Vector2 from = new(3.25f, 4.5f), run = new(20, 9.5f), centre = new(12.25f, 23.5f);
        glEnable(GL_LINE_SMOOTH);
        glLineWidth(2.5f);
        Draw(GL_LINES, from.X, from.Y, from.X + run.X, from.Y + run.Y);
        glPointSize(9.3f);
        Draw(GL_POINTS, centre.X, centre.Y);
        AssertCoverage(point => Vector2.Distance(point, centre) < 9.3f / 2
            || (Vector2.Dot(point - from, run) / run.LengthSquared() is >= 0 and < 1 && Math.Abs(Cross(run, point - from)) / run.Length() < 1.25));
    }

    [Test]
    public void A_point_below_the_threshold_fades_instead_of_shrinking()
    {
        glPointParameterf(GL_POINT_FADE_THRESHOLD_SIZE, 8);
        glPointSize(4);
        Draw(GL_POINTS, 16, 16);
        AssertRectangle(14, 14, 4, 4, new Rgba(255, 255, 255, 64));
    }

    [Test]
    public void Switched_off_it_draws_whole_pixels_and_skips_the_coverage_operations()
    {
        glDisable(GL_MULTISAMPLE);
        glEnable(GL_SAMPLE_COVERAGE);
        glSampleCoverage(0, GL_FALSE);
        glRectf(2.25f, 3.75f, 9.75f, 8.25f);
        AssertCoverage(point => point is { X: > 2 and < 10, Y: > 4 and < 8 });
    }

    [Test]
    public void A_coverage_value_and_its_inverse_share_the_samples([Values(0, 0.25f, 0.5f, 1)] float value)
    {
        glEnable(GL_SAMPLE_COVERAGE);
        glSampleCoverage(value, GL_FALSE);
        glColor3f(1, 0, 0);
        glRectf(0, 0, Size, Size);
        glSampleCoverageARB(value, GL_TRUE);
        glColor3f(0, 0, 1);
        glRectf(0, 0, Size, Size);
        AssertAllPixels(Rgba.FromUnit(value, 0, 1 - value));
    }

    [Test]
    public void Alpha_to_coverage_keeps_that_share_of_the_samples_and_of_their_depths([Values(0, 0.3f, 0.5f, 0.9f, 1)] float alpha)
    {
        glEnable(GL_DEPTH_TEST);
        glClear(GL_DEPTH_BUFFER_BIT);
        glEnable(GL_SAMPLE_ALPHA_TO_COVERAGE);
        glEnable(GL_SAMPLE_ALPHA_TO_ONE);
        glColor4f(1, 0, 0, alpha);
        glRectf(0, 0, Size, Size);
        glColor4f(0, 0, 1, 1);
        glRectf(0, 0, Size, Size);

        var pixels = ReadPicture().Pixels;
        Assert.That(pixels.Average(pixel => pixel.R / 255.0), Is.EqualTo(alpha).Within(1 / 32.0));
        Assert.That(pixels.Select(pixel => pixel.R + pixel.B), Is.All.InRange(255, 256));
        Assert.That(pixels.Select(pixel => pixel.A), Is.All.EqualTo(255));
    }

    [Test]
    public void A_query_counts_samples()
    {
        glBeginQuery(GL_SAMPLES_PASSED, 1);
        glRectf(0, 0, 10.5f, 3);
        glEndQuery(GL_SAMPLES_PASSED);
        Assert.That(Query<int>(1, values => glGetQueryObjectiv(1, GL_QUERY_RESULT, values))[0], Is.EqualTo(4 * 10.5 * 3));
    }

    [Test]
    public void A_sliver_takes_no_colour_from_beyond_its_vertices()
    {
        glClearColor(0.5f, 0.5f, 0.5f, 1);
        glClear(GL_COLOR_BUFFER_BIT);
        glBegin(GL_TRIANGLES);
        glColor3f(0.5f, 0.5f, 0.5f);
        glVertex2f(0, 5.1f);
        glVertex2f(Size, 5.1f);
        glColor3f(0.6f, 0.6f, 0.6f);
        glVertex2f(Size, 5.15f);
        glEnd();
        Assert.That(ReadPicture().Pixels.Select(pixel => (int)pixel.R), Is.All.InRange(127, 135).And.Some.GreaterThan(128));
    }

    [Test]
    public void The_samples_outlast_a_swap()
    {
        glRectf(0, 0, 9.5f, Size);
        Canvas.SwapBuffers();
        glRectf(9.5f, 0, Size, Size);
        AssertAllPixels(Rgba.White);
    }

    private static double Cross(Vector2 first, Vector2 second) => (double)first.X * second.Y - (double)first.Y * second.X;

    /// <summary>Checks that each pixel is white by the share of its samples that lie in a region.</summary>
    private static void AssertCoverage(Func<Vector2, bool> contains, int outliers = 0)
    {
        var expected = new Picture(Size, Size);
        for (var index = 0; index < expected.Pixels.Length; index++)
        {
            var share = Samples.Count(sample => contains(new Vector2(index % Size, index / Size) + sample)) / 4.0;
            expected.Pixels[index] = Rgba.FromUnit(share, share, share, share);
        }

        AssertSamePicture(ReadPicture(), expected, outliers: outliers);
    }
}
