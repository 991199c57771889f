using OpenGL32.Raster.Scan;
using OpenGL32.Raster.Stages;

namespace OpenGL32.Raster.Queue;

/// <summary>
/// The chunks that one renderer has submitted, and how far each band of scanlines has got through them.
/// </summary>
/// <remarks>
/// Chunks are numbered from 0 and live in a ring. Any thread may claim a band that is behind; it then draws all published chunks in
/// that band, in order, while the band's pixels stay in its cache. No two threads ever share a pixel, so the picture cannot depend on
/// who draws what. A chunk is reused when every band has passed it. Threads exchange only the low 32 bits of a number, since x86 cannot
/// read 64 without locking; no band is more than a ring behind, so their differences are exact.
/// </remarks>
internal sealed unsafe class BandQueue : IDisposable
{
    private const int RingSize = 16;
    private const int SmallestBandShift = 4;
    private const int SpinsBeforeYielding = 2000;

    private readonly Chunk*[] ring = new Chunk*[RingSize];
    private readonly Band[] bands = new Band[Chunk.MaxBands];
    private readonly FragmentBatch* ownBatch = FragmentBatch.Allocate();
    private long published;
    private int publishedLow;
    private int bandCount;
    private int width, height, stride;

    /// <summary>The number of the chunk that is being filled.</summary>
    public long Published => published;

    /// <summary>A row's band is the row shifted right by this.</summary>
    public int BandShift { get; private set; }

    /// <summary>What a <see cref="RecordKind.Job"/> record runs.</summary>
    public IRowJob? Job { get; set; }

    /// <summary>Only while nothing is queued.</summary>
    public void SetTarget(int newWidth, int newHeight, int newStride)
    {
        (width, height, stride) = (newWidth, newHeight, newStride);
        BandShift = SmallestBandShift;
        while ((height - 1) >> BandShift >= Chunk.MaxBands) BandShift++;
        foreach (ref var band in bands.AsSpan()) Volatile.Write(ref band.Next, publishedLow);
        Volatile.Write(ref bandCount, ((height - 1) >> BandShift) + 1);
    }

    /// <summary>The next chunk to fill, empty. Helps to draw if the ring is full.</summary>
    public Chunk* Open()
    {
        WaitFor(published - RingSize + 1);
        ref var slot = ref ring[Place(publishedLow)];
        // The chunk before is often done already, and then it is the one most likely to be in the cache.
        ref var previous = ref ring[Place(publishedLow - 1)];
        if (previous is not null && AllHaveReached(publishedLow))
        {
            var warm = previous;
            previous = slot;
            slot = warm;
        }

        if (slot is null) slot = (Chunk*)NativeMemory.AlignedAlloc((nuint)sizeof(Chunk), FragmentBatch.CacheLine);
        NativeMemory.Clear(slot->Counts, Chunk.MaxBands * sizeof(ushort));
        return slot;
    }

    public void Publish()
    {
        Volatile.Write(ref published, published + 1);
        Volatile.Write(ref publishedLow, (int)published);
    }

    /// <summary>Whether all chunks numbered below the fence are drawn.</summary>
    public bool HasPassed(long fence)
    {
        var since = Volatile.Read(ref published) - fence;
        return since > RingSize || (since >= 0 && AllHaveReached((int)fence));
    }

    /// <summary>For the submitting thread, and a fence that is published.</summary>
    public void WaitFor(long fence)
    {
        if (published - fence > RingSize) return;
        for (var spins = 0; !AllHaveReached((int)fence); spins++)
        {
            // Downwards, to meet the workers from the other end: each thread tends to keep the same bands from frame to frame.
            for (var band = bandCount - 1; band >= 0; band--)
            {
                if (TryDraw(band, (int)fence, ownBatch)) spins = 0;
            }

            if (spins < SpinsBeforeYielding)
            {
                X86Base.Pause();
            }
            else if (Workers.ProcessIsExiting?.Invoke() == true)
            {
                // The threads that claimed these bands are dead, so what they had left is lost.
                for (var band = 0; band < bandCount; band++) bands[band] = new Band { Next = publishedLow };
            }
            else
            {
                Thread.Yield();
            }
        }
    }

    /// <summary>Goes once round the bands, from a worker's own share on. Returns whether there was anything to draw.</summary>
    public bool Help(int worker, int threads, FragmentBatch* batch)
    {
        var count = Volatile.Read(ref bandCount);
        var first = worker * count / threads;
        var drew = false;
        for (var step = 0; step < count; step++) drew |= TryDraw((first + step) % count, Volatile.Read(ref publishedLow), batch);
        return drew;
    }

    /// <summary>Only while nothing is queued.</summary>
    public void Dispose()
    {
        foreach (var chunk in ring) NativeMemory.AlignedFree(chunk);
        NativeMemory.AlignedFree(ownBatch);
    }

    private static uint Place(int number) => (uint)number % RingSize;

    private bool AllHaveReached(int fence)
    {
        foreach (ref var band in bands.AsSpan(0, bandCount))
        {
            if (Volatile.Read(ref band.Next) - fence < 0) return false;
        }

        return true;
    }

    private bool TryDraw(int index, int fence, FragmentBatch* batch)
    {
        ref var band = ref bands[index];
        if (Volatile.Read(ref band.Next) - fence >= 0 || band.Claimed != 0 || Interlocked.Exchange(ref band.Claimed, 1) != 0) return false;

        // In this order: a worker may have picked the band before the target shrank, or while it was growing.
        var end = Volatile.Read(ref publishedLow);
        var isInUse = index < Volatile.Read(ref bandCount);
        var next = Volatile.Read(ref band.Next);
        if (!isInUse || next - end >= 0)
        {
            Volatile.Write(ref band.Claimed, 0);
            return false;
        }

        try
        {
            var firstRow = index << BandShift;
            batch->Begin(width, stride, firstRow, Math.Min(firstRow + (1 << BandShift), height));
            for (; next != end; next++) BandPainter.Paint(batch, ring[Place(next)], index, Job);
        }
        finally
        {
            Volatile.Write(ref band.Next, end);
            Volatile.Write(ref band.Claimed, 0);
        }

        return true;
    }

    [StructLayout(LayoutKind.Sequential, Size = FragmentBatch.CacheLine)]
    private struct Band
    {
        /// <summary>The first chunk that this band has not drawn.</summary>
        public int Next;
        public int Claimed;
    }
}
