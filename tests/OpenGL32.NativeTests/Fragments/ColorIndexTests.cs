namespace OpenGL32.NativeTests.Fragments;

public sealed class ColorIndexTests() : FragmentTest(SurfaceFormat.ColorIndex)
{
    [SetUp]
    public void StopDithering() => glDisable(GL_DITHER);

    [TestCase(77, 77)]
    [TestCase(255, 255)]
    [TestCase(0x1234, 0x34)]
    [TestCase(-2, 0xFE)]
    public void Masks_an_index_to_the_buffer(int index, int expected)
    {
        glIndexi(index);
        Cover();
        AssertAllIndexes(expected);
        glClearIndex(index + 1);
        glClear(GL_COLOR_BUFFER_BIT);
        AssertAllIndexes((expected + 1) & 0xFF);
    }

    [Test]
    public void Writes_only_the_unmasked_bits()
    {
        glClearIndex(0xAA);
        glClear(GL_COLOR_BUFFER_BIT);
        glIndexMask(0x0F);
        glColorMask(0, 0, 0, 0);
        glIndexi(0x55);
        Cover();
        AssertAllIndexes(0xA5);
    }

    [Test]
    public void Interpolates_the_index()
    {
        glBegin(GL_QUAD_STRIP);
        foreach (var x in new[] { 0, Width })
        {
            glIndexi(10 + 4 * x);
            glVertex2i(x, 0);
            glVertex2i(x, Height);
        }

        glEnd();
        Assert.That(Enumerable.Range(0, Width).Select(x => ReadIndex(x, 2)), Is.EqualTo(Enumerable.Range(0, Width).Select(x => 12 + 4 * x)));
    }

    [Test]
    public void Applies_each_logical_operation([Range(GL_CLEAR, GL_SET)] int operation)
    {
        glClearIndex(0x35);
        glClear(GL_COLOR_BUFFER_BIT);
        glEnable(GL_INDEX_LOGIC_OP);
        glLogicOp(operation);
        glIndexi(0x53);
        Cover();
        AssertAllIndexes(BlendingTests.Logic(operation, 0x53, 0x35));
    }

    [Test]
    public void Skips_what_applies_only_to_RGBA()
    {
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, [Rgba.Transparent]);
        Array.ForEach([GL_TEXTURE_2D, GL_ALPHA_TEST, GL_BLEND, GL_COLOR_LOGIC_OP], glEnable);
        glAlphaFunc(GL_NEVER, 0);
        glBlendFunc(GL_ZERO, GL_ZERO);
        glLogicOp(GL_CLEAR);
        glIndexi(9);
        Cover();
        AssertAllIndexes(9);
    }

    [Test]
    public void Adds_the_fog_index_in_proportion()
    {
        glEnable(GL_FOG);
        glFogi(GL_FOG_MODE, GL_LINEAR);
        glFogi(GL_FOG_INDEX, 40);
        glIndexi(100);
        Cover(0.75f);
        AssertAllIndexes(130);
    }

    // GL 1.1, 2.13.5: with d = 0.5 (0.3 R + 0.59 G + 0.11 B) and s = 0.5 specular, the index is 10 + d (1 - s) 100 + s 200, at most 210.
    [TestCase(1, 0, 25)]
    [TestCase(0, 0.5f, 60)]
    [TestCase(4, 1, 140)]
    [TestCase(0, 3, 210)]
    public void Lights_between_the_material_indexes(float red, float specular, int expected)
    {
        Array.ForEach([GL_LIGHTING, GL_LIGHT0], glEnable);
        glLightfv(GL_LIGHT0, GL_DIFFUSE, [red, 0, 0, 1]);
        glLightfv(GL_LIGHT0, GL_SPECULAR, [specular, specular, specular, 1]);
        glMaterialiv(GL_FRONT, GL_COLOR_INDEXES, [10, 110, 210]);
        glMaterialf(GL_FRONT, GL_SHININESS, 1);
        glNormal3f(0, 0, 0.5f);
        Cover();
        AssertAllIndexes(expected);
        glRasterPos2f(1, 1);
        Assert.That(GetFloat(GL_CURRENT_RASTER_INDEX), Is.EqualTo(expected).Within(0.1));
    }

    [Test]
    public unsafe void Feeds_back_one_value_for_a_colour()
    {
        var buffer = new float[5];
        glFeedbackBuffer(buffer.Length, GL_3D_COLOR, Pin(buffer));
        _ = glRenderMode(GL_FEEDBACK);
        glIndexf(6.5f);
        Draw(GL_POINTS, 1, 2);
        Assert.That(glRenderMode(GL_RENDER), Is.EqualTo(5));
        Assert.That(buffer[4], Is.EqualTo(6.5));
    }

    private void AssertAllIndexes(int expected) => Assert.That(
        Query<int>(Width * Height, values => glReadPixels(0, 0, Width, Height, GL_COLOR_INDEX, GL_INT, values.AsSpan())), Is.All.EqualTo(expected));
}
