namespace OpenGL32.Wgl.Surfaces;

/// <summary>What can be read back from a DC.</summary>
/// <param name="Region">The part that holds our picture, in the DC's coordinates; 0 for all of it.</param>
/// <param name="HasAlpha">Whether it keeps the fourth byte of a pixel.</param>
/// <param name="IsCoarse">Whether it keeps only five or six bits of a channel.</param>
internal readonly record struct ColorSource(nint Region, bool HasAlpha, bool IsCoarse)
{
    private const int CoarseBits = 16;

    /// <summary>The distance between two levels of five bits. Whether a driver rounds or cuts, it errs by less.</summary>
    private const int CoarseStep = 8;

    public static bool IsCoarseDevice(nint dc) => Gdi32.GetDeviceCaps(dc, Gdi32.CapsBitsPerPixel) <= CoarseBits;

    /// <summary>Whether a pixel of the DC is what became of a colour that was put there.</summary>
    public bool Shows(uint color, uint pixel)
    {
        var limit = IsCoarse ? CoarseStep : 1;
        for (var shift = 0; shift < 24; shift += 8)
        {
            if (Math.Abs((byte)(color >> shift) - (byte)(pixel >> shift)) >= limit) return false;
        }

        return true;
    }
}
