namespace OpenGL32.Core.Framebuffers;

/// <summary>How the destination's columns, or its rows, map to the source's in a blit (ARB_framebuffer_object, 4.3.3).</summary>
internal readonly struct BlitAxis
{
    public const int WholeWeight = 256;

    private readonly double sourceStart;
    private readonly double sourceLength;
    private readonly double start;
    private readonly double length;
    private readonly int sourceSize;

    /// <param name="source">The ends of the source's rectangle, in the order given.</param>
    /// <param name="destination">Likewise, and not equal.</param>
    /// <param name="size">Of the source's buffer.</param>
    /// <param name="limits">The pixels that may be written.</param>
    public BlitAxis((int Start, int End) source, (int Start, int End) destination, int size, (int First, int End) limits)
    {
        sourceStart = source.Start;
        sourceLength = (double)source.End - source.Start;
        start = destination.Start;
        length = (double)destination.End - destination.Start;
        sourceSize = size;

        First = Math.Max(Math.Min(destination.Start, destination.End), limits.First);
        End = Math.Min(Math.Max(destination.Start, destination.End), limits.End);
        while (First < End && !HasSource(First)) First++;
        while (First < End && !HasSource(End - 1)) End--;
    }

    /// <summary>The pixels to write. Those whose source lies outside its buffer are left as they are.</summary>
    public int First { get; }

    public int End { get; }

    public bool IsUnscaled => Math.Abs(sourceLength) == Math.Abs(length);

    public bool IsPlain => sourceLength == length;

    /// <summary>Where an unscaled blit would take pixel 0 from, even if that is outside either buffer.</summary>
    public int SourceOfZero => Nearest(First) + (IsPlain ? -First : First);

    public int Nearest(int pixel) => (int)Math.Floor(PlaceOf(pixel));

    /// <summary>The lower of the two source pixels around a pixel's centre, and the upper one's weight. The buffer's edge is repeated.</summary>
    public (int Lower, int Weight) Between(int pixel)
    {
        var place = Math.Clamp(PlaceOf(pixel) - 0.5, 0, sourceSize - 1);
        var lower = Math.Max(Math.Min((int)place, sourceSize - 2), 0);
        return (lower, (int)((place - lower) * WholeWeight + 0.5));
    }

    private double PlaceOf(int pixel) => sourceStart + (pixel + 0.5 - start) * sourceLength / length;

    private bool HasSource(int pixel) => PlaceOf(pixel) is var place && place >= 0 && place < sourceSize;
}
