using OpenGL32.Wgl.Surfaces;

namespace OpenGL32.Wgl.Contexts;

/// <summary>Binding, sharing and deleting contexts.</summary>
internal static class ContextExports
{
    [NativeExport("wglDeleteContext", SucceedsAtExit = true)]
    public static bool DeleteContext(nint handle)
    {
        if (WglContext.Find(handle) is not { } context) return Failure.UnknownContext.Report<bool>();
        if (context.Delete() is { } failure) return failure.Report<bool>();

        SurfaceRegistry.Sweep();
        return true;
    }

    [NativeExport("wglMakeCurrent", SucceedsAtExit = true)]
    public static bool MakeCurrent(nint dc, nint handle)
    {
        if (handle == 0)
        {
            if (dc == 0 && WglContext.Current is null) return Failure.NoCurrentContext.Report<bool>();
            WglContext.ReleaseCurrent();
            return true;
        }

        // Microsoft documents that a failure releases the current context; with a dead DC, Windows is seen to keep it.
        if (SurfaceRegistry.Find(dc) is null && !SurfaceRegistry.IsLive(dc)) return Failure.DeadDC.Report<bool>();
        if (Bind(handle, dc, dc) is not { } failure) return true;

        WglContext.ReleaseCurrent();
        return failure.Report<bool>();
    }

    [NativeExport("wglMakeContextCurrent{ARB,EXT}")]
    public static bool MakeContextCurrentARB(nint drawDC, nint readDC, nint handle)
    {
        if (handle == 0)
        {
            WglContext.ReleaseCurrent();
            return true;
        }

        if (!SurfaceRegistry.IsLive(drawDC) || !SurfaceRegistry.IsLive(readDC)) return Failure.DCNotFound.Report<bool>();
        if (Bind(handle, drawDC, readDC) is not { } failure) return true;

        WglContext.ReleaseCurrent();
        return (failure == Failure.OutOfMemory ? Failure.NoResources : failure).Report<bool>();
    }

    [NativeExport("wglGetCurrentContext")]
    public static nint GetCurrentContext() => WglContext.Current?.Handle ?? 0;

    [NativeExport("wglGetCurrentDC")]
    public static nint GetCurrentDC() => WglContext.Current?.DrawDC ?? 0;

    [NativeExport("wglGetCurrentReadDC{ARB,EXT}")]
    public static nint GetCurrentReadDCARB() => WglContext.Current?.ReadDC ?? 0;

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

    private static Failure? Bind(nint handle, nint drawDC, nint readDC)
    {
        if (WglContext.Find(handle) is not { } context) return Failure.UnknownContext;
        if (SurfaceRegistry.Find(drawDC) is not { } draw || SurfaceRegistry.Find(readDC) is not { } read) return Failure.NoPixelFormat;
        try
        {
            return context.MakeCurrent(drawDC, draw, readDC, read);
        }
        catch (OutOfMemoryException)
        {
            return Failure.OutOfMemory;
        }
    }
}
