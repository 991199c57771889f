using System.Runtime.InteropServices;

namespace OpenGL32.NativeTests.Harness;

/// <summary>
/// A context on a DIB section, or on a hidden window if it has a back buffer. The DLL is called directly, because gdi32 would
/// load whichever opengl32.dll it finds first.
/// </summary>
internal sealed unsafe partial class WglContext : IPlatformContext
{
    private const uint DoubleBuffer = 0x1, DrawToWindow = 0x4, DrawToBitmap = 0x8, SupportOpenGl = 0x20;
    private const uint PopupWindow = 0x80000000;
    private const int BitmapHeaderBytes = 40, BitFields = 3, PaletteEntries = 256;

    private readonly GlLibrary library;
    private readonly nint window;
    private readonly nint bitmap;
    private readonly nint device;

    public WglContext(Canvas canvas, IPlatformContext? share)
    {
        library = canvas.Library;
        var descriptor = Describe(canvas.Format);
        if (canvas.Format.DoubleBuffered)
        {
            window = CreateWindowExW(0, "STATIC", "", PopupWindow, 0, 0, canvas.Width, canvas.Height, 0, 0, 0, 0);
            device = GetDC(window);
        }
        else
        {
            device = CreateCompatibleDC(0);
            bitmap = CreateBitmap(canvas, descriptor.ColorBits);
            SelectObject(device, bitmap);
        }

        var index = ((delegate* unmanaged<nint, void*, int>)library.Enter("wglChoosePixelFormat"))(device, &descriptor);
        var isSet = ((delegate* unmanaged<nint, int, void*, int>)library.Enter("wglSetPixelFormat"))(device, index, &descriptor);
        Assert.That(isSet, Is.Not.Zero, "wglSetPixelFormat");
        Handle = ((delegate* unmanaged<nint, nint>)library.Enter("wglCreateContext"))(device);
        if (share is not null) Assert.That(Call("wglShareLists", share.Handle, Handle), "wglShareLists");
    }

    public nint Handle { get; }

    public void MakeCurrent() => Assert.That(Call("wglMakeCurrent", device, Handle), "wglMakeCurrent");

    public void Release() => Call("wglMakeCurrent", 0, 0);

    public void SwapBuffers() => Assert.That(Call("wglSwapBuffers", device), "wglSwapBuffers");

    public void Dispose()
    {
        Call("wglDeleteContext", Handle);
        Assert.That(window != 0 ? DestroyWindow(window) != 0 : DeleteDC(device) != 0 && DeleteObject(bitmap) != 0, "freeing the surface");
    }

    private static PixelFormatDescriptor Describe(SurfaceFormat format) => new()
    {
        Size = (ushort)sizeof(PixelFormatDescriptor),
        Version = 1,
        Flags = SupportOpenGl | (format.DoubleBuffered ? DrawToWindow | DoubleBuffer : DrawToBitmap),
        IsColorIndex = format.Color == ColorFormat.Index8,
        ColorBits = format.Color switch { ColorFormat.Index8 => 8, ColorFormat.Rgb565 => 16, _ => 32 },
        AlphaBits = (byte)(format.Color == ColorFormat.Rgba8 ? 8 : 0),
        AccumBits = (byte)(format.AccumBits * 4),
        DepthBits = (byte)format.DepthBits,
        StencilBits = (byte)format.StencilBits,
    };

    private static nint CreateBitmap(Canvas canvas, int bits)
    {
        // A BITMAPINFOHEADER, then the masks of a 16-bit bitmap, or the palette of an 8-bit one.
        int[] header = [BitmapHeaderBytes, canvas.Width, canvas.Height, bits << 16 | 1, bits == 16 ? BitFields : 0, 0, 0, 0, 0, 0];
        nint memory;
        fixed (int* information = (int[])[.. header, 0xF800, 0x07E0, 0x001F, .. new int[PaletteEntries]])
            return CreateDIBSection(0, information, 0, &memory, 0, 0);
    }

    [LibraryImport("user32", StringMarshalling = StringMarshalling.Utf16)]
    private static partial nint CreateWindowExW(
        uint extendedStyle, string kind, string title, uint style, int x, int y, int width, int height, nint parent, nint menu, nint module, nint data);

    [LibraryImport("user32")]
    private static partial nint GetDC(nint window);

    [LibraryImport("user32")]
    private static partial int DestroyWindow(nint window);

    [LibraryImport("gdi32")]
    private static partial nint CreateCompatibleDC(nint device);

    [LibraryImport("gdi32")]
    private static partial nint CreateDIBSection(nint device, int* information, uint usage, nint* memory, nint section, uint offset);

    [LibraryImport("gdi32")]
    private static partial nint SelectObject(nint device, nint handle);

    [LibraryImport("gdi32")]
    private static partial int DeleteDC(nint device);

    [LibraryImport("gdi32")]
    private static partial int DeleteObject(nint handle);

    private bool Call(string name, nint first) => ((delegate* unmanaged<nint, int>)library.Enter(name))(first) != 0;

    private bool Call(string name, nint first, nint second) => ((delegate* unmanaged<nint, nint, int>)library.Enter(name))(first, second) != 0;

    [StructLayout(LayoutKind.Explicit, Size = 40)]
    private struct PixelFormatDescriptor
    {
        [FieldOffset(0)] public ushort Size;
        [FieldOffset(2)] public ushort Version;
        [FieldOffset(4)] public uint Flags;
        [FieldOffset(8)] public bool IsColorIndex;
        [FieldOffset(9)] public byte ColorBits;
        [FieldOffset(16)] public byte AlphaBits;
        [FieldOffset(18)] public byte AccumBits;
        [FieldOffset(23)] public byte DepthBits;
        [FieldOffset(24)] public byte StencilBits;
    }
}
