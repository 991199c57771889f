namespace OpenGL32.ToolTests.Running;

[Platform("Linux")]
public sealed class ClockTests : SandboxTest
{
    [SetUp]
    public void UseNoDisplay() => Variables["DISPLAY"] = "unused";

    [Test]
    public async Task The_clocks_start_at_a_fixed_date_and_move_by_frames_however_the_program_waits()
    {
        Variables["TZ"] = "JST-9";
        Variables["TMPDIR"] = Directory.CreateDirectory(At("temporary files")).FullName;
        Assert.That(await Gl32(0, "run", "--fixed-fps", "50", "--", await TestPrograms.LinuxClock), Is.EqualTo($"""
            100000 946728000.000000 946728000 0 Sat Jan  1 12:00:00 2000
            100020 946728000.020000 946728000 20000 Sat Jan  1 12:00:00 2000
            {Scripted.Pacing}
            deadline: 40 40 40

            """));
    }

    [Test]
    public async Task A_program_that_draws_the_time_is_repeatable_only_with_the_clock()
    {
        var program = await TestPrograms.Unsteady;
        Assert.That(
            await Gl32(1, "run", "--check-repeatable", "--", program), Does.Contain("3 of 6 frames differ: 3-4,6").And.Contain("add --fixed-fps"));
        Assert.That(
            await Gl32(0, "run", "--check-repeatable", "--fixed-fps", "60", "--capture-dir", "frames", "--capture-frames", "2-4", "--", program),
            Does.Contain("both runs gave the same 3 frames"));
        Assert.That(List("."), Is.EqualTo(Frames.Names(2, 3, 4).Select(name => $"frames/{name}")));
    }

    [Test]
    public async Task What_the_clock_cannot_fix_is_reported() => Assert.That(
        await Gl32(1, "run", "--check-repeatable", "--fixed-fps", "60", "--", await TestPrograms.Unsteady, "by process"),
        Does.Contain("The first is frame 3: 16 of 16 pixels differ").And.Contain("true random sources"));

    [Test]
    public async Task A_clock_that_does_not_reach_the_drawing_process_fails_the_run() => Assert.That(
        await Gl32(3, "run", "--fixed-fps", "60", "--", "env", "-u", "LD_PRELOAD", await TestPrograms.Unsteady),
        Does.Contain("--fixed-fps did not reach the process that draws"));

    [Test]
    public async Task Input_alone_leaves_the_clock_real()
    {
        Write("keys.txt", "");
        Assert.That(await Gl32(3, "run", "--input", "keys.txt", "--", "date", "+<%Y>"), Does.Match(@"<2\d\d\d>").And.Not.Contain("<2000>"));
    }
}
