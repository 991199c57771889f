using static OpenGL32.NativeTests.Harness.GlxApi;
using static OpenGL32.NativeTests.Harness.Xlib;

namespace OpenGL32.NativeTests.WindowSystems;

public sealed class GlxContextTests : GlxTest
{
    [Test]
    public void Tells_what_is_current()
    {
        var (draw, read, context) = (CreateWindow(), CreateWindow(), CreateContext());
        string[] queries =
            ["glXGetCurrentContext", "glXGetCurrentDisplay", "glXGetCurrentDrawable", "glXGetCurrentReadDrawable", "glXGetCurrentReadDrawableSGI"];
        Assert.That(Glx.Succeeds("glXMakeCurrentReadSGI", draw, read, context));
        Assert.That(queries.Select(name => Glx.Plain(name)), Is.EqualTo(new[] { context, Display, draw, read, read }));
        Assert.That(Glx.Succeeds("glXIsDirect", context));
        Assert.That(Glx.Ask("glXQueryContext", context, RenderType), Is.EqualTo(RgbaType));

        Assert.That(Glx.Succeeds("glXMakeContextCurrent", 0, 0, 0));
        Assert.That(queries.Select(name => Glx.Plain(name)), Is.All.EqualTo((nint)0));
    }

    [Test]
    public void Gives_version_1_5_for_any_up_to_that([Values(0, 1, 5)] int minor)
    {
        var context = Glx.Call("glXCreateContextAttribsARB", ChooseConfig(true), 0, 1, new[] { MajorVersion, 1, MinorVersion, minor });
        Assert.That(Glx.Succeeds("glXMakeCurrent", CreateWindow(), context));
        Assert.That(GetString(GL_VERSION), Does.StartWith("1.5"));
    }

    [TestCase(2, 0)]
    [TestCase(2, 1)]
    [TestCase(3, 3)]
    public void Refuses_a_version_that_it_lacks(int major, int minor) =>
        AssertRefused(GlxError(BadConfig), "glXCreateContextAttribsARB", ChooseConfig(true), 0, 1, new[] { MajorVersion, major, MinorVersion, minor });

    [Test]
    public void Refuses_bad_arguments_for_a_new_context()
    {
        var config = ChooseConfig(true);
        AssertRefused(BadMatch, "glXCreateContextAttribsARB", config, 0, 1, new[] { MinorVersion, 7 });
        AssertRefused(BadValue, "glXCreateContextAttribsARB", config, 0, 1, new[] { ContextFlags, 0x100 });
        AssertRefused(GlxError(BadProfile), "glXCreateContextAttribsARB", config, 0, 1, new[] { ProfileMask, 3 });
        AssertRefused(GlxError(BadConfig), "glXCreateNewContext", 12345, RgbaType, 0, 1);
        AssertRefused(GlxError(BadContext), "glXCreateNewContext", config, RgbaType, 12345, 1);
        AssertRefused(BadMatch, "glXCreateNewContext", config, ColorIndexType, 0, 1);
        AssertRefused(BadValue, "glXCreateContext", 0, 0, 1);
    }

    [Test]
    public void A_refused_binding_leaves_the_old_one()
    {
        var window = OpenWindow();
        var context = Glx.Plain("glXGetCurrentContext");
        AssertRefused(GlxError(BadDrawable), "glXMakeCurrent", 12345, context);
        AssertRefused(GlxError(BadContext), "glXMakeCurrent", window, 12345);
        AssertRefused(BadMatch, "glXMakeCurrent", 0, context);
        AssertRefused(BadMatch, "glXMakeCurrent", Glx.CreatePbuffer(ChooseConfig(false), 4, 4), context);
        Assert.That((Glx.Plain("glXGetCurrentDrawable"), Glx.Plain("glXGetCurrentContext")), Is.EqualTo((window, context)));
    }

