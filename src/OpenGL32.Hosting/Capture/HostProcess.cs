namespace OpenGL32.Hosting;

/// <summary>The program that loaded the library.</summary>
internal static unsafe partial class HostProcess
{
    /// <summary>
    /// Ends the process without the program's own exit handlers, which do not expect to run in the middle of a frame.
    /// What it has printed is flushed: on Windows its C runtime does that as it is unloaded.
    /// </summary>
    public static void Exit(int status)
    {
        if (OperatingSystem.IsWindows())
        {
            ExitProcess(status);
            return;
        }

        // Flushing every stream would wait for a thread that is reading standard input.
        if (NativeLibrary.TryGetExport(NativeLibrary.GetMainProgramHandle(), "stdout", out var output)) _ = Flush(*(void**)output);
        ExitAtOnce(status);
    }

    [LibraryImport("kernel32.dll")]
    private static partial void ExitProcess(int status);

    [LibraryImport("libc", EntryPoint = "fflush")]
    private static partial int Flush(void* stream);

    [LibraryImport("libc", EntryPoint = "_exit")]
    private static partial void ExitAtOnce(int status);
}
