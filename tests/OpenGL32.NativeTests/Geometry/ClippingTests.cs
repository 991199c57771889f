using System.Numerics;
using OpenGL32.NativeTests.Feedback;

namespace OpenGL32.NativeTests.Geometry;

public sealed class ClippingTests : FeedbackTest
{
    [Test]
    public void Cuts_a_polygon_at_each_user_plane([Range(GL_CLIP_PLANE0, GL_CLIP_PLANE5)] int plane)
    {
        glTranslatef(4, 0, 0);
        glClipPlane(plane, [-1, 0, 0, 6]);
        glEnable(plane);
        glLoadIdentity();

        glRectf(0, 0, 32, 32);
        AssertRectangle(0, 0, 10, 32, Rgba.White);
        AssertRectangle(10, 0, 22, 32, Rgba.Transparent);
    }

    [Test]
    public void Cuts_a_polygon_at_all_planes_together()
    {
        for (var index = 0; index < 6; index++)
        {
            var (sine, cosine) = Math.SinCos(index * Math.PI / 3);
            glClipPlane(GL_CLIP_PLANE0 + index, [-cosine, -sine, 0, 16 * (cosine + sine) + 10]);
            glEnable(GL_CLIP_PLANE0 + index);
        }

        Assert.That(Area(Feed(() => Draw(GL_TRIANGLES, -100, -50, 200, -50, 16, 200))), Is.EqualTo(2 * Math.Sqrt(3) * 100).Within(0.01));
    }

    [Test]
    public void Interpolates_attributes_at_each_side_of_the_view_volume([Range(0, 2)] int axis, [Values(-1, 1)] int side)
    {
        glMatrixMode(GL_PROJECTION);
        glLoadIdentity();
        var cut = Feed(() =>
        {
            glBegin(GL_LINES);
            glColor3f(0, 1, 0);
            glVertex2f(0, 0);
            glColor3f(1, 0, 0);
            glTexCoord2f(8, 0);
            glVertex4fv(Components(new Vector4(0, 0, 0, 2) { [axis] = 5 * side }));
            glEnd();
        }).Single().Vertices[1];

        // 5 t = 1 + t in clip coordinates.
        AssertNear(cut.Window, new Vector4(16, 16, 0.5f, 1.25f) { [axis] = (side + 1) * (axis == 2 ? 0.5f : 16) });
        AssertNear(cut.Color, new Vector4(0.25f, 0.75f, 0, 1));
        AssertNear(cut.Texture, new Vector4(2, 0, 0, 1));
    }

    [Test]
    public void Drops_a_wide_point_whose_centre_is_outside()
    {
        glPointSize(9);
        glClipPlane(GL_CLIP_PLANE0, [0, 1, 0, -8]);
        glEnable(GL_CLIP_PLANE0);
        Draw(GL_POINTS, -1, 16, 16, 7);
        Assert.That(ReadPicture().Covered(), Is.Empty);
    }

    [Test]
    public void Keeps_polygons_inside_the_viewport()
    {
        glViewport(4, 8, 16, 8);
        glRectf(-100, -100, 100, 100);
        AssertRectangle(4, 8, 16, 8, Rgba.White);
        Assert.That(ReadPicture().Covered(), Has.Count.EqualTo(16 * 8));
    }

    [Test]
    public void Fills_the_window_with_a_huge_triangle([Values(1e3f, 1e6f, 1e12f, 1e30f)] float size)
    {
        Draw(GL_TRIANGLES, -size, -size, size, -size, 0, size);
        AssertAllPixels(Rgba.White);
    }

    [Test]
    public void Draws_a_floor_that_passes_behind_the_eye_up_to_the_horizon()
    {
        glMatrixMode(GL_PROJECTION);
        glLoadIdentity();
        glFrustum(-1, 1, -1, 1, 1, 1000);
        glBegin(GL_TRIANGLES);
        glVertex3f(0, -1, 5000);
        glVertex3f(-5000, -1, -500);
        glVertex3f(5000, -1, -500);
        glEnd();

        AssertRectangle(0, 0, 32, 16, Rgba.White);
        AssertRectangle(0, 16, 32, 16, Rgba.Transparent);
    }

    [Test]
    public void Survives_vertices_that_are_not_numbers([Range(GL_POINTS, GL_POLYGON)] int mode, [Values(GL_FILL, GL_LINE)] int polygonMode)
    {
        float[] values = [float.NaN, float.PositiveInfinity, float.NegativeInfinity, float.MaxValue, float.Epsilon, 0, 0, 1, 1, -1, 9, 20];
        var random = new Random(mode);
        float Any() => values[random.Next(values.Length)];
        glPolygonMode(GL_FRONT_AND_BACK, polygonMode);
        glBegin(mode);
        for (var index = 0; index < 2000; index++)
        {
            glColor3f(Any(), Any(), Any());
            glVertex4f(Any(), Any(), Any(), Any());
        }

        glEnd();
        glPolygonMode(GL_FRONT_AND_BACK, GL_FILL);
        glColor3f(0, 1, 0);
        glRectf(0, 0, 32, 32);
        AssertAllPixels(Rgba.Green);
    }
}
