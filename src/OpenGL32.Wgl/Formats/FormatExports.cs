using OpenGL32.Wgl.Surfaces;

namespace OpenGL32.Wgl.Formats;

/// <summary>The exports to which gdi32 forwards its pixel-format functions.</summary>
internal static unsafe class FormatExports
{
    public static Failure NoSuchFormat => new(Win32Error.InvalidParameter, "there is no pixel format of that number");

    public static Failure ShortDescriptor => new(Win32Error.InvalidParameter, "the descriptor is null or too short");

    [NativeExport("wglChoosePixelFormat")]
    public static int ChoosePixelFormat(nint dc, PixelFormatDescriptor* wanted)
    {
        if (!SurfaceRegistry.IsLive(dc)) return Failure.DeadDC.Report<int>();
        if (wanted is null) return ShortDescriptor.Report<int>();

        var chosen = new FormatRequest(*wanted, dc).ChooseFrom(FormatTable.Current.Plain);
        if (Log.IsEnabled) Log.WriteFolded($"wglChoosePixelFormat: asked for {*wanted}; given {chosen}");
        return chosen.Number;
    }

    [NativeExport("wglDescribePixelFormat")]
    public static int DescribePixelFormat(nint dc, int number, uint size, PixelFormatDescriptor* descriptor)
    {
        if (!SurfaceRegistry.IsLive(dc)) return Failure.DeadDC.Report<int>();
        if (descriptor is null || size == 0) return FormatTable.Current.All.Count;
        if (FormatTable.Current.Find(number) is not { } format) return NoSuchFormat.Report<int>();
        if (size < sizeof(PixelFormatDescriptor)) return ShortDescriptor.Report<int>();

        *descriptor = format.Descriptor;
        return FormatTable.Current.All.Count;
    }

    /// <summary>The descriptor serves only metafiles, and may be null.</summary>
    [NativeExport("wglSetPixelFormat")]
    public static bool SetPixelFormat(nint dc, int number, PixelFormatDescriptor* descriptor)
    {
        if (!SurfaceRegistry.IsLive(dc)) return Failure.DeadDC.Report<bool>();
        if (FormatTable.Current.Find(number) is not { } format) return NoSuchFormat.Report<bool>();
        return SurfaceRegistry.Assign(dc, format)?.Report<bool>() ?? true;
    }

    [NativeExport("wglGetPixelFormat")]
    public static int GetPixelFormat(nint dc)
    {
        if (SurfaceRegistry.Find(dc) is { } surface) return surface.PixelFormat.Number;

        // Programs ask before they set one, so this is no failure worth logging.
        Marshal.SetLastSystemError((int)Win32Error.InvalidPixelFormat);
        return 0;
    }
}
