namespace OpenGL32.Raster.Stages;

/// <summary>
/// GL 1.1, 4.1.7: rounds colours to the levels of a shallow surface, with or without an ordered dither, and widens them to eight bits
/// again. The buffer then holds exactly what the surface can show.
/// </summary>
internal readonly unsafe struct Dithering
{
    public const int PatternSize = 4;

    private readonly ColorLanes levels;
    private readonly ColorLanes widening;
    private readonly bool dithers;

    [MethodImpl(AggressiveInlining)]
    public Dithering(in OutputState output)
    {
        levels = ColorLanes.Unpack(output.Levels);
        widening = new ColorLanes(Lanes.Pairs(Widening(output.Levels)), Lanes.Pairs(Widening(output.Levels >> 8)));
        dithers = output.Dither;
    }

    /// <summary>
    /// Bayer's matrix as thresholds out of 255. They keep 32 away from both ends, the most that widening moves a six-bit level, so a colour
    /// that the surface holds is written back unchanged.
    /// </summary>
    private static ReadOnlySpan<int> Thresholds => [32, 134, 57, 159, 185, 83, 210, 108, 70, 172, 45, 147, 223, 121, 198, 96];

    /// <summary>The sixteen pixels, row by row, that tile an area cleared to a colour.</summary>
    public static void FillPattern(int* pattern, uint color, in OutputState output)
    {
        var dithering = new Dithering(in output);
        for (var vector = 0; vector < PatternSize * PatternSize / Vector<int>.Count; vector++)
        {
            var pixels = new Vector<int>((int)color);
            if (output.IsShallow) pixels = dithering.Apply(pixels, vector / GroupLanes.Parts * GroupLanes.Height, vector % GroupLanes.Parts);
            ((Vector<int>*)pattern)[vector] = pixels;
        }
    }

    [MethodImpl(AggressiveInlining)]
    public Vector<int> Apply(Vector<int> pixels, int row, int part)
    {
        var threshold = dithers
            ? Lanes.SpreadLowHalf(Vector.LoadUnsafe(ref MemoryMarshal.GetReference(Thresholds), (nuint)(((row & 2) + part) * PatternSize)))
            : new Vector<ushort>(127);
        var color = ColorLanes.Unpack(pixels);
        return new ColorLanes(
            Quantize(color.BlueRed, levels.BlueRed, widening.BlueRed, threshold),
            Quantize(color.GreenAlpha, levels.GreenAlpha, widening.GreenAlpha, threshold)).Pack();
    }

    [MethodImpl(AggressiveInlining)]
    private static Vector<ushort> Quantize(Vector<ushort> value, Vector<ushort> levels, Vector<ushort> widening, Vector<ushort> threshold)
    {
        var level = Lanes.MultiplyHigh(value * levels + threshold + Vector<ushort>.One, new Vector<ushort>(257));
        return ColorLanes.DivideBy256(level * widening);
    }

    /// <summary>255 / levels with eight fraction bits, for the channels in bytes 0 and 2.</summary>
    private static uint Widening(uint levels) => Step(levels & 0xFF) | (Step((levels >> 16) & 0xFF) << 16);

    private static uint Step(uint levels) => (255 * 256 + levels / 2) / levels;
}
