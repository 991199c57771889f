namespace OpenGL32.Textures;

/// <summary>
/// One level's specification and its place in the texture's memory. There lie its texels with their apron; then, if it has a border,
/// the border's texels, which a wrap mode may replace in the apron; then, if it is paletted, its indices, laid out as the texels are.
/// </summary>
public unsafe struct TextureImage
{
    private const int Alignment = 16;

    /// <summary>Without the border.</summary>
    public int Width;
    public int Height;
    public byte BorderX;

    /// <summary>0 in one dimension.</summary>
    public byte BorderY;
    public int Offset;

    /// <summary>The bytes kept for the level, which may be more than it needs, also before it is specified.</summary>
    public int Capacity;
    private ushort internalFormat;

    /// <summary>Takes sizes that include the border.</summary>
    public TextureImage(GlEnum target, GlEnum format, int width, int height, int border)
    {
        BorderX = (byte)border;
        BorderY = (byte)(target is GlEnum.Texture1D or GlEnum.ProxyTexture1D ? 0 : border);
        (Width, Height, internalFormat) = (width - 2 * BorderX, height - 2 * BorderY, (ushort)format);
    }

    /// <summary>As the program gave it; <see cref="GlEnum.None"/> before the level is specified.</summary>
    public readonly GlEnum InternalFormat => (GlEnum)internalFormat;

    public readonly bool IsPaletted => InternalFormats.IndexBitsOf(InternalFormat) > 0;

    /// <summary>Whether there is nothing to sample.</summary>
    public readonly bool IsNull => Width == 0 || Height == 0;

    /// <summary>The texels that the program gives, in coordinates in which the border is at -1.</summary>
    public readonly PixelRect Bounds => new(-BorderX, -BorderY, Width + BorderX, Height + BorderY);

    public readonly int Pitch => Width + 2 * TextureLevel.Apron;

    /// <summary>The number of texels, with the apron.</summary>
    public readonly int Count => Pitch * (Height + 2 * TextureLevel.Apron);

    public readonly int Bytes =>
        Bounds.IsEmpty
            ? 0
            : ((Count + BorderCount) * sizeof(uint) + (IsPaletted ? Count * sizeof(ushort) : 0) + Alignment - 1) & -Alignment;

    /// <summary>The next level of a complete mipmap.</summary>
    public readonly TextureImage Halved => this with { Width = Math.Max(Width / 2, 1), Height = Math.Max(Height / 2, 1) };

    /// <summary>How many levels follow this one in a complete mipmap.</summary>
    public readonly int SmallerLevels => IsNull ? 0 : BitOperations.Log2((uint)Math.Max(Width, Height));

    private readonly int BorderCount => BorderX == 0 ? 0 : Count - Width * Height;

    public readonly bool IsSpecifiedAs(in TextureImage other) =>
        Width == other.Width && Height == other.Height && BorderX == other.BorderX
            && InternalFormats.AreSame(InternalFormat, other.InternalFormat);

    public readonly uint* Texel(byte* memory, int x, int y) => (uint*)(memory + Offset) + IndexOf(x, y);

    public readonly uint* BorderTexels(byte* memory) => (uint*)(memory + Offset) + Count;

    public readonly ushort* PaletteIndex(byte* memory, int x, int y) => (ushort*)(BorderTexels(memory) + BorderCount) + IndexOf(x, y);

    private readonly int IndexOf(int x, int y) => (y + TextureLevel.Apron) * Pitch + x + TextureLevel.Apron;
}
