using System.Runtime.InteropServices;
using static OpenGL32.NativeTests.Harness.GlxApi;

namespace OpenGL32.NativeTests.WindowSystems;

public sealed class GlxConfigTests : GlxTest
{
    [Test]
    public void Reports_version_1_4_on_a_server_without_GLX()
    {
        nint[] major = [0], minor = [0];
        Assert.That(Glx.Succeeds("glXQueryVersion", major, minor));
        Assert.That((major[0], minor[0]), Is.EqualTo(((nint)1, (nint)4)));
        Assert.That(Marshal.PtrToStringAnsi(Glx.Call("glXGetClientString", 2)), Is.EqualTo("1.4"));
        Assert.That(Marshal.PtrToStringAnsi(Glx.Call("glXQueryServerString", 0, 1)), Is.EqualTo("OpenGL32"));
        Assert.That(Marshal.PtrToStringAnsi(Glx.Call("glXQueryExtensionsString", 0)), Does.Contain("GLX_EXT_swap_control ").And.EndWith(" "));
    }

    [TestCase("glXGetProcAddress")]
    [TestCase("glXGetProcAddressARB")]
    public void Gives_out_only_functions_that_exist(string function)
    {
        nint Find(string name) => Glx.Plain(function, System.Text.Encoding.ASCII.GetBytes(name + '\0'));
        Assert.That(Find("glXSwapIntervalEXT"), Is.EqualTo(GlLibrary.Default.FindExport("glXSwapIntervalEXT")));
        Assert.That(Find("glActiveTexture"), Is.EqualTo(GlLibrary.Default.FindExport("glActiveTexture")));
        Assert.That(Find("glCreateShader"), Is.Default);
    }

    [Test]
    public void Sorts_the_configuration_with_nothing_unasked_for_first()
    {
        var best = Glx.ChooseConfigs()[0];
        Assert.That(Attributes(best, BufferSize, DoubleBuffer, DepthSize, StencilSize, AccumRedSize), Is.EqualTo(new[] { 24, 0, 0, 0, 0 }));
    }

    [Test]
    public void Sorts_the_deepest_of_what_is_asked_for_first()
    {
        var best = Glx.ChooseConfigs(AlphaSize, 1, DepthSize, 1, AccumRedSize, 1, DoubleBuffer, 1, StencilSize, DontCare)[0];
        Assert.That(Attributes(best, AlphaSize, DepthSize, AccumRedSize, DoubleBuffer, StencilSize), Is.EqualTo(new[] { 8, 24, 16, 1, 0 }));
    }

    [TestCase(Stereo, 1)]
    [TestCase(Level, 1)]
    [TestCase(Samples, 5)]
    [TestCase(RedSize, 10)]
    [TestCase(0x7777, 0)]
    public void Finds_nothing_for_a_wish_that_cannot_be_met(int name, int value) => Assert.That(Glx.ChooseConfigs(name, value), Is.Empty);

    [Test]
    public void Finds_each_configuration_by_its_ID_alone()
    {
        var configs = Glx.Configs("glXGetFBConfigs", 0);
        Assert.That(configs, Is.Not.Empty);
        foreach (var config in configs)
            Assert.That(Glx.ChooseConfigs(Stereo, 1, ConfigId, Attributes(config, ConfigId)[0]), Is.EqualTo(new[] { config }));
    }

    [TestCase(true)]
    [TestCase(false)]
    public void A_chosen_visual_makes_a_context_with_its_buffers(bool doubleBuffered)
    {
        var visual = Glx.Call("glXChooseVisual", 0, new[] { UseRgba, StencilSize, 1, doubleBuffered ? DoubleBuffer : UseGl });
        Assert.That(Glx.Ask("glXGetConfig", visual, DoubleBuffer), Is.EqualTo(doubleBuffered ? 1 : 0));
        Assert.That(Glx.Succeeds("glXMakeCurrent", CreateWindow(), Glx.Call("glXCreateContext", visual, 0, 1)));
        Assert.That((GetInteger(GL_DOUBLEBUFFER), GetInteger(GL_STENCIL_BITS)), Is.EqualTo((doubleBuffered ? 1 : 0, 8)));
    }

    [Test]
    public void A_configuration_and_its_visual_agree()
    {
        var config = Glx.ChooseConfigs(DepthSize, 16, AlphaSize, 8)[0];
        var visual = Glx.Call("glXGetVisualFromFBConfig", config);
        foreach (var name in new[] { DepthSize, AlphaSize, DoubleBuffer, VisualId })
            Assert.That(Glx.Ask("glXGetConfig", visual, name), Is.EqualTo(Attributes(config, name)[0]));
        Assert.That(Glx.Ask("glXGetConfig", visual, 0x7777), Is.Null);
    }

    [Test]
    public void Has_no_colour_index_visual_on_a_true_colour_screen() => Assert.That(Glx.Call("glXChooseVisual", 0, new[] { BufferSize, 1 }), Is.Default);

    [Test]
    public void Has_nothing_on_a_screen_that_does_not_exist() => Assert.That(Glx.Configs("glXGetFBConfigs", 7), Is.Empty);

    private int[] Attributes(nint config, params int[] names) => [.. names.Select(name => Glx.Ask("glXGetFBConfigAttrib", config, name)!.Value)];
}
