using System.Reflection.PortableExecutable;

namespace OpenGL32.ToolTests;

public sealed class CommandLineTests : SandboxTest
{
    [TestCase("comapre", "did you mean \"compare\"?")]
    [TestCase("Instal", "did you mean \"install\"?")]
    [TestCase("unistall", "did you mean \"uninstall\"?")]
    [TestCase("diff", "did you mean \"compare\"?")]
    [TestCase("frobnicate", "see gl32 --help")]
    public async Task A_mistyped_verb_gets_one_line(string verb, string advice) => Assert.That(
        (await Gl32(2, verb, "old", "new", "--tolerance", "2")).TrimEnd(), Is.EqualTo($"gl32: error: there is no command or file \"{verb}\"; {advice}"));

    [Test]
    public async Task A_program_alone_is_installed_for()
    {
        Write("game/game.exe", TestPrograms.Managed(Machine.I386, CorFlags.Requires32Bit));
        Assert.That(await Gl32(0, "game/game.exe"), Does.Contain("Installed OpenGL32 (win-x86"));
        Assert.That(List("game"), Is.EqualTo(new[] { "game.exe", "opengl32.dll" }));
    }

    [TestCase("is a shortcut", "game.lnk")]
    [TestCase("is not a Windows program", "notes.txt")]
    [TestCase("one file at a time", "game.lnk", "notes.txt")]
    public async Task Anything_else_that_is_dropped_is_named(string cause, params string[] files)
    {
        foreach (var file in files) Write(file, "text");
        Assert.That(await Gl32(2, files), Does.Contain(cause));
        Assert.That(List("."), Is.EqualTo(files));
    }
}
