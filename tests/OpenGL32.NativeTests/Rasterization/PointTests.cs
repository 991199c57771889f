namespace OpenGL32.NativeTests.Rasterization;

/// <summary>GL 1.1, 3.3.</summary>
public sealed class PointTests : RasterizationTest
{
    [TestCase(1f, 10f, 12f, 10, 12, 1)]
    [TestCase(1f, 10.9f, 12.1f, 10, 12, 1)]
    [TestCase(0.2f, 10.5f, 12.5f, 10, 12, 1)]
    [TestCase(2f, 10.4f, 12.6f, 9, 12, 2)]
    [TestCase(2.4f, 10.5f, 12.5f, 10, 12, 2)]
    [TestCase(2.6f, 10.9f, 12.1f, 9, 11, 3)]
    [TestCase(7f, 10f, 12f, 7, 9, 7)]
    public void An_odd_size_centres_on_a_pixel_and_an_even_one_on_a_corner(float size, float x, float y, int left, int bottom, int side)
    {
        glPointSize(size);
        Draw(GL_POINTS, x, y);
        AssertCovers(Box(left, bottom, side, side));
    }

    [Test]
    public void A_wide_point_is_clipped_by_its_centre_and_not_by_the_viewport()
    {
        glViewport(8, 8, 8, 8);
        glPointSize(5);
        Draw(GL_POINTS, 2, 2, -2, 30);
        AssertCovers(Box(6, 6, 5, 5));
    }

    [Test]
    public void Every_fragment_has_the_data_of_the_vertex()
    {
        glEnable(GL_DEPTH_TEST);
        glDepthFunc(GL_ALWAYS);
        glPointSize(9);
        glColor4ub(10, 20, 30, 40);
        glBegin(GL_POINTS);
        glVertex3f(10.5f, 10.5f, 0.25f);
        glEnd();
        AssertRectangle(6, 6, 9, 9, new Rgba(10, 20, 30, 40));
        Assert.That(new[] { ReadDepth(6, 6), ReadDepth(14, 14) }, Is.All.EqualTo(0.25).Within(1e-6));
    }

    [Test]
    public void A_smooth_point_covers_the_area_of_its_disc([Values(1f, 2.5f, 8f, 21f)] float size, [Values(16f, 15.5f, 16.3f)] float centre)
    {
        glEnable(GL_POINT_SMOOTH);
        glPointSize(size);
        Draw(GL_POINTS, centre, centre);
        var area = Math.PI * size * size / 4;
        Assert.That(CoveredArea(), Is.EqualTo(area).Within(0.25 + area * 0.03));
    }

    [Test]
    public void A_smooth_point_is_solid_inside_and_leaves_the_corners()
    {
        glEnable(GL_POINT_SMOOTH);
        glPointSize(16);
        Draw(GL_POINTS, 16, 16);
        AssertRectangle(11, 11, 10, 10, Rgba.White);
        AssertRectangle(8, 8, 2, 2, Rgba.Transparent);
    }
}
