using static OpenGL32.NativeTests.Harness.GlxApi;
using static OpenGL32.NativeTests.Harness.Xlib;

namespace OpenGL32.NativeTests.WindowSystems;

public sealed class GlxDrawableTests : GlxTest
{
    [Test]
    public void Shows_the_back_buffer_only_at_a_swap_and_keeps_it()
    {
        var window = OpenWindow();
        Clear(Red);
        glFinish();
        Assert.That(ServerPixel(window, 0, 0), Is.Zero);

        Glx.Call("glXSwapBuffers", window);
        Assert.That(ServerPixel(window, 0, 0), Is.EqualTo(Red));
        AssertPixel(0, 0, Rgba.Red);
    }

    [Test]
    public void Shows_every_frame_of_a_run_of_swaps()
    {
        var window = OpenWindow();
        for (var frame = 1; frame <= 20; frame++)
        {
            Clear(frame);
            Glx.Call("glXSwapBuffers", window);
            Clear(Red);
            glFinish();
            Assert.That(ServerPixel(window, Size - 1, Size - 1), Is.EqualTo(frame));
        }
    }

    [Test]
    public void Shows_the_mean_of_a_pixels_samples([Values] bool doubleBuffered)
    {
        var config = Glx.ChooseConfigs(Samples, 4, DoubleBuffer, doubleBuffered ? 1 : 0)[0];
        var window = CreateWindow();
        Assert.That(Glx.Succeeds("glXMakeCurrent", window, Glx.Call("glXCreateNewContext", config, RgbaType, 0, 1)));
        Clear(Blue);
        // The size is odd, so the edge halves the middle column.
        glColor3f(1, 0, 0);
        glRectf(-1, -1, 0, 1);
        Glx.Call("glXSwapBuffers", window);

        Assert.That(Enumerable.Range(Size / 2 - 1, 3).Select(x => ServerPixel(window, x, 5)), Is.EqualTo(new[] { Red, 0x800080, Blue }));
    }

    [Test]
    public void Follows_the_size_of_the_window()
    {
        var window = OpenWindow();
        Glx.Call("glXSwapBuffers", window);
        XResizeWindow(Display, window, 90, 50);
        glViewport(0, 0, 90, 50);
        glColor3f(0, 1, 0);
        glRectf(-1, -1, 1, 1);
        Glx.Call("glXSwapBuffers", window);

        Assert.That(ServerPixel(window, 89, 49), Is.EqualTo(Green));
        Assert.That(Glx.Ask("glXQueryDrawable", window, DrawableWidth), Is.EqualTo(90));
    }

    [Test]
    public void Draws_over_what_X_drew_before_glXWaitX()
    {
        var window = OpenWindow(doubleBuffered: false);
        FillWithX(window, Blue);
        Glx.Plain("glXWaitX");
        glColor3f(1, 0, 0);
        glRectf(-1, -1, 0, 0);
        Glx.Plain("glXWaitGL");
        Assert.That((ServerPixel(window, 0, 0), ServerPixel(window, 0, Size - 1)), Is.EqualTo((Blue, Red)));
    }

    [TestCase(true)]
    [TestCase(false)]
    public void Draws_over_the_content_of_a_pixmap(bool fromVisual)
    {
        var (pixmap, config) = (XCreatePixmap(Display, XDefaultRootWindow(Display), Size, Size, 24), ChooseConfig(false));
        FillWithX(pixmap, Blue);
        var drawable = fromVisual
            ? Glx.Call("glXCreateGLXPixmap", Glx.Call("glXGetVisualFromFBConfig", config), pixmap)
            : Glx.Call("glXCreatePixmap", config, pixmap, 0);
        Glx.Call("glXMakeCurrent", drawable, CreateContext(doubleBuffered: false));
        glColor3f(1, 0, 0);
        glRectf(-1, -1, 0, 0);
        Glx.Call(fromVisual ? "glXDestroyGLXPixmap" : "glXDestroyPixmap", drawable);

        Assert.That((ServerPixel(pixmap, 0, 0), ServerPixel(pixmap, 0, Size - 1)), Is.EqualTo((Blue, Red)));
    }

    [Test]
    public void Copies_from_a_pbuffer_into_a_GLX_window()
    {
        var (window, config, context) = (CreateWindow(), ChooseConfig(true), CreateContext());
        var (drawable, pbuffer) = (Glx.Call("glXCreateWindow", config, window, 0), Glx.CreatePbuffer(config, 8, 5));
        Glx.Call("glXMakeCurrent", pbuffer, context);
        Clear(Green);
        Glx.Call("glXMakeContextCurrent", drawable, pbuffer, context);
        glCopyPixels(0, 0, 8, 5, GL_COLOR);
        Glx.Call("glXSwapBuffers", drawable);

        Assert.That((ServerPixel(window, 7, Size - 5), ServerPixel(window, 8, Size - 5)), Is.EqualTo((Green, 0)));
        Assert.That(Glx.Ask("glXQueryDrawable", pbuffer, DrawableHeight), Is.EqualTo(5));
        Glx.Call("glXDestroyWindow", drawable);
        Glx.Call("glXDestroyPbuffer", pbuffer);
    }

