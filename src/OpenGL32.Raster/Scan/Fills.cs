using OpenGL32.Raster.Samples;
using OpenGL32.Raster.Stages;

namespace OpenGL32.Raster.Scan;

/// <summary>Clears and copies the rows of a band, without fragments.</summary>
internal static unsafe class Fills
{
    public static void Clear(FragmentBatch* batch, ClearValues* clear)
    {
        var area = clear->Bounds.Intersect(new PixelRect(0, batch->FirstRow, batch->Width, batch->EndRow));
        var pattern = stackalloc int[Dithering.PatternSize * Dithering.PatternSize];
        Dithering.FillPattern(pattern, clear->ColorValue, in clear->Output);
        for (var row = area.Bottom; row < area.Top; row++)
        {
            var start = row * batch->Stride;
            var colors = Vector128.Load(pattern + (row % Dithering.PatternSize) * Dithering.PatternSize);
            if (clear->Color is not null) Fill((int*)clear->Color + start, area, colors, (int)clear->Output.WriteMask);
            if (clear->SecondColor is not null) Fill((int*)clear->SecondColor + start, area, colors, (int)clear->Output.WriteMask);
            if (clear->Depth is not null) Fill(clear->Depth + start, area, Vector128.Create(clear->DepthValue), -1);
            if (clear->Stencil is not null) Fill(new Span<byte>(clear->Stencil + start + area.Left, area.Width), clear->StencilValue, clear->StencilMask);
        }

        var samples = clear->Samples;
        if (samples.Color is not null) SampleEditing.Spread(samples.Color, clear->Color, area, (int)clear->Output.WriteMask);
        if (samples.SecondColor is not null) SampleEditing.Spread(samples.SecondColor, clear->SecondColor, area, (int)clear->Output.WriteMask);
        if (samples.Depth is not null) SampleEditing.Spread(samples.Depth, clear->Depth, area, -1);
        if (samples.Stencil is not null) SampleEditing.Spread(samples.Stencil, clear->Stencil, area, clear->StencilMask);
    }

    public static void Copy(FragmentBatch* batch, uint* source, uint* destination)
    {
        for (var row = batch->FirstRow; row < batch->EndRow; row++)
            NativeMemory.Copy(source + row * batch->Stride, destination + row * batch->Stride, (nuint)batch->Width * sizeof(uint));
    }

    /// <summary>Fills a row with a pattern that repeats every four pixels from column 0.</summary>
    private static void Fill(int* row, PixelRect area, Vector128<int> pattern, int mask)
    {
        var column = area.Left;
        for (; column < area.Right && column % Vector<int>.Count != 0; column++) FillOne(row, column, pattern, mask);

        var wide = Lanes.AreEight ? Vector256.Create(pattern).AsVector() : pattern.AsVector();
        var next = (Vector<int>*)(row + column);
        var end = next + (area.Right - column) / Vector<int>.Count;
        if (mask == -1)
        {
            for (; next + 1 < end; next += 2) next[0] = next[1] = wide;
        }

        for (var wideMask = new Vector<int>(mask); next < end; next++) *next = Vector.ConditionalSelect(wideMask, wide, *next);
        for (column = (int)((int*)end - row); column < area.Right; column++) FillOne(row, column, pattern, mask);
    }

    [MethodImpl(AggressiveInlining)]
    private static void FillOne(int* row, int column, Vector128<int> pattern, int mask) =>
        row[column] = (pattern[column & 3] & mask) | (row[column] & ~mask);

    private static void Fill(Span<byte> row, byte value, byte mask)
    {
        if (mask == byte.MaxValue)
        {
            row.Fill(value);
            return;
        }

        var vectors = MemoryMarshal.Cast<byte, Vector<byte>>(row);
        foreach (ref var stored in vectors) stored = Vector.ConditionalSelect(new Vector<byte>(mask), new Vector<byte>(value), stored);
        foreach (ref var stored in row[(vectors.Length * Vector<byte>.Count)..]) stored = (byte)((value & mask) | (stored & ~mask));
    }
}
