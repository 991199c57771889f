using System.Drawing;
using static System.FormattableString;

namespace OpenGL32.Imaging;

/// <summary>How one picture differs from another. It keeps the figures, not the pictures.</summary>
public sealed record PictureComparison
{
    private PictureComparison()
    {
    }

    /// <summary>The colour of a pixel that differs, in <see cref="DrawDifference"/>.</summary>
    public static Rgba DifferentColor { get; } = new(255, 0, 64);

    /// <summary>The colour of a pixel that is off by no more than the tolerance.</summary>
    public static Rgba ToleratedColor { get; } = new(255, 200, 0);

    public static Rgba IgnoredColor { get; } = new(60, 130, 255, 110);

    public bool Matches { get; private init; }

    public Size ExpectedSize { get; private init; }

    public Size ActualSize { get; private init; }

    public bool SizesDiffer => ExpectedSize != ActualSize;

    /// <summary>The pixels outside the ignored rectangles; none if the sizes differ.</summary>
    public int ComparedPixels { get; private init; }

    public int DifferentPixels { get; private init; }

    public double DifferentPercent => ComparedPixels == 0 ? 0 : 100.0 * DifferentPixels / ComparedPixels;

    /// <summary>The largest difference in any channel of any compared pixel.</summary>
    public int LargestDifference { get; private init; }

    /// <summary>The smallest rectangle around the pixels that differ.</summary>
    public Rectangle Bounds { get; private init; }

    public int? ExpectedImageVersion { get; private init; }

    public int? ActualImageVersion { get; private init; }

    public static PictureComparison Of(Picture expected, Picture actual, Tolerance? tolerance = null)
    {
        tolerance ??= Tolerance.Exact;
        var comparison = new PictureComparison
        {
            ExpectedSize = new Size(expected.Width, expected.Height),
            ActualSize = new Size(actual.Width, actual.Height),
            ExpectedImageVersion = expected.ImageVersion,
            ActualImageVersion = actual.ImageVersion,
        };
        if (comparison.SizesDiffer) return comparison;

        var (compared, different, largest, bounds) = (0, 0, 0, Rectangle.Empty);
        var distances = new int[expected.Width];
        for (var y = 0; y < expected.Height; y++)
        {
            MeasureRow(expected, actual, y, tolerance, distances);
            for (var x = 0; x < distances.Length; x++)
            {
                if (distances[x] >= 0) compared++;
                largest = Math.Max(largest, distances[x]);
                if (distances[x] <= tolerance.Channel) continue;
                var pixel = new Rectangle(x, y, 1, 1);
                bounds = different++ == 0 ? pixel : Rectangle.Union(bounds, pixel);
            }
        }

        return comparison with
        {
            Matches = different * 100m <= tolerance.PercentOfPixels * compared,
            ComparedPixels = compared,
            DifferentPixels = different,
            LargestDifference = largest,
            Bounds = bounds,
        };
    }

    /// <summary>Marks the pixels that differ, are tolerated or are ignored; the others are transparent.</summary>
    public static Picture DrawDifference(Picture expected, Picture actual, Tolerance? tolerance = null)
    {
        if ((expected.Width, expected.Height) != (actual.Width, actual.Height))
        {
            throw new ArgumentException("The sizes differ.", nameof(actual));
        }

        tolerance ??= Tolerance.Exact;
        var marks = new Picture(expected.Width, expected.Height);
        var distances = new int[expected.Width];
        for (var y = 0; y < expected.Height; y++)
        {
            MeasureRow(expected, actual, y, tolerance, distances);
            var row = marks.Row(y);
            for (var x = 0; x < row.Length; x++)
            {
                if (distances[x] < 0) row[x] = IgnoredColor;
                else if (distances[x] > 0) row[x] = distances[x] > tolerance.Channel ? DifferentColor : ToleratedColor;
            }
        }

        return marks;
    }

    /// <summary>The result in words.</summary>
    public override string ToString()
    {
        var words = this switch
        {
            { SizesDiffer: true } => $"the size is {ActualSize.Width}x{ActualSize.Height}, not {ExpectedSize.Width}x{ExpectedSize.Height}",
            { ComparedPixels: 0 } => "every pixel is ignored",
            { LargestDifference: 0 } => "the same",
            { DifferentPixels: 0 } => $"within the tolerance, by up to {LargestDifference}",
            _ => Invariant($"{DifferentPixels:N0} of {ComparedPixels:N0} pixels {(DifferentPixels == 1 ? "differs" : "differ")} ")
                + (DifferentPercent < 0.01 ? "(under 0.01%)" : Invariant($"({DifferentPercent:0.##}%)"))
                + $", by up to {LargestDifference}, in {Bounds.Width}x{Bounds.Height} pixels at ({Bounds.X}, {Bounds.Y})",
        };
        return !Matches && ExpectedImageVersion is { } before && ActualImageVersion is { } now && before != now
            ? $"{words}; the renderer's image version changed from {before} to {now}"
            : words;
    }

    /// <summary>Gives each pixel's distance, or -1 where it is ignored.</summary>
    private static void MeasureRow(Picture expected, Picture actual, int y, Tolerance tolerance, Span<int> distances)
    {
        var expectedRow = expected.Row(y);
        var actualRow = actual.Row(y);
        for (var x = 0; x < distances.Length; x++)
        {
            distances[x] = expectedRow[x] == actualRow[x] ? 0 : expectedRow[x].DistanceTo(actualRow[x]);
        }

        foreach (var ignored in tolerance.Ignored)
        {
            if (y < ignored.Y || y >= (long)ignored.Y + ignored.Height) continue;
            var left = Math.Clamp(ignored.X, 0, distances.Length);
            var right = (int)Math.Clamp((long)ignored.X + ignored.Width, left, distances.Length);
            distances[left..right].Fill(-1);
        }
    }
}
