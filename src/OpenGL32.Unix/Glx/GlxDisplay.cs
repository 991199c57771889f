using OpenGL32.Unix.X11;
using static OpenGL32.Unix.X11.Xlib;

namespace OpenGL32.Unix.Glx;

/// <summary>GLX's state for one X display, from its first use until XCloseDisplay.</summary>
internal sealed unsafe class GlxDisplay
{
    // For a server without GLX: the last codes that it would give an extension.
    private const int SpareMajorRequest = 255, SpareFirstEvent = 111, SpareFirstError = 242;

    private static readonly Lock TableGate = new();
    private static readonly Dictionary<nint, GlxDisplay> Displays = [];

    private readonly Lock gate = new();
    private readonly Dictionary<nuint, GlxDrawable> drawables = [];
    private readonly GlxScreen[] screens;
    private readonly int majorRequest;

    private GlxDisplay(nint display)
    {
        Connection = new XConnection(display);
        Connection.Closing += Close;
        screens = new GlxScreen[XScreenCount(display)];
        for (var number = 0; number < screens.Length; number++) screens[number] = new GlxScreen(display, number);
        fixed (byte* name = "GLX"u8)
        {
            (majorRequest, FirstEvent, FirstError) = XQueryExtension(display, name, out var major, out var firstEvent, out var firstError) != 0
                ? (major, firstEvent, firstError)
                : (SpareMajorRequest, SpareFirstEvent, SpareFirstError);
        }
    }

    public XConnection Connection { get; }

    public int FirstEvent { get; }

    public int FirstError { get; }

    /// <summary>Null for a null display.</summary>
    public static GlxDisplay? Of(nint display)
    {
        if (display == 0) return null;
        lock (TableGate) return Displays.TryGetValue(display, out var known) ? known : Displays[display] = new GlxDisplay(display);
    }

    public GlxScreen? Screen(int number) => (uint)number < screens.Length ? screens[number] : null;

    public GlxConfig? ConfigOf(XVisualInfo* visual) => visual is null ? null : Screen(visual->Screen)?.ConfigOf(visual->Id);

    /// <summary>Raises an X error, and returns the zero that stands for failure.</summary>
    public byte Fail(GlxRequest request, GlxError error, string reason, nuint resource = 0)
    {
        Log.WriteFolded($"glX{request}: {error}: {reason}");
        var code = error >= GlxError.FirstGlx ? FirstError + (error - GlxError.FirstGlx) : (int)error;
        Connection.Raise(new XErrorEvent { Code = (byte)code, MajorRequest = (byte)majorRequest, MinorRequest = (byte)request, Resource = resource });
        return 0;
    }

    public GlxDrawable? Find(nuint id)
    {
        lock (gate) return drawables.GetValueOrDefault(id);
    }

    /// <summary>A GLX drawable, or any X window, as GLX 1.2 allows. Null if the ID is neither.</summary>
    public GlxDrawable? FindOrAdopt(nuint id)
    {
        lock (gate)
        {
            if (drawables.TryGetValue(id, out var known)) return known;
            if (Connection.GetGeometry(id) is not { } geometry) return null;
            RemoveDeadWindows();
            return drawables[id] = new GlxDrawable(Connection, DrawableKind.Window, id, id, geometry);
        }
    }

    /// <summary>Registers a pixmap or pbuffer. A tiny X pixmap keeps its ID taken.</summary>
    public GlxDrawable Add(DrawableKind kind, GlxConfig config, nuint target, XGeometry geometry)
    {
        var id = XCreatePixmap(Connection.Display, XRootWindow(Connection.Display, config.Screen.Number), 1, 1, 1);
        lock (gate) return drawables[id] = new GlxDrawable(Connection, kind, id, target, geometry) { Config = config };
    }

    public void Remove(GlxDrawable drawable)
    {
        lock (gate)
        {
            if (drawables.Remove(drawable.Id)) drawable.Dispose();
        }
    }

    // Nothing tells us when a program destroys a plain window.
    private void RemoveDeadWindows()
    {
        foreach (var drawable in drawables.Values)
        {
            if (drawable.Kind == DrawableKind.Window && Connection.GetGeometry(drawable.Id) is null) Remove(drawable);
        }
    }

    private void Close()
    {
        lock (TableGate) Displays.Remove(Connection.Display);
        lock (gate)
        {
            foreach (var drawable in drawables.Values) Remove(drawable);
        }

        foreach (var screen in screens) screen.Configs.ForEach(config => config.Forget());
    }
}