    [Test]
    public void Refuses_drawables_that_cannot_be_made()
    {
        var (window, config) = (CreateWindow(), ChooseConfig(true));
        AssertRefused(BadWindow, "glXCreateWindow", config, 12345, 0);
        Glx.Call("glXCreateWindow", config, window, 0);
        AssertRefused(BadAlloc, "glXCreateWindow", config, window, 0);
        AssertRefused(BadPixmap, "glXCreatePixmap", config, 12345, 0);
        AssertRefused(BadMatch, "glXCreatePixmap", config, XCreatePixmap(Display, window, 4, 4, 1), 0);
        AssertRefused(BadAlloc, "glXCreatePbuffer", config, new[] { PbufferWidth, int.MaxValue, PbufferHeight, 1 });
        Glx.Call("glXDestroyPbuffer", window);
        AssertXError(GlxError(BadPbuffer));
    }

    [Test]
    public void A_GLX_window_ends_with_its_X_window()
    {
        var window = CreateWindow();
        var drawable = Glx.Call("glXCreateWindow", ChooseConfig(true), window, 0);
        XDestroyWindow(Display, window);
        Glx.Call("glXDestroyWindow", drawable);
        AssertXError(GlxError(BadGlxWindow));
    }

    [Test]
    public void Sees_every_size_that_comes_before_a_paint()
    {
        var window = OpenWindow();
        foreach (var size in new[] { 25, 20, 15 })
        {
            XResizeWindow(Display, window, size, size);
            glViewport(0, 0, size, size);
        }

        glRectf(-1, 0.8f, 1, 1);
        Glx.Call("glXSwapBuffers", window);
        Assert.That((ServerPixel(window, 7, 0), ServerPixel(window, 7, 3)), Is.EqualTo((Red | Green | Blue, 0)));
    }

    [Test]
    public void Front_drawing_keeps_its_own_pixels_under_another_window()
    {
        OpenWindow(doubleBuffered: false);
        Clear(Red);
        glFinish();
        FillWithX(CreateWindow(), Blue);
        glRectf(-1, -1, 0, 0);
        AssertPixel(Size - 1, 0, Rgba.Red);
        AssertPixel(0, 0, Rgba.White);
    }

    [Test]
    public void Front_drawing_goes_on_quietly_when_the_window_is_destroyed()
    {
        XDestroyWindow(Display, OpenWindow(doubleBuffered: false));
        glRectf(-1, -1, 0, 0);
        AssertPixel(0, 0, Rgba.White);
    }

    [Test]
    public void Gives_the_largest_pbuffer_when_asked_to()
    {
        var pbuffer = Glx.Call("glXCreatePbuffer", ChooseConfig(false), new[] { PbufferWidth, int.MaxValue, PbufferHeight, 1, LargestPbuffer, 1 });
        Assert.That(Glx.Ask("glXQueryDrawable", pbuffer, DrawableWidth), Is.EqualTo(16384));
    }

    [Test]
    public void Goes_on_quietly_when_the_window_is_destroyed()
    {
        var window = OpenWindow();
        XDestroyWindow(Display, window);
        Clear(Red);
        Glx.Call("glXSwapBuffers", window);
        AssertPixel(0, 0, Rgba.Red);
    }

    [Test]
    public void Goes_on_quietly_when_the_display_is_closed()
    {
        var other = new GlxApi(GlLibrary.Default, XOpenDisplay(Server.Name));
        var window = XCreateSimpleWindow(other.Display, XDefaultRootWindow(other.Display), 0, 0, Size, Size, 0, 0, 0);
        other.Call("glXMakeCurrent", window, other.Call("glXCreateNewContext", other.ChooseConfigs()[0], RgbaType, 0, 1));
        Clear(Red);
        XCloseDisplay(other.Display);
        Clear(Green);
        AssertPixel(0, 0, Rgba.Green);
    }

    [Test]
    public void Keeps_the_swap_interval_and_the_event_mask()
    {
        const int PbufferClobberMask = 0x08000000, StatusBadValue = 6;
        var window = OpenWindow();
        Glx.Call("glXSwapIntervalEXT", window, 2);
        Assert.That((int)Glx.Plain("glXGetSwapIntervalMESA"), Is.EqualTo(2));
        Assert.That((int)Glx.Plain("glXSwapIntervalSGI", 0), Is.EqualTo(StatusBadValue));
        Assert.That((int)Glx.Plain("glXSwapIntervalMESA", 1), Is.Zero);
        Glx.Call("glXSwapIntervalEXT", window, -1);
        AssertXError(BadValue);
        Assert.That(Glx.Ask("glXQueryDrawable", window, SwapInterval), Is.EqualTo(1));

        Glx.Call("glXSelectEvent", window, PbufferClobberMask);
        Assert.That(Glx.Ask("glXGetSelectedEvent", window), Is.EqualTo(PbufferClobberMask));
    }
}
