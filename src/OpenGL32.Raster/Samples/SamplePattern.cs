namespace OpenGL32.Raster.Samples;

/// <summary>
/// Where a pixel's four samples lie, in subpixels from its centre: a rotated grid, with each in a row and a column of its own. The
/// third is opposite the second and the fourth opposite the first, so two numbers give a plane's value at all four.
/// </summary>
public static class SamplePattern
{
    public const int Count = 4;

    /// <summary>The farthest that a sample is from the centre, either way.</summary>
    public const int Reach = 96;

    /// <summary>Every offset is a multiple of this.</summary>
    internal const int Step = 32;

    internal const int FirstX = -Step, FirstY = -Reach, SecondX = Reach, SecondY = -Step;

    /// <summary>One of the four values, given those of the first two samples.</summary>
    [MethodImpl(AggressiveInlining)]
    internal static int Pick(int sample, int first, int second) => sample switch { 0 => first, 1 => second, 2 => -second, _ => -first };
}
