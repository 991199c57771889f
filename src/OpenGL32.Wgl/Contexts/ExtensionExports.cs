using OpenGL32.Wgl.Surfaces;

namespace OpenGL32.Wgl.Contexts;

/// <summary>How a program finds the extensions.</summary>
internal static unsafe class ExtensionExports
{
    /// <summary>Quake 2 and SDL 1.2 look for swap control in GL_EXTENSIONS.</summary>
    public static string NamesInGlString =>
        Settings.Current.GenericProfile ? "GL_WIN_swap_hint " : "GL_WIN_swap_hint WGL_EXT_swap_control ";

    // A UTF-8 literal lies in the image, with a terminator after it.
    private static ReadOnlySpan<byte> WglNames => "WGL_ARB_extensions_string WGL_EXT_extensions_string WGL_EXT_swap_control "u8;

    [NativeExport("wglGetProcAddress")]
    public static nint GetProcAddress(byte* name)
    {
        if (name is null) return new Failure(Win32Error.InvalidParameter, "the name is null").Report<nint>();

        var text = Marshal.PtrToStringUTF8((nint)name)!;
        if (WglContext.Current is null)
            return new Failure(Win32Error.InvalidHandle, $"{text} was asked for with no context current").Report<nint>();

        var address = GlEntryPoints.Find(text);
        if (address == 0) address = NativeEntryPoints.Find(text);
        if (address != 0 && IsOffered(text)) return address;

        if (address == 0) Log.MissingFunction(text);
        else Log.MissingFunction($"{text} (wglGetProcAddress gives only the functions of listed extensions)");
        Marshal.SetLastSystemError((int)Win32Error.ProcedureNotFound);
        return 0;
    }

    [NativeExport("wglGetExtensionsStringARB")]
    public static nint GetExtensionsStringARB(nint dc) =>
        SurfaceRegistry.IsLive(dc) ? GetExtensionsStringEXT() : (Failure.DeadDC with { Error = Win32Error.DCNotFound }).Report<nint>();

    [NativeExport("wglGetExtensionsStringEXT")]
    public static nint GetExtensionsStringEXT() => (nint)Unsafe.AsPointer(ref MemoryMarshal.GetReference(WglNames));

    // An extension's function ends in its vendor's capitals; no name of OpenGL 1.1 or WGL ends in three.
    private static bool IsOffered(string name) => Settings.Current.GenericProfile
        ? name is "glAddSwapHintRectWIN" or "glColorTableEXT" or "glColorSubTableEXT" or "glGetColorTableEXT"
            or "glGetColorTableParameterivEXT" or "glGetColorTableParameterfvEXT"
        : !name.AsSpan()[^3..].ContainsAnyExceptInRange('A', 'Z');
}
