using System.Reflection.PortableExecutable;

namespace OpenGL32.ToolTests.Running;

public sealed class WindowsClockTests : WineTest
{
    [TestCase("x86")]
    [TestCase("x64")]
    public async Task The_clock_and_the_input_reach_a_program_and_its_dlls_before_they_run(string architecture)
    {
        var (program, library) = await TestPrograms.WindowsClock(architecture);
        Copy(program, "game/game.exe");
        Copy(library, "game/early.dll");
        Copy(library, "game/late.dll");
        Write("keys.txt", Scripted.Input);
        if (architecture == "x86") Variables["WINE"] = Repository.Find("eng/wine.sh");

        var printed = await Gl32(7, "run", "--fixed-fps", "50", "--input", "keys.txt", "--", "game/game.exe", "two \"words\"");
        Assert.That(printed.ReplaceLineEndings("\n"), Does.StartWith($"""
            100000 100000 100000 946728000 0 2000-1-1 12:00:00.000
            100020 100020 100020 946728000 20 2000-1-1 12:00:00.020
            100020 100020 100020 946728000 20 2000-1-1 12:00:00.020
            2 typed H
            2 typed i
            2 typed !
            3 left arrow
            3 held
            4 held
            6 right button down at 10 20
            7 right button up at 10 20
            {Scripted.Pacing}
            <two "words">
            """));
    }

    [Test]
    public async Task A_program_for_net_framework_is_refused()
    {
        Write("game.exe", TestPrograms.Managed(Machine.Amd64, CorFlags.ILOnly));
        Assert.That(await Gl32(2, "run", "--fixed-fps", "50", "--", "game.exe"), Does.Contain("cannot reach"));
    }
}
