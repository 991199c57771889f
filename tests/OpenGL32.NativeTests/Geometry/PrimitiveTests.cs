using System.Numerics;
using OpenGL32.NativeTests.Feedback;

namespace OpenGL32.NativeTests.Geometry;

public sealed class PrimitiveTests : FeedbackTest
{
    private const int TenMillion = 10_000_000;

    // GL 1.1, table 2.9, counted from 0. The ninth vertex completes no quadrilateral and no separate line.
    [TestCase(GL_POINTS, new[] { 0, 1, 2, 3, 4, 5, 6, 7, 8 })]
    [TestCase(GL_LINES, new[] { 1, 3, 5, 7 })]
    [TestCase(GL_LINE_STRIP, new[] { 1, 2, 3, 4, 5, 6, 7, 8 })]
    [TestCase(GL_LINE_LOOP, new[] { 1, 2, 3, 4, 5, 6, 7, 8, 0 })]
    [TestCase(GL_TRIANGLES, new[] { 2, 5, 8 })]
    [TestCase(GL_TRIANGLE_STRIP, new[] { 2, 3, 4, 5, 6, 7, 8 })]
    [TestCase(GL_TRIANGLE_FAN, new[] { 2, 3, 4, 5, 6, 7, 8 })]
    [TestCase(GL_QUADS, new[] { 3, 7 })]
    [TestCase(GL_QUAD_STRIP, new[] { 3, 5, 7 })]
    [TestCase(GL_POLYGON, new[] { 0 })]
    public void Flat_shading_takes_the_provoking_vertex(int mode, int[] provoking)
    {
        glShadeModel(GL_FLAT);
        var vertices = FeedVertices(() => DrawNumbered(mode, 9, index => new Vector2(index + 1, index * index / 4f + 1)));
        Assert.That(vertices.Select(vertex => (int)MathF.Round(vertex.Color.X * 15)).Distinct(), Is.EqualTo(provoking));
    }

    [Test]
    public void Flat_shading_survives_the_loss_of_the_provoking_vertex(
        [Values(GL_TRIANGLES, GL_QUADS, GL_POLYGON)] int mode, [Values(GL_FILL, GL_LINE, GL_POINT)] int polygonMode, [Range(0, 3)] int turn)
    {
        Vector2[] corners = [new(2, 2), new(30, 2), new(30, 30), new(2, 30)];
        glShadeModel(GL_FLAT);
        glPolygonMode(GL_FRONT_AND_BACK, polygonMode);
        glClipPlane(GL_CLIP_PLANE0, [1, 1, 0, -20]);
        glEnable(GL_CLIP_PLANE0);
        DrawNumbered(mode, 4, index => corners[(index + turn) % 4]);

        var provoking = mode switch { GL_TRIANGLES => 2, GL_QUADS => 3, _ => 0 };
        Assert.That(ReadPicture().Pixels.Distinct(), Is.EquivalentTo(new[] { Rgba.Transparent, Rgba.FromUnit(provoking / 15.0, 0, 0) }));
    }

    [TestCase(GL_TRIANGLE_STRIP)]
    [TestCase(GL_QUAD_STRIP)]
    public void A_long_strip_keeps_its_winding(int mode)
    {
        const int steps = 4096;
        glEnable(GL_CULL_FACE);
        glBlendFunc(GL_ONE, GL_ONE);
        glEnable(GL_BLEND);
        // An odd number of vertices before it shifts the strip against the batches.
        Draw(GL_POINTS, -5, -5);
        glColor4ub(1, 1, 1, 1);
        Draw(mode, [.. Enumerable.Range(0, steps + 1).SelectMany(step => new[] { step * 32f / steps, 32, step * 32f / steps, 0 })]);
        AssertAllPixels(new Rgba(1, 1, 1, 1));
    }

    [Test]
    public void Culls_by_face_and_winding([Values(GL_FRONT, GL_BACK, GL_FRONT_AND_BACK)] int face, [Values(GL_CW, GL_CCW)] int winding)
    {
        glEnable(GL_CULL_FACE);
        glCullFace(face);
        glFrontFace(winding);
        glRectf(0, 0, 32, 32);
        AssertAllPixels(face == (winding == GL_CCW ? GL_BACK : GL_FRONT) ? Rgba.White : Rgba.Transparent);
    }

    [TestCase(GL_POLYGON, 5)]
    [TestCase(GL_QUADS, 3)]
    [TestCase(GL_TRIANGLES, 5)]
    [TestCase(GL_TRIANGLE_FAN, 12)]
    [TestCase(GL_QUAD_STRIP, 8)]
    public void Outlines_only_the_flagged_edges_of_separate_polygons(int mode, int edges)
    {
        glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
        var lines = Feed(() =>
        {
            glBegin(mode);
            for (var index = 0; index < 6; index++)
            {
                glEdgeFlag(index == 1 ? (byte)GL_FALSE : (byte)GL_TRUE);
                glVertex2f(index + 1, index * index + 1);
            }

            glEnd();
        });
        Assert.That(lines, Has.Count.EqualTo(edges));
    }

    [Test]
    public void Takes_ten_million_vertices_in_one_block([Values(GL_LINE_LOOP, GL_TRIANGLE_FAN, GL_POLYGON)] int mode)
    {
        glBegin(mode);
        glVertex2f(0, 0.5f);
        for (var index = 0; index < TenMillion; index++) glVertex2f(0, 80);
        glVertex2f(80, 0.5f);
        glEnd();

        // What is drawn joins the last vertex to the first.
        if (mode == GL_LINE_LOOP) AssertRectangle(1, 0, 30, 1, Rgba.White);
        AssertRectangle(1, 1, 30, 30, mode == GL_LINE_LOOP ? Rgba.Transparent : Rgba.White);
    }

    [Test]
    public void Takes_ten_million_vertices_in_one_list()
    {
        glNewList(1, GL_COMPILE);
        glBegin(GL_POINTS);
        for (var index = 0; index < TenMillion; index++) glVertex2f(-1, -1);
        glVertex2f(3.5f, 4.5f);
        glEnd();
        glEndList();
        glCallList(1);
        Assert.That(ReadPicture().Covered(), Is.EqualTo(new[] { (3, 4) }));
    }

    private static void DrawNumbered(int mode, int count, Func<int, Vector2> position)
    {
        glBegin(mode);
        for (var index = 0; index < count; index++)
        {
            glColor3f(index / 15f, 0, 0);
            glVertex2f(position(index).X, position(index).Y);
        }

        glEnd();
    }
}
