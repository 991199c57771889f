using OpenGL32.Wgl.Surfaces;

namespace OpenGL32.Wgl.Fonts;

/// <summary>Display lists from a DC's font. All glyphs are read before the first list is made, so a failure makes none.</summary>
internal static unsafe class FontExports
{
    private const int Lines = 0;
    private const int Polygons = 1;
    private const long CodeCount = 1 << 16;

    [NativeExport("wglUseFontBitmapsA")]
    public static bool UseFontBitmapsA(nint dc, uint first, uint count, uint listBase) =>
        UseBitmaps(new FontReader(dc, isWide: false), first, count, listBase)?.Report<bool>() ?? true;

    [NativeExport("wglUseFontBitmapsW")]
    public static bool UseFontBitmapsW(nint dc, uint first, uint count, uint listBase) =>
        UseBitmaps(new FontReader(dc, isWide: true), first, count, listBase)?.Report<bool>() ?? true;

    [NativeExport("wglUseFontOutlinesA")]
    public static bool UseFontOutlinesA(
        nint dc, uint first, uint count, uint listBase, float deviation, float extrusion, int format, OutlineMetrics* metrics) =>
        UseOutlines(
            new FontReader(dc, isWide: false), first, count, listBase, new(deviation, extrusion, format), metrics)?.Report<bool>() ?? true;

    [NativeExport("wglUseFontOutlinesW")]
    public static bool UseFontOutlinesW(
        nint dc, uint first, uint count, uint listBase, float deviation, float extrusion, int format, OutlineMetrics* metrics) =>
        UseOutlines(
            new FontReader(dc, isWide: true), first, count, listBase, new(deviation, extrusion, format), metrics)?.Report<bool>() ?? true;

    private static Failure? UseBitmaps(FontReader font, uint first, uint count, uint listBase)
    {
        if (Check(font, first, count, listBase) is { } failure) return failure;
        TextMetrics text;
        if (GdiText.GetTextMetricsW(font.DC, &text) == 0) return Failure.DeadDC;
        try
        {
            var glyphs = new BitmapGlyph?[count];
            for (var index = 0u; index < count; index++) glyphs[index] = BitmapGlyphs.Read(font, first + index, text.IsTrueType);

            var writer = new GlyphListWriter(GlContext.Current!);
            for (var index = 0u; index < count; index++) writer.Write(listBase + index, glyphs[index]);
            return null;
        }
        catch (Exception exception) when (exception is OutOfMemoryException or OverflowException)
        {
            return Failure.OutOfMemory;
        }
    }

    private static Failure? UseOutlines(FontReader font, uint first, uint count, uint listBase, OutlineStyle style, OutlineMetrics* metrics)
    {
        if (Check(font, first, count, listBase) is { } failure) return failure;
        if (style is not { Deviation: >= 0, Extrusion: >= 0, Format: Lines or Polygons })
            return new(Win32Error.InvalidParameter, "the deviation or extrusion is negative, or the format is unknown");
        try
        {
            if (OutlineGlyphs.Read(font, first, count, style.Deviation, style.Format == Polygons) is not { } glyphs)
                return new(Win32Error.InvalidParameter, "the DC's font is not a TrueType font");

            var writer = new GlyphListWriter(GlContext.Current!);
            for (var index = 0u; index < count; index++)
            {
                writer.Write(listBase + index, glyphs[index], style.Extrusion);
                if (metrics is not null) metrics[index] = glyphs[index]?.Metrics ?? default;
            }

            return null;
        }
        catch (OutOfMemoryException)
        {
            return Failure.OutOfMemory;
        }
        catch (Exception exception) when (exception is DllNotFoundException or EntryPointNotFoundException)
        {
            return new(Win32Error.ModuleNotFound, "the system's glu32.dll, which cuts glyphs into triangles, cannot be loaded");
        }
    }

    private static Failure? Check(FontReader font, uint first, uint count, uint listBase)
    {
        if (GlContext.Current is not { } context) return Failure.NoCurrentContext;
        if (!SurfaceRegistry.IsLive(font.DC)) return Failure.DeadDC;
        if (context.InsideBeginEnd || context.Recorder is not null)
            return new(Win32Error.InvalidOperation, "it is not allowed after glBegin or glNewList");
        if ((long)first + count > CodeCount || (long)listBase + count - 1 > uint.MaxValue)
            return new(Win32Error.InvalidParameter, "the character codes or the list numbers run out of range");
        return null;
    }

    private readonly record struct OutlineStyle(float Deviation, float Extrusion, int Format);
}
