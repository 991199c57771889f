using OpenGL32.Core.Queries;
using OpenGL32.Wgl.Surfaces;

namespace OpenGL32.Wgl.Contexts;

/// <summary>How a program finds the extensions.</summary>
internal static unsafe class ExtensionExports
{
    private static bool? hasShortList;

    /// <summary>Quake 2 and SDL 1.2 look for swap control in GL_EXTENSIONS.</summary>
    public static string NamesInGlString =>
        Settings.Current.GenericProfile ? "GL_WIN_swap_hint " : "GL_WIN_swap_hint WGL_EXT_swap_control ";

    /// <summary>Whether GL_EXTENSIONS must stay under 1000 bytes.</summary>
    public static bool HasShortList => hasShortList ??= DecideOnShortList();

    // A UTF-8 literal lies in the image, with a terminator after it.
    private static ReadOnlySpan<byte> WglNames => Settings.Current.Profile != Profile.Full
        ? "WGL_ARB_extensions_string WGL_EXT_extensions_string WGL_EXT_swap_control "u8
        : "WGL_ARB_extensions_string WGL_EXT_extensions_string WGL_EXT_swap_control WGL_EXT_make_current_read WGL_EXT_pixel_format "u8
        + "WGL_EXT_pbuffer WGL_EXT_multisample WGL_ARB_make_current_read WGL_ARB_pixel_format WGL_ARB_pbuffer WGL_ARB_multisample "u8
        + "WGL_ARB_render_texture WGL_ARB_create_context WGL_ARB_create_context_profile "u8;

    [NativeExport("wglGetProcAddress")]
    public static nint GetProcAddress(byte* name)
    {
        if (name is null) return new Failure(Win32Error.InvalidParameter, "the name is null").Report<nint>();

        var text = Marshal.PtrToStringUTF8((nint)name)!;
        if (WglContext.Current is null)
            return new Failure(Win32Error.InvalidHandle, $"{text} was asked for with no context current").Report<nint>();

        if (Core.HandOver.Find(text) is var handOver and not 0) return handOver;

        var (command, function) = (GlEntryPoints.Find(text), NativeEntryPoints.Find(text));
        if (command != 0 && Extensions.Provide(text)) return command;
        if (function != 0 && Offers(text)) return function;

        // SDL asks here first for everything, and then takes OpenGL 1.1 from the exports.
        if (command == 0 && function == 0) Log.MissingFunction(text);
        else if (command != 0 ? Extensions.Withhold(text) : IsOfExtension(text)) Log.WriteFolded($"{text} is withheld by the profile setting");
        Marshal.SetLastSystemError((int)Win32Error.ProcedureNotFound);
        return 0;
    }

    [NativeExport("wglGetExtensionsStringARB")]
    public static nint GetExtensionsStringARB(nint dc) => SurfaceRegistry.IsLive(dc) ? GetExtensionsStringEXT() : Failure.DCNotFound.Report<nint>();

    [NativeExport("wglGetExtensionsStringEXT")]
    public static nint GetExtensionsStringEXT() => (nint)Unsafe.AsPointer(ref MemoryMarshal.GetReference(WglNames));

    // An extension's function ends in its vendor's capitals; no name of WGL itself ends in three.
    private static bool IsOfExtension(string function) => !function.AsSpan()[^3..].ContainsAnyExceptInRange('A', 'Z');

    private static bool Offers(string function) => function == "glAddSwapHintRectWIN" || Settings.Current.Profile switch
    {
        Profile.Full => IsOfExtension(function),
        Profile.Version11 => function is "wglGetExtensionsStringARB" or "wglGetExtensionsStringEXT" or "wglSwapIntervalEXT" or "wglGetSwapIntervalEXT",
        _ => false,
    };

    private static bool DecideOnShortList()
    {
        // The other profiles have lists of their own, which are short.
        var settings = Settings.Current;
        if (settings.Profile != Profile.Full) return false;

        var reason = "the extensions setting says so";
        var isShort = settings.Extensions == ExtensionLength.Auto ? ExecutableAge.IsOld(out reason) : settings.Extensions == ExtensionLength.Limited;
        Log.Write($"extensions: {(isShort ? "the short list is" : "all are")} offered, since {reason}");
        return isShort;
    }
}
