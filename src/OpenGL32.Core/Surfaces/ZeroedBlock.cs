namespace OpenGL32.Core.Surfaces;

/// <summary>Native memory that starts on a cache line, and whose pages cost nothing until they are touched.</summary>
internal readonly unsafe struct ZeroedBlock(long bytes)
{
    private const int Alignment = 64;

    private readonly void* allocation = NativeMemory.AllocZeroed(checked((nuint)(bytes + Alignment)));

    /// <summary>Null for the default block.</summary>
    public byte* Start => (byte*)(((nuint)allocation + Alignment - 1) & ~(nuint)(Alignment - 1));

    public void Free() => NativeMemory.Free(allocation);
}
