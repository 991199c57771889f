using System.Numerics;
using OpenGL32.NativeTests.Feedback;

namespace OpenGL32.NativeTests.Geometry;

/// <summary>What GL 1.2 to 1.4 add to a vertex: rescaled normals, reflected coordinates, the secondary colour and the fog coordinate.</summary>
public sealed unsafe class LaterAttributeTests : FeedbackTest
{
    private static readonly float[] Quad = [0, 0, 32, 0, 32, 32, 0, 32];

    [TestCase(GL_RESCALE_NORMAL, 0.5f, 0.4f)]
    [TestCase(GL_NORMALIZE, 0.5f, 0.8f)]
    [TestCase(GL_DITHER, 1, 0.2f)]
    public void Rescaling_undoes_the_matrix_but_keeps_the_normal_s_own_length(int capability, float length, float expected)
    {
        glEnable(capability);
        glEnable(GL_LIGHTING);
        glEnable(GL_LIGHT0);
        glLightModelfv(GL_LIGHT_MODEL_AMBIENT, [0, 0, 0, 0]);
        glScalef(4, 4, 4);
        glNormal3f(0, 0, length);
        AssertNear(FeedPoint(z: 0.1f).Color, new Vector4(expected, expected, expected, 1));
    }

    [Test]
    public void Generates_directions_in_eye_coordinates([Values(GL_NORMAL_MAP, GL_REFLECTION_MAP)] int mode)
    {
        for (var coordinate = 0; coordinate < 3; coordinate++)
        {
            glTexGeni(GL_S + coordinate, GL_TEXTURE_GEN_MODE, mode);
            glEnable(GL_TEXTURE_GEN_S + coordinate);
        }

        glNormal3f(0, 0.6f, -0.8f);
        Vector3 fromEye = Vector3.Normalize(new(3, 4, 0)), normal = new(0, 0.6f, -0.8f);
        var expected = mode == GL_NORMAL_MAP ? normal : fromEye - 2 * normal * Vector3.Dot(normal, fromEye);
        AssertNear(FeedPoint(3, 4, 0).Texture, new Vector4(expected, 1));
    }

    [Test]
    public void The_secondary_colour_is_added_only_under_the_colour_sum_and_without_lighting()
    {
        glColor4ub(10, 200, 30, 40);
        glSecondaryColor3ub(100, 100, 0);
        Draw(GL_QUADS, Quad);
        AssertAllPixels(new Rgba(10, 200, 30, 40));

        glEnable(GL_COLOR_SUM);
        Draw(GL_QUADS, Quad);
        AssertAllPixels(new Rgba(110, 255, 30, 40));

        glEnable(GL_LIGHTING);
        glLightModelfv(GL_LIGHT_MODEL_AMBIENT, [1, 1, 1, 1]);
        Draw(GL_QUADS, Quad);
        AssertAllPixels(new Rgba(51, 51, 51));
    }

    [Test]
    public void The_secondary_colour_is_shaded_like_the_primary([Values(GL_SMOOTH, GL_FLAT)] int model, [Values] bool inList)
    {
        glShadeModel(model);
        glEnable(GL_COLOR_SUM);
        glColor3f(0, 0, 0);
        glSecondaryColorPointer(3, GL_UNSIGNED_BYTE, 0, Pin<byte>(0, 0, 255, 255, 0, 255, 255, 0, 255, 0, 0, 255));
        glEnableClientState(GL_SECONDARY_COLOR_ARRAY);
        DrawWideQuads(inList);
        foreach (var x in new[] { 0, 13, 31 }) AssertPixel(x, 9, Rgba.FromUnit(model == GL_FLAT ? 0 : (x + 0.5) / 64, 0, 1), tolerance: 1);
    }

    [Test]
    public void The_fog_coordinate_takes_the_distance_s_place_with_its_sign([Values] bool inList)
    {
        UseFogCoordinates();
        glFogf(GL_FOG_START, -2);
        glFogf(GL_FOG_END, 2);
        glFogCoordPointer(GL_DOUBLE, 0, Pin<double>(-2, 6, 6, -2));
        glEnableClientState(GL_FOG_COORD_ARRAY);
        DrawWideQuads(inList);
        foreach (var x in new[] { 0, 13, 31 }) AssertPixel(x, 9, Rgba.FromUnit(1, 1 - (x + 0.5) / 32, 1 - (x + 0.5) / 32), tolerance: 1);
    }

    [Test]
    public void The_raster_distance_is_the_fog_coordinate_when_that_is_the_source([Values] bool inWindow)
    {
        UseFogCoordinates();
        glFogCoordf(0.25f);
        if (inWindow) glWindowPos2i(3, 4);
        else glRasterPos3f(3, 4, 0.9f);
        Assert.That(GetFloat(GL_CURRENT_RASTER_DISTANCE), Is.EqualTo(0.25f));

        glDrawPixels(1, 1, GL_LUMINANCE, GL_FLOAT, [1f]);
        AssertPixel(3, 4, Rgba.FromUnit(1, 0.75, 0.75), tolerance: 1);
    }

    private static void UseFogCoordinates()
    {
        glEnable(GL_FOG);
        glFogi(GL_FOG_MODE, GL_LINEAR);
        glFogi(GL_FOG_COORD_SRC, GL_FOG_COORD);
        glFogfv(GL_FOG_COLOR, [1, 0, 0, 1]);
    }

    /// <summary>One quad that is twice as wide as the view, often enough to make a list's mesh.</summary>
    private static void DrawWideQuads(bool inList)
    {
        glVertexPointer(2, GL_FLOAT, 0, Pin<float>(0, 0, 64, 0, 64, 32, 0, 32));
        glEnableClientState(GL_VERTEX_ARRAY);
        if (inList) glNewList(1, GL_COMPILE);
        glDrawElements(GL_QUADS, 16, GL_UNSIGNED_BYTE, Pin([.. Enumerable.Range(0, 16).Select(index => (byte)(index % 4))]));
        if (!inList) return;

        glEndList();
        glCallList(1);
    }
}
