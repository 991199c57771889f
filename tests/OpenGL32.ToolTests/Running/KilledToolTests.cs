using System.Reflection.PortableExecutable;

namespace OpenGL32.ToolTests.Running;

/// <summary>The program kills the tool. A run's output ends only when all that holds it has ended, so a survivor hangs the test.</summary>
[Platform("Linux")]
public sealed class KilledToolTests : SandboxTest
{
    private const int Killed = 128 + 9;
    private const string Game = "game/game.exe";

    [SetUp]
    public void WriteProgram()
    {
        Write(Game, TestPrograms.Managed(Machine.Amd64, CorFlags.ILOnly));
        Write("game/opengl32.dll", "the game's own");
        Write("prefix/drive_c/windows/win.ini", "");
        Variables["WINE"] = Repository.Find("tests/OpenGL32.ToolTests/Programs/stand-in-wine.sh");
        Variables["WINEPREFIX"] = At("prefix");
        Variables["DISPLAY"] = "unused";
        Variables["TMPDIR"] = Directory.CreateDirectory(At("temporary")).FullName;
    }

    [Test]
    public async Task The_program_and_what_it_detached_end_and_the_files_go()
    {
        const string Script = "touch frames/opengl32-12-1.tmp; (setsid sleep 1000 &); sleep 1; kill -KILL $PPID; exec env -i sleep 1000";
        await Gl32(Killed, "run", "--capture-dir", "frames", "--", Game, Script);
        Assert.That(List("frames"), Is.Empty);
        AssertTidy();
    }

    [Test]
    public async Task If_the_watchdog_is_killed_too_any_later_command_clears_up()
    {
        const string Script = "for child in $(cat /proc/$PPID/task/*/children); do [ $child = $$ ] || kill -KILL $child; done; kill -KILL $PPID";
        await Gl32(Killed, "run", "--", Game, Script);
        Assert.That(List("game"), Does.Contain("opengl32.dll.gl32-run"));
        await Gl32(0, "--version");
        AssertTidy();
    }

    [Test]
    public async Task What_a_killed_install_leaves_goes_with_the_next_command()
    {
        File.Move(At("game/opengl32.dll"), At("game/opengl32.dll.gl32-backup"));
        Write("game/opengl32.dll.gl32-new", "half a DLL");
        await Gl32(0, "uninstall", Game);
        AssertTidy();
    }

    [Test]
    public async Task A_folder_that_no_run_made_is_left_alone()
    {
        Write("temporary/gl32-run-notes/journal", "run 1\n");
        await Run(0, "chmod", "755", "temporary/gl32-run-notes");
        await Gl32(0, "--version");
        Assert.That(List("temporary"), Does.Contain("gl32-run-notes/journal"));
    }

    private void AssertTidy()
    {
        Assert.That(List("game"), Is.EqualTo(new[] { "game.exe", "opengl32.dll" }));
        Assert.That(ReadText("game/opengl32.dll"), Is.EqualTo("the game's own"));
        Assert.That(Directory.GetDirectories(At("temporary"), "gl32*"), Is.Empty);
    }
}
