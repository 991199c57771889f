using OpenGL32.Core.Lists;

namespace OpenGL32.Core.Pixels;

/// <summary>The ten look-up tables of GL 1.1, table 3.3.</summary>
public sealed unsafe class PixelMaps(GlContext context)
{
    // Doubles hold an index of 32 bits and a float alike.
    private readonly double[][] maps = [[0], [0], [0], [0], [0], [0], [0], [0], [0], [0]];

    /// <summary>The four index-to-component maps as one table of 0xAARRGGBB, whose length is a power of two.</summary>
    internal uint[] IndexColors { get; private set; } = [0];

    internal double[] this[GlEnum map] => maps[map - GlEnum.PixelMapIToI];

    [GlCommand("glPixelMap{f,ui,us}v", Listable = true, Capture = nameof(CaptureValues))]
    public void Set(GlEnum map, int size, MapValues values)
    {
        if (!IsMap(map)) { context.Errors.InvalidEnum("the name is not a pixel map"); return; }
        if (!IsSize(map, size))
        {
            context.Errors.InvalidValue("the size is out of range, or an index map's is not a power of two");
            return;
        }

        if (values.IsNull) { context.Errors.InvalidValue("the values are null"); return; }

        var table = this[map].Length == size ? this[map] : new double[size];
        for (var index = 0; index < size; index++) table[index] = values.Read(index, HoldsIndices(map));
        maps[map - GlEnum.PixelMapIToI] = table;
        if (map is >= GlEnum.PixelMapIToR and <= GlEnum.PixelMapIToA) MergeIndexColors();
    }

    [GlCommand("glGetPixelMap{f,ui,us}v")]
    public void Get(GlEnum map, MapValues values)
    {
        if (!IsMap(map)) { context.Errors.InvalidEnum("the name is not a pixel map"); return; }

        var table = this[map];
        for (var index = 0; index < table.Length; index++) values.Write(index, table[index], HoldsIndices(map));
    }

    internal static void CaptureValues(ListRecorder recorder, GlEnum map, int size, ref MapValues values) =>
        values = IsMap(map) && IsSize(map, size) && !values.IsNull ? values.CopyTo(recorder, size) : default;

    internal bool TryGet(GlEnum name, GlResult result)
    {
        if (name == GlEnum.MaxPixelMapTable) result.Add(GlLimits.PixelMapSize);
        else if (name is >= GlEnum.PixelMapIToISize and <= GlEnum.PixelMapAToASize) result.Add(maps[name - GlEnum.PixelMapIToISize].Length);
        else return false;
        return true;
    }

    private static bool IsMap(GlEnum map) => map is >= GlEnum.PixelMapIToI and <= GlEnum.PixelMapAToA;

    private static bool HoldsIndices(GlEnum map) => map <= GlEnum.PixelMapSToS;

    private static bool IsSize(GlEnum map, int size) =>
        size is >= 1 and <= GlLimits.PixelMapSize && (map > GlEnum.PixelMapIToA || BitOperations.IsPow2(size));

    private void MergeIndexColors()
    {
        var (red, green, blue, alpha) =
            (this[GlEnum.PixelMapIToR], this[GlEnum.PixelMapIToG], this[GlEnum.PixelMapIToB], this[GlEnum.PixelMapIToA]);
        var length = Math.Max(Math.Max(red.Length, green.Length), Math.Max(blue.Length, alpha.Length));
        if (IndexColors.Length != length) IndexColors = new uint[length];
        for (var index = 0; index < length; index++)
            IndexColors[index] = Unorm.ToPixel(new Vector4(At(red, index), At(green, index), At(blue, index), At(alpha, index)));

        static float At(double[] map, int index) => (float)map[index & (map.Length - 1)];
    }
}

/// <summary>The program's array in glPixelMap or glGetPixelMap.</summary>
public readonly unsafe struct MapValues
{
    private readonly void* values;
    private readonly TypeCode type;

    private MapValues(void* values, TypeCode type)
    {
        this.values = values;
        this.type = type;
    }

    internal bool IsNull => values is null;

    private double Range => type == TypeCode.UInt16 ? ushort.MaxValue : uint.MaxValue;

    public static MapValues From(float* values) => new(values, TypeCode.Single);

    public static MapValues From(uint* values) => new(values, TypeCode.UInt32);

    public static MapValues From(ushort* values) => new(values, TypeCode.UInt16);

    internal double Read(int index, bool isIndex)
    {
        if (type == TypeCode.Single) return isIndex ? ((float*)values)[index] : Unorm.Clamp(((float*)values)[index]);
        double value = type == TypeCode.UInt16 ? ((ushort*)values)[index] : ((uint*)values)[index];
        return isIndex ? value : value / Range;
    }

    internal void Write(int index, double value, bool isIndex)
    {
        var integer = ElementType.Round(isIndex ? value : value * Range);
        if (type == TypeCode.Single) ((float*)values)[index] = (float)value;
        else if (type == TypeCode.UInt16) ((ushort*)values)[index] = (ushort)integer;
        else ((uint*)values)[index] = integer;
    }

    internal MapValues CopyTo(ListRecorder recorder, int count)
    {
        var bytes = count * (type == TypeCode.UInt16 ? sizeof(ushort) : sizeof(uint));
        var copy = recorder.Allocate(bytes);
        NativeMemory.Copy(values, copy, (nuint)bytes);
        return new(copy, type);
    }
}
