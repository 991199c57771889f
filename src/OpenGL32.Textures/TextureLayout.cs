namespace OpenGL32.Textures;

/// <summary>
/// A texture's images and their places in its one block of memory: the sampler's level table, then what each level stores, then the
/// texels that are derived from that. The faces of a level have places of one size, side by side.
/// </summary>
public sealed unsafe class TextureLayout(int faces)
{
    /// <summary>From 8192 texels down to 1.</summary>
    public const int Levels = 14;
    public const int CubeFaces = 6;

    private readonly TextureImage[] images = new TextureImage[faces * Levels];
    private Capacities capacities;
    private int tableEntries;

    public int Faces { get; private set; } = faces;

    /// <summary>The first part of the block, which is all that an evicted texture keeps.</summary>
    public int StoredBytes { get; private set; }

    public int Bytes { get; private set; }

    public ref readonly TextureImage this[int face, int level] => ref images[face * Levels + level];

    /// <summary>The other may have no more faces than this was made with.</summary>
    public void CopyFrom(TextureLayout other)
    {
        other.images.AsSpan(0, other.Faces * Levels).CopyTo(images);
        capacities = other.capacities;
        tableEntries = other.tableEntries;
        (Faces, StoredBytes, Bytes) = (other.Faces, other.StoredBytes, other.Bytes);
    }

    public void Clear()
    {
        Array.Clear(images);
        Arrange(0, default);
    }

    /// <summary>
    /// Specifies a run of levels, each half of the one before. Returns false if that moves any image. Once there is a second level, room
    /// is kept for the rest of the mipmap, so that giving a texture its levels one by one copies the first just once.
    /// </summary>
    public bool Specify(int face, int firstLevel, int lastLevel, in TextureImage first)
    {
        var fits = true;
        var image = first;
        for (var level = firstLevel; level <= lastLevel; level++, image = image.Halved)
        {
            images[face * Levels + level] = image;
            var (kept, needed) = (capacities[level], NeedOf(level));
            var spare = kept.Stored + kept.Derived - needed.Stored - needed.Derived;
            fits &= kept.Stored >= needed.Stored && kept.Derived >= needed.Derived && spare * Faces <= (level == 0 ? 0 : Bytes / 4);
        }

        if (fits) Place();
        else Arrange(firstLevel, first);
        return fits;
    }

    /// <summary>The table has an entry for each level up to the last that has a place.</summary>
    public void WriteLevelTable(byte* memory)
    {
        for (var level = 0; level < tableEntries; level++)
        {
            ref readonly var image = ref this[0, level];
            var faceBytes = image.HasDerivedTexels ? capacities[level].Derived : capacities[level].Stored;
            var stride = Faces > 1 ? faceBytes / sizeof(uint) : image.SliceCount;
            ((TextureLevel*)memory)[level] = new TextureLevel(image.Texels(memory), image.Width, image.Height, image.Depth, stride);
        }
    }

    private Capacity NeedOf(int level)
    {
        var need = default(Capacity);
        for (var face = 0; face < Faces; face++) need = need.With(this[face, level]);
        return need;
    }

    private void Arrange(int newLevel, TextureImage expected)
    {
        var isMipmap = false;
        for (var level = 0; level < Levels; level++)
        {
            capacities[level] = NeedOf(level);
            isMipmap |= level > 0 && capacities[level].Stored > 0;
        }

        var lastExpected = isMipmap ? newLevel + expected.SmallerLevels : newLevel;
        for (var level = newLevel + 1; level <= lastExpected; level++)
        {
            expected = expected.Halved;
            capacities[level] = capacities[level].With(expected);
        }

        tableEntries = Levels;
        while (tableEntries > 0 && capacities[tableEntries - 1].Stored == 0) tableEntries--;
        Place();
    }

    private void Place()
    {
        var stored = tableEntries * sizeof(TextureLevel);
        StoredBytes = stored;
        foreach (var capacity in capacities) StoredBytes += capacity.Stored * Faces;

        var derived = StoredBytes;
        for (var level = 0; level < Levels; level++)
        {
            for (var face = 0; face < Faces; face++)
            {
                ref var image = ref images[face * Levels + level];
                image.StoredOffset = stored;
                image.TexelOffset = image.HasDerivedTexels ? derived : stored;
                stored += capacities[level].Stored;
                derived += capacities[level].Derived;
            }
        }

        Bytes = derived;
    }

    /// <summary>The bytes kept for each face of a level, which may be more than it needs, also before it is specified.</summary>
    private readonly record struct Capacity(int Stored, int Derived)
    {
        public Capacity With(in TextureImage image) => new(Math.Max(Stored, image.StoredBytes), Math.Max(Derived, image.DerivedBytes));
    }

    [InlineArray(Levels)]
    private struct Capacities
    {
        private Capacity first;
    }
}
