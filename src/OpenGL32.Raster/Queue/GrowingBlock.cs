using OpenGL32.Raster.Stages;
using OpenGL32.Raster.Threads;

namespace OpenGL32.Raster.Queue;

/// <summary>Native memory that starts on a cache line, is filled from the front, and moves when it grows.</summary>
internal unsafe struct GrowingBlock
{
    private const int SmallestCapacity = 1024;
    private const int ClaimedAhead = 2048, LeastClaim = 512;

    public byte* Start;
    public int Used, Capacity;

    private int claimed;

    public readonly byte* End => Start + Used;

    /// <summary>The end, with room for so many bytes behind it. Throws, and changes nothing, if there is no memory.</summary>
    [MethodImpl(AggressiveInlining)]
    public byte* Reserve(int bytes)
    {
        if (Capacity - Used < bytes) Grow(bytes);
        return End;
    }

    /// <summary>Empties it, and keeps the memory.</summary>
    public void Rewind() => Used = claimed = 0;

    /// <summary>Says that the block is about to be written up to an offset, and perhaps beyond.</summary>
    [MethodImpl(AggressiveInlining)]
    public void ClaimUpTo(int offset)
    {
        if (offset + ClaimedAhead > claimed) Claim(offset);
    }

    public void Free()
    {
        NativeMemory.AlignedFree(Start);
        this = default;
    }

    [MethodImpl(NoInlining)]
    private void Claim(int offset)
    {
        var start = claimed;
        claimed = offset + ClaimedAhead + LeastClaim;
        CacheLines.Claim(Start + start, Start + Math.Min(claimed, Capacity));
    }

    [MethodImpl(NoInlining)]
    private void Grow(int bytes)
    {
        var capacity = Math.Max(Used + Used / 2 + bytes, SmallestCapacity);
        var larger = (byte*)NativeMemory.AlignedAlloc((nuint)capacity, FragmentBatch.CacheLine);
        NativeMemory.Copy(Start, larger, (nuint)Used);
        NativeMemory.AlignedFree(Start);
        Start = larger;
        Capacity = capacity;
    }
}
