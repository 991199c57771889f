using System.Buffers.Binary;

namespace OpenGL32.Wgl.Surfaces;

/// <summary>The colours of a colour-index surface that has none of its own: the palette that the program selected into its DC.</summary>
internal sealed unsafe class LogicalPalette(int indexBits)
{
    private const uint ColorMask = 0xFFFFFF;

    private readonly uint[] colors = new uint[1 << indexBits];
    private int count;

    public bool IsEmpty => count == 0;

    /// <summary>Reads the palette again. If the program has released the DC, the colours stay.</summary>
    public void Refresh(nint dc)
    {
        var palette = Gdi32.GetCurrentObject(dc, Gdi32.ObjectPalette);
        if (palette == 0) return;

        fixed (uint* entries = colors) count = Gdi32.GetPaletteEntries(palette, 0, colors.Length, entries);
        // A PALETTEENTRY is red, green, blue and flags in memory.
        foreach (ref var color in colors.AsSpan(0, count)) color = BinaryPrimitives.ReverseEndianness(color) >> 8;
        colors.AsSpan(count).Clear();
    }

    public void ToColors(ReadOnlySpan<uint> indexes, Span<uint> pixels)
    {
        for (var position = 0; position < indexes.Length; position++) pixels[position] = ColorOf(indexes[position]);
    }

    /// <summary>Gives each pixel that no longer shows its index's colour the index of the nearest colour.</summary>
    public void ToIndexes(ReadOnlySpan<uint> pixels, Span<uint> indexes)
    {
        var (lastColor, lastIndex) = (uint.MaxValue, 0u);
        for (var position = 0; position < indexes.Length; position++)
        {
            var color = pixels[position] & ColorMask;
            if (color == ColorOf(indexes[position])) continue;
            if (color != lastColor) (lastColor, lastIndex) = (color, Nearest(color));
            indexes[position] = lastIndex;
        }
    }

    private uint ColorOf(uint index) => colors[index & (colors.Length - 1)];

    private uint Nearest(uint color)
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
