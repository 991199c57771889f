namespace OpenGL32.ToolTests.Harness;

/// <summary>What Programs/scene.h draws.</summary>
internal static class Frames
{
    public static string Name(int frame) => $"frame-{frame:D6}.png";

    public static string[] Names(params int[] frames) => Array.ConvertAll(frames, Name);

    public static void AssertIs(string path, int frame)
    {
        var picture = Picture.Load(path);
        Assert.That((picture.Width, picture.Height, picture.ImageVersion), Is.EqualTo((67, 45, (int?)FrameFiles.ImageVersion.Current)));
        Assert.That(picture[66, 44], Is.EqualTo(new Rgba((byte)frame, 51, 102)), "the background carries the frame's number");
        Assert.That((picture[0, 0], picture[7, 3]), Is.EqualTo((Pictures.White, Pictures.White)), "the top left corner is white");
        Assert.That(picture[33, 28].Green, Is.InRange(70, 100), "the middle of the triangle has a third of each corner's colour");
    }
}
