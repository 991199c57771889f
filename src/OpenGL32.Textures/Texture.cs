using OpenGL32.Textures.Residency;

namespace OpenGL32.Textures;

/// <summary>A texture object. The lock of its store guards it.</summary>
public sealed unsafe class Texture(uint name, GlEnum target)
{
    public const int AllLevels = (1 << TextureLayout.Levels) - 1;

    /// <summary>Whether <see cref="Sampler"/> and <see cref="BaseFormat"/> hold, and the memory is there and up to date.</summary>
    public bool IsReady;
    public Sampler Sampler;
    public GlEnum BaseFormat;

    /// <summary>The memory in the process; null while the texture is evicted or has no images.</summary>
    public TextureBlock? Block;

    /// <summary>The store's clock when the texture was last drawn or written.</summary>
    public long LastUse;

    /// <summary>One for the name, and one for each binding.</summary>
    public int References = 1;
    public TextureParameters Parameters = TextureParameters.Initial;
    public TextureLayout Layout;

    /// <summary>The copy outside the process. It is kept after a reload, until the texture changes.</summary>
    public BackingSlot Backing;
    public EvictionQueue.Place Place;

    /// <summary>A bit for each level whose apron, or whose texels if it is paletted, must be derived again.</summary>
    public int StaleLevels = AllLevels;

    /// <summary>What the levels that are not stale were derived with.</summary>
    public Aprons Aprons;
    public long PaletteVersion;

    public uint Name { get; } = name;

    public GlEnum Target { get; } = target;

    public Palette? Palette { get; set; }

    /// <summary>Whether the smaller levels are reductions of the first, so that a change need only be followed where it lies.</summary>
    public bool HasGeneratedLevels { get; set; }

    public bool IsResident => Block is not null || !Backing.Exists;

    public int LastSampledLevel => Parameters.UsesMipmaps ? Layout[0].SmallerLevels : 0;

    /// <summary>GL 1.1, 3.8.1: whether there is an image for every level that the filter can reach.</summary>
    public bool IsComplete
    {
        get
        {
            var expected = Layout[0];
            for (var level = 1; level <= LastSampledLevel; level++)
            {
                expected = expected.Halved;
                if (!Layout[level].IsSpecifiedAs(expected)) return false;
            }

            return !expected.IsNull;
        }
    }

    /// <summary>Notes what drawing needs, and tells whether <see cref="Derive"/> must write to the memory for it.</summary>
    public bool Requires(Palette? palette)
    {
        BaseFormat = palette?.BaseFormat ?? InternalFormats.BaseOf(Layout[0].InternalFormat);
        var aprons = Aprons.For(this, BaseFormat);
        var version = palette?.Version ?? 0;
        if (aprons != Aprons || version != PaletteVersion) (Aprons, PaletteVersion, StaleLevels) = (aprons, version, AllLevels);
        return (StaleLevels & ((2 << LastSampledLevel) - 1)) != 0;
    }

    /// <summary>Brings the levels that drawing reaches up to date. Nothing may be drawing with the block.</summary>
    public void Derive(Palette? palette)
    {
        var memory = Block!.Memory;
        for (var level = 0; level <= LastSampledLevel; level++)
        {
            if ((StaleLevels & 1 << level) == 0) continue;

            ref readonly var image = ref Layout[level];
            if (palette is not null)
            {
                palette.LookUp(image.PaletteIndex(memory, -1, -1), image.Texel(memory, -1, -1), image.Count);
                Aprons.CopyBorder(image, memory, intoApron: false);
            }

            Aprons.Fill(image, memory);
            StaleLevels &= ~(1 << level);
        }
    }

    public void DescribeSampler() => Sampler = new Sampler
    {
        Levels = (TextureLevel*)Block!.Memory,
        LastLevel = (byte)LastSampledLevel,
        MagnifyLinear = Parameters.MagFilter == GlEnum.Linear,
        MinifyLinear = Parameters.MinFilter is GlEnum.Linear or GlEnum.LinearMipmapNearest or GlEnum.LinearMipmapLinear,
        Mipmaps = Parameters.MinFilter switch
        {
            GlEnum.NearestMipmapNearest or GlEnum.LinearMipmapNearest => MipmapFilter.Nearest,
            GlEnum.NearestMipmapLinear or GlEnum.LinearMipmapLinear => MipmapFilter.Linear,
            _ => MipmapFilter.None,
        },
        RepeatS = Aprons.WrapS == GlEnum.Repeat,
        RepeatT = Aprons.WrapT == GlEnum.Repeat,
        IsOneDimensional = Target == GlEnum.Texture1D,
    };
}
