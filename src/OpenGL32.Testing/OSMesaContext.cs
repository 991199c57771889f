using System.Runtime.InteropServices;

namespace OpenGL32.Testing;

internal sealed unsafe class OSMesaContext : NativeContext
{
    private const int Bgra = 1;
    private const int UnsignedByte = 0x1401;

    private readonly int width;
    private readonly int height;
    private readonly nint handle;

    public OSMesaContext(int width, int height)
    {
        (this.width, this.height) = (width, height);
        var create = (delegate* unmanaged<int, int, int, int, nint, nint>)Renderer.Export("OSMesaCreateContextExt");
        Pixels = (uint*)NativeMemory.AllocZeroed((nuint)(width * height), sizeof(uint));
        handle = create(Bgra, DepthBits, StencilBits, AccumBits, 0);
    }

    public override bool TryMakeCurrent() => MakeCurrent(handle, Pixels, width, height);

    public override void Release() => MakeCurrent(0, null, 0, 0);

    public override bool TryDestroy()
    {
        ((delegate* unmanaged<nint, void>)Renderer.Export("OSMesaDestroyContext"))(handle);
        NativeMemory.Free(Pixels);
        return true;
    }

    /// <summary>The exports will not do: they include names that are there only so that programs link.</summary>
    public override nint GetFunction(string name) => LookUp("OSMesaGetProcAddress", name);

    private static bool MakeCurrent(nint context, void* buffer, int width, int height) =>
        ((delegate* unmanaged<nint, void*, int, int, int, byte>)Renderer.Export("OSMesaMakeCurrent"))(
            context, buffer, UnsignedByte, width, height) != 0;
}
