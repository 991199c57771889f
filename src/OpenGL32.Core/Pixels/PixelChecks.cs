using OpenGL32.Core.Surfaces;
using OpenGL32.Pixels;

namespace OpenGL32.Core.Pixels;

/// <summary>The checks that the pixel and texture commands share. Each raises its error and returns false.</summary>
internal static class PixelChecks
{
    public static bool Check(this in PixelLayout layout, ErrorState errors)
    {
        var error = IsOffered(layout) ? layout.Error : GlEnum.InvalidEnum;
        if (error == GlEnum.InvalidEnum) errors.InvalidEnum("the format or the type is not accepted", layout.Format, layout.Type);
        else if (error != GlEnum.NoError) errors.Raise(error, "the packed type does not fit the format", layout.Format, layout.Type);
        return error == GlEnum.NoError;
    }

    /// <summary>Whether a target has a buffer of this kind.</summary>
    public static bool CheckBuffer(this FramebufferFormat format, PixelKind wanted, ErrorState errors)
    {
        var missing = wanted switch
        {
            PixelKind.Index when !format.IsColorIndex => "the context is not in colour-index mode",
            PixelKind.Depth or PixelKind.DepthStencil when format.DepthBits == 0 => "there is no depth buffer",
            PixelKind.Stencil or PixelKind.DepthStencil when format.StencilBits == 0 => "there is no stencil buffer",
            _ => null,
        };
        if (missing is not null) errors.InvalidOperation(missing);
        return missing is null;
    }

    private static bool IsOffered(in PixelLayout layout) =>
        !Settings.Current.GenericProfile
            || (!layout.IsPacked && layout.Format != GlEnum.Abgr && Profiles.Offers(layout.Format) && Profiles.Offers(layout.Type));
}
