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
    public void StartServer() => server = new XServer(depth, sharesMemory ? "+extension" : "-extension", "MIT-SHM");

    public void Dispose() => server.Dispose();

    [Test]
    public void Puts_the_origin_at_the_bottom_left_of_the_window([Values] bool doubleBuffered)
    {
        var isIndexed = depth == 8;
        var config = Glx.ChooseConfigs(RenderType, isIndexed ? ColorIndexBit : RgbaBit, DoubleBuffer, doubleBuffered ? 1 : 0)[0];
        var window = CreateWindow();
        Assert.That(Glx.Succeeds("glXMakeCurrent", window, Glx.Call("glXCreateNewContext", config, isIndexed ? ColorIndexType : RgbaType, 0, 1)));
        glEnable(GL_SCISSOR_TEST);
        glScissor(0, 0, 3, 2);
        glClearIndex(expected);
        Clear(Red | Blue);
        Glx.Call("glXSwapBuffers", window);

        Assert.That(new[] { ServerPixel(window, 0, Size - 1), ServerPixel(window, 2, Size - 2) }, Is.All.EqualTo(expected));
        Assert.That(new[] { ServerPixel(window, 3, Size - 1), ServerPixel(window, 0, Size - 3), ServerPixel(window, 0, 0) }, Is.All.Zero);
    }
}
