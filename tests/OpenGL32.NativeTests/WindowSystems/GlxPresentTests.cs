using static OpenGL32.NativeTests.Harness.GlxApi;

namespace OpenGL32.NativeTests.WindowSystems;

[TestFixture(24, true, 0xFF00FF)]
[TestFixture(24, false, 0xFF00FF)]
[TestFixture(16, true, 0xF81F)]
[TestFixture(8, true, 77)]
public sealed class GlxPresentTests(int depth, bool sharesMemory, int expected) : GlxTest, IDisposable
{
    private XServer server = null!;

    protected override XServer Server => server;

    [OneTimeSetUp]
    public void StartServer() => server = new XServer(depth, preloaded: null, sharesMemory ? "+extension" : "-extension", "MIT-SHM");

    public void Dispose() => server.Dispose();

    [Test]
    public void Puts_the_origin_at_the_bottom_left_of_the_window([Values] bool doubleBuffered)
    {
        var window = Open(doubleBuffered);
        glEnable(GL_SCISSOR_TEST);
        glScissor(0, 0, 3, 2);
        glClearIndex(expected);
        Clear(Red | Blue);
        Glx.Call("glXSwapBuffers", window);

        Assert.That(new[] { ServerPixel(window, 0, Size - 1), ServerPixel(window, 2, Size - 2) }, Is.All.EqualTo(expected));
        Assert.That(new[] { ServerPixel(window, 3, Size - 1), ServerPixel(window, 0, Size - 3), ServerPixel(window, 0, 0) }, Is.All.Zero);
    }

    [Test]
    public void Front_drawing_leaves_what_X_drew_between_its_pixels([Values] bool doubleBuffered)
    {
        const int Background = 21;
        var window = Open(doubleBuffered);
        glDrawBuffer(GL_FRONT);
        glIndexi(expected);
        glColor3f(1, 0, 1);
        glRectf(-1, -1, -0.8f, -0.8f);
        glFinish();

        // The first rectangle is drawn again in the colour that GL remembers there.
        FillWithX(window, Background);
        glRectf(-1, -1, -0.8f, -0.8f);
        glRectf(0.8f, 0.8f, 1, 1);
        glFinish();
        Assert.That(new[] { ServerPixel(window, 0, Size - 1), ServerPixel(window, Size - 1, 0) }, Is.All.EqualTo(expected));
        Assert.That(new[] { ServerPixel(window, 5, Size - 1), ServerPixel(window, Size / 2, Size / 2) }, Is.All.EqualTo(Background));
    }

    private nint Open(bool doubleBuffered)
    {
        var isIndexed = depth == 8;
        var config = Glx.ChooseConfigs(RenderType, isIndexed ? ColorIndexBit : RgbaBit, DoubleBuffer, doubleBuffered ? 1 : 0)[0];
        var window = CreateWindow();
        Assert.That(Glx.Succeeds("glXMakeCurrent", window, Glx.Call("glXCreateNewContext", config, isIndexed ? ColorIndexType : RgbaType, 0, 1)));
        return window;
    }
}
