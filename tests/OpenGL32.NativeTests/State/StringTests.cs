namespace OpenGL32.NativeTests.State;

public sealed unsafe class StringTests : GlTest
{
    private static string Extensions => GetString(GL_EXTENSIONS)!;

    [Test]
    public void Names_the_version_and_the_renderer()
    {
        Assert.That(GetString(GL_VERSION), Does.Match(@"^1\.5(\.\d+)?( |$)"));
        Assert.That(GetString(GL_RENDERER), Does.StartWith("OpenGL32"));
    }

    [TestCase(GL_VENDOR)]
    [TestCase(GL_RENDERER)]
    public void Avoids_the_words_that_switch_on_workarounds_in_games(int name) => Assert.That(
        GetString(name), Is.Not.Empty.And.Not.Match("(?i)gdi|sgi|voodoo|permedia|glint|glzicd|pcx2|verite|powervr|3dfx|glide|banshee|rage|riva"));

    [Test]
    public void Lists_exactly_the_extensions_that_the_suite_binds()
    {
        var bound = File.ReadAllLines(Path.Combine(Repository.Root, "tests", "OpenGL32.NativeTests", "Harness", "extensions.txt"));
        var listed = Extensions.Split(' ').Where(name => name.StartsWith("GL_", StringComparison.Ordinal) && name != "GL_WIN_swap_hint");
        // The registry files EXT_paletted_texture's glColorSubTableEXT under another name.
        Assert.That(listed, Is.EquivalentTo(bound.Except(["GL_EXT_color_subtable"])));
    }

    [Test]
    public void Writes_the_extensions_as_old_games_search_them()
    {
        Assert.That(Extensions, Does.EndWith(" ").And.Not.Contains("  "));
        Assert.That(Extensions, Does.Match("GL_EXT_vertex_array .*GL_ARB_multitexture .*GL_ARB_texture_non_power_of_two "));
    }

    [Test]
    public void Keeps_a_string_after_its_context_is_gone()
    {
        var first = (nint)glGetString(GL_EXTENSIONS);
        Reopen();
        Assert.That((nint)glGetString(GL_EXTENSIONS), Is.EqualTo(first));
    }
}
