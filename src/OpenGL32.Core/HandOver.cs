namespace OpenGL32.Core;

/// <summary>
/// A function for OpenGL32.Testing alone. After an await a test is in another thread, and can no longer have the first one release
/// its context. So the package marks its contexts as ones that any thread may take, and sees to it that only one uses each.
/// </summary>
public static unsafe class HandOver
{
    /// <summary>For the window systems' GetProcAddress; 0 for any other name.</summary>
    public static nint Find(string name) => name == "opengl32_allow_hand_over" ? (nint)(delegate* unmanaged<void>)&Allow : 0;

    [UnmanagedCallersOnly]
    private static void Allow() => GlContext.Current?.CanBeTaken = true;
}
