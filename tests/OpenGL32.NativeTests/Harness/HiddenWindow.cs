using System.Runtime.InteropServices;
using OpenGL32.Testing.Native;

namespace OpenGL32.NativeTests.Harness;

/// <summary>A window that is never shown, since on Windows a bitmap has no back buffer.</summary>
internal sealed partial class HiddenWindow : GdiDevice
{
    private const uint PopupWindow = 0x80000000;

    private readonly nint window;

    public HiddenWindow(int width, int height)
    {
        window = CreateWindowExW(0, "STATIC", "", PopupWindow, 0, 0, width, height, 0, 0, 0, 0);
        Handle = GetDC(window);
    }

    public override uint FormatFlags => DrawToWindow | DoubleBuffer;

    public override void Dispose()
    {
        _ = ReleaseDC(window, Handle);
        Assert.That(DestroyWindow(window), Is.Not.Zero, "DestroyWindow");
    }

    [LibraryImport("user32", StringMarshalling = StringMarshalling.Utf16)]
    private static partial nint CreateWindowExW(
        uint extendedStyle, string kind, string title, uint style, int x, int y, int width, int height, nint parent, nint menu, nint module, nint data);

    [LibraryImport("user32")]
    private static partial nint GetDC(nint window);

    [LibraryImport("user32")]
    private static partial int ReleaseDC(nint window, nint device);

    [LibraryImport("user32")]
    private static partial int DestroyWindow(nint window);
}
