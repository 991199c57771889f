namespace OpenGL32.Raster.Samples;

/// <summary>A bit for each of a group's 32 samples: bit <c>16 * row + 4 * sample + column</c>, which is the order that vectors pack into.</summary>
internal static class SampleMask
{
    public const int All = -1;

    /// <summary>The bits of each pixel's first sample.</summary>
    private const int FirstSamples = 0x000F000F;

    /// <summary>All samples of the pixels in a group's mask.</summary>
    [MethodImpl(AggressiveInlining)]
    public static int OfPixels(int pixels) => ((pixels | (pixels << 12)) & FirstSamples) * 0x1111;

    /// <summary>One sample of every pixel.</summary>
    [MethodImpl(AggressiveInlining)]
    public static int OfSample(int sample) => FirstSamples << (sample * GroupLanes.Width);

    /// <summary>The pixels that have any sample.</summary>
    [MethodImpl(AggressiveInlining)]
    public static int ToPixels(int samples)
    {
        var bits = (uint)samples;
        bits |= bits >> 8;
        bits = (bits | (bits >> 4)) & FirstSamples;
        return (byte)(bits | (bits >> 12));
    }

    /// <summary>Whether each pixel has all of its samples or none.</summary>
    [MethodImpl(AggressiveInlining)]
    public static bool IsWholePixels(int samples) => (samples & FirstSamples) * 0x1111 == samples;

    /// <summary>A part's share of the bits, from a lane mask for each sample.</summary>
    [MethodImpl(AggressiveInlining)]
    public static int Pack(Vector<int> first, Vector<int> second, Vector<int> third, Vector<int> fourth, int part) => Lanes.AreEight
        ? Avx2.MoveMask(Avx2.PackSignedSaturate(
            Avx2.PackSignedSaturate(first.AsVector256(), second.AsVector256()), Avx2.PackSignedSaturate(third.AsVector256(), fourth.AsVector256())))
        : Sse2.MoveMask(Sse2.PackSignedSaturate(
            Sse2.PackSignedSaturate(first.AsVector128(), second.AsVector128()), Sse2.PackSignedSaturate(third.AsVector128(), fourth.AsVector128())))
            << (16 * part);

    /// <summary>The lanes of a part that have one of the samples.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Vector<int> ToLanes(int samples, int sample, int part)
    {
        var own = Lanes.AreEight
            ? Vector256.Create(1, 2, 4, 8, 1 << 16, 2 << 16, 4 << 16, 8 << 16).AsVector()
            : Vector128.Create(1, 2, 4, 8).AsVector() << (16 * part);
        own <<= sample * GroupLanes.Width;
        return Vector.Equals(new Vector<int>(samples) & own, own);
    }
}
