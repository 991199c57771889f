using OpenGL32.Raster.Queue;

namespace OpenGL32.Raster;

/// <summary>Which values a primitive interpolates besides depth and colour, and where their planes lie in its record.</summary>
public readonly unsafe struct VertexLayout
{
    public readonly byte UnitCount;

    // In bytes from the record's start, or 0. The planes of the texture units come first.
    internal readonly ushort SecondaryOffset, FogOffset, IndexOffset;

    private readonly ushort recordBytes;

    internal VertexLayout(int unitCount, bool hasSecondary, bool hasFog, bool hasIndex)
    {
        UnitCount = (byte)unitCount;
        var end = sizeof(Primitive) + unitCount * sizeof(AttributePlane);
        SecondaryOffset = Place(hasSecondary, sizeof(AttributePlane), ref end);
        FogOffset = Place(hasFog, sizeof(ScalarPlane), ref end);
        IndexOffset = Place(hasIndex, sizeof(ScalarPlane), ref end);
        recordBytes = (ushort)end;
    }

    public bool HasSecondary => SecondaryOffset != 0;

    public bool HasFog => FogOffset != 0;

    public bool HasIndex => IndexOffset != 0;

    public int RecordBytes => recordBytes;

    internal bool HasPlanes => recordBytes != sizeof(Primitive);

    [MethodImpl(AggressiveInlining)]
    private static ushort Place(bool isPresent, int bytes, ref int end)
    {
        if (!isPresent) return 0;

        end += bytes;
        return (ushort)(end - bytes);
    }
}
