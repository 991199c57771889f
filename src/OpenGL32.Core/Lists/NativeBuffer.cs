namespace OpenGL32.Core.Lists;

/// <summary>A growing array in native memory. Copies of it share that memory, which one of them must free.</summary>
internal unsafe struct NativeBuffer<T> where T : unmanaged
{
    private const int FirstBytes = 256;

    private nint capacity;

    public T* Start { get; private set; }

    /// <summary>May be lowered.</summary>
    public nint Count { get; set; }

    public readonly T* End => Start + Count;

    [MethodImpl(AggressiveInlining)]
    public readonly bool HasRoomFor(nint count) => capacity - Count >= count;

    /// <summary>Room for more items. Throws, and changes nothing, if there is no memory.</summary>
    [MethodImpl(AggressiveInlining)]
    public T* Append(nint count)
    {
        if (!HasRoomFor(count)) Resize(checked(Math.Max(Count + Count / 2, FirstBytes / sizeof(T)) + count));
        Count += count;
        return End - count;
    }

    public void Trim()
    {
        if (Count != capacity) Resize(Count);
    }

    public void Free()
    {
        NativeMemory.Free(Start);
        this = default;
    }

    [MethodImpl(NoInlining)]
    private void Resize(nint count)
    {
        // Recording a vertex runs in the host's floating-point mode, and throwing may run the garbage collector.
        using var mode = HostFloatingPoint.Enter();
        Start = (T*)NativeMemory.Realloc(Start, checked((nuint)(count * sizeof(T))));
        capacity = count;
    }
}
