using System.Numerics;
using OpenGL32.NativeTests.Feedback;

namespace OpenGL32.NativeTests.Geometry;

public sealed class RasterPositionTests : FeedbackTest
{
    private static bool IsValid => GetInteger(GL_CURRENT_RASTER_POSITION_VALID) != 0;

    [Test]
    public void Goes_through_the_whole_transformation()
    {
        glMatrixMode(GL_PROJECTION);
        glLoadIdentity();
        glFrustum(-1, 1, -1, 1, 1, 3);
        glMatrixMode(GL_MODELVIEW);
        glTranslatef(0, 0, -2);
        glViewport(10, 20, 8, 16);
        glDepthRange(1, 0.5);
        glRasterPos2f(1, -1);

        AssertNear(GetVector(GL_CURRENT_RASTER_POSITION), new Vector4(16, 24, 0.625f, 2));
        // GL 1.1, 2.12 lets the distance be approximated by |z|.
        Assert.That(GetFloat(GL_CURRENT_RASTER_DISTANCE), Is.EqualTo(2).Or.EqualTo(Math.Sqrt(6)).Within(1e-5));
    }

    [TestCase(0, 0, 0, true)]
    [TestCase(32, 32, 1, true)]
    [TestCase(-0.01f, 1, 0, false)]
    [TestCase(1, 32.01f, 0, false)]
    [TestCase(1, 1, 1.01f, false)]
    [TestCase(float.NaN, 1, 0, false)]
    public void Is_valid_inside_the_view_volume(float x, float y, float z, bool isValid)
    {
        glRasterPos3f(x, y, z);
        Assert.That(IsValid, Is.EqualTo(isValid));
    }

    [Test]
    public void Is_clipped_by_user_planes()
    {
        glClipPlane(GL_CLIP_PLANE4, [1, 0, 0, -8]);
        glEnable(GL_CLIP_PLANE4);
        glRasterPos2f(7, 1);
        Assert.That(IsValid, Is.False);
        glRasterPos2f(9, 1);
        Assert.That(IsValid, Is.True);
    }

    [Test]
    public void Keeps_the_clamped_colour_of_its_moment()
    {
        glColor4f(2, -1, 0.5f, 1);
        glRasterPos2f(1, 1);
        glColor3f(0, 0, 0);
        Assert.That(GetVector(GL_CURRENT_RASTER_COLOR), Is.EqualTo(new Vector4(1, 0, 0.5f, 1)));
    }

    [Test]
    public void A_window_position_takes_the_current_values_as_they_are()
    {
        glRasterPos3f(1, 1, 0.5f);
        Array.ForEach([GL_LIGHTING, GL_TEXTURE_GEN_S], glEnable);
        glMatrixMode(GL_TEXTURE);
        glScalef(5, 5, 5);
        glColor3f(0, 1, 0);
        glTexCoord2f(2, 3);
        glWindowPos2fARB(7, 8);

        Assert.That(GetVector(GL_CURRENT_RASTER_COLOR), Is.EqualTo(new Vector4(0, 1, 0, 1)));
        Assert.That(GetVector(GL_CURRENT_RASTER_TEXTURE_COORDS), Is.EqualTo(new Vector4(2, 3, 0, 1)));
        Assert.That(GetFloat(GL_CURRENT_RASTER_DISTANCE), Is.Zero);
    }

    [Test]
    public void A_popped_position_draws_in_its_own_colour()
    {
        glRasterPos2f(1, 1);
        glPushAttrib(GL_CURRENT_BIT);
        glColor3f(1, 0, 0);
        glRasterPos2f(5, 5);
        glBitmap(1, 1, 0, 0, 0, 0, [(byte)0xFF]);
        glPopAttrib();
        glBitmap(1, 1, 0, 0, 0, 0, [(byte)0xFF]);

        AssertPixel(5, 5, Rgba.Red);
        AssertPixel(1, 1, Rgba.White);
    }
}
