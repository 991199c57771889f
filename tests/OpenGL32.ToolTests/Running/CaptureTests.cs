namespace OpenGL32.ToolTests.Running;

/// <summary>The library's own capture, asked for by its settings with no tool in between.</summary>
[Platform("Linux")]
public sealed class CaptureTests : SandboxTest
{
    [SetUp]
    public void UseOurLibrary()
    {
        Variables["LD_LIBRARY_PATH"] = Repository.Artifact("linux-x64-portable");
        Variables["OPENGL32_CAPTURE_DIR"] = "out/frames";
    }

    [Test]
    public async Task Every_frame_is_captured_by_default()
    {
        await Run(0, await TestPrograms.OSMesa, "3");
        Assert.That(List("out/frames"), Is.EqualTo(Frames.Names(1, 2, 3)));
    }

    [Test]
    public async Task The_listed_frames_are_captured_and_the_program_draws_on()
    {
        Variables["OPENGL32_CAPTURE_FRAMES"] = "1,10-12";
        Assert.That(await Run(0, await TestPrograms.OSMesa, "20"), Does.Contain("drew every frame"));
        Assert.That(List("out/frames"), Is.EqualTo(Frames.Names(1, 10, 11, 12)));
        Frames.AssertIs(At($"out/frames/{Frames.Name(11)}"), 11);
    }

    [Test]
    public async Task The_process_ends_after_the_last_frame_with_its_output_flushed()
    {
        Variables["OPENGL32_CAPTURE_FRAMES"] = "5,2";
        Variables["OPENGL32_CAPTURE_EXIT"] = "on";
        Assert.That(
            await Run(0, await TestPrograms.OSMesa, "20", "9"), Does.StartWith("drawing on OpenGL32").And.Not.Contain("drew every frame"));
        Assert.That(List("out/frames"), Is.EqualTo(Frames.Names(2, 5)));
    }

    [Test]
    public async Task A_bad_folder_is_reported_once_and_the_program_draws_on()
    {
        Write("out", "a file in the way");
        var lines = (await Run(0, await TestPrograms.OSMesa, "5")).Split('\n');
        Assert.That(lines, Has.One.Contain("cannot write frames to").And.One.EqualTo("drew every frame"));
    }

    [Test]
    public async Task A_write_that_fails_midway_is_logged_and_leaves_no_file()
    {
        // A limit on the size of files stops writes as a full disk does, and needs no privileges.
        Variables["OPENGL32_LOG"] = "stderr";
        var printed = await Run(0, "sh", "-c", "trap '' XFSZ; ulimit -f 0; exec \"$0\" 2", await TestPrograms.OSMesa);
        Assert.That(printed, Does.Contain("cannot write frames to").And.Contain("drew every frame"));
        Assert.That(List("out/frames"), Is.Empty);
    }

    [Test]
    public async Task A_full_disk_is_named_and_later_frames_are_still_tried()
    {
        // The first frame's temporary file, which is named after the process and the thread, leads to a device that is always full.
        const string Script = "mkdir -p out/frames; ln -s /dev/full out/frames/opengl32-$$-1.tmp; exec \"$0\" 2";
        Assert.That(await Run(0, "sh", "-c", Script, await TestPrograms.OSMesa), Does.Contain("the disk is full"));
        Assert.That(List("out/frames"), Is.EqualTo(Frames.Names(2)));
    }

    [Test]
    public async Task The_process_ends_with_status_1_if_a_frame_was_lost()
    {
        Write($"out/frames/{Frames.Name(1)}/in the way", "");
        Variables["OPENGL32_CAPTURE_FRAMES"] = "1-2";
        Variables["OPENGL32_CAPTURE_EXIT"] = "on";
        await Run(1, await TestPrograms.OSMesa, "5");
        Frames.AssertIs(At($"out/frames/{Frames.Name(2)}"), 2);
    }

    [Test]
    public async Task A_bad_list_is_named_and_nothing_is_captured()
    {
        Variables["OPENGL32_CAPTURE_FRAMES"] = "1,20-10";
        Assert.That(
            await Run(0, await TestPrograms.OSMesa, "2"), Does.Contain("\"20-10\" ends before it starts").And.Contain("drew every frame"));
        Assert.That(List("."), Is.Empty);
    }
}
