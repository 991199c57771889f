using OpenGL32.Wgl.Formats;
using OpenGL32.Wgl.Surfaces;

namespace OpenGL32.Wgl.Pbuffers;

/// <summary>WGL_ARB_pbuffer, and its EXT twin.</summary>
internal static unsafe class PbufferExports
{
    public static Failure UnknownPbuffer => new(Win32Error.InvalidHandle, "the handle names no pbuffer");

    [NativeExport("wglCreatePbuffer{ARB,EXT}")]
    public static nint CreatePbufferARB(nint dc, int number, int width, int height, int* attributes)
    {
        if (!SurfaceRegistry.IsLive(dc)) return Failure.DCNotFound.Report<nint>();
        if (FormatTable.Current.Find(number) is not { SuitsPbuffers: true } format)
            return new Failure(Win32Error.InvalidPixelFormat, $"there is no format {number} for pbuffers").Report<nint>();

        var wishes = AttributeList.Read(attributes);
        var mayShrink = wishes.Take(WglName.PbufferLargest, 0) != 0;
        var shape = new PbufferShape(
            width,
            height,
            (WglName)wishes.Take(WglName.TextureFormat, (int)WglName.NoTexture),
            (WglName)wishes.Take(WglName.TextureTarget, (int)WglName.NoTexture),
            HasMipmaps: wishes.Take(WglName.MipmapTexture, 0) != 0);
        if (wishes.Leftover(Win32Error.InvalidData) is { } unknown) return unknown.Report<nint>();
        if (shape.Problem(format, mayShrink) is { } problem) return new Failure(Win32Error.InvalidData, problem).Report<nint>();

        for (var tried = shape; tried is not null; tried = mayShrink ? tried.Smaller() : null)
        {
            if (Pbuffer.TryCreate(format, tried) is { } pbuffer) return pbuffer.Handle;
        }

        return Failure.NoResources.Report<nint>();
    }

    [NativeExport("wglGetPbufferDC{ARB,EXT}")]
    public static nint GetPbufferDCARB(nint handle) => Pbuffer.Find(handle)?.DC ?? UnknownPbuffer.Report<nint>();

    /// <summary>Like a window's own DC, a pbuffer's lasts as long as its owner.</summary>
    [NativeExport("wglReleasePbufferDC{ARB,EXT}")]
    public static bool ReleasePbufferDCARB(nint handle, nint dc)
    {
        if (Pbuffer.Find(handle) is not { } pbuffer) return UnknownPbuffer.Report<bool>();
        return dc == pbuffer.DC || new Failure(Win32Error.DCNotFound, "the DC is not the pbuffer's").Report<bool>();
    }

    [NativeExport("wglDestroyPbuffer{ARB,EXT}")]
    public static bool DestroyPbufferARB(nint handle)
    {
        if (Pbuffer.Find(handle) is not { } pbuffer) return UnknownPbuffer.Report<bool>();
        pbuffer.Destroy();
        return true;
    }

    [NativeExport("wglQueryPbuffer{ARB,EXT}")]
    public static bool QueryPbufferARB(nint handle, int name, int* value)
    {
        if (Pbuffer.Find(handle) is not { } pbuffer) return UnknownPbuffer.Report<bool>();
        if (value is null) return Failure.NullResult.Report<bool>();
        if (ValueOf(pbuffer, (WglName)name) is not { } answer) return AttributeList.Unknown((WglName)name).Report<bool>();

        *value = answer;
        return true;
    }

    private static int? ValueOf(Pbuffer pbuffer, WglName name) => name switch
    {
        WglName.PbufferWidth => pbuffer.Shape.Width,
        WglName.PbufferHeight => pbuffer.Shape.Height,
        // Ordinary memory survives a change of display mode.
        WglName.PbufferLost => 0,
        WglName.TextureFormat => (int)pbuffer.Shape.TextureFormat,
        WglName.TextureTarget => (int)pbuffer.Shape.TextureTarget,
        WglName.MipmapTexture => pbuffer.Shape.HasMipmaps ? 1 : 0,
        WglName.MipmapLevel => pbuffer.Texture.Level,
        WglName.CubeMapFace => (int)WglName.CubeMapPositiveX + pbuffer.Texture.Face,
        _ => null,
    };
}
