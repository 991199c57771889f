using OpenGL32.Core.Lists;
using OpenGL32.Pixels;

namespace OpenGL32.Core.Pixels;

/// <summary>The commands on the look-up tables of pixel transfer (GL 1.1, 3.6.2).</summary>
public sealed unsafe class PixelMaps(ErrorState errors, PixelSystem system)
{
    internal PixelMapTables Tables { get; } = new();

    [GlState(GlEnum.MaxPixelMapTable)]
    internal static int MaxSize => GlLimits.PixelMapSize;

    [GlCommand("glPixelMap{f,ui,us}v", Listable = true, Capture = nameof(CaptureValues))]
    public void Set(GlEnum map, int size, MapValues values)
    {
        if (!CheckMap(map)) return;
        if (!IsSize(map, size))
        {
            errors.InvalidValue("the size is out of range, or an index map's is not a power of two", size);
            return;
        }

        using var source = system.Client.Source(values.Pixels);
        if (!source.Check(size * values.Bytes, values.Bytes) || !source.CheckNotNull()) return;

        var table = Tables.Resize(map, size);
        for (var index = 0; index < size; index++) table[index] = values.Read(source.Start, index, HoldsIndices(map));
        Tables.Update(map);
    }

    [GlCommand("glGetPixelMap{f,ui,us}v")]
    public void Get(GlEnum map, MapValues values)
    {
        if (!CheckMap(map)) return;

        var table = Tables[map];
        using var destination = system.Client.Destination(values.Pixels);
        if (!destination.Check(table.Length * values.Bytes, values.Bytes) || !destination.CheckNotNull()) return;

        for (var index = 0; index < table.Length; index++) values.Write(destination.Start, index, table[index], HoldsIndices(map));
    }

    internal void CaptureValues(ListRecorder recorder, GlEnum map, int size, ref MapValues values)
    {
        using var source = system.Client.Source(values.Pixels);
        values = values with { Pixels = source.CopyTo(recorder, IsMap(map) && IsSize(map, size) ? size * values.Bytes : 0, values.Bytes) };
    }

    [GlState]
    internal bool TryGet(GlEnum name, GlResult result)
    {
        if (name is < GlEnum.PixelMapIToISize or > GlEnum.PixelMapAToASize) return false;

        result.Add(Tables[GlEnum.PixelMapIToI + (name - GlEnum.PixelMapIToISize)].Length);
        return true;
    }

    private static bool IsMap(GlEnum map) => map is >= GlEnum.PixelMapIToI and <= GlEnum.PixelMapAToA;

    private static bool HoldsIndices(GlEnum map) => map <= GlEnum.PixelMapSToS;

    private static bool IsSize(GlEnum map, int size) =>
        size is >= 1 and <= GlLimits.PixelMapSize && (map > GlEnum.PixelMapIToA || BitOperations.IsPow2(size));

    private bool CheckMap(GlEnum map)
    {
        if (!IsMap(map)) errors.InvalidEnum("the name is not a pixel map", map);
        return IsMap(map);
    }
}

/// <summary>The program's array in glPixelMap or glGetPixelMap.</summary>
public readonly unsafe struct MapValues
{
    private readonly TypeCode type;

    private MapValues(void* values, TypeCode type)
    {
        Pixels = ClientPixels.From(values);
        this.type = type;
    }

    internal ClientPixels Pixels { get; init; }

    /// <summary>Of one value.</summary>
    internal int Bytes => type == TypeCode.UInt16 ? sizeof(ushort) : sizeof(uint);

    private double Range => type == TypeCode.UInt16 ? ushort.MaxValue : uint.MaxValue;

    public static MapValues From(float* values) => new(values, TypeCode.Single);

    public static MapValues From(uint* values) => new(values, TypeCode.UInt32);

    public static MapValues From(ushort* values) => new(values, TypeCode.UInt16);

    internal double Read(void* values, int index, bool isIndex)
    {
        if (type == TypeCode.Single) return isIndex ? ((float*)values)[index] : Unorm.Clamp(((float*)values)[index]);
        double value = type == TypeCode.UInt16 ? ((ushort*)values)[index] : ((uint*)values)[index];
        return isIndex ? value : value / Range;
    }

    internal void Write(void* values, int index, double value, bool isIndex)
    {
        var integer = ElementType.Round(isIndex ? value : value * Range);
        if (type == TypeCode.Single) ((float*)values)[index] = (float)value;
        else if (type == TypeCode.UInt16) ((ushort*)values)[index] = (ushort)integer;
        else ((uint*)values)[index] = integer;
    }
}
