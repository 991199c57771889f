namespace OpenGL32.Raster.Samples;

/// <summary>Owns the samples behind one ordinary buffer. They take memory from the first time that something is drawn on it.</summary>
/// <remarks>Whoever writes the ordinary buffer other than through a renderer calls <see cref="Spread"/> afterwards.</remarks>
public sealed unsafe class SampleStore(SampleKind kind, int width, int height, int stride) : IDisposable
{
    private const int CacheLine = 64;

    private nint plane;

    /// <summary>Null until <see cref="Open"/> has been called.</summary>
    public SamplePlane* Existing => (SamplePlane*)Volatile.Read(ref plane);

    public SamplePlane* Open() => Existing is not null ? Existing : Allocate();

    /// <summary>Gives every sample of an area the value that its pixel has in the ordinary buffer. Nothing may be drawing.</summary>
    /// <param name="buffer">Pixel (0, 0) of the ordinary buffer.</param>
    /// <param name="area">Any part may lie outside.</param>
    /// <param name="mask">The bits of a value that were written.</param>
    public void Spread(void* buffer, PixelRect area, uint mask = uint.MaxValue)
    {
        if (Existing is not null) SampleEditing.Spread(Existing, buffer, area.Intersect(new PixelRect(0, 0, width, height)), (int)mask);
    }

    /// <summary>After an area of another store's ordinary buffer was copied to this one's, copies its samples too. Nothing may be drawing.</summary>
    /// <param name="source">Of the same kind.</param>
    /// <param name="sourceBuffer">Pixel (0, 0) of its ordinary buffer.</param>
    /// <param name="from">All of the source lies within its buffer.</param>
    /// <param name="buffer">Pixel (0, 0) of this one's.</param>
    /// <param name="area">It lies within the buffer.</param>
    public void CopyFrom(SampleStore source, void* sourceBuffer, SampleMapping from, void* buffer, PixelRect area)
    {
        Spread(buffer, area);
        if (source.Existing is not null) SampleEditing.Copy(source.Existing, sourceBuffer, from, Open(), buffer, area);
    }

    public void Dispose() => NativeMemory.Free((void*)Interlocked.Exchange(ref plane, 0));

    private SamplePlane* Allocate()
    {
        long pitch = Math.Abs(stride), rows = (height + 1) & -GroupLanes.Height;
        var origin = stride < 0 ? (rows - 1) * pitch : 0;
        var headBytes = kind == SampleKind.Depth ? sizeof(DepthTilt) : sizeof(bool);
        var valueBytes = pitch * rows * SamplePattern.Count * sizeof(int);

        // Zeroed without being touched, so only the pages that edges cross cost anything.
        var block = (byte*)NativeMemory.AllocZeroed(checked((nuint)(2 * CacheLine + valueBytes + pitch * rows / GroupLanes.Width * headBytes)));
        var values = (byte*)(((nuint)block + 2 * CacheLine - 1) & ~(nuint)(CacheLine - 1));
        *(SamplePlane*)block = new SamplePlane
        {
            Values = (int*)values + origin * SamplePattern.Count,
            Heads = values + valueBytes + origin / GroupLanes.Width * headBytes,
            Stride = stride,
            Kind = kind,
        };
        if (Interlocked.CompareExchange(ref plane, (nint)block, 0) != 0) NativeMemory.Free(block);
        return Existing;
    }
}
