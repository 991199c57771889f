namespace OpenGL32.Textures;

/// <summary>A texture's levels. Its memory is one block: the sampler's level table, then each level's place.</summary>
[InlineArray(Levels)]
public unsafe struct TextureLayout
{
    /// <summary>From 8192 texels down to 1.</summary>
    public const int Levels = 14;

    private TextureImage first;

    public readonly int Bytes => this[Levels - 1].Offset + this[Levels - 1].Capacity;

    /// <summary>
    /// Specifies a level and, if asked, every smaller one. Returns false if that moves the levels. Once there is a second level, room
    /// is kept for the rest of the mipmap, so that giving a texture its levels one by one copies the first just once.
    /// </summary>
    public bool Specify(int level, TextureImage image, bool withSmallerLevels)
    {
        var fits = true;
        var last = withSmallerLevels ? level + image.SmallerLevels : level;
        var slack = Bytes / 4;
        for (var each = level; each <= last; each++, image = image.Halved)
        {
            var spare = this[each].Capacity - image.Bytes;
            fits &= spare >= 0 && spare <= (each == 0 ? 0 : slack);
            this[each] = image with { Offset = this[each].Offset, Capacity = this[each].Capacity };
        }

        if (!fits) Arrange(level);
        return fits;
    }

    /// <summary>The table has an entry for each level up to the last that has a place.</summary>
    public readonly void WriteLevelTable(byte* memory)
    {
        for (var level = 0; level < this[0].Offset / sizeof(TextureLevel); level++)
            ((TextureLevel*)memory)[level] = new TextureLevel((uint*)(memory + this[level].Offset), this[level].Width, this[level].Height);
    }

    private void Arrange(int newLevel)
    {
        var isMipmap = false;
        for (var level = 1; level < Levels; level++) isMipmap |= this[level].Bytes > 0;

        var expected = this[newLevel];
        var lastExpected = isMipmap ? newLevel + expected.SmallerLevels : newLevel;
        var places = 0;
        for (var level = 0; level < Levels; level++)
        {
            var isExpected = level > newLevel && level <= lastExpected;
            if (isExpected) expected = expected.Halved;
            this[level].Capacity = Math.Max(this[level].Bytes, isExpected ? expected.Bytes : 0);
            if (this[level].Capacity > 0) places = level + 1;
        }

        var offset = places * sizeof(TextureLevel);
        for (var level = 0; level < Levels; offset += this[level++].Capacity) this[level].Offset = offset;
    }
}
