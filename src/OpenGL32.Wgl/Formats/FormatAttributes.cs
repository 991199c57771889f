namespace OpenGL32.Wgl.Formats;

/// <summary>A pixel format's attributes, by the names of WGL_ARB_pixel_format and of the extensions that add to it.</summary>
internal static class FormatAttributes
{
    /// <summary>Null for a name that is no attribute of a format.</summary>
    public static int? Of(PixelFormat format, WglName name) =>
        SizeOf(format, name) ?? (int?)KindOf(format.Descriptor, name) ?? (FlagOf(format, name) is { } flag ? flag ? 1 : 0 : null);

    /// <summary>The attributes that a format must match exactly, where any value but zero means true.</summary>
    public static bool? FlagOf(PixelFormat format, WglName name) => name switch
    {
        WglName.DrawToWindow => format.Descriptor.Has(FormatFlags.DrawToWindow),
        WglName.DrawToBitmap => format.Descriptor.Has(FormatFlags.DrawToBitmap),
        WglName.DrawToPbuffer => format.SuitsPbuffers,
        WglName.SupportGdi => format.Descriptor.Has(FormatFlags.SupportGdi),
        WglName.DoubleBuffer => format.Buffers.DoubleBuffered,
        WglName.BindToTextureRgb => format.SuitsTextures,
        WglName.BindToTextureRgba => format.SuitsTextures && format.Buffers.AlphaBits > 0,
        WglName.SupportOpenGL or WglName.ShareDepth or WglName.ShareStencil or WglName.ShareAccum => true,
        WglName.NeedPalette or WglName.NeedSystemPalette or WglName.SwapLayerBuffers or WglName.Transparent or WglName.Stereo => false,
        // Toolkits name this one without a look at the extensions.
        WglName.SrgbCapable => false,
        _ => null,
    };

    /// <summary>The attributes whose value is one of a few names.</summary>
    public static WglName? KindOf(PixelFormatDescriptor descriptor, WglName name) => name switch
    {
        WglName.Acceleration => descriptor.Has(FormatFlags.GenericFormat) ? WglName.NoAcceleration : WglName.FullAcceleration,
        WglName.SwapMethod => descriptor.Has(FormatFlags.SwapCopy) ? WglName.SwapCopy : WglName.SwapUndefined,
        WglName.PixelType => descriptor.IsColorIndex ? WglName.TypeColorIndex : WglName.TypeRgba,
        _ => null,
    };

    private static int? SizeOf(PixelFormat format, WglName name) => name switch
    {
        WglName.NumberPixelFormats => FormatTable.Current.All.Count,
        WglName.ColorBits => format.Descriptor.ColorBits,
        WglName.RedBits => format.Descriptor.RedBits,
        WglName.RedShift => format.Descriptor.RedShift,
        WglName.GreenBits => format.Descriptor.GreenBits,
        WglName.GreenShift => format.Descriptor.GreenShift,
        WglName.BlueBits => format.Descriptor.BlueBits,
        WglName.BlueShift => format.Descriptor.BlueShift,
        WglName.AlphaBits => format.Descriptor.AlphaBits,
        WglName.AlphaShift => format.Descriptor.AlphaShift,
        WglName.AccumBits => format.Descriptor.AccumBits,
        WglName.AccumRedBits => format.Descriptor.AccumRedBits,
        WglName.AccumGreenBits => format.Descriptor.AccumGreenBits,
        WglName.AccumBlueBits => format.Descriptor.AccumBlueBits,
        WglName.AccumAlphaBits => format.Descriptor.AccumAlphaBits,
        WglName.DepthBits => format.Descriptor.DepthBits,
        WglName.StencilBits => format.Descriptor.StencilBits,
        WglName.SampleBuffers => format.Buffers.Samples > 0 ? 1 : 0,
        WglName.Samples => format.Buffers.Samples,
        WglName.MaxPbufferWidth or WglName.MaxPbufferHeight => format.SuitsPbuffers ? GlLimits.ViewportSize : 0,
        WglName.MaxPbufferPixels => format.SuitsPbuffers ? GlLimits.ViewportSize * GlLimits.ViewportSize : 0,
        WglName.NumberOverlays or WglName.NumberUnderlays or WglName.AuxBuffers => 0,
        WglName.OptimalPbufferWidth or WglName.OptimalPbufferHeight => 0,
        WglName.TransparentValue or (>= WglName.TransparentRedValue and <= WglName.TransparentIndexValue) => 0,
        _ => null,
    };
}
