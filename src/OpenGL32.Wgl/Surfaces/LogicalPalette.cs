using System.Buffers.Binary;

namespace OpenGL32.Wgl.Surfaces;

/// <summary>The colours of a colour-index surface that has none of its own: the palette that the program selected into its DC.</summary>
internal sealed unsafe class LogicalPalette(int indexBits)
{
    private const uint ColorMask = 0xFFFFFF;
    private const uint NoColor = uint.MaxValue;

    private uint[] colors = new uint[1 << indexBits];
    private uint[] previousColors = new uint[1 << indexBits];
    private int count;
    private (uint Color, uint Index) lastMatch = (NoColor, 0);

    public bool IsEmpty => count == 0;

    /// <summary>Reads the palette again, and says whether it replaces another. If the program has released the DC, the colours stay.</summary>
    public bool Refresh(nint dc)
    {
        var palette = Gdi32.GetCurrentObject(dc, Gdi32.ObjectPalette);
        if (palette == 0) return false;

        var hadColors = !IsEmpty;
        (colors, previousColors) = (previousColors, colors);
        fixed (uint* entries = colors) count = Gdi32.GetPaletteEntries(palette, 0, colors.Length, entries);
        // A PALETTEENTRY is red, green, blue and flags in memory.
        foreach (ref var color in colors.AsSpan(0, count)) color = BinaryPrimitives.ReverseEndianness(color) >> 8;
        colors.AsSpan(count).Clear();
        lastMatch = (NoColor, 0);
        return hadColors && !colors.AsSpan().SequenceEqual(previousColors);
    }

    public uint ColorOf(uint index) => colors[index & (colors.Length - 1)];

    /// <summary>The colour before the last <see cref="Refresh"/>.</summary>
    public uint PreviousColorOf(uint index) => previousColors[index & (colors.Length - 1)];

    /// <summary>The index of the colour that is nearest to a pixel's.</summary>
    public uint Nearest(uint pixel)
    {
        var color = pixel & ColorMask;
        if (color != lastMatch.Color) lastMatch = (color, Search(color));
        return lastMatch.Index;
    }

    private uint Search(uint color)
    {
        var (best, bestDistance) = (0, int.MaxValue);
        for (var index = 0; index < count && bestDistance > 0; index++)
        {
            var distance = 0;
            for (var shift = 0; shift < 24; shift += 8)
            {
                var difference = (byte)(color >> shift) - (byte)(colors[index] >> shift);
                distance += difference * difference;
            }

            if (distance < bestDistance) (best, bestDistance) = (index, distance);
        }

        return (uint)best;
    }
}
