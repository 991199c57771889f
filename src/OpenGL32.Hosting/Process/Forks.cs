namespace OpenGL32.Hosting;

/// <summary>What the engine hears of fork(). No other thread is in a call when one happens, and all that was handed to workers is drawn.</summary>
public static partial class Forks
{
    /// <summary>Rises at each fork, in the parent and in the child.</summary>
    public static uint Count => Glue.IsLinked && !OperatingSystem.IsWindows() ? ReadCount() : 0;

    /// <summary>Runs in a child, ahead of its first call. It must not throw.</summary>
    public static Action? InChild { get; set; }

    [UnmanagedCallersOnly(EntryPoint = "opengl32_continue_in_child")]
    private static void ContinueInChild() => InChild?.Invoke();

    [LibraryImport(Glue.Library, EntryPoint = "opengl32_fork_count")]
    private static partial uint ReadCount();
}
