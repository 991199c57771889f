using static OpenGL32.Unix.X11.Xlib;

namespace OpenGL32.Unix.X11;

/// <summary>A program's X display, borrowed. Our own failed requests stay hidden from the program's error handler.</summary>
internal sealed unsafe class XConnection
{
    // Xlib calls the hooks with the display locked, so nothing calls Xlib while it holds this.
    private static readonly Lock TableGate = new();
    private static readonly Dictionary<nint, XConnection> Open = [];

    private readonly Lock trapGate = new();
    private nuint firstTrappedRequest;
    private bool hasTrappedError;

    public XConnection(nint display)
    {
        Display = display;
        lock (TableGate) Open[display] = this;
        // XCloseDisplay runs the newest hook first, and ours still needs MIT-SHM; so that must be set up before.
        CanShareMemory = NativeLibrary.TryLoad(ExtensionLibrary, out _) && XShmQueryExtension(display) != 0;
        var extension = *XAddExtension(display);
        XESetCloseDisplay(display, extension, &OnClose);
        XESetError(display, extension, &OnError);
    }

    /// <summary>Raised inside XCloseDisplay, while requests can still be made.</summary>
    public event Action? Closing;

    public nint Display { get; }

    public bool IsClosed { get; private set; }

    /// <summary>Whether MIT-SHM is worth a try.</summary>
    public bool CanShareMemory { get; set; }

    /// <summary>Until the trap is disposed, errors that arrive with a reply are noted instead of reported.</summary>
    public ErrorTrap TrapErrors() => new(this);

    /// <summary>Null if there is no such drawable.</summary>
    public XGeometry? GetGeometry(nuint drawable)
    {
        using var trap = TrapErrors();
        return XGetGeometry(Display, drawable, out _, out _, out _, out var width, out var height, out _, out var depth) != 0
            ? new XGeometry(width, height, depth)
            : null;
    }

    public bool HasProcessed(nuint request) => IsClosed || XLastKnownRequestProcessed(Display) >= request;

    public void WaitFor(nuint request)
    {
        if (!HasProcessed(request)) XSync(Display, discardEvents: 0);
    }

    /// <summary>Gives the program's handler an error, as if the server had sent it.</summary>
    public void Raise(XErrorEvent error)
    {
        error.Display = Display;
        error.Serial = XNextRequest(Display) - 1;
        // Xlib tells which handler is set only when it is replaced.
        var handler = XSetErrorHandler(0);
        XSetErrorHandler(handler);
        ((delegate* unmanaged<nint, XErrorEvent*, int>)handler)(Display, &error);
    }

    [UnmanagedCallersOnly]
    private static int OnClose(nint display, void* codes)
    {
        if (Find(display) is not { } connection) return 0;
        connection.Closing?.Invoke();
        connection.IsClosed = true;
        lock (TableGate) Open.Remove(display);
        return 0;
    }

    [UnmanagedCallersOnly]
    private static int OnError(nint display, XWireError* error, void* codes, int* status)
    {
        // The wire has only the low 16 bits of the request's number.
        if (Find(display) is not { firstTrappedRequest: not 0 } connection) return 0;
        if ((short)(error->Sequence - (ushort)connection.firstTrappedRequest) < 0) return 0;
        connection.hasTrappedError = true;
        *status = 0;
        return 1;
    }

    private static XConnection? Find(nint display)
    {
        lock (TableGate) return Open.GetValueOrDefault(display);
    }

    public readonly ref struct ErrorTrap
    {
        private readonly XConnection connection;

        internal ErrorTrap(XConnection connection)
        {
            this.connection = connection;
            XLockDisplay(connection.Display);
            connection.trapGate.Enter();
            connection.firstTrappedRequest = XNextRequest(connection.Display);
            connection.hasTrappedError = false;
        }

        public bool HasError => connection.hasTrappedError;

        public void Dispose()
        {
            connection.firstTrappedRequest = 0;
            connection.trapGate.Exit();
            XUnlockDisplay(connection.Display);
        }
    }
}
