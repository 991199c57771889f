using OpenGL32.NativeTests.Rasterization;

namespace OpenGL32.NativeTests.Geometry;

/// <summary>GL 1.5, 2.14.1, 3.5.1 and 3.5.4: which way a polygon faces, and what its outline is.</summary>
public sealed unsafe class PolygonFacingTests : RasterizationTest
{
    /// <summary>A counter-clockwise square, with a vertex in the middle of its first and of its last side.</summary>
    private static readonly float[] Square = [4.5f, 4.5f, 16.5f, 4.5f, 28.5f, 4.5f, 28.5f, 28.5f, 4.5f, 28.5f, 4.5f, 16.5f];

    [Test]
    public void Collinear_vertices_face_as_their_polygon_does(
        [Values(GL_LINE, GL_POINT)] int mode, [Values(GL_CCW, GL_CW)] int front, [Values(1, 4000)] float stretch)
    {
        glScalef(stretch, 1, 1);
        glTranslatef(stretch > 1 ? -4.499f : 0, 0, 0);
        glFrontFace(front);
        glPolygonMode(GL_FRONT_AND_BACK, mode);
        Draw(GL_POLYGON, Square);
        var whole = ReadPicture().Covered();

        glEnable(GL_CULL_FACE);
        foreach (var culled in new[] { GL_FRONT, GL_BACK })
        {
            glClear(GL_COLOR_BUFFER_BIT);
            glCullFace(culled);
            Draw(GL_POLYGON, Square);
            AssertCovers((culled == GL_FRONT) == (front == GL_CCW) ? [] : whole);
        }

        Assert.That(whole, Is.Not.Empty);
    }

    [Test]
    public void All_of_an_outline_takes_one_side_of_the_lighting()
    {
        glEnable(GL_LIGHTING);
        glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, GL_TRUE);
        glLightModelfv(GL_LIGHT_MODEL_AMBIENT, [0, 0, 0, 0]);
        glMaterialfv(GL_FRONT, GL_EMISSION, [0, 1, 0, 1]);
        glMaterialfv(GL_BACK, GL_EMISSION, [1, 0, 0, 1]);
        glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
        Draw(GL_POLYGON, Square);
        Assert.That(ReadPicture().Pixels.Distinct(), Is.EquivalentTo(new[] { Rgba.Transparent, Rgba.Green }));
    }

    [Test]
    public void A_polygon_without_area_faces_away([Values(GL_CCW, GL_CW)] int front)
    {
        glFrontFace(front);
        glPolygonMode(GL_BACK, GL_POINT);
        Draw(GL_TRIANGLES, 1.5f, 1.5f, 5.5f, 1.5f, 9.5f, 1.5f);
        AssertCovers([(1, 1), (5, 1), (9, 1)]);
    }

    [Test]
    public void Selection_ignores_the_polygon_mode_and_edge_flags([Values(GL_LINE, GL_POINT)] int mode, [Values] bool surroundsTheView)
    {
        glPolygonMode(GL_FRONT_AND_BACK, mode);
        glEdgeFlag(surroundsTheView ? (byte)GL_TRUE : (byte)GL_FALSE);
        glSelectBuffer(8, Pin(new uint[8]));
        _ = glRenderMode(GL_SELECT);
        if (surroundsTheView) glRectf(-50, -50, 90, 90);
        else Draw(GL_POLYGON, Square);
        Assert.That(glRenderMode(GL_RENDER), Is.EqualTo(1));
    }

    [Test]
    public void An_outline_gets_no_edge_along_the_sides_of_the_view(
        [Values(GL_TRIANGLES, GL_QUADS, GL_POLYGON)] int primitive, [Values(GL_LINE, GL_POINT)] int mode)
    {
        glViewport(4, 4, 24, 24);
        glPolygonMode(GL_FRONT_AND_BACK, mode);
        Draw(primitive, -100, -50, 200, -50, 16, 300, -100, 100);
        AssertCovers([]);
    }

    [Test]
    public void An_outline_gets_an_edge_along_a_user_plane()
    {
        glClipPlane(GL_CLIP_PLANE0, [-1, 0, 0, 10.5]);
        glEnable(GL_CLIP_PLANE0);
        glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
        glRectf(-50, -50, 90, 90);
        Assert.That(ReadPicture().Covered().Where(pixel => pixel.Y is > 0 and < Size - 1), Is.EqualTo(Box(10, 1, 1, Size - 2)));
    }
}
