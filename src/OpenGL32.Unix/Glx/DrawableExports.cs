using OpenGL32.Core;
using OpenGL32.Core.Commands;
using OpenGL32.Unix.X11;

namespace OpenGL32.Unix.Glx;

/// <summary>GLX's functions on windows, pixmaps and pbuffers.</summary>
internal static unsafe class DrawableExports
{
    private const string NoConfig = "there is no such configuration";

    [NativeExport("glXCreateWindow")]
    public static nuint CreateWindow(nint display, nint handle, nuint id, int* attributes)
    {
        const GlxRequest Request = GlxRequest.CreateWindow;
        if (GlxDisplay.Of(display) is not { } glx) return 0;
        if (GlxConfig.Find(handle) is not { } config) return glx.Fail(Request, GlxError.GlxBadConfig, NoConfig);
        if (glx.FindOrAdopt(id) is not { Kind: DrawableKind.Window } window) return glx.Fail(Request, GlxError.BadWindow, "there is no such window", id);
        if (!window.Accepts(config)) return glx.Fail(Request, GlxError.BadMatch, "the window has another depth", id);
        if (window.Config is not null) return glx.Fail(Request, GlxError.BadAlloc, "the window has a GLXWindow already", id);
        window.Config = config;
        return id;
    }

    [NativeExport("glXCreateGLXPixmap")]
    public static nuint CreatePixmapFromVisual(nint display, XVisualInfo* visual, nuint pixmap)
    {
        if (GlxDisplay.Of(display) is not { } glx) return 0;
        if (glx.ConfigOf(visual) is not { } config) return glx.Fail(GlxRequest.CreatePixmap, GlxError.BadValue, "the visual does not support GL");
        return CreatePixmap(display, config.Handle, pixmap, null);
    }

    [NativeExport("glXCreatePixmap")]
    public static nuint CreatePixmap(nint display, nint handle, nuint pixmap, int* attributes)
    {
        const GlxRequest Request = GlxRequest.CreatePixmap;
        if (GlxDisplay.Of(display) is not { } glx) return 0;
        if (GlxConfig.Find(handle) is not { } config) return glx.Fail(Request, GlxError.GlxBadConfig, NoConfig);
        if (glx.Connection.GetGeometry(pixmap) is not { } geometry) return glx.Fail(Request, GlxError.BadPixmap, "there is no such pixmap", pixmap);
        if (geometry.Depth != config.Visual.Depth) return glx.Fail(Request, GlxError.BadMatch, "the pixmap has another depth", pixmap);
        return glx.Add(DrawableKind.Pixmap, config, pixmap, geometry).Id;
    }

    [NativeExport("glXCreatePbuffer")]
    public static nuint CreatePbuffer(nint display, nint handle, int* attributes)
    {
        const GlxRequest Request = GlxRequest.CreatePbuffer;
        if (GlxDisplay.Of(display) is not { } glx) return 0;
        if (GlxConfig.Find(handle) is not { } config) return glx.Fail(Request, GlxError.GlxBadConfig, NoConfig);
        var wishes = AttributeList.Read(attributes);
        var (width, height) = (wishes.GetValueOrDefault(GlxName.PbufferWidth), wishes.GetValueOrDefault(GlxName.PbufferHeight));
        var wantsLargest = wishes.GetValueOrDefault(GlxName.LargestPbuffer) != 0;
        if (width < 0 || height < 0) return glx.Fail(Request, GlxError.BadValue, "the size is negative");
        if (Math.Max(width, height) > GlLimits.ViewportSize && !wantsLargest) return glx.Fail(Request, GlxError.BadAlloc, "the size is over the limit");

        var size = new XGeometry(Math.Min(width, GlLimits.ViewportSize), Math.Min(height, GlLimits.ViewportSize), Depth: 0);
        var pbuffer = glx.Add(DrawableKind.Pbuffer, config, target: 0, size);
        pbuffer.WantedLargest = wantsLargest;
        return pbuffer.Id;
    }

    [NativeExport("glXDestroyWindow")]
    public static void DestroyWindow(nint display, nuint id)
    {
        // A GLXWindow ends with its X window.
        if (GlxDisplay.Of(display) is { } glx && glx.Find(id) is { Kind: DrawableKind.Window } window && glx.Connection.GetGeometry(id) is null)
            glx.Remove(window);
        Destroy(display, id, DrawableKind.Window, GlxRequest.DestroyWindow, GlxError.GlxBadWindow);
    }

