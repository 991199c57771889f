using System.Runtime.InteropServices;

namespace OpenGL32.Testing.Native;

/// <summary>A memory DC on a DIB section.</summary>
internal sealed unsafe class BitmapDevice : GdiDevice
{
    private const int HeaderBytes = 40;
    private const int OnePlane = 1;
    private const int BitFields = 3;
    private const int PaletteEntries = 256;

    private readonly nint memoryDevice;
    private readonly nint bitmap;

    public BitmapDevice(int width, int height, ColorLayout color)
    {
        // CreateCompatibleDC(NULL) gives a DC that dies with the calling thread, and a context may move to another.
        var screen = GetDC(0);
        memoryDevice = CreateCompatibleDC(screen);
        _ = ReleaseDC(0, screen);

        // A BITMAPINFOHEADER, then the masks of a 16-bit bitmap, or the palette of an 8-bit one.
        var compression = color == ColorLayout.Rgb565 ? BitFields : 0;
        int[] header = [HeaderBytes, width, height, BitsPerPixel(color) << 16 | OnePlane, compression, 0, 0, 0, 0, 0];
        int[] information = [.. header, 0xF800, 0x07E0, 0x001F, .. new int[PaletteEntries]];
        uint* pixels = null;
        fixed (int* start = information) bitmap = CreateDIBSection(memoryDevice, start, 0, &pixels, 0, 0);

        Pixels = pixels;
        if (bitmap != 0 && SelectObject(memoryDevice, bitmap) != 0) Handle = memoryDevice;
    }

    public override uint FormatFlags => DrawToBitmap;

    /// <summary>The DC goes first: Windows does not delete a bitmap that is selected.</summary>
    public override void Dispose()
    {
        _ = DeleteDC(memoryDevice);
        _ = DeleteObject(bitmap);
    }

    /// <summary>Windows batches a thread's GDI calls, and wants them flushed before anyone reads a section's memory.</summary>
    [DllImport("gdi32.dll", EntryPoint = "GdiFlush")]
    public static extern int Flush();

    [DllImport("user32.dll")]
    private static extern nint GetDC(nint window);

    [DllImport("user32.dll")]
    private static extern int ReleaseDC(nint window, nint device);

    [DllImport("gdi32.dll")]
    private static extern nint CreateCompatibleDC(nint device);

    [DllImport("gdi32.dll")]
    private static extern nint CreateDIBSection(nint device, int* information, uint usage, uint** pixels, nint section, uint offset);

    [DllImport("gdi32.dll")]
    private static extern nint SelectObject(nint device, nint handle);

    [DllImport("gdi32.dll")]
    private static extern int DeleteDC(nint device);

    [DllImport("gdi32.dll")]
    private static extern int DeleteObject(nint handle);
}
