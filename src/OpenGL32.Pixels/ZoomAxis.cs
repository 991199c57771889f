namespace OpenGL32.Pixels;

/// <summary>
/// GL 1.1, 3.6.4, along one axis: pixel n of an image covers the window from <c>origin + zoom * n</c> to <c>origin + zoom * (n + 1)</c>,
/// and makes the fragments whose centres lie inside that or on its lower edge.
/// </summary>
public readonly struct ZoomAxis
{
    private readonly double origin;
    private readonly double zoom;
    private readonly int corner;
    private readonly int first;
    private readonly int last;

    /// <summary>Places part of a source whose pixel <paramref name="corner"/> is the image's first, within the window's limits.</summary>
    public ZoomAxis(double origin, double zoom, int corner, (int First, int End) part, (int Low, int High) limits)
    {
        (this.origin, this.zoom, this.corner, first, last) = (origin, zoom, corner, part.First, part.End - 1);
        var one = Math.Ceiling(origin + zoom * ((double)part.First - corner) - 0.5);
        var other = Math.Ceiling(origin + zoom * ((double)part.End - corner) - 0.5);
        if (double.IsNaN(one + other)) return;

        Start = Math.Max((int)Math.Min(one, other), limits.Low);
        End = Math.Min((int)Math.Max(one, other), limits.High);
    }

    public int Start { get; }

    public int End { get; }

    public bool IsUnzoomed => zoom == 1;

    /// <summary>The source's pixel that covers a window position from <see cref="Start"/> to before <see cref="End"/>.</summary>
    public int SourceOf(int position)
    {
        var place = (position + 0.5 - origin) / zoom;
        return Math.Clamp((int)(corner + (zoom > 0 ? Math.Floor(place) : Math.Ceiling(place) - 1)), first, last);
    }
}

/// <summary>Where an image lands in the window.</summary>
public readonly struct Placement(ZoomAxis across, ZoomAxis up)
{
    public readonly ZoomAxis Across = across;
    public readonly ZoomAxis Up = up;

    public PixelRect Area => new(Across.Start, Up.Start, Across.End, Up.End);
}
