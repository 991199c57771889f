namespace OpenGL32.Wgl.Native;

/// <summary>Windows kills all other threads before it tells DLLs that the process exits, and those DLLs may still call us.</summary>
internal static partial class ProcessExit
{
    public static bool HasBegun() => RtlDllShutdownInProgress() != 0;

    /// <summary>Takes a lock, unless its owner may be dead; then this is the only thread, and needs none.</summary>
    public static Held Enter(Lock gate)
    {
        if (HasBegun()) return default;
        gate.Enter();
        return new Held(gate);
    }

    [LibraryImport("ntdll.dll")]
    private static partial byte RtlDllShutdownInProgress();

    public readonly ref struct Held(Lock? gate)
    {
        public void Dispose() => gate?.Exit();
    }
}
