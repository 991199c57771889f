namespace OpenGL32.Wgl.Native;

/// <summary>
/// GDI's device contexts, bitmaps and palettes. Its five pixel-format functions are absent: they would call back into us.
/// </summary>
internal static unsafe partial class Gdi32
{
    public const int ObjectDC = 3;
    public const int ObjectPalette = 5;
    public const int ObjectFont = 6;
    public const int ObjectBitmap = 7;
    public const int ObjectMemoryDC = 10;
    public const int ObjectEnhancedMetafileDC = 12;

    public const int CapsTechnology = 2;
    public const int CapsWidth = 8;
    public const int CapsHeight = 10;
    public const int CapsBitsPerPixel = 12;
    public const int CapsRefreshRate = 116;
    public const int Plotter = 0;
    public const int RasterPrinter = 2;

    public const uint SourceCopy = 0x00CC0020;
    public const int TextMapMode = 1;
    public const int SystemRegion = 4;
    public const int RegionAnd = 1;
    public const int NullRegion = 1;

    private const string Library = "gdi32.dll";

    [LibraryImport(Library)]
    public static partial int GetObjectType(nint handle);

    [LibraryImport(Library)]
    public static partial int GetDeviceCaps(nint dc, int index);

    [LibraryImport(Library)]
    public static partial nint GetCurrentObject(nint dc, int type);

    [LibraryImport(Library)]
    public static partial int GetObjectW(nint handle, int size, void* description);

    [LibraryImport(Library)]
    public static partial nint CreateCompatibleDC(nint dc);

    [LibraryImport(Library)]
    public static partial void DeleteDC(nint dc);

    [LibraryImport(Library)]
    public static partial nint SelectObject(nint dc, nint handle);

    [LibraryImport(Library)]
    public static partial void DeleteObject(nint handle);

    [LibraryImport(Library)]
    public static partial nint CreateDIBSection(nint dc, BitmapInfo* info, uint usage, void** bits, nint section, uint offset);

    [LibraryImport(Library)]
    public static partial int GetDIBColorTable(nint dc, int first, int count, uint* colors);

    [LibraryImport(Library)]
    public static partial void SetDIBColorTable(nint dc, int first, int count, uint* colors);

    [LibraryImport(Library)]
    public static partial int GetPaletteEntries(nint palette, int first, int count, uint* entries);

    [LibraryImport(Library)]
    public static partial void BitBlt(
        nint target, int x, int y, int width, int height, nint source, int sourceX, int sourceY, uint operation);

    [LibraryImport(Library)]
    public static partial void StretchDIBits(
        nint dc, int x, int y, int width, int height, int sourceX, int sourceY, int sourceWidth, int sourceHeight,
        void* bits, BitmapInfo* info, uint usage, uint operation);

    [LibraryImport(Library)]
    public static partial void GdiFlush();

    [LibraryImport(Library)]
    public static partial int SaveDC(nint dc);

    [LibraryImport(Library)]
    public static partial void RestoreDC(nint dc, int saved);

    [LibraryImport(Library)]
    public static partial void SetLayout(nint dc, uint layout);

    [LibraryImport(Library)]
    public static partial void SetMapMode(nint dc, int mode);

    [LibraryImport(Library)]
    public static partial void SetWindowOrgEx(nint dc, int x, int y, Point* previous);

    [LibraryImport(Library)]
    public static partial void SetViewportOrgEx(nint dc, int x, int y, Point* previous);

    [LibraryImport(Library)]
    public static partial void ModifyWorldTransform(nint dc, void* transform, uint mode);

    [LibraryImport(Library)]
    public static partial nint CreateRectRgn(int left, int top, int right, int bottom);

    [LibraryImport(Library)]
    public static partial int GetRandomRgn(nint dc, nint region, int which);

    [LibraryImport(Library)]
    public static partial int CombineRgn(nint result, nint first, nint second, int mode);

    [LibraryImport(Library)]
    public static partial void OffsetRgn(nint region, int x, int y);

    [LibraryImport(Library)]
    public static partial void SelectClipRgn(nint dc, nint region);

    [LibraryImport(Library)]
    public static partial void OffsetClipRgn(nint dc, int x, int y);
}