    [NativeExport("glXDestroyPixmap"), NativeExport("glXDestroyGLXPixmap")]
    public static void DestroyPixmap(nint display, nuint id) => Destroy(display, id, DrawableKind.Pixmap, GlxRequest.DestroyPixmap, GlxError.GlxBadPixmap);

    [NativeExport("glXDestroyPbuffer")]
    public static void DestroyPbuffer(nint display, nuint id) =>
        Destroy(display, id, DrawableKind.Pbuffer, GlxRequest.DestroyPbuffer, GlxError.GlxBadPbuffer);

    [NativeExport("glXQueryDrawable")]
    public static void QueryDrawable(nint display, nuint id, GlxName name, int* value)
    {
        if (Require(display, id, GlxRequest.GetDrawableAttributes) is not { } drawable) return;
        ConfigExports.Answer(name switch
        {
            GlxName.Width => drawable.Geometry.Width,
            GlxName.Height => drawable.Geometry.Height,
            GlxName.PreservedContents => 1,
            GlxName.LargestPbuffer => drawable.WantedLargest ? 1 : 0,
            GlxName.EventMask => (int)drawable.EventMask,
            GlxName.SwapInterval => drawable.SwapInterval,
            GlxName.MaxSwapInterval => GlxDrawable.MaxSwapInterval,
            GlxName.ConfigId or GlxName.Screen => (drawable.Config ?? drawable.LastConfig)?[name] ?? 0,
            _ => null,
        }, value);
    }

    // The only event is the loss of a pbuffer's content, which never happens to ordinary memory.
    [NativeExport("glXSelectEvent")]
    public static void SelectEvent(nint display, nuint id, nuint mask) => Require(display, id, GlxRequest.ChangeDrawableAttributes)?.EventMask = mask;

    [NativeExport("glXGetSelectedEvent")]
    public static void GetSelectedEvent(nint display, nuint id, nuint* mask) =>
        Out.Set(mask, Require(display, id, GlxRequest.GetDrawableAttributes)?.EventMask ?? 0);

    [NativeExport("glXSwapBuffers")]
    public static void SwapBuffers(nint display, nuint id) => GlxDisplay.Of(display)?.Find(id)?.Swap();

    [NativeExport("glXSwapIntervalEXT")]
    public static void SetSwapInterval(nint display, nuint id, int interval)
    {
        if (interval < 0) GlxDisplay.Of(display)?.Fail(GlxRequest.VendorPrivate, GlxError.BadValue, "the swap interval is negative");
        else Require(display, id, GlxRequest.VendorPrivate)?.SwapInterval = Math.Min(interval, GlxDrawable.MaxSwapInterval);
    }

    [NativeExport("glXSwapIntervalMESA")]
    public static int SetCurrentSwapInterval(int interval)
    {
        if (interval < 0) return GlxValue.BadValue;
        if (GlxContext.Current?.Draw is not { } drawable) return GlxValue.BadContext;
        drawable.SwapInterval = Math.Min(interval, GlxDrawable.MaxSwapInterval);
        return GlxValue.Success;
    }

    [NativeExport("glXSwapIntervalSGI")]
    public static int SetPositiveSwapInterval(int interval) => interval == 0 ? GlxValue.BadValue : SetCurrentSwapInterval(interval);

    [NativeExport("glXGetSwapIntervalMESA")]
    public static int GetSwapInterval() => GlxContext.Current?.Draw?.SwapInterval ?? 0;

    private static GlxDrawable? Require(nint display, nuint id, GlxRequest request)
    {
        var glx = GlxDisplay.Of(display);
        var drawable = glx?.FindOrAdopt(id);
        if (drawable is null) glx?.Fail(request, GlxError.GlxBadDrawable, "there is no such drawable", id);
        return drawable;
    }

    private static void Destroy(nint display, nuint id, DrawableKind kind, GlxRequest request, GlxError error)
    {
        if (GlxDisplay.Of(display) is not { } glx) return;
        if (glx.Find(id) is not { Config: not null } drawable || drawable.Kind != kind)
        {
            glx.Fail(request, error, "there is no such drawable", id);
            return;
        }

        if (GlxContext.Current is { } context && context.Draw == drawable) context.Gl.Drawables.Finish();
        glx.Remove(drawable);
    }
}
