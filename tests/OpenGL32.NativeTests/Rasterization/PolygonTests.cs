using OpenGL32.NativeTests.Randomized;

namespace OpenGL32.NativeTests.Rasterization;

/// <summary>GL 1.1, 3.5.</summary>
public sealed class PolygonTests : RasterizationTest
{
    private static readonly float[] Square = [4.5f, 4.5f, 12.5f, 4.5f, 12.5f, 12.5f, 4.5f, 12.5f];

    [Test]
    public void A_triangle_has_the_pixels_whose_centres_are_inside()
    {
        var dice = new Dice(2);
        for (var round = 0; round < 200; round++)
        {
            float[] corners = [.. Enumerable.Range(0, 6).Select(_ => dice.Integer(-8 * 16, 40 * 16) / 16f)];
            int Side((int X, int Y) pixel, int from, int to) => Math.Sign(
                (double)(corners[to] - corners[from]) * (pixel.Y + 0.5 - corners[from + 1])
                - (double)(corners[to + 1] - corners[from + 1]) * (pixel.X + 0.5 - corners[from]));
            glClear(GL_COLOR_BUFFER_BIT);
            Draw(GL_TRIANGLES, corners);

            var picture = ReadPicture();
            var wrong = Box(0, 0, Size, Size).Where(pixel => (Side(pixel, 0, 2), Side(pixel, 2, 4), Side(pixel, 4, 0))
                is (not 0 and var a, not 0 and var b, not 0 and var c)
                && (a == b && b == c) != (picture[pixel.X, pixel.Y] == Rgba.White));
            Assert.That(wrong, Is.Empty, string.Join(", ", corners));
        }
    }

    [Test]
    public void Colour_is_interpolated_with_perspective_and_depth_without()
    {
        glEnable(GL_DEPTH_TEST);
        glDepthFunc(GL_ALWAYS);
        glBegin(GL_QUAD_STRIP);
        foreach (var (end, w) in new[] { (0, 1), (1, 4) })
        {
            glColor3f(end, 0, 0);
            glVertex4f(end * Size * w, 0, end * w, w);
            glVertex4f(end * Size * w, Size * w, end * w, w);
        }

        glEnd();
        for (var x = 0; x < Size; x++)
        {
            var along = (x + 0.5) / Size;
            AssertPixel(x, 9, Rgba.FromUnit(along / 4 / (1 - along + along / 4), 0, 0), tolerance: 1);
            Assert.That(ReadDepth(x, 9), Is.EqualTo(along).Within(1e-6));
        }
    }

    [TestCase(GL_CCW, GL_BACK, true)]
    [TestCase(GL_CCW, GL_FRONT, false)]
    [TestCase(GL_CW, GL_BACK, false)]
    [TestCase(GL_CW, GL_FRONT, true)]
    [TestCase(GL_CCW, GL_FRONT_AND_BACK, false)]
    public void Culling_follows_the_winding_in_every_polygon_mode(int front, int culled, bool isDrawn)
    {
        glEnable(GL_CULL_FACE);
        glFrontFace(front);
        glCullFace(culled);
        foreach (var mode in new[] { GL_FILL, GL_LINE, GL_POINT })
        {
            glClear(GL_COLOR_BUFFER_BIT);
            glPolygonMode(GL_FRONT_AND_BACK, mode);
            Draw(GL_QUADS, Square);
            Assert.That(ReadPicture().Covered().Count > 0, Is.EqualTo(isDrawn), NameOf(mode));
        }
    }

    [Test]
    public void The_stipple_is_fixed_to_the_window()
    {
        var pattern = new Dice(3).Bytes(128);
        glPolygonStipple(pattern);
        glEnable(GL_POLYGON_STIPPLE);
        glRecti(3, 5, 30, 27);
        AssertCovers(Box(3, 5, 27, 22).Where(pixel => (pattern[pixel.Y * 4 + pixel.X / 8] << pixel.X % 8 & 0x80) != 0));
    }

    [Test]
    public void An_outline_has_no_inner_edge([Values(GL_QUADS, GL_POLYGON)] int primitive)
    {
        glPolygonMode(GL_FRONT, GL_LINE);
        Draw(primitive, Square);
        AssertCovers(Box(4, 4, 9, 9).Except(Box(5, 5, 7, 7)));
    }

    [Test]
    public void Each_side_has_its_own_mode()
    {
        glPolygonMode(GL_BACK, GL_POINT);
        glRectf(20, 20, 24, 24);
        glRectf(12.5f, 4.5f, 4.5f, 12.5f);
        AssertCovers(Box(20, 20, 4, 4).Concat([(4, 4), (12, 4), (12, 12), (4, 12)]));
    }

