namespace OpenGL32.Hosting;

/// <summary>Numbers for the threads that call the library. None is zero or used twice.</summary>
/// <remarks>The runtime's own <see cref="Thread.IsAlive"/> is of no use, since the glue keeps a thread attached beyond its end.</remarks>
public static partial class HostThreads
{
    public static nuint Current => Glue.IsLinked ? CurrentNumber() : (nuint)Environment.CurrentManagedThreadId;

    /// <summary>A thread lives until the last of its destructors has run. In a forked child, the parent's other threads are dead.</summary>
    public static bool IsAlive(nuint thread) => !Glue.IsLinked || AskIfAlive(thread) != 0;

    [LibraryImport(Glue.Library, EntryPoint = "opengl32_thread_number"), SuppressGCTransition, UnmanagedCallConv(CallConvs = [typeof(CallConvCdecl)])]
    private static partial nuint CurrentNumber();

    [LibraryImport(Glue.Library, EntryPoint = "opengl32_thread_is_alive"), UnmanagedCallConv(CallConvs = [typeof(CallConvCdecl)])]
    private static partial int AskIfAlive(nuint thread);
}
