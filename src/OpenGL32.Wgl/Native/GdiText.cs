namespace OpenGL32.Wgl.Native;

/// <summary>GLYPHMETRICS.</summary>
internal record struct GlyphMetrics(int Width, int Height, Point TopLeft, short AdvanceX, short AdvanceY);

/// <summary>The fields that we read of OUTLINETEXTMETRICW's fixed part.</summary>
[StructLayout(LayoutKind.Explicit)]
internal struct OutlineTextMetrics
{
    [FieldOffset(0)]
    public int Size;

    [FieldOffset(96)]
    public int EmSquare;
}

/// <summary>The fields that we read of TEXTMETRICW.</summary>
[StructLayout(LayoutKind.Explicit, Size = 60)]
internal struct TextMetrics
{
    private const byte TrueTypeFlag = 4;

    [FieldOffset(0)]
    public int Height;

    [FieldOffset(8)]
    public int Descent;

    [FieldOffset(24)]
    public int MaxWidth;

    [FieldOffset(55)]
    public byte PitchAndFamily;

    public readonly bool IsTrueType => (PitchAndFamily & TrueTypeFlag) != 0;
}

/// <summary>The leading fields of LOGFONTW.</summary>
[StructLayout(LayoutKind.Sequential, Size = 92)]
internal struct LogicalFont
{
    public int Height;
    public int Width;
    public int Escapement;
    public int Orientation;
}

/// <summary>GDI's fonts and text.</summary>
internal static unsafe partial class GdiText
{
    public const uint BitmapFormat = 1;
    public const uint UnhintedOutlineFormat = 0x102;
    public const uint MarkMissingGlyphs = 1;
    public const ushort MissingGlyph = 0xFFFF;

    private const string Library = "gdi32.dll";

    [LibraryImport(Library)]
    public static partial int GetGlyphOutlineA(nint dc, uint code, uint format, GlyphMetrics* metrics, int size, void* buffer, int* matrix);

    [LibraryImport(Library)]
    public static partial int GetGlyphOutlineW(nint dc, uint code, uint format, GlyphMetrics* metrics, int size, void* buffer, int* matrix);

    [LibraryImport(Library)]
    public static partial int GetGlyphIndicesA(nint dc, byte* text, int length, ushort* indexes, uint flags);

    [LibraryImport(Library)]
    public static partial int GetGlyphIndicesW(nint dc, byte* text, int length, ushort* indexes, uint flags);

    [LibraryImport(Library)]
    public static partial int GetTextExtentPoint32A(nint dc, byte* text, int length, Point* size);

    [LibraryImport(Library)]
    public static partial int GetTextExtentPoint32W(nint dc, byte* text, int length, Point* size);

    [LibraryImport(Library)]
    public static partial int TextOutA(nint dc, int x, int y, byte* text, int length);

    [LibraryImport(Library)]
    public static partial int TextOutW(nint dc, int x, int y, byte* text, int length);

    [LibraryImport(Library)]
    public static partial int GetTextMetricsW(nint dc, TextMetrics* metrics);

    [LibraryImport(Library)]
    public static partial int GetOutlineTextMetricsW(nint dc, int size, OutlineTextMetrics* metrics);

    [LibraryImport(Library)]
    public static partial nint CreateFontIndirectW(LogicalFont* font);

    [LibraryImport(Library)]
    public static partial nint CreateBitmap(int width, int height, int planes, int bitsPerPixel, void* bits);

    [LibraryImport(Library)]
    public static partial int GetBitmapBits(nint bitmap, int size, void* bits);

    [LibraryImport(Library)]
    public static partial void PatBlt(nint dc, int x, int y, int width, int height, uint operation);
}
