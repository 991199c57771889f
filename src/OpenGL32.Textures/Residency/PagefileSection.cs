namespace OpenGL32.Textures.Residency;

/// <summary>A Windows section that the paging file backs. Creating it commits all of it, so no later access can fail.</summary>
internal sealed unsafe partial class PagefileSection : Section
{
    private const string Kernel = "kernel32";
    private const nint NoFile = -1;
    private const uint PageReadWrite = 0x04;
    private const uint FileMapWrite = 0x02;

    private readonly nint handle;

    public PagefileSection(int bytes)
    {
        handle = CreateFileMappingW(NoFile, null, PageReadWrite, 0, (uint)bytes, null);
        if (handle == 0) throw Exhausted();
    }

    public override void Dispose() => _ = CloseHandle(handle);

    protected override byte* MapAligned(int offset, int bytes)
    {
        var start = MapViewOfFile(handle, FileMapWrite, 0, (uint)offset, (nuint)bytes);
        return start is null ? throw Exhausted() : start;
    }

    protected override void Unmap(byte* start, int bytes) => _ = UnmapViewOfFile(start);

    [LibraryImport(Kernel)]
    private static partial nint CreateFileMappingW(nint file, void* attributes, uint protection, uint sizeHigh, uint sizeLow, char* name);

    [LibraryImport(Kernel)]
    private static partial byte* MapViewOfFile(nint mapping, uint access, uint offsetHigh, uint offsetLow, nuint bytes);

    [LibraryImport(Kernel)]
    private static partial int UnmapViewOfFile(byte* start);

    [LibraryImport(Kernel)]
    private static partial int CloseHandle(nint handle);
}
