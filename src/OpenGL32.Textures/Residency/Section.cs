namespace OpenGL32.Textures.Residency;

/// <summary>
/// Memory that the system keeps for the process outside its address space. What cannot be had throws <see cref="OutOfMemoryException"/>.
/// </summary>
public abstract unsafe class Section : IDisposable
{
    /// <summary>Views start at multiples of this: Windows' allocation granularity, and a whole number of pages elsewhere.</summary>
    private const int ViewAlignment = 64 << 10;

    public static Section Create(int bytes) => OperatingSystem.IsWindows() ? new PagefileSection(bytes) : new MemoryFileSection(bytes);

    public View Map(int offset, int bytes)
    {
        var lead = offset % ViewAlignment;
        return new View(this, MapAligned(offset - lead, lead + bytes), lead, bytes);
    }

    public virtual void Read(int offset, byte* destination, int bytes)
    {
        using var view = Map(offset, bytes);
        NativeMemory.Copy(view.Memory, destination, (nuint)bytes);
    }

    public virtual void Write(int offset, byte* source, int bytes)
    {
        using var view = Map(offset, bytes);
        NativeMemory.Copy(source, view.Memory, (nuint)bytes);
    }

    public abstract void Dispose();

    /// <summary>The entry points turn it into GL_OUT_OF_MEMORY.</summary>
    protected static InsufficientMemoryException Exhausted() => new("The system has no backing for an evicted texture.");

    protected abstract byte* MapAligned(int offset, int bytes);

    protected abstract void Unmap(byte* start, int bytes);

    /// <summary>A texture's memory while a command works on it: part of a section that is mapped meanwhile, or a resident block.</summary>
    public readonly struct View(Section? section, byte* start, int lead, int bytes) : IDisposable
    {
        public byte* Memory => start + lead;

        public static View Of(TextureBlock block) => new(null, block.Memory, 0, block.Bytes);

        public void Dispose() => section?.Unmap(start, lead + bytes);
    }
}
