namespace OpenGL32.Textures;

/// <summary>Pixels for a part of a level: texel (x, y) of <paramref name="Area"/> is pixel (x + ShiftX, y + ShiftY) of the rows.</summary>
public readonly record struct TexelSource(IPixelRows? Rows, PixelRect Area, int ShiftX, int ShiftY);

/// <summary>Converts pixels into a level. The drawing threads help with a large one if they have nothing else to do.</summary>
public sealed unsafe class TexelFiller(Renderer renderer) : IRowJob
{
    /// <summary>Below this many texels, waking the other threads costs more than they save.</summary>
    private const int SharedTexels = 1 << 17;

    private TextureImage image;
    private TexelSource source;
    private byte* memory;

    public void Fill(in TextureImage level, byte* levelMemory, in TexelSource pixels)
    {
        (image, source) = (level, pixels);
        memory = levelMemory;
        if (source.Area.Width * source.Area.Height >= SharedTexels && renderer.HasPassed(renderer.Fence))
            renderer.RunOnRows(this);
        else if (!source.Area.IsEmpty) FillRows(source.Area.Bottom, source.Area.Top);
    }

    /// <summary>The renderer shares out the rows of its surface, so each stands for a like share of the image.</summary>
    void IRowJob.Run(int firstRow, int endRow)
    {
        var (area, height) = (source.Area, renderer.Height);
        FillRows(area.Bottom + Math.Min(firstRow, height) * area.Height / height,
            area.Bottom + Math.Min(endRow, height) * area.Height / height);
    }

    private void FillRows(int firstRow, int endRow)
    {
        var area = source.Area;
        var indexMask = (1u << InternalFormats.IndexBitsOf(image.InternalFormat)) - 1;
        for (var y = firstRow; y < endRow; y++)
        {
            var texels = image.Texel(memory, area.Left, y);
            source.Rows!.Read(area.Left + source.ShiftX, y + source.ShiftY, area.Width, texels);
            if (indexMask == 0) continue;

            // The texels of a paletted level are looked up before it is drawn, so their place can hold the indices meanwhile.
            var indices = image.PaletteIndex(memory, area.Left, y);
            for (var x = 0; x < area.Width; x++) indices[x] = (ushort)(texels[x] & indexMask);
        }
    }
}
