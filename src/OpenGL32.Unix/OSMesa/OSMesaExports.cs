using OpenGL32.Core;
using OpenGL32.Core.Commands;
using OpenGL32.Core.Queries;

namespace OpenGL32.Unix.OSMesa;

/// <summary>The functions of Mesa's osmesa.h. Its GLboolean is one byte.</summary>
internal static unsafe class OSMesaExports
{
    private const byte False = 0, True = 1;

    private static readonly HandleTable<OSMesaContext> Contexts = new();

    private static OSMesaContext? Current => UnixContext.Current as OSMesaContext;

    [NativeExport("OSMesaCreateContext")]
    public static nint CreateContext(OSMesaFormat format, nint share) => CreateContext(format, depthBits: 24, stencilBits: 8, accumBits: 0, share);

    [NativeExport("OSMesaCreateContextExt")]
    public static nint CreateContext(OSMesaFormat format, int depthBits, int stencilBits, int accumBits, nint share) =>
        Create(format, depthBits, stencilBits, accumBits, samples: 0, share);

    [NativeExport("OSMesaCreateContextAttribs")]
    public static nint CreateContextFromAttributes(int* attributes, nint share)
    {
        var (format, depthBits, stencilBits, accumBits, major, minor) = (OSMesaFormat.Rgba, 0, 0, 0, 1, 0);
        var samples = 0;
        for (; attributes is not null && attributes[0] != 0; attributes += 2)
        {
            var value = attributes[1];
            switch ((OSMesaName)attributes[0])
            {
                case OSMesaName.Format: format = (OSMesaFormat)value; break;
                case OSMesaName.DepthBits: depthBits = value; break;
                case OSMesaName.StencilBits: stencilBits = value; break;
                case OSMesaName.AccumBits: accumBits = value; break;
                case OSMesaName.Samples: samples = value; break;
                case OSMesaName.MajorVersion: major = value; break;
                case OSMesaName.MinorVersion: minor = value; break;
                case OSMesaName.Profile when value == (int)OSMesaName.CompatibilityProfile: break;
                default: return 0;
            }
        }

        return ContextVersions.Provides(major, minor) ? Create(format, depthBits, stencilBits, accumBits, samples, share) : 0;
    }

    [NativeExport("OSMesaDestroyContext")]
    public static void DestroyContext(nint handle)
    {
        if (Contexts.Remove(handle) is not { } context) return;
        context.Abandon();
        if (context != Current) return;
        context.Dispose();
        UnixContext.ReleaseCurrent();
    }

    [NativeExport("OSMesaMakeCurrent")]
    public static byte MakeCurrent(nint handle, void* buffer, OSMesaType type, int width, int height)
    {
        if (handle != 0 || buffer is not null) return Contexts.Find(handle)?.MakeCurrent(buffer, type, width, height) == true ? True : False;
        UnixContext.ReleaseCurrent();
        return True;
    }

    [NativeExport("OSMesaGetCurrentContext")]
    public static nint GetCurrentContext() => Current?.Handle ?? 0;

    [NativeExport("OSMesaPixelStore")]
    public static void PixelStore(OSMesaName name, int value)
    {
        if (Current is not { } context) return;
        if (name == OSMesaName.YUp) context.Surface.IsYUp = value != 0;
        else if (name == OSMesaName.RowLength && value >= 0) context.Surface.RowLength = value;
        else Log.Write($"OSMesaPixelStore: parameter 0x{(int)name:X} cannot be set to {value}");
    }

    [NativeExport("OSMesaGetIntegerv")]
    public static void GetInteger(OSMesaName name, int* value)
    {
        var surface = Current?.Surface;
        int? answer = name switch
        {
            OSMesaName.MaxWidth or OSMesaName.MaxHeight => GlLimits.ViewportSize,
            OSMesaName.Width => surface?.Width ?? 0,
            OSMesaName.Height => surface?.Height ?? 0,
            OSMesaName.Format => (int?)Current?.Format ?? 0,
            OSMesaName.Type => (int?)surface?.Layout?.Type ?? 0,
            OSMesaName.RowLength => surface?.RowLength ?? 0,
            OSMesaName.YUp => surface?.IsYUp == true ? True : False,
            _ => null,
        };
        if (answer is { } known) Out.Set(value, known);
        else Log.Write($"OSMesaGetIntegerv: there is no parameter 0x{(int)name:X}");
    }

    [NativeExport("OSMesaGetDepthBuffer")]
    public static byte GetDepthBuffer(nint handle, int* width, int* height, int* valueBytes, nint* buffer)
    {
        var context = Contexts.Find(handle);
        var depth = context is null ? 0 : (nint)context.OpenDepth();
        Out.Set(valueBytes, depth == 0 ? 0 : DepthCopy.ValueBytes(context!.Surface.Format));
        return DescribeBuffer(context, depth, width, height, buffer);
    }

    [NativeExport("OSMesaGetColorBuffer")]
    public static byte GetColorBuffer(nint handle, int* width, int* height, int* format, nint* buffer)
    {
        var context = Contexts.Find(handle);
        var color = context is null ? 0 : (nint)context.Surface.Buffer;
        Out.Set(format, color == 0 ? 0 : (int)context!.Format);
        return DescribeBuffer(context, color, width, height, buffer);
    }

    [NativeExport("OSMesaGetProcAddress")]
    public static nint GetProcAddress(byte* name) => EntryPoints.Find(name);

    [NativeExport("OSMesaColorClamp")]
    public static void ColorClamp(byte enable)
    {
        if (enable == False) Log.Write("OSMesaColorClamp: GL 1.5 always clamps colours");
    }

    [NativeExport("OSMesaPostprocess")]
    public static void Postprocess(nint handle, byte* filter, uint enable)
    {
        // Mesa, too, passes over the name of a filter that it does not have.
        if (enable != 0 && Contexts.Find(handle) is not null)
            Log.Write($"OSMesaPostprocess: there is no filter \"{Marshal.PtrToStringUTF8((nint)filter)}\"");
    }

    private static nint Create(OSMesaFormat format, int depthBits, int stencilBits, int accumBits, int samples, nint share)
    {
        var hasBytes = format is OSMesaFormat.Rgba or OSMesaFormat.Bgra or OSMesaFormat.Argb or OSMesaFormat.Rgb or OSMesaFormat.Bgr;
        var mostSamples = hasBytes && Settings.Current.Profile == Profile.Full ? GlLimits.Samples : 0;
        var shared = Contexts.Find(share);
        if (!hasBytes && format is not (OSMesaFormat.Rgb565 or OSMesaFormat.ColorIndex)) return 0;
        if (depthBits < 0 || stencilBits < 0 || accumBits < 0 || samples < 0 || samples > mostSamples || (share != 0 && shared is null)) return 0;

        var context = new OSMesaContext(format, depthBits, stencilBits, accumBits, samples > 0 ? mostSamples : 0, shared);
        return context.Handle = Contexts.Add(context);
    }

    private static byte DescribeBuffer(OSMesaContext? context, nint memory, int* width, int* height, nint* buffer)
    {
        Out.Set(width, memory == 0 ? 0 : context!.Surface.Width);
        Out.Set(height, memory == 0 ? 0 : context!.Surface.Height);
        Out.Set(buffer, memory);
        return memory == 0 ? False : True;
    }
}
