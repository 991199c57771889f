namespace OpenGL32.Textures;

/// <summary>A colour table of EXT_paletted_texture.</summary>
public sealed unsafe class Palette
{
    public const int MaxWidth = 1 << 16;

    private static long lastVersion;

    public GlEnum InternalFormat { get; private set; } = GlEnum.Rgba;

    public GlEnum BaseFormat => InternalFormats.BaseOf(InternalFormat);

    /// <summary>As the sampler reads them. The length is 0 or a power of two.</summary>
    public uint[] Texels { get; private set; } = [];

    /// <summary>No two contents of any palettes have the same version.</summary>
    public long Version { get; private set; }

    public void Specify(GlEnum internalFormat, int width)
    {
        if (Texels.Length != width) Texels = new uint[width];
        InternalFormat = internalFormat;
    }

    public void MarkChanged() => Version = Interlocked.Increment(ref lastVersion);

    /// <summary>Indices wrap at the palette's width.</summary>
    public void LookUp(ushort* indices, uint* destination, int count)
    {
        var texels = Texels;
        var mask = texels.Length - 1;
        for (var index = 0; index < count; index++) destination[index] = texels[indices[index] & mask];
    }
}
