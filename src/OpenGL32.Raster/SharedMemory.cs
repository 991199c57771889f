namespace OpenGL32.Raster;

/// <summary>Native memory that queued jobs read where it lies. It is freed when its owner and every job have let go.</summary>
[StructLayout(LayoutKind.Sequential, Size = 16)]
public unsafe struct SharedMemory
{
    private int references;

    /// <summary>Whether a job may still read it, so that the owner must not write.</summary>
    public bool IsInUse => Volatile.Read(ref references) > 1;

    /// <summary>The caller holds the one reference.</summary>
    public static SharedMemory* Allocate(nint bytes, bool isZeroed = false)
    {
        var size = checked((nuint)bytes + (nuint)sizeof(SharedMemory));
        var memory = (SharedMemory*)(isZeroed ? NativeMemory.AllocZeroed(size) : NativeMemory.Alloc(size));
        memory->references = 1;
        return memory;
    }

    public static byte* Content(SharedMemory* memory) => (byte*)(memory + 1);

    public static void Retain(SharedMemory* memory) => Interlocked.Increment(ref memory->references);

    /// <summary>Null is ignored.</summary>
    public static void Release(SharedMemory* memory)
    {
        if (memory is not null && Interlocked.Decrement(ref memory->references) == 0) NativeMemory.Free(memory);
    }
}
