namespace OpenGL32.ToolTests.Comparing;

public sealed class ApproveTests : SandboxTest
{
    private static readonly string[] Baseline = ["changed.bmp", "damaged.png", "gone.png", "notes.txt", "same.png"];

    [SetUp]
    public void WritePictures()
    {
        foreach (var path in new[] { "old/changed.bmp", "old/gone.png", "new/damaged.png", "new/same.png", "new/sub/added.png" })
        {
            Write(path, Pictures.Gradient());
        }

        Write("new/changed.png", Pictures.Spotted(new(0, 0, 1, 1)));
        Write("old/same.png", [.. Read("new/same.png"), .. "the same pixels in other bytes"u8]);
        Write("old/damaged.png", "");
        Write("old/notes.txt", "");
    }

    [Test]
    public async Task Compare_passes_afterwards_and_other_files_are_untouched()
    {
        var same = Read("old/same.png");
        Assert.That(await Gl32(0, "approve", "old", "new"), Does.Contain("delete  gone.png").And.Contain("4 changes made"));
        Assert.That(List("old"), Is.EqualTo(new[] { "changed.png", "damaged.png", "notes.txt", "same.png", "sub/added.png" }));
        Assert.That(Read("old/same.png"), Is.EqualTo(same));
        await Gl32(0, "compare", "old", "new");
    }

    [Test]
    public async Task The_command_that_it_prints_puts_back_what_went_even_after_a_second_approval()
    {
        var before = Baseline.Select(name => Read($"old/{name}")).ToList();
        var restore = (await Gl32(0, "approve", "old/", "new")).Split('\n')[0].Split("To put that back: ")[1];
        Write("new/damaged.png", Pictures.Gradient(3, 3));
        Assert.That(await Gl32(0, "approve", "old", "new"), Does.Contain("Kept 1 old picture in old.gl32-backup/2"));

        await Run(0, "sh", "-c", restore);
        Assert.That(Baseline.Select(name => Read($"old/{name}")), Is.EqualTo(before));
    }

    [Test]
    public async Task A_replaced_file_is_kept_too()
    {
        var before = Read("old/gone.png");
        await Gl32(0, "approve", "old/gone.png", "new/changed.png");
        Assert.That(Read("old/gone.png.gl32-backup/1/gone.png"), Is.EqualTo(before));
        Assert.That(await Gl32(2, "compare", "old", "new"), Does.Not.Contain("gl32-backup"));
    }

    [Test]
    public async Task The_folder_above_the_baseline_is_refused_unless_forced()
    {
        Write("tests/baseline/same.png", Pictures.Gradient());
        Write("tests/textures/wall.png", Pictures.Gradient());
        Assert.That(await Gl32(2, "approve", "tests", "new"), Does.Contain("no name pairs up, and 2 pictures would be deleted"));
        Assert.That(List("tests"), Is.EqualTo(new[] { "baseline/same.png", "textures/wall.png" }));

        await Gl32(0, "approve", "tests", "new", "--force");
        Assert.That(List("tests.gl32-backup/1"), Is.EqualTo(new[] { "baseline/same.png", "textures/wall.png" }));
    }

    [TestCase("new")]
    [TestCase("new/same.png")]
    public async Task A_first_baseline_is_created(string actual)
    {
        await Gl32(0, "approve", "first/baseline", actual);
        await Gl32(0, "compare", "first/baseline", actual);
    }

    [Test]
    public async Task Missing_pictures_can_be_kept()
    {
        await Gl32(0, "approve", "old", "new", "--keep-missing");
        Assert.That(List("old"), Does.Contain("gone.png").And.Contain("sub/added.png"));
    }

    [TestCase(0, "4 changes would be made", "old", "new", "--dry-run")]
    [TestCase(2, "holds no picture", "old", "empty")]
    [TestCase(2, "z.png: it is not a PNG or BMP file", "old", "bad")]
    [TestCase(2, "one inside the other", ".", "new")]
    [TestCase(2, "must not be the same", "old", "old/")]
    public async Task A_dry_run_or_a_refusal_changes_nothing(int status, string message, params string[] arguments)
    {
        Write("empty/log.txt", "");
        Write("bad/a.png", Pictures.Gradient());
        Write("bad/z.png", "no picture");
        Assert.That(await Gl32(status, ["approve", .. arguments]), Does.Contain(message));
        Assert.That(List("old"), Is.EqualTo(Baseline));
    }
}
