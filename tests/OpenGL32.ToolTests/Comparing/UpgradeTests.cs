using System.Text.Json.Nodes;

namespace OpenGL32.ToolTests.Comparing;

/// <summary>Baselines/version-1.png is frame 1 of Programs/osmesa.c, as release 0.1.0 captured it.</summary>
public sealed class UpgradeTests : SandboxTest
{
    private const string Baseline = "baseline/frame.png";

    [SetUp]
    public void CopyBaseline() => Copy(Repository.Find("tests/OpenGL32.ToolTests/Baselines/version-1.png"), Baseline);

    [Test]
    public void A_frame_of_version_1_still_opens()
    {
        var picture = Picture.Load(At(Baseline));
        Assert.That((picture.ImageVersion, picture.Width, picture[66, 44]), Is.EqualTo(((int?)1, 67, new Rgba(1, 51, 102))));
    }

    [Test]
    public async Task The_same_pixels_pass_whatever_their_version()
    {
        Write("frames/frame.png", Redrawn());
        await Gl32(0, "compare", "baseline", "frames");
    }

    [Test]
    public async Task Other_pixels_fail_with_the_reason_until_they_are_approved()
    {
        var frame = Redrawn();
        frame[30, 20] = Pictures.White;
        Write("frames/frame.png", frame);
        Assert.That(
            await Gl32(1, "compare", "baseline", "frames", "--json", "report.json"),
            Does.Contain("image version changed from 1 to 2").And.Contain("from an older OpenGL32"));
        Assert.That((int?)JsonNode.Parse(ReadText("report.json"))!["pictures"]![0]!["expected"]!["imageVersion"], Is.EqualTo(1));

        await Gl32(0, "approve", "baseline", "frames");
        await Gl32(0, "compare", "baseline", "frames");
        Assert.That(Picture.Load(At(Baseline)).ImageVersion, Is.EqualTo(2));
    }

    private Picture Redrawn()
    {
        var old = Picture.Load(At(Baseline));
        var frame = new Picture(old.Width, old.Height) { ImageVersion = 2 };
        old.Pixels.CopyTo(frame.Pixels);
        return frame;
    }
}
