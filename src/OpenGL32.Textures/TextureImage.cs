namespace OpenGL32.Textures;

/// <summary>One level of one face: its specification, and its places in the texture's memory.</summary>
/// <remarks>
/// What is stored is all that eviction must keep. For most formats that is the texels with their apron, and then, if there is a border,
/// the border's texels, which a wrap mode may replace in the apron. A paletted image stores indices, laid out as texels are, and a
/// compressed one blocks. Their texels are derived, in a place that exists only while the texture is resident.
/// </remarks>
public unsafe struct TextureImage
{
    private const int Alignment = 16;

    /// <summary>Without the border.</summary>
    public int Width, Height, Depth;
    public int StoredOffset;

    /// <summary>The same as <see cref="StoredOffset"/>, unless the texels are derived.</summary>
    public int TexelOffset;
    public readonly byte Border;
    public readonly TextureShape Shape;
    private readonly ushort internalFormat;

    /// <summary>Takes sizes that include the border.</summary>
    public TextureImage(TextureShape shape, GlEnum format, int width, int height, int depth = 1, int border = 0)
    {
        Shape = shape;
        Border = (byte)border;
        internalFormat = (ushort)format;
        Width = width - 2 * Border;
        Height = height - 2 * BorderY;
        Depth = depth - 2 * BorderZ;
    }

    public readonly int BorderY => Shape == TextureShape.Line ? 0 : Border;

    public readonly int BorderZ => Shape == TextureShape.Volume ? Border : 0;

    /// <summary><see cref="GlEnum.None"/> before the image is specified.</summary>
    public readonly GlEnum InternalFormat => (GlEnum)internalFormat;

    public readonly GlEnum BaseFormat => InternalFormats.BaseOf(InternalFormat);

    public readonly bool IsPaletted => InternalFormat is >= GlEnum.ColorIndex1 and <= GlEnum.ColorIndex16;

    public readonly bool IsCompressed => BlockFormat.Exists(InternalFormat);

    public readonly bool HasDepth => BaseFormat is GlEnum.DepthComponent or GlEnum.DepthStencil;

    public readonly bool HasDerivedTexels => IsPaletted || IsCompressed;

    public readonly BlockFormat BlockFormat => new(InternalFormat);

    /// <summary>Whether there is nothing to sample.</summary>
    public readonly bool IsNull => Width == 0 || Height == 0 || Depth == 0;

    /// <summary>The texels that the program gives, in coordinates in which the border is at -1.</summary>
    public readonly TexelBox Bounds => new(new PixelRect(-Border, -BorderY, Width + Border, Height + BorderY), -BorderZ, Depth + BorderZ);

    public readonly int Pitch => Width + 2 * TextureLevel.Apron;

    /// <summary>The texels of a slice, with its apron.</summary>
    public readonly int SliceCount => Pitch * (Height + 2 * TextureLevel.Apron);

    /// <summary>How many slices of apron lie before the first.</summary>
    public readonly int ApronZ => Shape == TextureShape.Volume ? TextureLevel.Apron : 0;

    /// <summary>The number of texels, with the apron.</summary>
    public readonly int Count => SliceCount * (Depth + 2 * ApronZ);

    /// <summary>Whether the border's texels have a place of their own. A paletted image has their indices instead.</summary>
    public readonly bool KeepsBorder => Border > 0 && !IsPaletted && !Bounds.IsEmpty;

    public readonly int StoredBytes => Aligned(
        IsCompressed ? (int)BlockFormat.BytesOf(Width, Height)
        : IsPaletted ? Count * sizeof(ushort)
        : (KeepsBorder ? 2 * Count - Width * Height * Depth : Count) * sizeof(uint));

    public readonly int DerivedBytes => HasDerivedTexels ? Aligned(Count * sizeof(uint)) : 0;

    /// <summary>The next level of a complete mipmap.</summary>
    public readonly TextureImage Halved =>
        this with { Width = Math.Max(Width / 2, 1), Height = Math.Max(Height / 2, 1), Depth = Math.Max(Depth / 2, 1) };

    public readonly int LongestSide => Math.Max(Math.Max(Width, Height), Depth);

    /// <summary>How many levels follow this one in a complete mipmap.</summary>
    public readonly int SmallerLevels => IsNull ? 0 : BitOperations.Log2((uint)LongestSide);

    public readonly bool IsSpecifiedAs(in TextureImage other) =>
        Width == other.Width && Height == other.Height && Depth == other.Depth && Border == other.Border
            && InternalFormats.AreSame(InternalFormat, other.InternalFormat);

    /// <summary>The corner of the apron.</summary>
    public readonly uint* Texels(byte* memory) => (uint*)(memory + TexelOffset);

    public readonly uint* Texel(byte* memory, int x, int y, int z = 0) => Texels(memory) + IndexOf(x, y, z);

    /// <summary>They are kept in the apron's order: whole rows where a row is all border, and otherwise its two ends.</summary>
    public readonly uint* BorderTexels(byte* memory, int y, int z)
    {
        var innerRowsBefore = Math.Clamp(z, 0, Depth) * Height + (z >= 0 && z < Depth ? Math.Max(y, 0) : 0);
        return Texels(memory) + Count + IndexOf(-1, y, z) - innerRowsBefore * Width;
    }

    public readonly bool IsInnerRow(int y, int z) => (uint)y < (uint)Height && (uint)z < (uint)Depth;

    public readonly ushort* PaletteIndex(byte* memory, int x, int y, int z) => (ushort*)(memory + StoredOffset) + IndexOf(x, y, z);

    /// <summary>The block that holds a texel.</summary>
    public readonly byte* Block(byte* memory, int x, int y) => memory + StoredOffset + BlockFormat.OffsetOf(x, y, Width);

    private readonly int Aligned(int bytes) => Bounds.IsEmpty ? 0 : (bytes + Alignment - 1) & -Alignment;

    private readonly int IndexOf(int x, int y, int z) => (z + ApronZ) * SliceCount + (y + TextureLevel.Apron) * Pitch + x + TextureLevel.Apron;
}
