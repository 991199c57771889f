namespace OpenGL32.Raster.Queue;

/// <summary>A run of records, and for each band of scanlines the list of those that touch it.</summary>
[StructLayout(LayoutKind.Sequential)]
internal unsafe struct Chunk
{
    /// <summary>Records start at multiples of this many bytes, and lists hold their places in this unit.</summary>
    public const int Unit = 16;
    public const int RecordBytes = 256 * 1024;
    public const int MaxBands = 128;

    /// <summary>No listed record is smaller, so a list cannot overflow.</summary>
    public const int SmallestRecord = 112;

    /// <summary>With some spare entries, which a reader may look ahead into.</summary>
    private const int ListCapacity = (RecordBytes / SmallestRecord + 48) & ~31;

    public fixed byte Records[RecordBytes];
    public fixed ushort Counts[MaxBands];
    private fixed ushort lists[MaxBands * ListCapacity];

    [MethodImpl(AggressiveInlining)]
    public static ushort* List(Chunk* chunk, int band) => chunk->lists + band * ListCapacity;

    [MethodImpl(AggressiveInlining)]
    public static byte* At(Chunk* chunk, ushort place) => chunk->Records + (nuint)place * Unit;
}
