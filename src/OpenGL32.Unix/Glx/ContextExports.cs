using OpenGL32.Core.Commands;
using OpenGL32.Core.Queries;
using OpenGL32.Unix.X11;

namespace OpenGL32.Unix.Glx;

/// <summary>GLX's functions on contexts. Every context is direct, whichever kind is asked for.</summary>
internal static unsafe class ContextExports
{
    private const int DebugFlag = 1, ForwardCompatibleFlag = 2;
    private const int CoreProfile = 1, CompatibilityProfile = 2;

    [NativeExport("glXCreateContext")]
    public static nint CreateContext(nint display, XVisualInfo* visual, nint share, bool direct)
    {
        if (GlxDisplay.Of(display) is not { } glx) return 0;
        if (glx.ConfigOf(visual) is not { } config) return glx.Fail(GlxRequest.CreateContext, GlxError.BadValue, "the visual does not support GL");
        return Create(glx, GlxRequest.CreateContext, config, config.RenderType, share);
    }

    [NativeExport("glXCreateNewContext")]
    public static nint CreateNewContext(nint display, nint config, int renderType, nint share, bool direct) =>
        GlxDisplay.Of(display) is { } glx ? Create(glx, GlxRequest.CreateNewContext, GlxConfig.Find(config), renderType, share) : 0;

    [NativeExport("glXCreateContextAttribsARB")]
    public static nint CreateContextFromAttributes(nint display, nint config, nint share, bool direct, int* attributes)
    {
        const GlxRequest Request = GlxRequest.CreateContextAttribs;
        if (GlxDisplay.Of(display) is not { } glx) return 0;
        var wishes = AttributeList.Read(attributes);
        int Take(GlxName name, int otherwise) => wishes.Remove(name, out var value) ? value : otherwise;
        var (major, minor, flags) = (Take(GlxName.MajorVersion, 1), Take(GlxName.MinorVersion, 0), Take(GlxName.ContextFlags, 0));
        var (profile, renderType) = (Take(GlxName.ProfileMask, CoreProfile), Take(GlxName.RenderType, GlxValue.RgbaType));

        if (wishes.Count > 0 || (flags & ~(DebugFlag | ForwardCompatibleFlag)) != 0) return glx.Fail(Request, GlxError.BadValue, "an attribute is unknown");
        if (profile is not (CoreProfile or CompatibilityProfile)) return glx.Fail(Request, GlxError.GlxBadProfile, "the profile is unknown");
        if (!ContextVersions.Exists(major, minor, (flags & ForwardCompatibleFlag) != 0))
            return glx.Fail(Request, GlxError.BadMatch, $"there is no such OpenGL {major}.{minor}");
        if (!ContextVersions.Provides(major, minor)) return glx.Fail(Request, GlxError.GlxBadConfig, $"OpenGL {major}.{minor} is not provided");
        return Create(glx, Request, GlxConfig.Find(config), renderType, share);
    }

    [NativeExport("glXDestroyContext")]
    public static void DestroyContext(nint display, nint handle)
    {
        if (Find(handle) is { } context) context.Abandon();
        else if (handle != 0) NoSuchContext(display, GlxRequest.DestroyContext);
    }

    [NativeExport("glXMakeCurrent")]
    public static bool MakeCurrent(nint display, nuint drawable, nint context) => MakeCurrent(display, drawable, drawable, context);

    [NativeExport("glXMakeContextCurrent"), NativeExport("glXMakeCurrentReadSGI")]
    public static bool MakeCurrent(nint display, nuint drawId, nuint readId, nint handle)
    {
        if (handle == 0 && drawId == 0 && readId == 0)
        {
            UnixContext.ReleaseCurrent();
            return true;
        }

        if (GlxDisplay.Of(display) is not { } glx) return false;
        bool Fail(GlxError error, string reason) => glx.Fail(GlxRequest.MakeContextCurrent, error, reason, drawId) != 0;
        if (handle == 0 || drawId == 0 || readId == 0) return Fail(GlxError.BadMatch, "a context and its drawables go together");
        if (Find(handle) is not { } context) return Fail(GlxError.GlxBadContext, "there is no such context");
        if (glx.FindOrAdopt(drawId) is not { } draw || glx.FindOrAdopt(readId) is not { } read)
            return Fail(GlxError.GlxBadDrawable, "there is no such drawable");
        if (!draw.Accepts(context.Config) || !read.Accepts(context.Config)) return Fail(GlxError.BadMatch, "the drawable does not fit the context");
        return context.MakeCurrent(glx, draw, read) || Fail(GlxError.BadAccess, "the context is current in another thread");
    }

