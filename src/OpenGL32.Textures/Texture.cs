using OpenGL32.Textures.Residency;

namespace OpenGL32.Textures;

/// <summary>A texture object. The lock of its store guards it.</summary>
public sealed unsafe class Texture(uint name, TextureShape shape)
{
    public const int AllLevels = (1 << TextureLayout.Levels) - 1;

    /// <summary>After so many changes a texture is taken for a film, and looking through its alpha would cost more than it saves.</summary>
    private const int MostChangesOfAPicture = 100;
    private const uint LeastOpaqueTexel = 0xFF000000;

    /// <summary>Whether <see cref="Sampler"/> and <see cref="BaseFormat"/> hold, and the memory is there and up to date.</summary>
    public bool IsReady;
    public Sampler Sampler;

    /// <summary>The format that the texture function sees: a paletted texture's palette's, and a depth texture's mode.</summary>
    public GlEnum BaseFormat;

    /// <summary>The memory in the process; null while the texture is evicted or has no images.</summary>
    public TextureBlock? Block;

    /// <summary>The store's clock when the texture was last drawn or written.</summary>
    public long LastUse;

    /// <summary>One for the name, and one for each binding and attachment.</summary>
    public int References = 1;

    /// <summary>How many of its images are being drawn into. While there are any, it is not evicted.</summary>
    public int Pins;
    public TextureParameters Parameters = TextureParameters.InitialFor(shape);

    /// <summary>Grows with every change to a parameter.</summary>
    public long ParameterVersion;

    /// <summary>The copy outside the process. It is kept after a reload, until the texture changes.</summary>
    public BackingSlot Backing;
    public EvictionQueue.Place Place;

    /// <summary>Grows with every change to an image.</summary>
    public long Version;

    /// <summary>The images that are reductions of the base level as it is, so that a change need only be followed where it lies.</summary>
    public ImageSet Generated;

    /// <summary>A bit for each level whose aprons and derived texels must be made again.</summary>
    private int staleLevels = AllLevels;

    /// <summary>A bit for each level that is not stale and was found to have no alpha below 255.</summary>
    private int opaqueLevels;

    /// <summary>What the levels that are not stale were derived with.</summary>
    private Aprons aprons;
    private long paletteVersion;

    public uint Name { get; } = name;

    public TextureShape Shape { get; } = shape;

    public TextureLayout Layout { get; } = new(shape == TextureShape.Cube ? TextureLayout.CubeFaces : 1);

    public Palette? Palette { get; set; }

    /// <summary>Stands for the window system's surface that the images were taken from, if they were.</summary>
    public object? Lender { get; set; }

    public bool IsResident => Block is not null || !Backing.Exists;

    public bool HasBaseImage => Parameters.BaseLevel < TextureLayout.Levels && !BaseImage.IsNull;

    /// <summary>Of the first face.</summary>
    public ref readonly TextureImage BaseImage => ref Layout[0, Math.Min(Parameters.BaseLevel, TextureLayout.Levels - 1)];

    /// <summary>GL 1.5, 3.8.10: whether every face has an image for every level that the filter can reach.</summary>
    public bool IsComplete =>
        HasBaseImage && (!Parameters.UsesMipmaps || Parameters.BaseLevel <= Parameters.MaxLevel) && HasLevelsUpTo(LastSampledLevel);

    private bool HasAlpha => BaseFormat is not (GlEnum.Rgb or GlEnum.Luminance);

    private int LastSampledLevel => Parameters.UsesMipmaps ? LastLevelBelow(BaseImage) : Parameters.BaseLevel;

    /// <summary>Where a mipmap ends whose base level is this image.</summary>
    public int LastLevelBelow(in TextureImage image) =>
        Math.Max(Parameters.BaseLevel, Math.Min(Parameters.BaseLevel + image.SmallerLevels, Parameters.MaxLevel));

    /// <summary>Whether the levels of all faces, from the base level on, are those of one mipmap. There must be a base image.</summary>
    public bool HasLevelsUpTo(int last)
    {
        var expected = BaseImage;
        for (var level = Parameters.BaseLevel; level <= last; level++, expected = expected.Halved)
        {
            for (var face = 0; face < Layout.Faces; face++)
            {
                if (!Layout[face, level].IsSpecifiedAs(expected)) return false;
            }
        }

        return true;
    }

    public void MarkStale(int levels)
    {
        staleLevels |= levels;
        IsReady = false;
    }

    /// <summary>Notes what drawing needs, and tells whether <see cref="Derive"/> must write to the memory for it.</summary>
    public bool Requires(Palette? palette)
    {
        BaseFormat = BaseImage.HasDepth ? Parameters.DepthMode : palette?.BaseFormat ?? BaseImage.BaseFormat;
        var wanted = Aprons.For(Parameters, BaseImage, BaseFormat);
        var version = palette?.Version ?? 0;
        if (wanted != aprons || version != paletteVersion) (aprons, paletteVersion, staleLevels) = (wanted, version, AllLevels);
        return (staleLevels & ImageSet.LevelsFrom(Parameters.BaseLevel, LastSampledLevel)) != 0;
    }

    /// <summary>Brings the levels that drawing reaches up to date. Nothing may be drawing with the block.</summary>
    public void Derive(Palette? palette)
    {
        var memory = Block!.Memory;
        for (var level = Parameters.BaseLevel; level <= LastSampledLevel; level++)
        {
            if ((staleLevels & 1 << level) == 0) continue;

            var isOpaque = HasAlpha && !BaseImage.HasDepth && Version <= MostChangesOfAPicture;
            for (var face = 0; face < Layout.Faces; face++)
            {
                ref readonly var image = ref Layout[face, level];
                if (image.IsCompressed) CompressedImages.Decode(image, memory, image.Bounds.Area, image.Texel(memory, 0, 0));
                else palette?.LookUp(image.PaletteIndex(memory, -1, -1, -image.ApronZ), image.Texels(memory), image.Count);
                aprons.Fill(image, memory);
                isOpaque = isOpaque && !new Span<uint>(image.Texels(memory), image.Count).ContainsAnyInRange(0u, LeastOpaqueTexel - 1);
            }

            opaqueLevels = isOpaque ? opaqueLevels | 1 << level : opaqueLevels & ~(1 << level);
            staleLevels &= ~(1 << level);
        }
    }

    /// <summary>Carries a change to what an image stores on to what is derived from it, or leaves that for the next draw.</summary>
    public void Follow(int face, int level, byte* memory, TexelBox changed)
    {
        ref readonly var image = ref Layout[face, level];
        if (image.Border > 0 || image.IsPaletted || Block is null || (staleLevels & 1 << level) != 0)
        {
            MarkStale(1 << level);
            return;
        }

        opaqueLevels &= ~(1 << level);
        if (HasAlpha) Sampler.IsOpaque = false;
        if (image.IsCompressed)
        {
            changed = new TexelBox(CompressedImages.WholeBlocks(image, changed.Area));
            CompressedImages.Decode(image, memory, changed.Area, image.Texel(memory, 0, 0));
        }

        aprons.Update(image, memory, changed);
    }

    public void DescribeSampler()
    {
        Sampler = Parameters.ToSampler(BaseImage);
        Sampler.Levels = (TextureLevel*)Block!.Memory + Parameters.BaseLevel;
        Sampler.LastLevel = (byte)(LastSampledLevel - Parameters.BaseLevel);
        Sampler.IsOpaque = !HasAlpha || (ImageSet.LevelsFrom(Parameters.BaseLevel, LastSampledLevel) & ~opaqueLevels) == 0;
    }
}
