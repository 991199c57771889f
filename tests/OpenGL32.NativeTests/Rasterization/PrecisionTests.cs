using System.Numerics;

namespace OpenGL32.NativeTests.Rasterization;

/// <summary>Geometry that reaches far beyond the window must still be right inside it.</summary>
public sealed unsafe class PrecisionTests : RasterizationTest
{
    private const int FarViewport = 16000;

    [Test]
    public void A_huge_ground_has_its_true_coordinates_near_the_eye([Range(0, 3)] int firstCorner)
    {
        const float reach = 4096, height = 1.5f;
        const int texels = 256;
        glTexImage2D(GL_TEXTURE_2D, 0, GL_LUMINANCE, texels, 1, 0, GL_LUMINANCE, GL_UNSIGNED_BYTE, Enumerable.Range(0, texels).Select(x => (byte)x).ToArray());
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
        glEnable(GL_TEXTURE_2D);
        glMatrixMode(GL_PROJECTION);
        glLoadIdentity();
        glFrustum(-0.25, 0.25, -0.25, 0.25, 0.25, 1e9);
        Vector2[] corners = [new(-1, 1), new(1, 1), new(1, -reach), new(-1, -reach)];
        glBegin(GL_QUADS);
        for (var index = 0; index < corners.Length; index++)
        {
            var corner = corners[(firstCorner + index) % corners.Length] * 64;
            glTexCoord2f(corner.Y / 2, 0);
            glVertex3f(corner.X, -height, corner.Y);
        }

        glEnd();

        var picture = ReadPicture();
        for (var y = 0; y < Size / 4; y++)
        {
            var s = height / ((y + 0.5) / (Size / 2) - 1) / 2;
            var texel = (s - Math.Floor(s)) * texels - 0.5;
            if (texel is > 8 and < texels - 8) Assert.That(Enumerable.Range(0, Size).Select(x => (double)picture[x, y].R), Is.All.EqualTo(texel).Within(1.5));
        }
    }

    [Test]
    public void A_line_keeps_its_slope_under_a_viewport_that_starts_far_away([Values(GL_LINES, GL_TRIANGLES)] int primitive, [Values(-12000, -15900)] int start)
    {
        UseViewportFrom(start);
        glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
        Draw(primitive, 0.5f - 11000, 8.75f - 5500, 0.5f + 90, 8.75f + 45, 90, -11000);
        Assert.That(ReadPicture().Covered(), Is.EquivalentTo(Enumerable.Range(0, Size).Select(x => (x, (int)(8.75 + x / 2.0)))));
    }

    [Test]
    public void Selection_sees_all_of_a_viewport_that_starts_far_away()
    {
        UseViewportFrom(-15900);
        glEnable(GL_CULL_FACE);
        glSelectBuffer(8, Pin(new uint[8]));
        _ = glRenderMode(GL_SELECT);
        glRectf(-15000, -15000, -14000, -14000);
        Assert.That(glRenderMode(GL_RENDER), Is.EqualTo(1));
    }

    // GL 1.5, 3.4.2 and equation 3.2: a fragment's share is that of the nearest point on the line.
    [Test]
    public void A_wide_smooth_line_changes_colour_along_its_length()
    {
        Vector2 from = new(4, 6), run = new(24, 18);
        glEnable(GL_LINE_SMOOTH);
        glLineWidth(9);
        glBegin(GL_LINES);
        glColor3f(0, 1, 0);
        glVertex2f(from.X, from.Y);
        glColor3f(1, 1, 0);
        glVertex2f(from.X + run.X, from.Y + run.Y);
        glEnd();

        var picture = ReadPicture();
        Assert.That(picture.Covered(), Has.Count.GreaterThan(9 * 30));
        foreach (var (x, y) in picture.Covered())
        {
            var share = Vector2.Dot(new Vector2(x + 0.5f, y + 0.5f) - from, run) / run.LengthSquared();
            Assert.That((float)picture[x, y].R, Is.EqualTo(255 * Math.Clamp(share, 0, 1)).Within(1), $"({x}, {y})");
        }
    }

    private static void UseViewportFrom(int start)
    {
        glViewport(start, start, FarViewport, FarViewport);
        glMatrixMode(GL_PROJECTION);
        glLoadIdentity();
        glOrtho(start, start + FarViewport, start, start + FarViewport, -1, 1);
    }
}
