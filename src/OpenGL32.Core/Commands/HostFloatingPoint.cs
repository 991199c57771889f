namespace OpenGL32.Core.Commands;

/// <summary>
/// Switches the processor to round-to-nearest with every trap masked, and gives the host its own mode back when disposed.
/// .NET cannot reach the control registers, so two routines of the native glue do it.
/// </summary>
public readonly partial struct HostFloatingPoint : IDisposable
{
    private const string Glue = "opengl32-glue";

    private readonly uint saved;

    private HostFloatingPoint(uint saved) => this.saved = saved;

    // Under the JIT, in unit tests, there is no glue and the mode is already the right one.
    private static bool IsNative => !RuntimeFeature.IsDynamicCodeSupported;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static HostFloatingPoint Enter() => new(IsNative ? EnterMode() : 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Dispose()
    {
        if (saved != 0) LeaveMode(saved);
    }

    [LibraryImport(Glue, EntryPoint = "opengl32_enter_fp_mode"), SuppressGCTransition, UnmanagedCallConv(CallConvs = [typeof(CallConvCdecl)])]
    private static partial uint EnterMode();

    [LibraryImport(Glue, EntryPoint = "opengl32_leave_fp_mode"), SuppressGCTransition, UnmanagedCallConv(CallConvs = [typeof(CallConvCdecl)])]
    private static partial void LeaveMode(uint saved);
}