    [Test]
    public void Refuses_a_context_that_is_current_in_another_thread()
    {
        var window = OpenWindow();
        var context = Glx.Plain("glXGetCurrentContext");
        var outcome = (Bound: true, Errors: Array.Empty<int>());
        var thread = new Thread(() => outcome = (Glx.Succeeds("glXMakeCurrent", window, context), Server.TakeErrors()));
        thread.Start();
        thread.Join();
        Assert.That(outcome.Bound, Is.False);
        Assert.That(outcome.Errors, Is.EqualTo(new[] { BadAccess }));
    }

    [Test]
    public void A_context_destroyed_while_current_lasts_until_it_is_released()
    {
        var window = OpenWindow();
        var context = Glx.Plain("glXGetCurrentContext");
        Glx.Call("glXDestroyContext", context);
        Assert.That(Glx.Succeeds("glXMakeCurrent", window, context));
        Glx.Call("glXDestroyContext", context);
        Assert.That(Server.TakeErrors(), Is.Empty);
        Clear(Green);
        AssertPixel(0, 0, Rgba.Green);

        Glx.Call("glXMakeCurrent", 0, 0);
        AssertRefused(GlxError(BadContext), "glXMakeCurrent", window, context);
    }

    [Test]
    public void Shared_lists_outlive_the_context_that_made_them()
    {
        var window = OpenWindow();
        var first = Glx.Plain("glXGetCurrentContext");
        glNewList(5, GL_COMPILE);
        Clear(Blue);
        glEndList();
        Glx.Call("glXMakeCurrent", window, CreateContext(share: first));
        Glx.Call("glXDestroyContext", first);

        glCallList(5);
        AssertPixel(0, 0, Rgba.Blue);
    }

    [Test]
    public void Copies_the_state_groups_in_the_mask()
    {
        var window = OpenWindow();
        var (source, destination) = (Glx.Plain("glXGetCurrentContext"), CreateContext());
        glLineWidth(3);
        glPointSize(5);
        Glx.Call("glXCopyContext", source, destination, GL_LINE_BIT);
        Glx.Call("glXCopyContext", destination, source, GL_LINE_BIT);
        AssertXError(BadAccess);

        Glx.Call("glXMakeCurrent", window, destination);
        Assert.That((GetFloat(GL_LINE_WIDTH), GetFloat(GL_POINT_SIZE)), Is.EqualTo((3f, 1f)));
    }

    [Test]
    public void Draws_a_font_as_the_server_does()
    {
        var window = OpenWindow();
        var font = XLoadFont(Display, "fixed");
        glPixelStorei(GL_UNPACK_SKIP_PIXELS, 3);
        Glx.Plain("glXUseXFont", font, 32, 96, 1032);
        Assert.That(GetInteger(GL_UNPACK_SKIP_PIXELS), Is.EqualTo(3));
        Clear(0);
        glWindowPos2iARB(2, 10);
        glListBase(1000);
        glCallLists(4, GL_UNSIGNED_BYTE, "g A_"u8);
        var drawn = ReadPicture(0, 0, Size, Size);

        var graphics = XDefaultGC(Display, 0);
        XSetFont(Display, graphics, font);
        XSetForeground(Display, graphics, 0xFFFFFF);
        XDrawString(Display, window, graphics, 2, Size - 10, "g A_"u8, 4);
        var expected = Enumerable.Range(0, Size * Size).Select(index => ServerPixel(window, index % Size, Size - 1 - index / Size) != 0).ToArray();
        Assert.That(expected, Has.Some.True);
        Assert.That(drawn.Pixels.Select(pixel => pixel == Rgba.White), Is.EqualTo(expected));
    }

    [Test]
    public void Refuses_a_font_that_does_not_exist_or_while_a_list_is_open()
    {
        OpenWindow();
        Glx.Plain("glXUseXFont", 12345, 32, 1, 1);
        AssertXError(BadFont);
        glNewList(9, GL_COMPILE);
        Glx.Plain("glXUseXFont", XLoadFont(Display, "fixed"), 32, 1, 1);
        AssertXError(GlxError(BadContextState));
        Assert.That(glIsList(1), Is.EqualTo(GL_FALSE));
    }
}
