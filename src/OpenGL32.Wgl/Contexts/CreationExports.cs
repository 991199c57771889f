using OpenGL32.Core.Queries;
using OpenGL32.Wgl.Formats;
using OpenGL32.Wgl.Surfaces;

namespace OpenGL32.Wgl.Contexts;

/// <summary>Making contexts: plainly, and by WGL_ARB_create_context.</summary>
internal static unsafe class CreationExports
{
    private const int DebugFlag = 1, ForwardCompatibleFlag = 2;
    private const int CoreProfile = 1, CompatibilityProfile = 2;

    [NativeExport("wglCreateContext")]
    public static nint CreateContext(nint dc) => Create(dc, share: null, out var handle)?.Report<nint>() ?? handle;

    [NativeExport("wglCreateContextAttribsARB")]
    public static nint CreateContextAttribsARB(nint dc, nint shareHandle, int* attributes)
    {
        var share = WglContext.Find(shareHandle);
        if (!SurfaceRegistry.IsLive(dc)) return Failure.DCNotFound.Report<nint>();
        if (shareHandle != 0 && share is null) return (Failure.UnknownContext with { Error = Win32Error.InvalidOperation }).Report<nint>();
        if (Check(AttributeList.Read(attributes)) is { } refusal) return refusal.Report<nint>();

        var failure = Create(dc, share, out var handle);
        return (failure == Failure.OutOfMemory ? Failure.NoResources : failure)?.Report<nint>() ?? handle;
    }

    private static Failure? Check(AttributeList wishes)
    {
        var (major, minor) = (wishes.Take(WglName.MajorVersion, 1), wishes.Take(WglName.MinorVersion, 0));
        var (flags, plane) = (wishes.Take(WglName.ContextFlags, 0), wishes.Take(WglName.LayerPlane, 0));
        var profile = wishes.Take(WglName.ProfileMask, CoreProfile);

        if (wishes.Leftover(Win32Error.InvalidParameter) is { } unknown) return unknown;
        if ((flags & ~(DebugFlag | ForwardCompatibleFlag)) != 0) return new(Win32Error.InvalidParameter, $"the flags 0x{flags:X} are unknown");
        if (plane != 0) return LayerExports.NoSuchPlane;
        if (profile is not (CoreProfile or CompatibilityProfile)) return new(Win32Error.InvalidProfile, $"the profile 0x{profile:X} is unknown");
        if (!ContextVersions.Exists(major, minor, (flags & ForwardCompatibleFlag) != 0))
            return new(Win32Error.InvalidVersion, $"there is no OpenGL {major}.{minor} with the flags 0x{flags:X}");
        return ContextVersions.Provides(major, minor) ? null : new(Win32Error.InvalidPixelFormat, $"no format provides OpenGL {major}.{minor}");
    }

    private static Failure? Create(nint dc, WglContext? share, out nint handle)
    {
        handle = 0;
        // Microsoft's recipe for printing sets no format.
        if (PageSurface.IsPage(dc) && SurfaceRegistry.Find(dc) is null)
            SurfaceRegistry.Assign(dc, new FormatRequest(default, dc).ChooseFrom(FormatTable.Current.Plain));
        if (SurfaceRegistry.Find(dc) is not { } surface) return SurfaceRegistry.Missing(dc);
        try
        {
            var context = new WglContext(surface.PixelFormat);
            if (share is not null && context.ShareWith(share) is { } failure)
            {
                context.Delete();
                return failure with { Error = Win32Error.InvalidOperation };
            }

            if (Log.IsEnabled) Log.WriteFolded($"wglCreateContext: a context has format {surface.PixelFormat.Number}");
            handle = context.Handle;
            return null;
        }
        catch (OutOfMemoryException)
        {
            return Failure.OutOfMemory;
        }
    }
}
