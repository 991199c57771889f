using static OpenGL32.NativeTests.Harness.GlxApi;
using static OpenGL32.NativeTests.Harness.Xlib;

namespace OpenGL32.NativeTests.WindowSystems;

/// <summary>Gives each test a connection of its own to a private X server, and fails one that leaves an X error behind.</summary>
[Platform("Linux")]
public abstract class GlxTest
{
    protected const int Size = 31;
    protected const int Red = 0xFF0000, Green = 0x00FF00, Blue = 0x0000FF;
    protected const int BadContext = 0, BadContextState = 1, BadDrawable = 2, BadConfig = 9, BadPbuffer = 10, BadGlxWindow = 12, BadProfile = 13;

    protected GlxApi Glx { get; private set; } = null!;

    protected nint Display => Glx.Display;

    protected virtual XServer Server => XServer.Shared;

    [SetUp]
    public void Connect()
    {
        GlLibrary.Current = GlLibrary.Default;
        if (!GlLibrary.Default.IsOurs) Assert.Ignore("Mesa's OSMesa has no GLX.");
        Glx = new GlxApi(GlLibrary.Default, XOpenDisplay(Server.Name));
    }

    [TearDown]
    public void Disconnect()
    {
        if (Glx is null) return;
        Glx.Call("glXMakeCurrent", 0, 0);
        XCloseDisplay(Display);
        Glx = null!;
        Assert.That(Server.TakeErrors(), Is.Empty, "X errors");
    }

    protected static void Clear(int color)
    {
        glClearColor((color >> 16) / 255f, (color >> 8 & 255) / 255f, (color & 255) / 255f, 1);
        glClear(GL_COLOR_BUFFER_BIT);
    }

    protected nint CreateWindow()
    {
        var window = XCreateSimpleWindow(Display, XDefaultRootWindow(Display), 0, 0, Size, Size, 0, 0, 0);
        XMapWindow(Display, window);
        return window;
    }

    protected nint ChooseConfig(bool doubleBuffered) => Glx.ChooseConfigs(DoubleBuffer, doubleBuffered ? 1 : 0)[0];

    protected nint CreateContext(bool doubleBuffered = true, nint share = 0) =>
        Glx.Call("glXCreateNewContext", ChooseConfig(doubleBuffered), RgbaType, share, 1);

    /// <summary>A new window with a new context current in it.</summary>
    protected nint OpenWindow(bool doubleBuffered = true)
    {
        var window = CreateWindow();
        Assert.That(Glx.Succeeds("glXMakeCurrent", window, CreateContext(doubleBuffered)));
        return window;
    }

    /// <summary>What the server holds, counted from the top left.</summary>
    protected int ServerPixel(nint drawable, int x, int y)
    {
        var image = XGetImage(Display, drawable, x, y, 1, 1, -1, ZPixmap);
        var pixel = XGetPixel(image, 0, 0);
        XDestroyImage(image);
        return pixel;
    }

    protected void FillWithX(nint drawable, int pixel)
    {
        XSetForeground(Display, XDefaultGC(Display, 0), pixel);
        XFillRectangle(Display, drawable, XDefaultGC(Display, 0), 0, 0, Size, Size);
    }

    protected int GlxError(int offset)
    {
        var first = new nint[1];
        Assert.That(Glx.Succeeds("glXQueryExtension", first, 0));
        return (int)first[0] + offset;
    }

    protected void AssertXError(int code) => Assert.That(Server.TakeErrors(), Is.EqualTo(new[] { code }));

    protected void AssertRefused(int code, string function, params object[] arguments)
    {
        Assert.That((int)Glx.Call(function, arguments), Is.Zero, function);
        AssertXError(code);
    }
}