    [NativeExport("glXCopyContext")]
    public static void CopyContext(nint display, nint sourceHandle, nint destinationHandle, nuint mask)
    {
        if (Find(sourceHandle) is not { } source || Find(destinationHandle) is not { } destination)
        {
            NoSuchContext(display, GlxRequest.CopyContext);
        }
        else if (destination == GlxContext.Current || destination.Gl.IsCurrentElsewhere)
        {
            GlxDisplay.Of(display)?.Fail(GlxRequest.CopyContext, GlxError.BadAccess, "the destination is current");
        }
        else
        {
            if (source == GlxContext.Current) source.Gl.Drawables.Flush();
            destination.Gl.Queries.CopyAttributesFrom(source.Gl, (uint)mask);
        }
    }

    [NativeExport("glXIsDirect")]
    public static bool IsDirect(nint display, nint context)
    {
        if (Find(context) is not null) return true;
        NoSuchContext(display, GlxRequest.IsDirect);
        return false;
    }

    [NativeExport("glXQueryContext")]
    public static int QueryContext(nint display, nint context, GlxName name, int* value)
    {
        if (Find(context)?.Config is not { } config) return GlxValue.BadContext;
        return ConfigExports.Answer(name == GlxName.RenderType ? config.RenderType : name is GlxName.ConfigId or GlxName.Screen ? config[name] : null, value);
    }

    [NativeExport("glXGetCurrentContext")]
    public static nint GetCurrentContext() => GlxContext.Current?.Handle ?? 0;

    [NativeExport("glXGetCurrentDisplay")]
    public static nint GetCurrentDisplay() => GlxContext.Current?.Display?.Connection.Display ?? 0;

    [NativeExport("glXGetCurrentDrawable")]
    public static nuint GetCurrentDrawable() => GlxContext.Current?.Draw?.Id ?? 0;

    [NativeExport("glXGetCurrentReadDrawable"), NativeExport("glXGetCurrentReadDrawableSGI")]
    public static nuint GetCurrentReadDrawable() => GlxContext.Current?.Read?.Id ?? 0;

    [NativeExport("glXWaitGL")]
    public static void WaitForGl() => GlxContext.Current?.Synchronize(xMayHaveDrawn: false);

    [NativeExport("glXWaitX")]
    public static void WaitForX() => GlxContext.Current?.Synchronize(xMayHaveDrawn: true);

    private static GlxContext? Find(nint handle) => GlxContext.Handles.Find(handle);

    private static void NoSuchContext(nint display, GlxRequest request) =>
        GlxDisplay.Of(display)?.Fail(request, GlxError.GlxBadContext, "there is no such context");

    private static nint Create(GlxDisplay display, GlxRequest request, GlxConfig? config, int renderType, nint share)
    {
        var shared = Find(share);
        if (config is null) return display.Fail(request, GlxError.GlxBadConfig, "there is no such configuration");
        if (share != 0 && shared is null) return display.Fail(request, GlxError.GlxBadContext, "there is no such context to share with");
        if (renderType is not (GlxValue.RgbaType or GlxValue.ColorIndexType)) return display.Fail(request, GlxError.BadValue, "the render type is unknown");
        if (renderType != config.RenderType) return display.Fail(request, GlxError.BadMatch, "the configuration has the other render type");

        var context = new GlxContext(config, shared);
        return context.Handle = GlxContext.Handles.Add(context);
    }
}
