namespace OpenGL32.NativeTests.State;

public sealed class DrawBufferTests() : GlTest(format: new SurfaceFormat(DoubleBuffered: true))
{
    [Test]
    public void Starts_on_the_back_buffer() =>
        Assert.That(new[] { GetInteger(GL_DRAW_BUFFER), GetInteger(GL_READ_BUFFER) }, Is.All.EqualTo(GL_BACK));

    [TestCase(GL_NONE, false, false)]
    [TestCase(GL_FRONT, true, false)]
    [TestCase(GL_FRONT_LEFT, true, false)]
    [TestCase(GL_BACK, false, true)]
    [TestCase(GL_BACK_LEFT, false, true)]
    [TestCase(GL_LEFT, true, true)]
    [TestCase(GL_FRONT_AND_BACK, true, true)]
    public void Blends_into_each_named_buffer(int buffer, bool drawsFront, bool drawsBack)
    {
        Fill(GL_FRONT, 1, 0);
        Fill(GL_BACK, 0, 1);
        glDrawBuffer(buffer);
        glEnable(GL_BLEND);
        glBlendFunc(GL_ONE, GL_ONE);
        glColor3f(0, 0, 1);
        glRectf(-1, -1, 1, 1);

        foreach (var read in new[] { GL_FRONT, GL_FRONT_LEFT, GL_LEFT, GL_BACK, GL_BACK_LEFT })
        {
            glReadBuffer(read);
            AssertAllPixels(read is GL_BACK or GL_BACK_LEFT ? Rgba.FromUnit(0, 1, drawsBack ? 1 : 0) : Rgba.FromUnit(1, 0, drawsFront ? 1 : 0));
        }
    }

    private static void Fill(int buffer, float red, float green)
    {
        glDrawBuffer(buffer);
        glClearColor(red, green, 0, 1);
        glClear(GL_COLOR_BUFFER_BIT);
    }
}
