using System.Drawing;

namespace OpenGL32.ToolTests.Imaging;

public sealed class ComparisonTests
{
    private static readonly Rectangle Spot = new(8, 4, 4, 3);

    [Test]
    public void The_figures_give_count_size_and_place() =>
        Assert.That(Compare(Tolerance.Exact).ToString(), Is.EqualTo("12 of 3,072 pixels differ (0.39%), by up to 40, in 4x3 pixels at (8, 4)"));

    [Test]
    public void One_step_in_any_channel_is_a_difference([Range(0, 3)] int channel)
    {
        var actual = new Picture(3, 2);
        System.Runtime.InteropServices.MemoryMarshal.AsBytes(actual.Pixels)[20 + channel] = 1;
        var comparison = PictureComparison.Of(new Picture(3, 2), actual);
        Assert.That((comparison.Matches, comparison.Bounds), Is.EqualTo((false, new Rectangle(2, 1, 1, 1))));
    }

    [TestCase(39, false)]
    [TestCase(40, true)]
    public void The_channel_tolerance_includes_its_limit(int channel, bool matches) =>
        Assert.That(Compare(new Tolerance { Channel = channel }).Matches, Is.EqualTo(matches));

    [TestCase(0.390624, false)]
    [TestCase(0.390625, true)]
    public void The_share_of_pixels_includes_its_limit(decimal percent, bool matches) =>
        Assert.That(Compare(new Tolerance { PercentOfPixels = percent }).Matches, Is.EqualTo(matches));

    [Test]
    public void Ignored_rectangles_may_overlap_and_leave_the_picture()
    {
        var comparison =
            Compare(new Tolerance { Ignored = [new(-5, -5, 15, 15), new(9, 0, 2, 10), new(60, 40, int.MaxValue, int.MaxValue)] });
        Assert.That((comparison.ComparedPixels, comparison.Bounds), Is.EqualTo((3072 - 110 - 32, new Rectangle(11, 4, 1, 3))));
    }

    [Test]
    public void No_tolerance_excuses_another_size()
    {
        var comparison = PictureComparison.Of(new Picture(4, 2), new Picture(2, 4), new Tolerance { Channel = 255, PercentOfPixels = 100 });
        Assert.That((comparison.Matches, comparison.ToString()), Is.EqualTo((false, "the size is 2x4, not 4x2")));
    }

    [Test]
    public void A_new_image_version_is_mentioned_with_a_difference()
    {
        var actual = new Picture(1, 1) { ImageVersion = 2, [0, 0] = Pictures.White };
        Assert.That(
            PictureComparison.Of(new Picture(1, 1) { ImageVersion = 1 }, actual).ToString(),
            Does.EndWith("image version changed from 1 to 2"));
    }

    [Test]
    public void The_difference_picture_marks_each_kind_of_pixel()
    {
        var actual = Pictures.Draw(4, 1, (x, _) => new Rgba((byte)x, 0, 0, 0));
        var marks = PictureComparison.DrawDifference(new Picture(4, 1), actual, new Tolerance { Channel = 1, Ignored = [new(3, 0, 1, 1)] });
        Assert.That(
            marks.Pixels.ToArray(),
            Is.EqualTo(
                new[] { default, PictureComparison.ToleratedColor, PictureComparison.DifferentColor, PictureComparison.IgnoredColor }));
    }

    private static PictureComparison Compare(Tolerance tolerance) =>
        PictureComparison.Of(Pictures.Gradient(), Pictures.Spotted(Spot), tolerance);
}
