namespace OpenGL32.Core.Feedback;

/// <summary>The program's array that selection or feedback fills. What does not fit is dropped, and remembered.</summary>
internal unsafe struct ResultBuffer<T>(T* start, int size) where T : unmanaged
{
    public readonly T* Start => start;

    public readonly int Size => size;

    public bool IsSpecified { get; } = true;

    public int Written { get; private set; }

    public bool HasOverflowed { get; private set; }

    public void Add(T value)
    {
        if (Written < size && start is not null) start[Written++] = value;
        else HasOverflowed = true;
    }

    public void Rewind() => (Written, HasOverflowed) = (0, false);
}
