using OpenGL32.Hosting;

namespace OpenGL32.Raster.Threads;

/// <summary>A job's memory was last read by other cores. Each line must be taken back from them before it is written, which is slow one by one.</summary>
internal static unsafe partial class CacheLines
{
    /// <summary>Asks for a range without waiting. Any address is harmless.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void Claim(void* start, void* end)
    {
        if (Glue.IsLinked && Workers.Exist) Prefetch(start, end);
    }

    [LibraryImport(Glue.Library, EntryPoint = "opengl32_prefetch_for_writing"), SuppressGCTransition, UnmanagedCallConv(CallConvs = [typeof(CallConvCdecl)])]
    private static partial void Prefetch(void* start, void* end);
}
