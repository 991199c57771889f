using OpenGL32.Imaging;

namespace OpenGL32.Tool.Reports;

/// <summary>
/// Colours that grow lighter with the size of a difference. The scale is logarithmic, so that rounding (1 or 2) is told from
/// filtering (tens) and from another object (hundreds), and it is the same in every report.
/// </summary>
internal static class DifferenceScale
{
    /// <summary>One for each power of four, from 1 to 256.</summary>
    private static readonly Rgba[] Stops = [new(110, 50, 200), new(190, 40, 170), new(255, 40, 80), new(255, 150, 130), new(255, 255, 255)];

    private static readonly Rgba[] Colors = [.. Enumerable.Range(0, byte.MaxValue + 1).Select(Blend)];

    public static string Legend => $"""
        <p class="legend"><span class="scale">off by <span style="--ramp: linear-gradient(to right, {string.Join(", ", Stops.Select(Css))})">
        <i>1</i><i>4</i><i>16</i><i>64</i><i>255</i></span></span>
        <span class="mark" style="--mark: {Css(PictureComparison.ToleratedColor)}">within tolerance</span>
        <span class="mark" style="--mark: {Css(PictureComparison.IgnoredColor)}">ignored</span></p>
        """;

    /// <summary>Recolours the pixels that <see cref="PictureComparison.DrawDifference"/> marked as different.</summary>
    public static void Apply(Picture marks, Picture expected, Picture actual)
    {
        var pixels = marks.Pixels;
        for (var index = 0; index < pixels.Length; index++)
        {
            if (pixels[index] == PictureComparison.DifferentColor) pixels[index] = Colors[expected.Pixels[index].DistanceTo(actual.Pixels[index])];
        }
    }

    private static Rgba Blend(int distance)
    {
        var place = Math.Log2(Math.Max(distance, 1)) / 2;
        var (low, high) = (Stops[(int)place], Stops[(int)place + 1]);
        return new Rgba(Mix(low.Red, high.Red), Mix(low.Green, high.Green), Mix(low.Blue, high.Blue));

        byte Mix(byte from, byte to) => (byte)Math.Round(double.Lerp(from, to, place % 1));
    }

    private static string Css(Rgba color) => $"rgb({color.Red} {color.Green} {color.Blue})";
}
