using System.Runtime.InteropServices;

namespace OpenGL32.NativeTests.Harness;

internal static unsafe partial class Xlib
{
    public const int BadValue = 2, BadWindow = 3, BadPixmap = 4, BadFont = 7, BadMatch = 8, BadAccess = 10, BadAlloc = 11;
    public const int ZPixmap = 2;

    private const string Library = "libX11.so.6";

    [LibraryImport(Library)]
    public static partial void XInitThreads();

    [LibraryImport(Library)]
    public static partial void XSetErrorHandler(delegate* unmanaged<nint, byte*, int> handler);

    [LibraryImport(Library)]
    public static partial nint XOpenDisplay([MarshalAs(UnmanagedType.LPUTF8Str)] string name);

    [LibraryImport(Library)]
    public static partial void XCloseDisplay(nint display);

    [LibraryImport(Library)]
    public static partial void XSync(nint display, int discardEvents);

    [LibraryImport(Library)]
    public static partial void XFree(nint memory);

    [LibraryImport(Library)]
    public static partial nint XDefaultRootWindow(nint display);

    [LibraryImport(Library)]
    public static partial int XDefaultDepth(nint display, int screen);

    [LibraryImport(Library)]
    public static partial nint XCreateSimpleWindow(nint display, nint parent, int x, int y, int width, int height, int border, nint edge, nint background);

    [LibraryImport(Library)]
    public static partial void XMapWindow(nint display, nint window);

    [LibraryImport(Library)]
    public static partial void XResizeWindow(nint display, nint window, int width, int height);

    [LibraryImport(Library)]
    public static partial void XDestroyWindow(nint display, nint window);

    [LibraryImport(Library)]
    public static partial nint XCreatePixmap(nint display, nint onScreenOf, int width, int height, int depth);

    [LibraryImport(Library)]
    public static partial nint XDefaultGC(nint display, int screen);

    [LibraryImport(Library)]
    public static partial void XSetForeground(nint display, nint graphics, nint pixel);

    [LibraryImport(Library)]
    public static partial void XFillRectangle(nint display, nint drawable, nint graphics, int x, int y, int width, int height);

    [LibraryImport(Library)]
    public static partial nint XLoadFont(nint display, [MarshalAs(UnmanagedType.LPUTF8Str)] string name);

    [LibraryImport(Library)]
    public static partial void XSetFont(nint display, nint graphics, nint font);

    [LibraryImport(Library)]
    public static partial void XDrawString(nint display, nint drawable, nint graphics, int x, int y, ReadOnlySpan<byte> text, int length);

    [LibraryImport(Library)]
    public static partial nint XGetImage(nint display, nint drawable, int x, int y, int width, int height, nint planes, int format);

    [LibraryImport(Library)]
    public static partial int XGetPixel(nint image, int x, int y);

    [LibraryImport(Library)]
    public static partial void XDestroyImage(nint image);
}
