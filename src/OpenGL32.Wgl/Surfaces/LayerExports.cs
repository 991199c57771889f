using OpenGL32.Wgl.Contexts;
using OpenGL32.Wgl.Formats;

namespace OpenGL32.Wgl.Surfaces;

/// <summary>The layer calls. There is only the main plane, whose palette is GDI's to manage.</summary>
internal static unsafe class LayerExports
{
    private const ushort LayerDescriptorBytes = 32;
    private const FormatFlags LayerFlags =
        FormatFlags.DoubleBuffer | FormatFlags.SupportGdi | FormatFlags.SupportOpenGL | FormatFlags.SwapCopy;

    public static Failure NoSuchPlane => new(Win32Error.InvalidParameter, "there are no overlay or underlay planes");

    [NativeExport("wglCreateLayerContext")]
    public static nint CreateLayerContext(nint dc, int plane) => plane == 0 ? CreationExports.CreateContext(dc) : NoSuchPlane.Report<nint>();

    [NativeExport("wglDescribeLayerPlane")]
    public static bool DescribeLayerPlane(nint dc, int number, int plane, uint size, void* descriptor)
    {
        if (!SurfaceRegistry.IsLive(dc)) return Failure.DeadDC.Report<bool>();
        if (plane != 0) return NoSuchPlane.Report<bool>();
        if (FormatTable.Current.Find(number) is not { } format) return FormatExports.NoSuchFormat.Report<bool>();
        if (descriptor is null || size < LayerDescriptorBytes) return FormatExports.ShortDescriptor.Report<bool>();

        var main = format.Descriptor with { Size = LayerDescriptorBytes, Flags = format.Descriptor.Flags & LayerFlags };
        Buffer.MemoryCopy(&main, descriptor, size, LayerDescriptorBytes);
        return true;
    }

    [NativeExport("wglGetLayerPaletteEntries")]
    public static int GetLayerPaletteEntries(nint dc, int plane, int first, int count, uint* colors) => NoSuchPlane.Report<int>();

    [NativeExport("wglSetLayerPaletteEntries")]
    public static int SetLayerPaletteEntries(nint dc, int plane, int first, int count, uint* colors) => NoSuchPlane.Report<int>();

    [NativeExport("wglRealizeLayerPalette")]
    public static bool RealizeLayerPalette(nint dc, int plane, bool realize) => NoSuchPlane.Report<bool>();
}
