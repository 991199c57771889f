using System.Drawing;

namespace OpenGL32.Imaging;

/// <summary>How far two pictures may differ and still match. The default is exact.</summary>
public sealed record Tolerance
{
    public Tolerance()
    {
    }

    /// <summary>For C# before version 9, which cannot set the properties.</summary>
    public Tolerance(int channel = 0, decimal percentOfPixels = 0, IReadOnlyList<Rectangle>? ignored = null) =>
        (Channel, PercentOfPixels, Ignored) = (channel, percentOfPixels, ignored ?? []);

    public static Tolerance Exact { get; } = new();

    /// <summary>A pixel differs when one of its channels is further off than this, from 0 to 255.</summary>
    public int Channel
    {
        get;
        init => field = value is >= 0 and <= byte.MaxValue ? value : throw new ArgumentOutOfRangeException(nameof(value), "Give 0 to 255.");
    }

    /// <summary>The share of the compared pixels that may differ, from 0 to 100.</summary>
    public decimal PercentOfPixels
    {
        get;
        init => field = value is >= 0 and <= 100 ? value : throw new ArgumentOutOfRangeException(nameof(value), "Give 0 to 100.");
    }

    /// <summary>Rectangles that are not compared, measured from the top left corner. They may overlap and leave the picture.</summary>
    public IReadOnlyList<Rectangle> Ignored { get; init; } = [];
}
