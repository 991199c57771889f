namespace OpenGL32.NativeTests.Harness;

/// <summary>osmesa.h, on one library.</summary>
public sealed unsafe class OSMesaApi(GlLibrary library)
{
    public const int Rgba = GL_RGBA, Bgra = 1, Argb = 2, Rgb = GL_RGB, Bgr = 4, Rgb565 = 5, ColorIndex = GL_COLOR_INDEX;
    public const int RowLength = 0x10, YUp = 0x11, Width = 0x20, Height = 0x21, Format = 0x22, Type = 0x23, MaxWidth = 0x24, MaxHeight = 0x25;
    public const int DepthBits = 0x30, StencilBits = 0x31, AccumBits = 0x32, Profile = 0x33, CoreProfile = 0x34, CompatibilityProfile = 0x35;
    public const int MajorVersion = 0x36, MinorVersion = 0x37;

    public nint CreateContext(int format, nint share = 0) =>
        ((delegate* unmanaged<int, nint, nint>)library.Enter("OSMesaCreateContext"))(format, share);

    public nint CreateContextExt(int format, int depth, int stencil, int accum, nint share = 0) =>
        ((delegate* unmanaged<int, int, int, int, nint, nint>)library.Enter("OSMesaCreateContextExt"))(format, depth, stencil, accum, share);

    public nint CreateContextAttribs(params int[] attributes)
    {
        fixed (int* list = (int[])[.. attributes, 0])
            return ((delegate* unmanaged<int*, nint, nint>)library.Enter("OSMesaCreateContextAttribs"))(list, 0);
    }

    public void DestroyContext(nint context) => ((delegate* unmanaged<nint, void>)library.Enter("OSMesaDestroyContext"))(context);

    public bool MakeCurrent(nint context, nint buffer, int type, int width, int height) =>
        ((delegate* unmanaged<nint, nint, int, int, int, byte>)library.Enter("OSMesaMakeCurrent"))(context, buffer, type, width, height) != 0;

    public nint GetCurrentContext() => ((delegate* unmanaged<nint>)library.Enter("OSMesaGetCurrentContext"))();

    public void PixelStore(int name, int value) => ((delegate* unmanaged<int, int, void>)library.Enter("OSMesaPixelStore"))(name, value);

    public int GetInteger(int name)
    {
        var value = -1;
        ((delegate* unmanaged<int, int*, void>)library.Enter("OSMesaGetIntegerv"))(name, &value);
        return value;
    }

    public (bool Found, int Width, int Height, int ValueBytes, nint Memory) GetDepthBuffer(nint context) => GetBuffer("OSMesaGetDepthBuffer", context);

    public (bool Found, int Width, int Height, int Format, nint Memory) GetColorBuffer(nint context) => GetBuffer("OSMesaGetColorBuffer", context);

    public void ColorClamp(byte enable) => ((delegate* unmanaged<byte, void>)library.Enter("OSMesaColorClamp"))(enable);

    public void Postprocess(nint context, ReadOnlySpan<byte> filter, uint enable)
    {
        fixed (byte* name = filter) ((delegate* unmanaged<nint, byte*, uint, void>)library.Enter("OSMesaPostprocess"))(context, name, enable);
    }

    private (bool, int, int, int, nint) GetBuffer(string function, nint context)
    {
        var (width, height, detail, memory) = (-1, -1, -1, (nint)(-1));
        var found = ((delegate* unmanaged<nint, int*, int*, int*, nint*, byte>)library.Enter(function))(context, &width, &height, &detail, &memory);
        return (found != 0, width, height, detail, memory);
    }
}
