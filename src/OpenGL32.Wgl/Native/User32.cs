namespace OpenGL32.Wgl.Native;

internal static unsafe partial class User32
{
    public const int WindowStyle = -16;
    public const int StyleClipChildren = 0x02000000;
    public const int StyleClipSiblings = 0x04000000;

    public const uint DCFromCache = 0x02;
    public const uint DCClipChildren = 0x08;
    public const uint DCClipSiblings = 0x10;

    public const int VirtualScreenLeft = 76;
    public const int VirtualScreenTop = 77;
    public const int VirtualScreenWidth = 78;
    public const int VirtualScreenHeight = 79;

    private const string Library = "user32.dll";

    [LibraryImport(Library)]
    public static partial nint WindowFromDC(nint dc);

    [LibraryImport(Library)]
    public static partial int IsWindow(nint window);

    [LibraryImport(Library)]
    public static partial int IsIconic(nint window);

    [LibraryImport(Library)]
    public static partial int GetClientRect(nint window, Rectangle* client);

    [LibraryImport(Library)]
    public static partial int MapWindowPoints(nint from, nint to, Rectangle* points, int count);

    [LibraryImport(Library)]
    public static partial int GetWindowLongW(nint window, int index);

    [LibraryImport(Library)]
    public static partial nint GetDC(nint window);

    [LibraryImport(Library)]
    public static partial nint GetDCEx(nint window, nint clip, uint flags);

    [LibraryImport(Library)]
    public static partial void ReleaseDC(nint window, nint dc);

    [LibraryImport(Library)]
    public static partial int GetSystemMetrics(int index);
}
