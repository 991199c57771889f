namespace OpenGL32.Pixels;

/// <summary>The ten look-up tables of GL 1.1, table 3.3.</summary>
public sealed class PixelMapTables
{
    // Doubles hold an index of 32 bits and a float alike.
    private readonly double[][] maps = [[0], [0], [0], [0], [0], [0], [0], [0], [0], [0]];
    private uint[] indexColors = [0];

    /// <summary>The four index-to-component maps as one table of 0xAARRGGBB, whose length is a power of two.</summary>
    public ReadOnlySpan<uint> IndexColors => indexColors;

    public double[] this[GlEnum map] => maps[map - GlEnum.PixelMapIToI];

    /// <summary>Gives a table of a new size to fill, and <see cref="Update"/> follows. If this throws, the tables are as they were.</summary>
    public double[] Resize(GlEnum map, int size)
    {
        var table = this[map].Length == size ? this[map] : new double[size];
        if (GivesIndexColors(map))
        {
            var length = size;
            for (var other = GlEnum.PixelMapIToR; other <= GlEnum.PixelMapIToA; other++)
            {
                if (other != map) length = Math.Max(length, this[other].Length);
            }

            if (indexColors.Length != length) indexColors = new uint[length];
        }

        maps[map - GlEnum.PixelMapIToI] = table;
        return table;
    }

    public void Update(GlEnum map)
    {
        if (!GivesIndexColors(map)) return;

        for (var index = 0; index < indexColors.Length; index++)
        {
            var color = new Vector4(
                At(GlEnum.PixelMapIToR, index), At(GlEnum.PixelMapIToG, index), At(GlEnum.PixelMapIToB, index), At(GlEnum.PixelMapIToA, index));
            indexColors[index] = Unorm.ToPixel(color);
        }
    }

    private static bool GivesIndexColors(GlEnum map) => map is >= GlEnum.PixelMapIToR and <= GlEnum.PixelMapIToA;

    private float At(GlEnum map, int index) => (float)this[map][index & (this[map].Length - 1)];
}
