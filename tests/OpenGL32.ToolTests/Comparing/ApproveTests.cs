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
    [TestCase(2, "holds no PNG or BMP file", "old", "empty")]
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
