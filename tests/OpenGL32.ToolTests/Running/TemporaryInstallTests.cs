using System.Reflection.PortableExecutable;

namespace OpenGL32.ToolTests.Running;

/// <summary>How gl32 run treats a program's folder. A script stands in for Wine, so no run here reaches the library.</summary>
[Platform("Linux")]
public sealed class TemporaryInstallTests : SandboxTest
{
    private const string Game = "game/game.exe";
    private const int NeverReached = 3;

    [SetUp]
    public void WriteProgram()
    {
        Write(Game, TestPrograms.Managed(Machine.Amd64, CorFlags.ILOnly));
        Write("prefix/drive_c/windows/win.ini", "");
        Variables["WINE"] = Repository.Find("tests/OpenGL32.ToolTests/Programs/stand-in-wine.sh");
        Variables["WINEPREFIX"] = At("prefix");
        Variables["DISPLAY"] = "unused";
        Variables["GL32"] = BuiltTool.Program;
    }

    [Test]
    public async Task The_dll_and_the_override_are_there_for_the_run_only()
    {
        Variables["WINEDLLOVERRIDES"] = "d3d9=n";
        var printed = await Gl32(NeverReached, "run", "--", Game, "ls game; echo $WINEDLLOVERRIDES");
        Assert.That(printed, Does.Contain("opengl32.dll\n").And.Contain("d3d9=n;opengl32=n").And.Contain("see gl32 doctor"));
        Assert.That(List("game"), Is.EqualTo(new[] { "game.exe" }));
    }

    [Test]
    public async Task A_missing_prefix_is_made_first_without_the_offer_of_downloads()
    {
        Variables["WINEPREFIX"] = At("new/prefix");
        var printed = await Gl32(NeverReached, "run", "--", Game, "echo then the program");
        Assert.That(printed, Does.StartWith("wineboot with mscoree,mshtml=\nthen the program"));
    }

    [Test]
    public async Task A_run_that_ends_first_leaves_the_dll_to_one_that_goes_on()
    {
        Assert.That(await Gl32(NeverReached, "run", "--", Game, $"\"$GL32\" run -- {Game} true; ls game"), Does.Contain("opengl32.dll\n"));
        Assert.That(List("game"), Is.EqualTo(new[] { "game.exe" }));
    }

    [Test]
    public async Task An_installation_made_before_or_during_a_run_stays()
    {
        await Gl32(NeverReached, "run", "--", Game, $"\"$GL32\" install {Game}");
        await Gl32(NeverReached, "run", "--", Game, "true");
        Assert.That(List("game"), Is.EqualTo(new[] { "game.exe", "opengl32.dll" }));
    }

    [Test]
    public async Task An_installation_of_the_wrong_architecture_is_named_and_kept()
    {
        Write("game/opengl32.dll", BuiltTool.Dll("win-x86"));
        Assert.That(await Gl32(2, "run", "--", Game, "true"), Does.Contain("is the win-x86 build"));
        Assert.That(List("game"), Does.Contain("opengl32.dll"));
    }
}
