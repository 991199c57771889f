namespace OpenGL32.Pixels;

/// <summary>Unpacks the program's pixels and applies pixel transfer (GL 1.1, 3.6.3). One instance serves image after image.</summary>
public sealed unsafe class RowUnpacker : IPixelRows
{
    private PixelTransfer transfer;
    private int maxDepth;
    private PixelKind part;
    private ClientImage image;
    private ByteSwizzle finish;
    private ByteSwizzle? direct;
    private bool givesColors;
    private bool changesColors;

    /// <summary>Starts on colours or colour indices, which are given as colours that have gone through a swizzle.</summary>
    public RowUnpacker AsColors(in ClientImage source, in PixelTransfer operations, ByteSwizzle swizzle)
    {
        transfer = operations;
        (image, finish, givesColors, changesColors) = (source, swizzle, true, transfer.ChangesColors);
        direct = source.Layout.Kind == PixelKind.Color ? source.ByteOrder?.Then(source.Layout.ToChannels) : null;
        if (!changesColors) direct = direct?.Then(swizzle);
        return this;
    }

    /// <summary>Starts on indices or depths, which are given as such. Depth 1 becomes <paramref name="depthOfOne"/>.</summary>
    public RowUnpacker AsNumbers(in ClientImage source, in PixelTransfer operations, int depthOfOne)
    {
        (transfer, maxDepth, part) = (operations, depthOfOne, PixelKind.DepthStencil);
        (image, direct, givesColors) = (source, null, false);
        return this;
    }

    /// <summary>Starts on pixels of depth and stencil, and gives one of the two as <see cref="AsNumbers"/> would.</summary>
    public RowUnpacker AsPart(PixelKind kind, in ClientImage source, in PixelTransfer operations, int depthOfOne)
    {
        AsNumbers(source, operations, depthOfOne);
        part = kind;
        return this;
    }

    public uint* InPlace(out nint rowBytes)
    {
        rowBytes = image.RowBytes;
        return direct == ByteSwizzle.Identity && !changesColors ? (uint*)image.At(0, 0) : null;
    }

    public void Touch(int x, int y, int count) => image.Touch(x, y, count, forWriting: false);

    public void Read(int x, int y, int count, uint* destination)
    {
        if (direct is { } swizzle)
        {
            swizzle.Expand(image.At(x, y), image.Layout.PixelBytes, destination, count);
            if (changesColors) transfer.ApplyToPixels(destination, count, finish);
            return;
        }

        for (; count > 0; count -= Chunk.Pixels, x += Chunk.Pixels, destination += Chunk.Pixels)
            ReadChunk(x, y, Math.Min(count, Chunk.Pixels), destination);
    }

    private void ReadChunk(int x, int y, int count, uint* destination)
    {
        ref readonly var layout = ref image.Layout;
        Chunk first, second;
        var source = (byte*)&first;
        if (layout.IsBitmap) image.ReadBits(x, y, count, source);
        else if (image.SwapsBytes) layout.Element.Swap(image.At(x, y), source, count * layout.ElementsPerPixel);
        else source = image.At(x, y);

        if (layout.Kind == PixelKind.Depth)
        {
            layout.Element.ToDepths(source, destination, count, transfer.DepthScale, transfer.DepthBias, maxDepth);
        }
        else if (layout.Kind == PixelKind.DepthStencil)
        {
            ReadDepthsAndStencils(source, count, destination, (uint*)&second);
        }
        else if (layout.Kind != PixelKind.Color)
        {
            ReadIndices(source, count, destination);
        }
        else if (layout.IsPacked)
        {
            layout.Element.ToIndices(source, (uint*)&second, count);
            if (changesColors) layout.Fields.ToFloats((uint*)&second, (float*)&first, count);
            else layout.Fields.ConvertTo(PackedFields.OfBytes, (uint*)&second, (uint*)&first, count);
            Assemble(&first, sizeof(uint), &second, count, destination);
        }
        else
        {
            layout.Element.ToFloats(source, (float*)&second, count * layout.Components);
            if (!changesColors) Unorm.ToBytes((float*)&second, (byte*)&second, count * layout.Components);
            Assemble(&second, layout.Components, &first, count, destination);
        }
    }

    private void ReadDepthsAndStencils(byte* source, int count, uint* destination, uint* spare)
    {
        if (part != PixelKind.Stencil)
        {
            DepthStencil.FromClient.Then(DepthStencil.DepthOnly).Expand(source, sizeof(uint), destination, count);
            DepthStencil.Rescale((int*)destination, DepthStencil.MaxDepth, (int*)destination, maxDepth, count, transfer);
            if (part == PixelKind.Depth) return;
        }

        var indices = part == PixelKind.Stencil ? destination : spare;
        DepthStencil.FromClient.Then(DepthStencil.StencilOnly).Expand(source, sizeof(uint), indices, count);
        transfer.ApplyToIndices(PixelKind.Stencil, indices, count);
        if (part == PixelKind.DepthStencil) DepthStencil.AddStencil(destination, indices, count);
    }

    private void ReadIndices(byte* source, int count, uint* destination)
    {
        image.Layout.Element.ToIndices(source, destination, count);
        if (image.Layout.IsBitmap)
        {
            for (var index = 0; index < count; index++) destination[index] &= 1;
        }

        if (givesColors) transfer.ConvertToColors(destination, count, finish);
        else transfer.ApplyToIndices(image.Layout.Kind, destination, count);
    }

    /// <summary>Makes pixels of components: floats if pixel transfer applies, otherwise bytes.</summary>
    private void Assemble(Chunk* components, int bytesPerPixel, Chunk* spare, int count, uint* destination)
    {
        var toChannels = image.Layout.ToChannels;
        if (!changesColors)
        {
            toChannels.Then(finish).Expand((byte*)components, bytesPerPixel, destination, count);
            return;
        }

        var (mask, ones) = toChannels.ForFloats();
        var step = image.Layout.Components;
        var colors = (float*)spare;
        for (var index = 0; index < count; index++)
        {
            var given = Vector128.Load((float*)components + index * step);
            (ByteSwizzle.Shuffle(given.AsByte(), mask).AsSingle() | ones).Store(colors + index * 4);
        }

        transfer.ApplyToColors(colors, count, finish, destination);
    }
}
