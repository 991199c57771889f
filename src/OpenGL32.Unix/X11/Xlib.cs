namespace OpenGL32.Unix.X11;

/// <summary>Each library is loaded by the first call into it, so OSMesa works on a machine without X.</summary>
internal static unsafe partial class Xlib
{
    public const string ExtensionLibrary = "libXext.so.6";
    public const int ZPixmap = 2;
    public const int VisualIdMask = 1, VisualScreenMask = 2;

    private const string Library = "libX11.so.6";

    [LibraryImport(Library)]
    public static partial int* XAddExtension(nint display);

    [LibraryImport(Library)]
    public static partial nint XESetCloseDisplay(nint display, int extension, delegate* unmanaged<nint, void*, int> hook);

    [LibraryImport(Library)]
    public static partial nint XESetError(nint display, int extension, delegate* unmanaged<nint, XWireError*, void*, int*, int> hook);

    [LibraryImport(Library)]
    public static partial nint XSetErrorHandler(nint handler);

    [LibraryImport(Library)]
    public static partial int XQueryExtension(nint display, byte* name, out int major, out int firstEvent, out int firstError);

    [LibraryImport(Library)]
    public static partial void XLockDisplay(nint display);

    [LibraryImport(Library)]
    public static partial void XUnlockDisplay(nint display);

    [LibraryImport(Library)]
    public static partial nuint XNextRequest(nint display);

    [LibraryImport(Library)]
    public static partial nuint XLastKnownRequestProcessed(nint display);

    [LibraryImport(Library)]
    public static partial void XFlush(nint display);

    [LibraryImport(Library)]
    public static partial void XSync(nint display, int discardEvents);

    [LibraryImport(Library)]
    public static partial int XScreenCount(nint display);

    [LibraryImport(Library)]
    public static partial nuint XRootWindow(nint display, int screen);

    [LibraryImport(Library)]
    public static partial nint XDefaultVisual(nint display, int screen);

    [LibraryImport(Library)]
    public static partial XVisualInfo* XGetVisualInfo(nint display, nint mask, XVisualInfo* pattern, out int count);

    [LibraryImport(Library)]
    public static partial void XFree(void* memory);

    [LibraryImport(Library)]
    public static partial int XGetGeometry(
        nint display, nuint drawable, out nuint root, out int x, out int y, out int width, out int height, out int border, out int depth);

    [LibraryImport(Library)]
    public static partial nuint XCreatePixmap(nint display, nuint onScreenOf, int width, int height, int depth);

    [LibraryImport(Library)]
    public static partial void XFreePixmap(nint display, nuint pixmap);

    [LibraryImport(Library)]
    public static partial nint XCreateGC(nint display, nuint drawable, nuint mask, void* values);

    [LibraryImport(Library)]
    public static partial void XFreeGC(nint display, nint graphics);

    [LibraryImport(Library)]
    public static partial void XSetGraphicsExposures(nint display, nint graphics, int sendsEvents);

    [LibraryImport(Library)]
    public static partial void XSetClipOrigin(nint display, nint graphics, int x, int y);

    [LibraryImport(Library)]
    public static partial void XSetClipMask(nint display, nint graphics, nuint bitmap);

    [LibraryImport(Library)]
    public static partial nuint XCreateBitmapFromData(nint display, nuint onScreenOf, byte* bits, int width, int height);

    [LibraryImport(Library)]
    public static partial void XCopyArea(
        nint display, nuint source, nuint target, nint graphics, int sourceX, int sourceY, int width, int height, int x, int y);

    [LibraryImport(Library)]
    public static partial int XInitImage(XImage* image);

    [LibraryImport(Library)]
    public static partial void XPutImage(
        nint display, nuint drawable, nint graphics, XImage* image, int sourceX, int sourceY, int x, int y, int width, int height);

    [LibraryImport(Library)]
    public static partial XImage* XGetImage(nint display, nuint drawable, int x, int y, int width, int height, nuint planes, int format);

    [LibraryImport(Library)]
    public static partial nuint XGetPixel(XImage* image, int x, int y);

    [LibraryImport(Library)]
    public static partial void XDestroyImage(XImage* image);

    [LibraryImport(Library)]
    public static partial XFont* XQueryFont(nint display, nuint font);

    [LibraryImport(Library)]
    public static partial void XFreeFontInfo(byte** names, XFont* fonts, int count);

    [LibraryImport(Library)]
    public static partial void XSetFont(nint display, nint graphics, nuint font);

    [LibraryImport(Library)]
    public static partial void XSetForeground(nint display, nint graphics, nuint pixel);

    [LibraryImport(Library)]
    public static partial void XFillRectangle(nint display, nuint drawable, nint graphics, int x, int y, int width, int height);

    [LibraryImport(Library)]
    public static partial void XDrawString16(nint display, nuint drawable, nint graphics, int x, int y, byte* characters, int count);

    [LibraryImport(ExtensionLibrary)]
    public static partial int XShmQueryExtension(nint display);

    [LibraryImport(ExtensionLibrary)]
    public static partial int XShmAttach(nint display, XShmSegmentInfo* segment);

    [LibraryImport(ExtensionLibrary)]
    public static partial void XShmDetach(nint display, XShmSegmentInfo* segment);

    [LibraryImport(ExtensionLibrary)]
    public static partial void XShmPutImage(
        nint display, nuint drawable, nint graphics, XImage* image, int sourceX, int sourceY, int x, int y, int width, int height, int notify);
}
