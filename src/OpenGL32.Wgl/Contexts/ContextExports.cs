using OpenGL32.Wgl.Surfaces;

namespace OpenGL32.Wgl.Contexts;

/// <summary>Making, binding, sharing and deleting contexts.</summary>
internal static class ContextExports
{
    [NativeExport("wglCreateContext")]
    public static nint CreateContext(nint dc)
    {
        if (SurfaceRegistry.Find(dc) is not { } surface) return SurfaceRegistry.Missing(dc).Report<nint>();
        try
        {
            var context = new WglContext(surface.PixelFormat);
            if (Log.IsEnabled) Log.WriteFolded($"wglCreateContext: a context has format {surface.PixelFormat.Number}");
            return context.Handle;
        }
        catch (OutOfMemoryException)
        {
            return Failure.OutOfMemory.Report<nint>();
        }
    }

    [NativeExport("wglDeleteContext")]
    public static bool DeleteContext(nint handle)
    {
        if (WglContext.Find(handle) is not { } context) return Failure.UnknownContext.Report<bool>();
        if (context.Delete() is { } failure) return failure.Report<bool>();

        SurfaceRegistry.Sweep();
        return true;
    }

    [NativeExport("wglMakeCurrent")]
    public static bool MakeCurrent(nint dc, nint handle)
    {
        if (handle == 0)
        {
            if (dc == 0 && WglContext.Current is null) return Failure.NoCurrentContext.Report<bool>();
            WglContext.ReleaseCurrent();
            return true;
        }

        // Microsoft documents that a failure releases the current context; with a dead DC, Windows is seen to keep it.
        var surface = SurfaceRegistry.Find(dc);
        if (surface is null && !SurfaceRegistry.IsLive(dc)) return Failure.DeadDC.Report<bool>();
        if (Bind(dc, surface, handle) is not { } failure) return true;

        WglContext.ReleaseCurrent();
        return failure.Report<bool>();
    }

    [NativeExport("wglGetCurrentContext")]
    public static nint GetCurrentContext() => WglContext.Current?.Handle ?? 0;

    [NativeExport("wglGetCurrentDC")]
    public static nint GetCurrentDC() => WglContext.Current?.DC ?? 0;

    [NativeExport("wglShareLists")]
    public static bool ShareLists(nint owner, nint joiner)
    {
        if (WglContext.Find(owner) is not { } first || WglContext.Find(joiner) is not { } second)
            return Failure.UnknownContext.Report<bool>();
        return second.ShareWith(first)?.Report<bool>() ?? true;
    }

    [NativeExport("wglCopyContext")]
    public static bool CopyContext(nint source, nint target, uint mask)
    {
        if (WglContext.Find(source) is not { } from || WglContext.Find(target) is not { } to) return Failure.UnknownContext.Report<bool>();
        return to.CopyFrom(from, mask)?.Report<bool>() ?? true;
    }

    private static Failure? Bind(nint dc, WglSurface? surface, nint handle)
    {
        if (WglContext.Find(handle) is not { } context) return Failure.UnknownContext;
        try
        {
            return surface is null ? Failure.NoPixelFormat : context.MakeCurrent(dc, surface);
        }
        catch (OutOfMemoryException)
        {
            return Failure.OutOfMemory;
        }
    }
}
