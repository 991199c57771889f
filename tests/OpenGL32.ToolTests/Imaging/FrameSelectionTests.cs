using OpenGL32.FrameFiles;

namespace OpenGL32.ToolTests.Imaging;

public sealed class FrameSelectionTests
{
    [TestCase("1,10-12", new[] { 1, 10, 11, 12 }, 12)]
    [TestCase(" 5 - 6 , 2, 5,", new[] { 2, 5, 6 }, 6)]
    [TestCase("2-11/4", new[] { 2, 6, 10 }, 10)]
    [TestCase("3,11-", new[] { 3, 11, 12, 13 }, null)]
    [TestCase("1-/6", new[] { 1, 7, 13 }, null)]
    public void A_list_gives_its_frames_and_the_last_of_them(string text, int[] frames, int? last)
    {
        var selection = FrameSelection.Parse(text);
        Assert.That(Enumerable.Range(0, 14).Where(frame => selection.Contains(frame)), Is.EqualTo(frames));
        Assert.That(selection.Last, Is.EqualTo(last));
    }

    [Test]
    public void No_list_means_every_frame([Values(null, "All")] string? text) =>
        Assert.That(Enumerable.Range(1, 9).Select(frame => FrameSelection.Parse(text).Contains(frame)), Is.All.True);

    [Test]
    public void A_bad_part_is_named([Values("0", "-3", "9-5", "x", "1-2-3", "1 2", "1-9/0", "99999999999")] string part) =>
        Assert.That(() => FrameSelection.Parse($"1,{part}"), Throws.TypeOf<FormatException>().With.Message.Contains($"\"{part}\""));
}
