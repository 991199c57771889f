namespace OpenGL32.Textures;

/// <summary>Some levels of some faces, with a bit for each. The default value is empty.</summary>
public readonly record struct ImageSet(int Faces, int Levels)
{
    /// <summary>A bit for each level from the first to the last.</summary>
    public static int LevelsFrom(int first, int last) => (2 << last) - (1 << first);

    public static ImageSet Of(int face, int firstLevel, int lastLevel) => new(1 << face, LevelsFrom(firstLevel, lastLevel));

    public bool Contains(int face, int level) => (Faces >> face & Levels >> level & 1) != 0;
}
