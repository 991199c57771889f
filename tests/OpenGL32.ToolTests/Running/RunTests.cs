using System.Diagnostics;

namespace OpenGL32.ToolTests.Running;

[Platform("Linux")]
public sealed class RunTests : SandboxTest
{
    [Test]
    public async Task A_program_linked_against_mesa_runs_on_ours_and_keeps_its_status()
    {
        Assert.That(
            await Gl32(7, "run", "--log", "gl.log", "--", await TestPrograms.OSMesa, "1", "7"), Does.Contain("drawing on OpenGL32"));
        Assert.That(ReadText("gl.log"), Does.StartWith("OpenGL32"));
    }

    [Test]
    public async Task A_window_gets_a_display_and_its_swaps_are_captured()
    {
        var printed = await Gl32(
            0, "run", "--capture-dir", "frames", "--capture-frames", "2-3", "--capture-exit", "--", await TestPrograms.Glx, "9999");
        Assert.That(printed, Does.Contain("captured 2 frames"));
        Assert.That(List("frames"), Is.EqualTo(Frames.Names(2, 3)));
        Frames.AssertIs(At($"frames/{Frames.Name(3)}"), 3);
    }

    [Test]
    public async Task A_program_that_never_reaches_the_library_fails_with_its_arguments_intact()
    {
        var printed = await Gl32(3, "run", "--", "printf", "<%s>", "--timeout", "@file", "two words", "", "--", "-h");
        Assert.That(printed, Does.Contain("<--timeout><@file><two words><><--><-h>").And.Contain("printf never reached OpenGL32"));
    }

    [Test]
    public async Task A_frame_left_by_an_earlier_run_does_not_hide_an_early_end()
    {
        Write($"frames/{Frames.Name(5)}", Pictures.Gradient());
        var printed = await Gl32(3, "run", "--capture-dir", "frames", "--capture-frames", "1,5", "--", await TestPrograms.OSMesa, "4");
        Assert.That(printed, Does.Contain("ended before frame 5").And.Contain("1 frame from an earlier run"));
    }

    [Test]
    public async Task The_librarys_warnings_are_passed_on()
    {
        Variables["OPENGL32_THREADS"] = "many";
        Assert.That(await Gl32(0, "run", "--", await TestPrograms.OSMesa, "1"), Does.Contain("warning: OPENGL32_THREADS is ignored"));
    }

    [Test]
    public async Task A_timeout_ends_the_program_and_its_children_and_says_first_that_the_library_was_not_reached() => Assert.That(
        await Gl32(124, "run", "--timeout", "1", "--", "sh", "-c", "(setsid sleep 1000 &); sleep 1000 & wait"),
        Does.StartWith("gl32: error: sh never reached OpenGL32").And.Contain("still running after 1 s"));

    [Test]
    public async Task A_setgid_program_is_named_as_such()
    {
        Copy("/bin/true", "game");
        await Run(0, "chmod", "g+s", "game");
        Assert.That(await Gl32(3, "run", "--", "./game"), Does.Contain("it is a setgid or setuid program"));
    }

    [Test]
    public async Task A_signal_stops_the_program_and_the_display_and_leaves_no_files()
    {
        Variables["TMPDIR"] = Directory.CreateDirectory(At("temporary")).FullName;
        var printed = await Gl32(130, "run", "--", "sh", "-c", "cat /proc/$PPID/task/*/children; kill $PPID; exec sleep 1000");
        var children = printed.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(int.Parse).ToList();
        Assert.That(children, Has.Count.EqualTo(3), "the watchdog, the display and the program");
        Assert.That(Process.GetProcesses().Select(process => process.Id).Intersect(children), Is.Empty);
        Assert.That(Directory.GetDirectories(At("temporary")), Is.Empty);
    }

    [TestCase("there is no program nothing", "nothing")]
    [TestCase("cannot start", "notes.txt")]
    [TestCase("run has no option --capture", "--capture", "true")]
    [TestCase("needs --capture-dir", "--capture-frames", "1", "true")]
    [TestCase("with a last frame", "--capture-dir", "frames", "--capture-exit", "--", "true")]
    [TestCase("the first frame is 1", "--capture-dir", "frames", "--capture-frames", "0", "true")]
    public async Task Bad_input_gives_status_2_and_its_cause(string cause, params string[] arguments)
    {
        Write("notes.txt", "");
        Assert.That(await Gl32(2, ["run", .. arguments]), Does.Contain(cause));
    }
}
