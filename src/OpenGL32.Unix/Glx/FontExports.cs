using OpenGL32.Core;
using OpenGL32.Core.Commands;
using OpenGL32.Core.Pixels;
using OpenGL32.Pixels;
using OpenGL32.Unix.X11;
using static OpenGL32.Unix.X11.Xlib;

namespace OpenGL32.Unix.Glx;

/// <summary>glXUseXFont: has the server draw each glyph, and makes a display list of one glBitmap from it.</summary>
internal static unsafe class FontExports
{
    [NativeExport("glXUseXFont")]
    public static void UseFont(nuint fontId, int first, int count, int firstList)
    {
        if (GlxContext.Current is not { Display: { Connection.IsClosed: false } display } context) return;
        if (context.Gl.Recorder is not null || context.Gl.InsideBeginEnd)
        {
            display.Fail(GlxRequest.UseXFont, GlxError.GlxBadContextState, "a display list or a primitive is open");
            return;
        }

        XFont* font;
        using (display.Connection.TrapErrors()) font = XQueryFont(display.Connection.Display, fontId);
        if (font is null)
        {
            display.Fail(GlxRequest.UseXFont, GlxError.BadFont, "there is no such font", fontId);
            return;
        }

        using var painter = new GlyphPainter(display.Connection.Display, context.Config.Screen.Number, font);
        for (var index = 0; index < count; index++)
        {
            var glyph = painter.Measure((uint)(first + index));
            DefineList(context.Gl, (uint)(firstList + index), glyph, painter.Paint(first + index, glyph));
        }
    }

    // Through GL's own entry points, so that errors and the call log are those of a program doing the same.
    private static void DefineList(GlContext context, uint list, XCharacter glyph, ReadOnlySpan<byte> bits)
    {
        ((delegate* unmanaged<uint, GlEnum, void>)GlEntryPoints.Find("glNewList"))(list, GlEnum.Compile);
        if (context.Recorder is null) return;

        var (width, height) = bits.IsEmpty ? (0, 0) : (glyph.Width, glyph.Height);
        var bitmap = (delegate* unmanaged<int, int, float, float, float, float, byte*, void>)GlEntryPoints.Find("glBitmap");
        var unpack = context.Pixels.Store.Unpack;
        context.Pixels.Store.Unpack = PixelStoreModes.Tight;
        fixed (byte* rows = bits) bitmap(width, height, -glyph.LeftBearing, glyph.Descent, glyph.Advance, 0, rows);
        context.Pixels.Store.Unpack = unpack;
        ((delegate* unmanaged<void>)GlEntryPoints.Find("glEndList"))();
    }

    private readonly struct GlyphPainter : IDisposable
    {
        private readonly nint display;
        private readonly XFont* font;
        private readonly nuint pixmap;
        private readonly nint graphics;

        public GlyphPainter(nint display, int screen, XFont* font)
        {
            this.display = display;
            this.font = font;
            var (width, height) = (font->Largest.RightBearing - font->Smallest.LeftBearing, font->Largest.Ascent + font->Largest.Descent);
            pixmap = XCreatePixmap(display, XRootWindow(display, screen), Math.Max(width, 1), Math.Max(height, 1), depth: 1);
            graphics = XCreateGC(display, pixmap, 0, null);
            XSetFont(display, graphics, font->Id);
        }

        /// <summary>All zero for a character that the font lacks.</summary>
        public XCharacter Measure(uint character)
        {
            var (row, column) = font->LastRow == 0 ? (0, character) : (character >> 8, character & 0xFF);
            if (row < font->FirstRow || row > font->LastRow || column < font->FirstColumn || column > font->LastColumn) return default;
            var index = (row - font->FirstRow) * (font->LastColumn - font->FirstColumn + 1) + column - font->FirstColumn;
            return font->Characters is null ? font->Largest : font->Characters[index];
        }

        /// <summary>The glyph as glBitmap takes it: bottom row first, high bit first, rows of whole bytes.</summary>
        public byte[] Paint(int character, XCharacter glyph)
        {
            var (width, height) = (glyph.Width, glyph.Height);
            if (width <= 0 || height <= 0) return [];
            XSetForeground(display, graphics, 0);
            XFillRectangle(display, pixmap, graphics, 0, 0, width, height);
            XSetForeground(display, graphics, 1);
            var text = stackalloc byte[] { (byte)(character >> 8), (byte)character };
            XDrawString16(display, pixmap, graphics, -glyph.LeftBearing, glyph.Ascent, text, 1);

            var rowBytes = (width + 7) / 8;
            var bits = new byte[rowBytes * height];
            var image = XGetImage(display, pixmap, 0, 0, width, height, planes: 1, ZPixmap);
            if (image is null) return bits;
            for (var y = 0; y < height; y++)
            {
                for (var x = 0; x < width; x++)
                    bits[y * rowBytes + x / 8] |= (byte)((int)XGetPixel(image, x, height - 1 - y) << (7 - x % 8));
            }

            XDestroyImage(image);
            return bits;
        }

        public void Dispose()
        {
            XFreeGC(display, graphics);
            XFreePixmap(display, pixmap);
            XFreeFontInfo(null, font, 1);
        }
    }
}
