using OpenGL32.Hosting;

namespace OpenGL32.UnitTests.Hosting;

public sealed unsafe class FrameCaptureTests
{
    [TestCase(0, 0x80112233u, new byte[] { 0x11, 0x22, 0x33 })]
    [TestCase(4, 0x1F7u, new byte[] { 7, 7, 7 })]
    [TestCase(12, 0x1234u, new byte[] { 0, 2, 0x34 })]
    public void The_top_row_comes_first_without_alpha(int indexBits, uint pixel, byte[] expected)
    {
        var pixels = stackalloc uint[] { 0, 0, pixel, 0 };
        var row = new byte[3];

        new FrameView(pixels, stride: 2, width: 1, height: 2, indexBits).ReadRow(0, row);

        Assert.That(row, Is.EqualTo(expected));
    }

    [Test]
    public void Only_the_chosen_frames_are_written()
    {
        var directory = Directory.CreateTempSubdirectory();
        var capture = FrameCapture.Create(new Settings { CaptureDirectory = directory.FullName, CaptureFrames = "2,4" })!;
        var pixel = 0u;

        for (var frame = 0; frame < 5; frame++) capture.EndFrame(new FrameView(&pixel, stride: 1, width: 1, height: 1, indexBits: 0));

        var written = directory.GetFiles().Select(file => file.Name).ToList();
        directory.Delete(recursive: true);
        Assert.That(written, Is.EquivalentTo(["frame-000002.png", "frame-000004.png"]));
    }
}
