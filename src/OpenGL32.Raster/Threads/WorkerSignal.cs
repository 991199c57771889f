using OpenGL32.Hosting;

namespace OpenGL32.Raster.Threads;

/// <summary>What one worker sleeps on. A signal that comes before the wait is kept for it. It lives as long as the process.</summary>
internal sealed partial class WorkerSignal
{
    private readonly nint handle = Glue.IsLinked ? Create() : 0;

    public void Wait() => Rest(handle);

    public void Set()
    {
        if (handle != 0) SetSignal(handle);
    }

    [LibraryImport(Glue.Library, EntryPoint = "opengl32_create_signal"), UnmanagedCallConv(CallConvs = [typeof(CallConvCdecl)])]
    private static partial nint Create();

    [LibraryImport(Glue.Library, EntryPoint = "opengl32_set_signal"), UnmanagedCallConv(CallConvs = [typeof(CallConvCdecl)])]
    private static partial void SetSignal(nint signal);

    [LibraryImport(Glue.Library, EntryPoint = "opengl32_rest"), UnmanagedCallConv(CallConvs = [typeof(CallConvCdecl)])]
    private static partial void Rest(nint signal);
}
