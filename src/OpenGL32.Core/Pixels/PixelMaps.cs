using OpenGL32.Core.Lists;
using OpenGL32.Pixels;

namespace OpenGL32.Core.Pixels;

/// <summary>The commands on the look-up tables of pixel transfer (GL 1.1, 3.6.2).</summary>
public sealed unsafe class PixelMaps(ErrorState errors)
{
    internal PixelMapTables Tables { get; } = new();

    [GlCommand("glPixelMap{f,ui,us}v", Listable = true, Capture = nameof(CaptureValues))]
    public void Set(GlEnum map, int size, MapValues values)
    {
        if (!IsMap(map)) { errors.InvalidEnum("the name is not a pixel map"); return; }
        if (!IsSize(map, size))
        {
            errors.InvalidValue("the size is out of range, or an index map's is not a power of two");
            return;
        }

        if (values.IsNull) { errors.InvalidValue("the values are null"); return; }

        var table = Tables.Resize(map, size);
        for (var index = 0; index < size; index++) table[index] = values.Read(index, HoldsIndices(map));
        Tables.Update(map);
    }

    [GlCommand("glGetPixelMap{f,ui,us}v")]
    public void Get(GlEnum map, MapValues values)
    {
        if (!IsMap(map)) { errors.InvalidEnum("the name is not a pixel map"); return; }

        var table = Tables[map];
        for (var index = 0; index < table.Length; index++) values.Write(index, table[index], HoldsIndices(map));
    }

    internal static void CaptureValues(ListRecorder recorder, GlEnum map, int size, ref MapValues values) =>
        values = IsMap(map) && IsSize(map, size) && !values.IsNull ? values.CopyTo(recorder, size) : default;

    internal bool TryGet(GlEnum name, GlResult result)
    {
        if (name == GlEnum.MaxPixelMapTable) result.Add(GlLimits.PixelMapSize);
        else if (name is >= GlEnum.PixelMapIToISize and <= GlEnum.PixelMapAToASize)
            result.Add(Tables[GlEnum.PixelMapIToI + (name - GlEnum.PixelMapIToISize)].Length);
        else return false;
        return true;
    }

    private static bool IsMap(GlEnum map) => map is >= GlEnum.PixelMapIToI and <= GlEnum.PixelMapAToA;

    private static bool HoldsIndices(GlEnum map) => map <= GlEnum.PixelMapSToS;

    private static bool IsSize(GlEnum map, int size) =>
        size is >= 1 and <= GlLimits.PixelMapSize && (map > GlEnum.PixelMapIToA || BitOperations.IsPow2(size));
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
