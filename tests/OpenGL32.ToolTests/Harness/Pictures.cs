using System.Drawing;

namespace OpenGL32.ToolTests.Harness;

internal static class Pictures
{
    public static readonly Rgba White = new(255, 255, 255);

    public static Picture Draw(int width, int height, Func<int, int, Rgba> color)
    {
        var picture = new Picture(width, height);
        for (var y = 0; y < height; y++)
        {
            for (var x = 0; x < width; x++) picture[x, y] = color(x, y);
        }

        return picture;
    }

    /// <summary>Red is 3x and green is 5y, so a pixel's colour tells its place.</summary>
    public static Picture Gradient(int width = 64, int height = 48) =>
        Draw(width, height, (x, y) => new Rgba((byte)(3 * x), (byte)(5 * y), 100));

    /// <summary>A gradient with more blue in a rectangle.</summary>
    public static Picture Spotted(Rectangle spot, int by = 40)
    {
        var gradient = Gradient();
        return Draw(
            gradient.Width,
            gradient.Height,
            (x, y) => spot.Contains(x, y) ? gradient[x, y] with { Blue = (byte)(100 + by) } : gradient[x, y]);
    }

    public static void AssertSame(Picture actual, Picture expected) =>
        Assert.That(PictureComparison.Of(expected, actual).ToString(), Is.EqualTo("the same"));
}
