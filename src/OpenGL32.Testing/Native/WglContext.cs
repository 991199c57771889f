using System.Runtime.InteropServices;

namespace OpenGL32.Testing.Native;

/// <summary>It calls the library's own pixel format functions, since gdi32's would go to whichever opengl32 the process loaded first.</summary>
internal sealed unsafe class WglContext : NativeContext
{
    private const uint SupportOpenGl = 0x20;

    private readonly GdiDevice device;

    public WglContext(Func<string, nint> export, GdiDevice device, BufferFormat format, nint share)
        : base(export)
    {
        var choose = (delegate* unmanaged[Stdcall]<nint, PixelFormatDescriptor*, int>)export("wglChoosePixelFormat");
        var set = (delegate* unmanaged[Stdcall]<nint, int, PixelFormatDescriptor*, int>)export("wglSetPixelFormat");
        var create = (delegate* unmanaged[Stdcall]<nint, nint>)export("wglCreateContext");

        this.device = device;
        Pixels = device.Pixels;
        var descriptor = new PixelFormatDescriptor(format, device.FormatFlags | SupportOpenGl);
        if (device.Handle == 0 || set(device.Handle, choose(device.Handle, &descriptor), &descriptor) == 0) return;

        Handle = create(device.Handle);
        if (share != 0 && !Call("wglShareLists", share, Handle)) throw new InvalidOperationException("The contexts cannot share their objects.");
    }

    public override bool TryMakeCurrent() => Handle != 0 && Call("wglMakeCurrent", device.Handle, Handle);

    public override void Release() => Call("wglMakeCurrent", 0, 0);

    public bool TrySwapBuffers() => Call("wglSwapBuffers", device.Handle);

    public override bool TryDestroy()
    {
        if (Handle != 0 && !Call("wglDeleteContext", Handle)) return false;
        device.Dispose();
        return true;
    }

    private bool Call(string name, nint first) => ((delegate* unmanaged[Stdcall]<nint, int>)Export(name))(first) != 0;

    private bool Call(string name, nint first, nint second) => ((delegate* unmanaged[Stdcall]<nint, nint, int>)Export(name))(first, second) != 0;

    /// <summary>PIXELFORMATDESCRIPTOR; the fields left out are zero.</summary>
    [StructLayout(LayoutKind.Explicit, Size = Bytes)]
    private readonly struct PixelFormatDescriptor(BufferFormat format, uint flags)
    {
        private const short Bytes = 40;

        [FieldOffset(0)] public readonly short Size = Bytes;
        [FieldOffset(2)] public readonly short Version = 1;
        [FieldOffset(4)] public readonly uint Flags = flags;
        [FieldOffset(8)] public readonly byte PixelType = (byte)(format.Color == ColorLayout.Index8 ? 1 : 0);
        [FieldOffset(9)] public readonly byte Color = GdiDevice.BitsPerPixel(format.Color);
        [FieldOffset(16)] public readonly byte Alpha = (byte)(format.Color == ColorLayout.Rgba8 ? 8 : 0);
        [FieldOffset(18)] public readonly byte Accum = (byte)(4 * format.AccumBits);
        [FieldOffset(23)] public readonly byte Depth = (byte)format.DepthBits;
        [FieldOffset(24)] public readonly byte Stencil = (byte)format.StencilBits;
    }
}
