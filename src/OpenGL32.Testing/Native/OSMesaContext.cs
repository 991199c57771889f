using System.Runtime.InteropServices;

namespace OpenGL32.Testing.Native;

internal sealed unsafe class OSMesaContext : NativeContext
{
    private const int Bgra = 1;
    private const int Rgb565 = 5;
    private const int ColorIndex = 0x1900;
    private const int Rgb = 0x1907;
    private const int UnsignedByte = 0x1401;
    private const int UnsignedShort565 = 0x8363;

    private readonly int width;
    private readonly int height;
    private readonly int type;

    public OSMesaContext(Func<string, nint> export, int width, int height, BufferFormat format, nint share)
        : base(export)
    {
        (this.width, this.height) = (width, height);
        type = format.Color == ColorLayout.Rgb565 ? UnsignedShort565 : UnsignedByte;
        var layout = format.Color switch
        {
            ColorLayout.Rgba8 => Bgra,
            ColorLayout.Rgb8 => Rgb,
            ColorLayout.Rgb565 => Rgb565,
            _ => ColorIndex,
        };

        var create = (delegate* unmanaged[Cdecl]<int, int, int, int, nint, nint>)export("OSMesaCreateContextExt");
        Pixels = (uint*)Marshal.AllocHGlobal(width * height * sizeof(uint));
        new Span<uint>(Pixels, width * height).Clear();
        Handle = create(layout, format.DepthBits, format.StencilBits, format.AccumBits, share);
    }

    public override bool TryMakeCurrent() => Handle != 0 && MakeCurrent(Handle, Pixels, width, height);

    public override void Release() => MakeCurrent(0, null, 0, 0);

    public override bool TryDestroy()
    {
        ((delegate* unmanaged[Cdecl]<nint, void>)Export("OSMesaDestroyContext"))(Handle);
        Marshal.FreeHGlobal((nint)Pixels);
        return true;
    }

    private bool MakeCurrent(nint context, void* buffer, int bufferWidth, int bufferHeight)
    {
        var makeCurrent = (delegate* unmanaged[Cdecl]<nint, void*, int, int, int, byte>)Export("OSMesaMakeCurrent");
        return makeCurrent(context, buffer, type, bufferWidth, bufferHeight) != 0;
    }
}
