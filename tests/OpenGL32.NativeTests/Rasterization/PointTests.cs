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

    [TestCase(0f, 255f, 6)]
    [TestCase(8f, 255f, 8)]
    [TestCase(0f, 4f, 4)]
    public void Distance_shrinks_a_point_within_its_limits(float least, float most, int side)
    {
        glPointSize(60);
        glPointParameterfARB(GL_POINT_SIZE_MIN, least);
        glPointParameterfARB(GL_POINT_SIZE_MAX, most);
        // The vertex is 20 from the eye, so the divisor is the root of 20 + 2 * 20 + 0.1 * 400.
        glPointParameterfvARB(GL_POINT_DISTANCE_ATTENUATION, [20, 2, 0.1f]);
        Draw(GL_POINTS, 12, 16);
        AssertCovers(Box(12 - side / 2, 16 - side / 2, side, side));
    }

    [TestCase(GL_POINTS)]
    [TestCase(GL_TRIANGLES)]
    public void A_sprite_is_a_square_with_the_first_row_of_its_texture_on_top(int primitive)
    {
        DefineTexture(GL_TEXTURE2);
        glTexEnvi(GL_POINT_SPRITE_ARB, GL_COORD_REPLACE_ARB, GL_TRUE);
        glEnable(GL_POINT_SMOOTH);
        glPolygonMode(GL_FRONT_AND_BACK, GL_POINT);
        Draw(primitive, 10, 10, 26, 10, 10, 26);

        AssertRectangle(6, 10, 4, 4, Rgba.Red);
        AssertRectangle(10, 10, 4, 4, Rgba.Green);
        AssertRectangle(6, 6, 4, 4, Rgba.Blue);
        AssertRectangle(10, 6, 4, 4, Rgba.White);
        Assert.That(ReadPicture().Covered(), Has.Count.EqualTo(3 * 8 * 8));
    }

    [Test]
    public void A_sprite_keeps_the_coordinates_of_a_unit_that_does_not_replace_them()
    {
        glTexEnvi(GL_POINT_SPRITE_ARB, GL_COORD_REPLACE_ARB, GL_TRUE);
        DefineTexture(GL_TEXTURE1);
        glMultiTexCoord2fARB(GL_TEXTURE1, 0.75f, 0.25f);
        Draw(GL_POINTS, 10, 10);
        AssertRectangle(6, 6, 8, 8, Rgba.Green);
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

    private static void DefineTexture(int unit)
    {
        glActiveTextureARB(unit);
        glEnable(GL_TEXTURE_2D);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 2, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, [Rgba.Red, Rgba.Green, Rgba.Blue, Rgba.White]);
        glEnable(GL_POINT_SPRITE_ARB);
        glPointSize(8);
    }
}
