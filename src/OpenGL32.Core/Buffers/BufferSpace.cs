using OpenGL32.Core.Lists;

namespace OpenGL32.Core.Buffers;

/// <summary>A buffer object: a block of native memory, and how the program said it would use it.</summary>
internal sealed unsafe class BufferObject
{
    public byte* Data { get; private set; }

    public nint Size { get; private set; }

    public GlEnum Usage { get; private set; } = GlEnum.StaticDraw;

    public GlEnum Access { get; set; } = GlEnum.ReadWrite;

    public bool IsMapped { get; set; }

    /// <summary>Keeps the old content if there is no memory for the new.</summary>
    public void Replace(nint size, void* content, GlEnum usage)
    {
        var data = (byte*)(content is null ? NativeMemory.AllocZeroed((nuint)size) : NativeMemory.Alloc((nuint)size));
        if (content is not null) NativeMemory.Copy(content, data, (nuint)size);
        Free();
        Data = data;
        (Size, Usage, Access, IsMapped) = (size, usage, GlEnum.ReadWrite, false);
    }

    public bool Holds(nuint offset, ulong bytes) => offset <= (nuint)Size && bytes <= (nuint)Size - offset;

    public void Free() => NativeMemory.Free(Data);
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
