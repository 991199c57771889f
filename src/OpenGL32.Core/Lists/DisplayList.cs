namespace OpenGL32.Core.Lists;

/// <summary>A compiled list: its records, and the data that they point to. It is freed when no name and no running call holds it.</summary>
internal sealed unsafe class DisplayList
{
    public NativeBuffer<byte> Records;

    private NativeBuffer<nint> data;
    private int references = 1;

    /// <summary>Memory that is freed with the list.</summary>
    public void* Allocate(long bytes)
    {
        var entry = data.Append(1);
        *entry = 0;
        return (void*)(*entry = (nint)NativeMemory.Alloc(checked((nuint)bytes)));
    }

    public void Retain() => Interlocked.Increment(ref references);

    public void Release()
    {
        if (Interlocked.Decrement(ref references) != 0) return;
        for (var entry = data.Start; entry < data.End; entry++) NativeMemory.Free((void*)*entry);
        data.Free();
        Records.Free();
    }
}