    [TestCase(GL_LINE, 8)]
    [TestCase(GL_POINT, 1)]
    public void An_edge_flag_belongs_to_the_edge_that_starts_at_its_vertex(int mode, int length)
    {
        glPolygonMode(GL_FRONT_AND_BACK, mode);
        glBegin(GL_POLYGON);
        for (var corner = 0; corner < 4; corner++)
        {
            glEdgeFlagv([corner == 1 ? (byte)GL_TRUE : (byte)GL_FALSE]);
            glVertex2fv(Square.AsSpan(corner * 2));
        }

        glEnd();
        AssertCovers(Box(12, 4, 1, length));
    }

    [Test]
    public void Strips_ignore_edge_flags()
    {
        glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
        glEdgeFlag(GL_FALSE);
        Draw(GL_QUAD_STRIP, 4.5f, 4.5f, 12.5f, 4.5f, 4.5f, 12.5f, 12.5f, 12.5f);
        AssertCovers(Box(4, 4, 9, 9).Except(Box(5, 5, 7, 7)));
    }

    // GL 1.1, 2.11: "edges introduced by clipping" are boundary edges.
    [Test]
    public void An_outline_is_closed_along_a_clip_plane()
    {
        glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
        glClipPlane(GL_CLIP_PLANE0, [-1, 0, 0, 8.5]);
        glEnable(GL_CLIP_PLANE0);
        Draw(GL_QUADS, Square);
        AssertCovers(Box(4, 4, 5, 9).Except(Box(5, 5, 3, 7)));
    }

    [TestCase(GL_FILL, GL_POLYGON_OFFSET_FILL, true)]
    [TestCase(GL_LINE, GL_POLYGON_OFFSET_LINE, true)]
    [TestCase(GL_POINT, GL_POLYGON_OFFSET_POINT, true)]
    [TestCase(GL_LINE, GL_POLYGON_OFFSET_FILL, false)]
    [TestCase(GL_FILL, GL_POLYGON_OFFSET_POINT, false)]
    public void The_offset_scales_the_depth_slope_in_the_mode_that_is_enabled(int mode, int capability, bool isOffset)
    {
        const float Slope = 1 / 64f;
        glEnable(GL_DEPTH_TEST);
        glDepthFunc(GL_ALWAYS);
        glEnable(capability);
        glPolygonOffset(3, 0);
        glPolygonMode(GL_FRONT_AND_BACK, mode);
        glBegin(GL_TRIANGLES);
        foreach (var (x, y) in new[] { (2f, 2f), (28f, 2f), (10.5f, 20.5f) }) glVertex3f(x, y, x * Slope);
        glEnd();

        var (column, row) = ReadPicture().Covered().MinBy(pixel => Math.Abs(pixel.X - 10) * 100 - pixel.Y);
        Assert.That(ReadDepth(column, row), Is.EqualTo((10.5f + (isOffset ? 3 : 0)) * Slope).Within(Slope / 2));
    }

    [Test]
    public void One_unit_of_offset_decides_a_depth_test([Values(16, 24, 32)] int bits, [Values(0.1f, 0.5f, 0.99f)] float depth)
    {
        Reopen(Size, Size, new SurfaceFormat(DepthBits: bits, StencilBits: 0));
        UseWindowCoordinates();
        glTranslatef(0, 0, depth);
        glEnable(GL_DEPTH_TEST);
        glClear(GL_DEPTH_BUFFER_BIT);
        glRecti(0, 0, Size, Size);
        glEnable(GL_POLYGON_OFFSET_FILL);
        glPolygonOffset(0, -1);
        glColor3f(0, 1, 0);
        glRecti(0, 0, Size, Size);
        AssertAllPixels(Rgba.Green);
    }

    [Test]
    public void A_smooth_triangle_covers_its_area()
    {
        glEnable(GL_POLYGON_SMOOTH);
        Draw(GL_TRIANGLES, 3.3f, 2.1f, 27.3f, 6.1f, 11.3f, 26.1f);
        Assert.That(CoveredArea(), Is.EqualTo((24 * 24 - 4 * 8) / 2).Within(2).Percent);
        AssertPixel(13, 11, Rgba.White);
    }

    [Test]
    public void A_smooth_polygon_has_soft_edges_and_no_seam()
    {
        glEnable(GL_POLYGON_SMOOTH);
        Draw(GL_POLYGON, 4.25f, 4, 20, 4, 20, 20, 4.25f, 20);
        AssertRectangle(5, 4, 15, 16, Rgba.White, tolerance: 1);
        AssertRectangle(4, 5, 1, 14, new Rgba(255, 255, 255, 191), tolerance: 4);
    }
}
