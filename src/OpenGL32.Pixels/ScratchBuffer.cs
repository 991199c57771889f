namespace OpenGL32.Pixels;

/// <summary>Native memory that is kept from one command to the next, so that its pages fault only once.</summary>
public sealed unsafe class ScratchBuffer : IDisposable
{
    /// <summary>Vector loops may run this far past the end.</summary>
    private const int Padding = 32;
    private const int KeptBytes = 16 << 20;

    private void* memory;
    private long capacity = -1;

    /// <summary>The content is lost when it grows.</summary>
    public void* Reserve(long bytes)
    {
        if (bytes <= capacity) return memory;
        Dispose();
        memory = NativeMemory.Alloc(checked((nuint)(bytes + Padding)));
        capacity = bytes;
        return memory;
    }

    /// <summary>Gives back memory that is too large to keep.</summary>
    public void Trim()
    {
        if (capacity > KeptBytes) Dispose();
    }

    public void Dispose()
    {
        NativeMemory.Free(memory);
        memory = null;
        capacity = -1;
    }
}
