using OpenGL32.Core.Commands;
using OpenGL32.Unix.X11;

namespace OpenGL32.Unix.Glx;

/// <summary>GLX's functions about the implementation, its visuals and its configurations.</summary>
internal static unsafe class ConfigExports
{
    private const int VendorName = 1, VersionName = 2, ExtensionsName = 3;

    private static ReadOnlySpan<byte> AllExtensions =>
        "GLX_ARB_multisample "u8 +
        "GLX_ARB_create_context GLX_ARB_create_context_profile GLX_ARB_get_proc_address GLX_EXT_swap_control GLX_EXT_visual_info "u8 +
        "GLX_EXT_visual_rating GLX_MESA_swap_control GLX_SGI_make_current_read GLX_SGI_swap_control "u8;

    private static ReadOnlySpan<byte> Extensions =>
        Settings.Current.Profile == Profile.Full ? AllExtensions : AllExtensions["GLX_ARB_multisample "u8.Length..];

    [NativeExport("glXQueryExtension")]
    public static bool QueryExtension(nint display, int* firstError, int* firstEvent)
    {
        if (GlxDisplay.Of(display) is not { } glx) return false;
        Out.Set(firstError, glx.FirstError);
        Out.Set(firstEvent, glx.FirstEvent);
        return true;
    }

    [NativeExport("glXQueryVersion")]
    public static bool QueryVersion(nint display, int* major, int* minor)
    {
        Out.Set(major, 1);
        Out.Set(minor, 4);
        return display != 0;
    }

    [NativeExport("glXGetClientString")]
    public static byte* GetClientString(nint display, int name) => name switch
    {
        VendorName => Literal("OpenGL32"u8),
        VersionName => Literal("1.4"u8),
        ExtensionsName => Literal(Extensions),
        _ => null,
    };

    [NativeExport("glXQueryServerString")]
    public static byte* QueryServerString(nint display, int screen, int name) =>
        GlxDisplay.Of(display)?.Screen(screen) is null ? null : GetClientString(display, name);

    [NativeExport("glXQueryExtensionsString")]
    public static byte* QueryExtensionsString(nint display, int screen) => QueryServerString(display, screen, ExtensionsName);

    [NativeExport("glXGetProcAddress"), NativeExport("glXGetProcAddressARB")]
    public static nint GetProcAddress(byte* name) => EntryPoints.Find(name);

    [NativeExport("glXChooseVisual")]
    public static XVisualInfo* ChooseVisual(nint display, int screenNumber, int* attributes)
    {
        if (GlxDisplay.Of(display)?.Screen(screenNumber) is not { } screen) return null;
        return ConfigChoice.Choose(screen.Configs, AttributeList.ReadForVisual(attributes)) is [var best, ..] ? screen.HandOutVisual(best) : null;
    }

    [NativeExport("glXGetConfig")]
    public static int GetConfig(nint display, XVisualInfo* visual, GlxName name, int* value)
    {
        if (GlxDisplay.Of(display)?.ConfigOf(visual) is { } config) return Answer(name == GlxName.VisualId ? (int)visual->Id : config[name], value);
        return name == GlxName.UseGl ? Answer(0, value) : GlxValue.BadVisual;
    }

    [NativeExport("glXGetFBConfigs")]
    public static nint* GetConfigs(nint display, int screen, int* count) => HandOut(GlxDisplay.Of(display)?.Screen(screen)?.Configs ?? [], count);

    [NativeExport("glXChooseFBConfig")]
    public static nint* ChooseConfigs(nint display, int screen, int* attributes, int* count)
    {
        var configs = GlxDisplay.Of(display)?.Screen(screen)?.Configs ?? [];
        return HandOut(ConfigChoice.Choose(configs, AttributeList.Read(attributes)), count);
    }

    [NativeExport("glXGetFBConfigAttrib")]
    public static int GetConfigAttribute(nint display, nint config, GlxName name, int* value) => Answer(GlxConfig.Find(config)?[name], value);

    [NativeExport("glXGetVisualFromFBConfig")]
    public static XVisualInfo* GetVisual(nint display, nint handle) => GlxConfig.Find(handle) is { } config ? config.Screen.HandOutVisual(config) : null;

    public static int Answer(int? answer, int* value)
    {
        if (answer is null) return GlxValue.BadAttribute;
        Out.Set(value, answer.Value);
        return GlxValue.Success;
    }

    // A UTF-8 literal lies in the image, and a zero follows it.
    private static byte* Literal(ReadOnlySpan<byte> text) => (byte*)Unsafe.AsPointer(ref MemoryMarshal.GetReference(text));

    // The program frees the array with XFree, which is free.
    private static nint* HandOut(List<GlxConfig> configs, int* count)
    {
        Out.Set(count, configs.Count);
        if (configs.Count == 0) return null;
        var handles = (nint*)NativeMemory.Alloc((nuint)configs.Count, (nuint)sizeof(nint));
        for (var index = 0; index < configs.Count; index++) handles[index] = configs[index].Handle;
        return handles;
    }
}
