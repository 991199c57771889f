namespace OpenGL32.Core.Pixels;

/// <summary>
/// GL 1.1, 3.6.4, along one axis: pixel n of an image covers the window from <c>origin + zoom * n</c> to <c>origin + zoom * (n + 1)</c>,
/// and makes the fragments whose centres lie inside that or on its lower edge.
/// </summary>
internal readonly struct ZoomAxis
{
    private readonly double origin;
    private readonly double zoom;
    private readonly int first;
    private readonly int last;

    /// <summary>Places the image's pixels from <paramref name="first"/> to before <paramref name="end"/>, within the window's limits.</summary>
    public ZoomAxis(double origin, double zoom, int first, int end, int lowLimit, int highLimit)
    {
        (this.origin, this.zoom, this.first, last) = (origin, zoom, first, end - 1);
        var (one, other) = (Math.Ceiling(origin + zoom * first - 0.5), Math.Ceiling(origin + zoom * end - 0.5));
        if (double.IsNaN(one + other)) return;

        Start = Math.Max((int)Math.Min(one, other), lowLimit);
        End = Math.Min((int)Math.Max(one, other), highLimit);
    }

    public int Start { get; }

    public int End { get; }

    public bool IsUnzoomed => zoom == 1;

    /// <summary>The image's pixel that covers a window position from <see cref="Start"/> to before <see cref="End"/>.</summary>
    public int SourceOf(int position)
    {
        var place = (position + 0.5 - origin) / zoom;
        return Math.Clamp((int)(zoom > 0 ? Math.Floor(place) : Math.Ceiling(place) - 1), first, last);
    }
}
