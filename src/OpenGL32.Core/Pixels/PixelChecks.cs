using OpenGL32.Core.Surfaces;
using OpenGL32.Pixels;

namespace OpenGL32.Core.Pixels;

/// <summary>The checks that the pixel and texture commands share. Each raises its error and returns false.</summary>
internal static class PixelChecks
{
    public static bool Check(this in PixelLayout layout, ErrorState errors)
    {
        var error = layout.IsPacked && Settings.Current.GenericProfile ? GlEnum.InvalidEnum : layout.Error;
        if (error == GlEnum.InvalidEnum) errors.InvalidEnum("the format or the type is not accepted");
        else if (error != GlEnum.NoError) errors.InvalidOperation("the packed type does not fit the format");
        return error == GlEnum.NoError;
    }

    /// <summary>Whether a target has a buffer of this kind.</summary>
    public static bool CheckBuffer(this FramebufferFormat format, PixelKind wanted, ErrorState errors)
    {
        var missing = wanted switch
        {
            PixelKind.Index when !format.IsColorIndex => "the context is not in colour-index mode",
            PixelKind.Depth when format.DepthBits == 0 => "there is no depth buffer",
            PixelKind.Stencil when format.StencilBits == 0 => "there is no stencil buffer",
            _ => null,
        };
        if (missing is not null) errors.InvalidOperation(missing);
        return missing is null;
    }
}
