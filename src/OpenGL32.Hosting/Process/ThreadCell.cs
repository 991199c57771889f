namespace OpenGL32.Hosting;

/// <summary>The one reference that each thread keeps for the engine, and that every call reads.</summary>
/// <remarks>
/// On x86 the compiler finds a thread static through four calls. There the reference lies in a pinned array, whose address the glue
/// keeps with the thread.
/// </remarks>
public static unsafe partial class ThreadCell
{
    [ThreadStatic]
    private static object? held;

    /// <summary>A thread calls <see cref="Reserve"/> before it first sets this.</summary>
    public static object? Value
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            if (!IsPinned) return held;

            var cell = Address();
            return cell is null ? null : Unsafe.AsRef<object?>(cell);
        }
        set
        {
            if (IsPinned) ((object?[])held!)[0] = value;
            else held = value;
        }
    }

    private static bool IsPinned
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => nint.Size == sizeof(int) && Glue.IsLinked;
    }

    /// <summary>Makes sure that setting the value needs no memory on this thread.</summary>
    public static void Reserve()
    {
        if (held is not null || !IsPinned) return;

        var cell = GC.AllocateArray<object?>(1, pinned: true);
        held = cell;
        SetAddress(Unsafe.AsPointer(ref cell[0]));
    }

    [LibraryImport(Glue.Library, EntryPoint = "opengl32_thread_cell"), SuppressGCTransition, UnmanagedCallConv(CallConvs = [typeof(CallConvCdecl)])]
    private static partial void* Address();

    [LibraryImport(Glue.Library, EntryPoint = "opengl32_set_thread_cell"), SuppressGCTransition, UnmanagedCallConv(CallConvs = [typeof(CallConvCdecl)])]
    private static partial void SetAddress(void* cell);
}
