namespace OpenGL32.Hosting;

/// <summary>Tells an export that the glue has refused its call: the runtime could not start, or a thread vanished in the middle of a call.</summary>
/// <remarks>This runs without the runtime, so nothing here may allocate, use a thread static or have a static constructor.</remarks>
public static unsafe partial class Gate
{
    /// <summary>The glue keeps it set from the runtime's start to the first refusal.</summary>
    private static bool isOpen;

    private enum Admission
    {
        Admitted,
        Failed,
        Skipped,
    }

    /// <summary>While this holds, no call is refused.</summary>
    public static bool IsOpen => isOpen;

    public static bool RefusesCall
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => !isOpen && Ask() != Admission.Admitted;
    }

    /// <summary>Whether the call is refused because the process is ending, so that the system frees everything anyway.</summary>
    public static bool SkipsCall => Ask() == Admission.Skipped;

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Admission Ask() => AskGlue();

    [UnmanagedCallersOnly(EntryPoint = "opengl32_gate_address")]
    private static void GiveAddress(void** address)
    {
        isOpen = false;
        *address = Unsafe.AsPointer(ref isOpen);
    }

    [LibraryImport(Glue.Library, EntryPoint = "opengl32_admission"), SuppressGCTransition, UnmanagedCallConv(CallConvs = [typeof(CallConvCdecl)])]
    private static partial Admission AskGlue();
}
