using OpenGL32.Wgl.Surfaces;

namespace OpenGL32.Wgl.Formats;

/// <summary>WGL_ARB_pixel_format, and its EXT twin.</summary>
internal static unsafe class AttributeExports
{
    [NativeExport("wglGetPixelFormatAttribiv{ARB,EXT}")]
    public static bool GetPixelFormatAttribivARB(nint dc, int number, int plane, uint count, int* names, int* values) =>
        Get(dc, number, plane, count, names, values, asFloats: false)?.Report<bool>() ?? true;

    [NativeExport("wglGetPixelFormatAttribfv{ARB,EXT}")]
    public static bool GetPixelFormatAttribfvARB(nint dc, int number, int plane, uint count, int* names, float* values) =>
        Get(dc, number, plane, count, names, (int*)values, asFloats: true)?.Report<bool>() ?? true;

    [NativeExport("wglChoosePixelFormat{ARB,EXT}")]
    public static bool ChoosePixelFormatARB(nint dc, int* integers, float* floats, uint capacity, int* numbers, uint* count)
    {
        if (!SurfaceRegistry.IsLive(dc)) return Failure.DCNotFound.Report<bool>();
        if (count is null || (capacity > 0 && numbers is null)) return Failure.NullResult.Report<bool>();

        var formats = FormatTable.Current.All;
        var wishes = AttributeList.Read(integers, floats);
        foreach (var name in wishes.Values.Keys)
        {
            if (FormatAttributes.Of(formats[0], name) is null) return AttributeList.Unknown(name).Report<bool>();
        }

        var chosen = new AttributeRequest(wishes.Values).ChooseFrom(formats);
        if (Log.IsEnabled) Log.WriteFolded($"wglChoosePixelFormatARB: asked for {wishes}; given {(chosen is [var best, ..] ? best : "none")}");
        *count = Math.Min((uint)chosen.Count, capacity);
        for (var index = 0; index < *count; index++) numbers[index] = chosen[index].Number;
        return true;
    }

    private static Failure? Get(nint dc, int number, int plane, uint count, int* names, int* values, bool asFloats)
    {
        if (!SurfaceRegistry.IsLive(dc)) return Failure.DCNotFound;
        if (count > 0 && (names is null || values is null)) return Failure.NullResult;

        for (var index = 0u; index < count; index++)
        {
            var name = (WglName)names[index];
            var format = FormatTable.Current.Find(name == WglName.NumberPixelFormats ? 1 : number);
            if (format is null) return FormatExports.NoSuchFormat with { Error = Win32Error.InvalidPixelFormat };
            if (FormatAttributes.Of(format, name) is not { } value) return AttributeList.Unknown(name);
            if (plane != 0 && !IgnoresPlane(name)) return LayerExports.NoSuchPlane;
            values[index] = asFloats ? BitConverter.SingleToInt32Bits(value) : value;
        }

        return null;
    }

    private static bool IgnoresPlane(WglName name) => name is >= WglName.NumberPixelFormats and <= WglName.NumberUnderlays and not WglName.Acceleration;
}
