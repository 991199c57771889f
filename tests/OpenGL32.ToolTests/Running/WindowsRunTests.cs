namespace OpenGL32.ToolTests.Running;

public sealed class WindowsRunTests : WineTest
{
    private const string Game = "game/game.exe";

    [TestCase("x86", false)]
    [TestCase("x64", true)]
    public async Task Frames_are_the_same_bytes_as_on_linux_and_the_folder_is_left_as_it_was(string architecture, bool toBitmap)
    {
        Copy(await TestPrograms.Windows(architecture), Game);
        Write("game/OpenGL32.dll", "the game's own");
        // This loader emulates 32-bit code where the kernel runs none.
        if (architecture == "x86") Variables["WINE"] = Repository.Find("eng/wine.sh");
        Variables["DRAW_TO_BITMAP"] = toBitmap ? "1" : null;
        string[] capture = ["--capture-frames", "3", "--capture-exit", "--"];

        Assert.That(await Gl32(0, ["run", "--capture-dir", "windows", .. capture, Game, "9999"]), Does.Contain("drawing on OpenGL32"));
        await Gl32(0, ["run", "--portable", "--capture-dir", "linux", .. capture, await TestPrograms.OSMesa, "9999"]);
        Frames.AssertIs(At($"windows/{Frames.Name(3)}"), 3);
        Assert.That(Read($"windows/{Frames.Name(3)}"), Is.EqualTo(Read($"linux/{Frames.Name(3)}")));
        Assert.That(List("game"), Is.EqualTo(new[] { "OpenGL32.dll", "game.exe" }));
        Assert.That(ReadText("game/OpenGL32.dll"), Is.EqualTo("the game's own"));
    }
}
