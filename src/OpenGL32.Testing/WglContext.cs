using System.Runtime.InteropServices;

namespace OpenGL32.Testing;

/// <summary>
/// A context on a DIB section. It calls the library's own pixel format functions, since gdi32's would go to whichever opengl32
/// the process loaded first.
/// </summary>
internal sealed unsafe partial class WglContext : NativeContext
{
    private const uint DrawToBitmap = 0x08;
    private const uint SupportOpenGl = 0x20;
    private const byte BitsPerPixel = 32;

    private static readonly string[] Suffixes = ["", "ARB", "EXT"];

    private readonly nint device;
    private readonly nint bitmap;
    private readonly nint handle;

    public WglContext(int width, int height)
    {
        var choose = (delegate* unmanaged<nint, PixelFormatDescriptor*, int>)Renderer.Export("wglChoosePixelFormat");
        var set = (delegate* unmanaged<nint, int, PixelFormatDescriptor*, int>)Renderer.Export("wglSetPixelFormat");
        var create = (delegate* unmanaged<nint, nint>)Renderer.Export("wglCreateContext");

        var header = new BitmapHeader(sizeof(BitmapHeader), width, height, Planes: 1, BitsPerPixel);
        var format = new PixelFormatDescriptor();
        uint* pixels = null;
        device = CreateCompatibleDC(0);
        bitmap = CreateDIBSection(device, &header, 0, &pixels, 0, 0);
        Pixels = pixels;
        if (SelectObject(device, bitmap) != 0 && set(device, choose(device, &format), &format) != 0) handle = create(device);
    }

    public override bool TryMakeCurrent() => handle != 0 && MakeCurrent(device, handle);

    public override void Release() => MakeCurrent(0, 0);

    public override bool TryDestroy()
    {
        if (handle != 0 && ((delegate* unmanaged<nint, int>)Renderer.Export("wglDeleteContext"))(handle) == 0) return false;
        _ = DeleteDC(device);
        _ = DeleteObject(bitmap);
        return true;
    }

    /// <summary>wglGetProcAddress knows only the extensions' functions.</summary>
    public override nint GetFunction(string name) => Renderer.TryGetExport(name, out var export)
        ? export
        : Suffixes.Select(suffix => LookUp("wglGetProcAddress", name + suffix)).FirstOrDefault(address => address != 0);

    private static bool MakeCurrent(nint device, nint context) =>
        ((delegate* unmanaged<nint, nint, int>)Renderer.Export("wglMakeCurrent"))(device, context) != 0;

    [LibraryImport("gdi32.dll")]
    private static partial nint CreateCompatibleDC(nint device);

    [LibraryImport("gdi32.dll")]
    private static partial nint CreateDIBSection(nint device, BitmapHeader* header, uint usage, uint** pixels, nint section, uint offset);

    [LibraryImport("gdi32.dll")]
    private static partial nint SelectObject(nint device, nint handle);

    [LibraryImport("gdi32.dll")]
    private static partial int DeleteDC(nint device);

    [LibraryImport("gdi32.dll")]
    private static partial int DeleteObject(nint handle);

    /// <summary>BITMAPINFOHEADER; the fields left out are zero.</summary>
    [StructLayout(LayoutKind.Sequential, Size = 40)]
    private readonly record struct BitmapHeader(int Size, int Width, int Height, short Planes, short BitCount);

    /// <summary>PIXELFORMATDESCRIPTOR; the fields left out are zero.</summary>
    [StructLayout(LayoutKind.Explicit, Size = Bytes)]
    private readonly struct PixelFormatDescriptor()
    {
        private const short Bytes = 40;

        [FieldOffset(0)] public readonly short Size = Bytes;
        [FieldOffset(2)] public readonly short Version = 1;
        [FieldOffset(4)] public readonly uint Flags = DrawToBitmap | SupportOpenGl;
        [FieldOffset(9)] public readonly byte Color = BitsPerPixel;
        [FieldOffset(16)] public readonly byte Alpha = 8;
        [FieldOffset(18)] public readonly byte Accum = 4 * AccumBits;
        [FieldOffset(23)] public readonly byte Depth = DepthBits;
        [FieldOffset(24)] public readonly byte Stencil = StencilBits;
    }
}
