using OpenGL32.Wgl.Contexts;
using OpenGL32.Wgl.Pbuffers;

namespace OpenGL32.Wgl.Surfaces;

/// <summary>WGLSWAP.</summary>
[StructLayout(LayoutKind.Sequential)]
public struct SwapRequest
{
    public nint DC;
    public uint Planes;
}

/// <summary>Swapping buffers, and the extensions that control it.</summary>
internal static unsafe class SwapExports
{
    private const uint MainPlane = 1;
    private const int MaxSwapRequests = 16;

    private static WindowSurface? CurrentWindow => WglContext.Current?.Gl.Drawables.DrawSurface as WindowSurface;

    [NativeExport("wglSwapBuffers")]
    public static bool SwapBuffers(nint dc) => Swap(dc)?.Report<bool>() ?? true;

    [NativeExport("wglSwapLayerBuffers")]
    public static bool SwapLayerBuffers(nint dc, uint planes) =>
        ((planes & MainPlane) == 0 ? LayerExports.NoSuchPlane : Swap(dc))?.Report<bool>() ?? true;

    /// <summary>Undocumented. One bad DC does not keep the others from swapping.</summary>
    [NativeExport("wglSwapMultipleBuffers")]
    public static bool SwapMultipleBuffers(uint count, SwapRequest* requests)
    {
        if (count > MaxSwapRequests || (count > 0 && requests is null))
            return new Failure(Win32Error.InvalidParameter, "it takes an array of at most 16 entries").Report<bool>();

        Failure? failure = null;
        for (var index = 0; index < count; index++) failure = Swap(requests[index].DC) ?? failure;
        return failure?.Report<bool>() ?? true;
    }

    [NativeExport("wglSwapIntervalEXT")]
    public static bool SwapIntervalEXT(int interval)
    {
        if (WglContext.Current is null) return (Failure.NoCurrentContext with { Error = Win32Error.DCNotFound }).Report<bool>();
        if (interval < 0) return new Failure(Win32Error.InvalidData, "the interval is negative").Report<bool>();

        CurrentWindow?.Pacer.Interval = interval;
        return true;
    }

    [NativeExport("wglGetSwapIntervalEXT")]
    public static int GetSwapIntervalEXT() => CurrentWindow?.Pacer.Interval ?? 0;

    [NativeExport("glAddSwapHintRectWIN")]
    public static void AddSwapHintRect(int x, int y, int width, int height)
    {
        if (GlContext.Current is not { } context) return;

        ErrorLog.WindowSystemCommand = "glAddSwapHintRectWIN";
        try
        {
            if (context.InsideBeginEnd) context.Errors.RaiseInsideBeginEnd();
            else if (width < 0 || height < 0) context.Errors.InvalidValue("the size is negative", width, height);
            else CurrentWindow?.Hints.Add(x, y, width, height);
        }
        finally
        {
            ErrorLog.WindowSystemCommand = null;
        }
    }

    private static Failure? Swap(nint dc)
    {
        // The surface's lock may have died with another thread, and nobody would see the frame.
        if (ProcessExit.HasBegun()) return null;
        if (SurfaceRegistry.Find(dc) is not { } surface) return SurfaceRegistry.Missing(dc);

        if (surface is Pbuffer { Shape.IsTexture: true, Texture.IsBound: true }) return null;

        surface.ProgramDC = dc;
        try
        {
            return surface.Swap() ? null : Failure.DeadDC;
        }
        catch (OutOfMemoryException)
        {
            return Failure.OutOfMemory;
        }
    }
}
