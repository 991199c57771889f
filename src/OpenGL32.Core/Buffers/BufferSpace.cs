using OpenGL32.Core.Lists;
using OpenGL32.Raster;

namespace OpenGL32.Core.Buffers;

/// <summary>A buffer object: a block of native memory, and how the program said it would use it.</summary>
internal sealed unsafe class BufferObject
{
    /// <summary>Queued draws may hold it too. It is null until the buffer is given a size.</summary>
    public SharedMemory* Memory { get; private set; }

    /// <summary>For reading. Call <see cref="MakeWritable"/> before writing.</summary>
    public byte* Data => Memory is null ? null : SharedMemory.Content(Memory);

    public nint Size { get; private set; }

    public GlEnum Usage { get; private set; } = GlEnum.StaticDraw;

    public GlEnum Access { get; set; } = GlEnum.ReadWrite;

    public bool IsMapped { get; set; }

    /// <summary>Keeps the old content if there is no memory for the new.</summary>
    public void Replace(nint size, void* content, GlEnum usage)
    {
        Fill(size, content);
        (Size, Usage, Access, IsMapped) = (size, usage, GlEnum.ReadWrite, false);
    }

    public bool Holds(nuint offset, ulong bytes) => offset <= (nuint)Size && bytes <= (nuint)Size - offset;

    /// <summary>Returns when a renderer's queued draws have read the buffer.</summary>
    public void WaitUntilRead(Renderer renderer)
    {
        if (Memory is not null && Memory->IsInUse) renderer.FinishGeometry();
    }

    /// <summary>If another context's draws still hold the memory, they keep it, and the buffer moves to a copy.</summary>
    public void MakeWritable(Renderer renderer)
    {
        WaitUntilRead(renderer);
        if (Memory is not null && Memory->IsInUse) Fill(Size, Data);
    }

    public void Free() => SharedMemory.Release(Memory);

    private void Fill(nint size, void* content)
    {
        var memory = SharedMemory.Allocate(size, isZeroed: content is null);
        if (content is not null) NativeMemory.Copy(content, SharedMemory.Content(memory), (nuint)size);
        Free();
        Memory = memory;
    }
}

/// <summary>The buffer objects of the contexts that share them. All use is under <see cref="Gate"/>.</summary>
internal sealed class BufferSpace
{
    private int users = 1;

    public Lock Gate { get; } = new();

    /// <summary>The names that are taken, with or without an object.</summary>
    public NameRanges Names { get; } = new();

    public Dictionary<uint, BufferObject> Objects { get; } = [];

    public BufferSpace Join()
    {
        Interlocked.Increment(ref users);
        return this;
    }

    public void Leave()
    {
        if (Interlocked.Decrement(ref users) != 0) return;
        foreach (var buffer in Objects.Values) buffer.Free();
        Objects.Clear();
    }
}
