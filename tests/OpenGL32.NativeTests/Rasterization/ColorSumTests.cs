namespace OpenGL32.NativeTests.Rasterization;

/// <summary>EXT_separate_specular_color, with an emission of (0.4, 0.4, 0.4) and a highlight that covers everything.</summary>
public sealed class ColorSumTests : RasterizationTest
{
    [SetUp]
    public void Light()
    {
        glEnable(GL_LIGHTING);
        glEnable(GL_LIGHT0);
        glLightModeli(GL_LIGHT_MODEL_COLOR_CONTROL, GL_SEPARATE_SPECULAR_COLOR);
        glMaterialfv(GL_FRONT_AND_BACK, GL_AMBIENT_AND_DIFFUSE, [0, 0, 0, 1]);
        glMaterialfv(GL_FRONT_AND_BACK, GL_EMISSION, [0.4f, 0.4f, 0.4f, 1]);
        glMaterialfv(GL_FRONT, GL_SPECULAR, [0.2f, 0.4f, 0.8f, 1]);
    }

    [Test]
    public void Textures_do_not_darken_the_highlight([Range(0, 4)] int units)
    {
        for (var unit = 0; unit < units; unit++) AddBlackTexture(unit);
        glRecti(0, 0, Size, Size);
        AssertAllPixels(units == 0 ? new Rgba(153, 204, 255) : new Rgba(51, 102, 204));

        glLightModeli(GL_LIGHT_MODEL_COLOR_CONTROL, GL_SINGLE_COLOR);
        glRecti(0, 0, Size, Size);
        AssertAllPixels(units == 0 ? new Rgba(153, 204, 255) : Rgba.Black);
    }

    [Test]
    public void A_clipped_back_face_has_the_highlight_of_its_own_material([Values(GL_FLAT, GL_SMOOTH)] int model)
    {
        AddBlackTexture(0);
        glShadeModel(model);
        glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, GL_TRUE);
        glMaterialfv(GL_BACK, GL_SPECULAR, [0, 1, 0, 1]);
        glNormal3f(0, 0, -1);
        glRectf(1e6f, -1e6f, -1e6f, 1e6f);
        AssertAllPixels(Rgba.Green);
    }

    [Test]
    public void Flat_shading_takes_the_highlight_of_the_last_vertex()
    {
        AddBlackTexture(0);
        glShadeModel(GL_FLAT);
        glBegin(GL_TRIANGLES);
        glVertex2i(0, 0);
        glVertex2i(2 * Size, 0);
        glMaterialfv(GL_FRONT, GL_SPECULAR, [1, 0, 0, 1]);
        glVertex2i(0, 2 * Size);
        glEnd();
        AssertAllPixels(Rgba.Red);
    }

    [Test]
    public void A_bitmap_has_the_primary_colour_only()
    {
        glRasterPos2i(1, 1);
        glBitmap(1, 1, 0, 0, 0, 0, [byte.MaxValue]);
        AssertPixel(1, 1, new Rgba(102, 102, 102));
    }

    private static void AddBlackTexture(int unit)
    {
        glActiveTextureARB(GL_TEXTURE0 + unit);
        glEnable(GL_TEXTURE_2D);
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, [Rgba.Black]);
    }
}
