namespace OpenGL32.Pixels;

/// <summary>
/// Applies pixel transfer and packs pixels into the program's memory (GL 1.1, 4.3.2). Threads may write different rows at once.
/// </summary>
/// <param name="image">Where the pixels go.</param>
/// <param name="transfer"><see cref="PixelTransfer.None"/> for the queries that apply none.</param>
/// <param name="start">A swizzle that colours go through first.</param>
/// <param name="sumsLuminance">Whether luminance is red + green + blue, as in glReadPixels, or just red, as in the queries.</param>
public readonly unsafe struct RowPacker(in ClientImage image, PixelTransfer transfer, ByteSwizzle start, bool sumsLuminance = false)
{
    private readonly ClientImage image = image;
    private readonly bool changesColors = transfer.ChangesColors;
    private readonly bool sums = sumsLuminance && image.Layout.IsLuminance;
    private readonly ByteSwizzle? byteOrder = image.ByteOrder;

    public void WriteColors(int x, int y, int count, uint* source)
    {
        if (byteOrder is { } order && !changesColors && !sums)
        {
            start.Then(image.Layout.FromChannels).Then(order).Contract(source, image.At(x, y), image.Layout.PixelBytes, count);
            return;
        }

        for (; count > 0; count -= Chunk.Pixels, x += Chunk.Pixels, source += Chunk.Pixels)
        {
            var run = Math.Min(count, Chunk.Pixels);
            if (changesColors && !sums && byteOrder is not null)
            {
                WriteTransferredBytes(source, image.At(x, y), run);
                continue;
            }

            if (changesColors) WriteTransferred(source, image.At(x, y), run);
            else WriteUnchanged(source, image.At(x, y), run);
            SwapBytes(x, y, run);
        }
    }

    public void WriteIndices(int x, int y, int count, uint* source)
    {
        if (image.Layout.IsBitmap)
        {
            image.WriteBits(x, y, count, source);
            return;
        }

        image.Layout.Element.FromIndices(source, image.At(x, y), count);
        SwapBytes(x, y, count);
    }

    public void WriteDepths(int x, int y, int count, int* source, int maxDepth)
    {
        image.Layout.Element.FromDepths(source, image.At(x, y), count, transfer.DepthScale, transfer.DepthBias, maxDepth);
        SwapBytes(x, y, count);
    }

    /// <summary>Takes the pixels of <see cref="DepthStencil"/>. Pixel transfer is not applied.</summary>
    public void WriteDepthsAndStencils(int x, int y, int count, uint* source)
    {
        var order = image.SwapsBytes ? ByteSwizzle.Reversed : ByteSwizzle.Identity;
        DepthStencil.ToClient.Then(order).Contract(source, image.At(x, y), sizeof(uint), count);
    }

    /// <summary>Puts red + green + blue, at most 255, in red's place. The pixels must be padded to whole vectors.</summary>
    private static void SumLuminance(uint* pixels, int count)
    {
        var channel = new Vector<int>(0xFF);
        for (var index = 0; index < count; index += Vector<int>.Count)
        {
            var pixel = Vector.Load((int*)pixels + index);
            var sum = Vector.Min((pixel & channel) + (pixel >> 8 & channel) + (pixel >> 16 & channel), channel);
            (pixel & channel << 24 | sum << 16).Store((int*)pixels + index);
        }
    }

    private void WriteUnchanged(uint* source, byte* destination, int count)
    {
        ref readonly var layout = ref image.Layout;
        Chunk first, second;
        var swizzle = start.Then(layout.FromChannels);
        if (sums)
        {
            start.Expand((byte*)source, sizeof(uint), (uint*)&second, count);
            source = (uint*)&second;
            SumLuminance(source, count);
            swizzle = layout.FromChannels;
        }

        if (layout.Type == GlEnum.UnsignedByte)
        {
            swizzle.Contract(source, destination, layout.Components, count);
        }
        else if (layout.IsPacked)
        {
            swizzle.Contract(source, (byte*)&first, sizeof(uint), count);
            PackedFields.OfBytes.ConvertTo(layout.Fields, (uint*)&first, (uint*)&second, count);
            layout.Element.FromIndices((uint*)&second, destination, count);
        }
        else
        {
            swizzle.Contract(source, (byte*)&first, layout.Components, count);
            layout.Element.FromBytes((byte*)&first, destination, count * layout.Components);
        }
    }

    private void WriteTransferredBytes(uint* source, byte* destination, int count)
    {
        Chunk colors;
        start.Expand((byte*)source, sizeof(uint), (uint*)&colors, count);
        transfer.ApplyToPixels((uint*)&colors, count, ByteSwizzle.Identity);
        image.Layout.FromChannels.Then(byteOrder!.Value).Contract((uint*)&colors, destination, image.Layout.PixelBytes, count);
    }

    private void WriteTransferred(uint* source, byte* destination, int count)
    {
        ref readonly var layout = ref image.Layout;
        Chunk first, second;
        var colors = (float*)&first;
        var components = (float*)&second;
        start.Expand((byte*)source, sizeof(uint), (uint*)&second, count);
        Unorm.ToFloats((uint*)&second, colors, count);
        transfer.ApplyToColors(colors, count);

        var mask = layout.FromChannels.ForFloats().Mask;
        var step = layout.Components;
        for (var index = 0; index < count; index++)
        {
            var color = Vector128.Load(colors + index * 4);
            if (sums)
                color = color.WithElement(ByteSwizzle.Red, color[ByteSwizzle.Red] + color[ByteSwizzle.Green] + color[ByteSwizzle.Blue]);
            ByteSwizzle.Shuffle(Unorm.Clamp(color).AsByte(), mask).AsSingle().Store(components + index * step);
        }

        if (layout.IsPacked)
        {
            layout.Fields.FromFloats(components, (uint*)&first, count);
            layout.Element.FromIndices((uint*)&first, destination, count);
        }
        else
        {
            layout.Element.FromFloats(components, destination, count * step);
        }
    }

    private void SwapBytes(int x, int y, int count)
    {
        if (image.SwapsBytes) image.Layout.Element.Swap(image.At(x, y), image.At(x, y), count * image.Layout.ElementsPerPixel);
    }
}
