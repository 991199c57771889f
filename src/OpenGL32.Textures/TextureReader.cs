namespace OpenGL32.Textures;

/// <summary>Gives an image's rows, with their border, from what it stores. So an evicted texture is read where it is.</summary>
public unsafe struct TextureReader
{
    private readonly TextureImage image;
    private readonly byte* memory;
    private readonly uint* room;

    /// <summary>The first of the rows that were decoded last.</summary>
    private int decoded = -1;

    public TextureReader(in TextureImage image, byte* memory, ScratchBuffer scratch)
    {
        this.image = image;
        this.memory = memory;
        room = (uint*)scratch.Reserve(BlockFormat.Side * image.Pitch * sizeof(uint));
    }

    private readonly int Width => image.Bounds.Area.Width;

    /// <summary>Of a paletted image.</summary>
    public readonly uint* Indices(int y, int z)
    {
        new ElementType(sizeof(ushort)).ToIndices((byte*)image.PaletteIndex(memory, -image.Border, y, z), room, Width);
        return room;
    }

    /// <summary>Without their stencil indices.</summary>
    public int* Depths(int y, int z)
    {
        DepthStencil.DepthOnly.Expand((byte*)Texels(y, z), sizeof(uint), room, Width);
        return (int*)room;
    }

    /// <summary>A paletted image without a palette reads as zeros.</summary>
    public uint* Texels(int y, int z, Palette? palette = null)
    {
        if (image.IsCompressed) return Decode(y);
        if (image.IsPaletted)
        {
            if (palette is { Texels.Length: > 0 }) palette.LookUp(image.PaletteIndex(memory, -image.Border, y, z), room, Width);
            else new Span<uint>(room, Width).Clear();
            return room;
        }

        if (image.Border == 0) return image.Texel(memory, 0, y, z);

        var border = image.BorderTexels(memory, y, z);
        if (!image.IsInnerRow(y, z)) return border;

        Unsafe.CopyBlock(room + 1, image.Texel(memory, 0, y, z), (uint)image.Width * sizeof(uint));
        (room[0], room[Width - 1]) = (border[0], border[1]);
        return room;
    }

    private uint* Decode(int y)
    {
        var bottom = y & -BlockFormat.Side;
        if (decoded != bottom) BlockDecoder.DecodeRow(image.BlockFormat, image.Block(memory, 0, bottom), Width, BlockFormat.Side, room, image.Pitch);
        decoded = bottom;
        return room + (y - bottom) * image.Pitch;
    }
}
