using OpenGL32.Raster.Queue;

namespace OpenGL32.Raster;

/// <summary>
/// Which pixels a line may touch. A line is drawn as a strip between two parallel edges, <see cref="Thickness"/> apart along its minor
/// axis, cut to <see cref="Box"/>. With the box's ends from the diamond-exit rule, that gives the pixels of GL 1.1, 3.4.1 and 3.4.2.
/// </summary>
internal readonly unsafe struct LineExtent
{
    private const int HalfPixel = Vertex.Subpixels / 2;

    public readonly Vector128<int> Box;

    /// <summary>The x and y slopes of the second vertex's share.</summary>
    public readonly Vector128<float> Slopes;

    /// <summary>In pixels along the major axis.</summary>
    public readonly int Length;
    public readonly int Thickness;

    /// <summary>Steps from the pixel that holds the first vertex to the first pixel drawn.</summary>
    public readonly int PixelsBeforeStart;
    public readonly PrimitiveTraits Traits;

    [MethodImpl(AggressiveInlining)]
    public LineExtent(Vertex* a, Vertex* b, float width, bool smooth)
    {
        var yMajor = Branchless.IsLess(Branchless.Abs(b->X - a->X), Branchless.Abs(b->Y - a->Y));
        var major = (uint)yMajor & 1;
        Traits = (PrimitiveTraits)yMajor & PrimitiveTraits.YMajor;
        int fromMajor = (&a->X)[major], fromMinor = (&a->X)[major ^ 1], toMajor = (&b->X)[major], toMinor = (&b->X)[major ^ 1];
        var run = toMajor - fromMajor;
        var backwards = run >> 31;

        int low, high;
        if (smooth)
        {
            var reach = (int)(width * 0.5f) + 2;
            low = (Branchless.Min(fromMajor, toMajor) >> Vertex.SubpixelBits) - reach;
            high = (Branchless.Max(fromMajor, toMajor) >> Vertex.SubpixelBits) + reach + 1;
            Thickness = (int)((width + 1) * 1.5f) + 1;
            Length = (Branchless.Abs(run) + Vertex.Subpixels - 1) >> Vertex.SubpixelBits;
        }
        else
        {
            // GL 1.1, 3.4.2: a wide line is a thin one, moved down the minor axis by (width - 1) / 2, and repeated.
            Thickness = (int)width;
            var offset = (Thickness - 1) * HalfPixel;
            var start = FirstNotLeft(fromMajor, fromMinor - offset, backwards, yMajor);
            var end = FirstNotLeft(toMajor, toMinor - offset, backwards, yMajor);
            low = Branchless.Min(start, end) - backwards;
            high = Branchless.Max(start, end) - backwards;
            Length = high - low;
            PixelsBeforeStart = ((start - (fromMajor >> Vertex.SubpixelBits)) ^ backwards) - backwards;
        }

        // Beyond its ends the strip runs on for under half a pixel; a level line needs the exact box, as it has no other bound.
        var margin = Thickness * HalfPixel + (Branchless.IsLess(0, Branchless.Abs(toMinor - fromMinor)) & HalfPixel);
        var extent = PrimitiveSetup.PixelsWithin(Vector128.Create(
            low << Vertex.SubpixelBits, Branchless.Min(fromMinor, toMinor) - margin, high << Vertex.SubpixelBits, Branchless.Max(fromMinor, toMinor) + margin));
        Box = Oriented(extent, yMajor);

        // A line shorter than a pixel is given that length, or its values would be extrapolated without limit.
        var slope = 1f / ((Branchless.Max(Branchless.Abs(run), Vertex.Subpixels) ^ backwards) - backwards);
        Slopes = Oriented(Vector128.CreateScalar(slope).AsInt32(), yMajor).AsSingle();
    }

    /// <summary>From pairs of major and minor to pairs of x and y.</summary>
    [MethodImpl(AggressiveInlining)]
    private static Vector128<int> Oriented(Vector128<int> pairs, int yMajor) =>
        Vector128.ConditionalSelect(Vector128.Create(yMajor), Sse2.Shuffle(pairs, 0b10_11_00_01), pairs);

    /// <summary>
    /// The first pixel along the major axis whose diamond the line has not yet left at this point. Ties follow the specification's
    /// perturbation: the point moves a little to the left, and much less downwards.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    private static int FirstNotLeft(int major, int minor, int backwards, int yMajor)
    {
        var along = ((major - 1) & (Vertex.Subpixels - 1)) + 1 - HalfPixel;
        var across = ((minor - 1) & (Vertex.Subpixels - 1)) + 1 - HalfPixel;
        var distance = Branchless.Abs(along) + Branchless.Abs(across) + Branchless.IsLess(0, along ^ ((along ^ across) & yMajor));
        var isPastCentre = Branchless.IsLess(0, along) ^ backwards;
        var hasLeft = Branchless.IsLess(HalfPixel - 1, distance) & isPastCentre & 1;
        return ((major - 1) >> Vertex.SubpixelBits) + ((hasLeft ^ backwards) - backwards);
    }
}
