using System.Numerics;

namespace OpenGL32.NativeTests.Fragments;

public sealed class FogTests : FragmentTest
{
    private static readonly Rgba Surface = new(250, 20, 130, 99);
    private static readonly Vector4 FogColor = new(0.1f, 0.9f, 0.3f, 1);

    [SetUp]
    public void StartInFog()
    {
        glMatrixMode(GL_PROJECTION);
        glLoadIdentity();
        // The view is narrow, so the distance from the eye and its approximation by |z| agree.
        glOrtho(0, Width * 1e-3, 0, Height * 1e-3, 0, 100);
        glMatrixMode(GL_MODELVIEW);
        glScalef(1e-3f, 1e-3f, -1);
        glEnable(GL_FOG);
        glFogfv(GL_FOG_COLOR, [FogColor.X, FogColor.Y, FogColor.Z, FogColor.W]);
        glFogf(GL_FOG_START, 10);
        glFogf(GL_FOG_END, 60);
        glFogf(GL_FOG_DENSITY, 0.03f);
    }

    [Test]
    public void Fades_the_colour_and_keeps_alpha([Values(GL_LINEAR, GL_EXP, GL_EXP2)] int mode, [Values(2, 25, 50, 95)] int distance)
    {
        glFogi(GL_FOG_MODE, mode);
        Cover(Surface, distance);
        AssertAllPixels(Fogged(mode, distance), 1);
    }

    [Test]
    public void Fades_pixel_rectangles_by_the_raster_distance()
    {
        glRasterPos3f(0, 0, 40);
        glDrawPixels(1, 1, GL_RGBA, GL_UNSIGNED_BYTE, [Surface]);
        AssertPixel(0, 0, Fogged(GL_EXP, 40), 1);
    }

    [Test]
    public void Computes_the_factor_at_each_fragment([Values(GL_LINEAR, GL_EXP2)] int mode)
    {
        glFogi(GL_FOG_MODE, mode);
        glHint(GL_FOG_HINT, GL_NICEST);
        glMultMatrixf([1, 0, 5, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1]);
        Cover(Surface);
        for (var x = 0; x < Width; x++) AssertPixel(x, 2, Fogged(mode, 5 * (x + 0.5)), 1);
    }

    // GL 1.1, equations 3.13 to 3.15.
    private static Rgba Fogged(int mode, double distance)
    {
        var factor = mode == GL_LINEAR ? (60 - distance) / 50 : Math.Exp(-Math.Pow(0.03 * distance, mode == GL_EXP ? 1 : 2));
        return ToPixel(Vector4.Lerp(FogColor, ToVector(Surface), (float)Math.Clamp(factor, 0, 1))) with { A = Surface.A };
    }
}
