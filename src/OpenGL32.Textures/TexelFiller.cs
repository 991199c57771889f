namespace OpenGL32.Textures;

/// <summary>Converts pixels into an image. The drawing threads help with a large one if they have nothing else to do.</summary>
internal sealed unsafe class TexelFiller(Renderer? renderer) : IRowJob
{
    /// <summary>Below this many texels, waking the other threads costs more than they save.</summary>
    private const int SharedTexels = 1 << 17;
    private const int SharedEncodedTexels = 1 << 13;

    private TextureImage image;
    private TexelSource source;
    private byte* memory;

    /// <summary>The rows of all slices, or of blocks.</summary>
    private int rows;

    public void Fill(in TextureImage target, byte* targetMemory, in TexelSource pixels)
    {
        if (pixels.Box.IsEmpty) return;
        if (pixels.Blocks is not null)
        {
            CompressedImages.CopyIn(target, targetMemory, pixels.Box.Area, pixels.Blocks);
            return;
        }

        (image, source) = (target, pixels);
        memory = targetMemory;
        var box = source.Box;
        rows = image.IsCompressed ? BlockFormat.BlocksAlong(CompressedImages.WholeBlocks(image, box.Area).Height) : box.Area.Height * box.Depth;

        var isLarge = box.Count >= (image.IsCompressed ? SharedEncodedTexels : SharedTexels);
        if (!isLarge || renderer is not { Height: > 0 } || !renderer.HasPassed(renderer.Fence))
        {
            FillRows(0, rows);
            return;
        }

        source.Touch();
        renderer.RunOnRows(this);
    }

    /// <summary>The renderer shares out the rows of its surface, so each stands for a like share of the image.</summary>
    void IRowJob.Run(int firstRow, int endRow)
    {
        var height = renderer!.Height;
        FillRows((int)((long)Math.Min(firstRow, height) * rows / height), (int)((long)Math.Min(endRow, height) * rows / height));
    }

    private void FillRows(int first, int end)
    {
        var area = source.Box.Area;
        if (image.IsCompressed)
        {
            for (var row = first; row < end; row++)
                CompressedImages.EncodeRow(image, memory, source, (area.Bottom / BlockFormat.Side + row) * BlockFormat.Side);
            return;
        }

        var (y, z) = (area.Bottom + first % area.Height, source.Box.Front + first / area.Height);
        for (var row = first; row < end; row++)
        {
            if (image.IsPaletted) FillIndices(y, z);
            else source.Read(area.Left, y, z, area.Width, image.Texel(memory, area.Left, y, z));
            if (++y == area.Top) (y, z) = (area.Bottom, z + 1);
        }
    }

    private void FillIndices(int y, int z)
    {
        const int Run = 256;
        var given = stackalloc uint[Run];
        var mask = (1u << InternalFormats.IndexBitsOf(image.InternalFormat)) - 1;
        var area = source.Box.Area;
        for (var left = area.Left; left < area.Right; left += Run)
        {
            var count = Math.Min(area.Right - left, Run);
            var indices = image.PaletteIndex(memory, left, y, z);
            source.Read(left, y, z, count, given);
            for (var x = 0; x < count; x++) indices[x] = (ushort)(given[x] & mask);
        }
    }
}
