namespace OpenGL32.Core.Framebuffers;

/// <summary>What a framebuffer needs to know of a renderbuffer or of an image of a texture.</summary>
/// <param name="Width">0 if there is no image.</param>
/// <param name="Height">0 if there is no image.</param>
/// <param name="BaseFormat">None for one that cannot be attached to anything.</param>
/// <param name="InternalFormat">As the program gave it.</param>
/// <param name="Samples">0 without multisampling.</param>
internal readonly record struct ImageDescription(int Width, int Height, GlEnum BaseFormat, GlEnum InternalFormat, int Samples = 0)
{
    private const int ChannelBits = 8;
    private const int StoredDepthBits = 24;

    public bool IsEmpty => Width == 0 || Height == 0;

    /// <summary>Whether the specification lets it be a colour buffer. Only those with <see cref="ColorBits"/> are supported as one.</summary>
    public bool IsColor =>
        BaseFormat is GlEnum.Rgb or GlEnum.Rgba or GlEnum.Alpha or GlEnum.Luminance or GlEnum.LuminanceAlpha or GlEnum.Intensity;

    /// <summary>Of red, of green and of blue.</summary>
    public int ColorBits => BaseFormat is GlEnum.Rgb or GlEnum.Rgba ? ChannelBits : 0;

    public int AlphaBits => BaseFormat is GlEnum.Rgba or GlEnum.Alpha or GlEnum.LuminanceAlpha ? ChannelBits : 0;

    public int DepthBits => BaseFormat is GlEnum.DepthComponent or GlEnum.DepthStencil ? StoredDepthBits : 0;

    public int StencilBits => BaseFormat is GlEnum.StencilIndex or GlEnum.DepthStencil ? ChannelBits : 0;

    /// <summary>The depth that was asked for. Depth is copied only between buffers that agree in it.</summary>
    public int NominalDepthBits => InternalFormat switch
    {
        GlEnum.DepthComponent16 => 16,
        GlEnum.DepthComponent32 => 32,
        _ => DepthBits,
    };

    /// <summary>The bits of red, green, blue, alpha, depth or stencil, by their place in that order.</summary>
    public int BitsOf(int component) => component switch
    {
        < 3 => ColorBits,
        3 => AlphaBits,
        4 => DepthBits,
        _ => StencilBits,
    };

    /// <summary>The base format of a renderbuffer's internal format, or None.</summary>
    public static GlEnum BaseOf(GlEnum format) => format switch
    {
        GlEnum.Rgb or GlEnum.R3G3B2 or (>= GlEnum.Rgb4 and <= GlEnum.Rgb16) => GlEnum.Rgb,
        GlEnum.Rgba or (>= GlEnum.Rgba2 and <= GlEnum.Rgba16) => GlEnum.Rgba,
        GlEnum.Alpha or (>= GlEnum.Alpha4 and <= GlEnum.Alpha16) => GlEnum.Alpha,
        GlEnum.Luminance or (>= GlEnum.Luminance4 and <= GlEnum.Luminance16) => GlEnum.Luminance,
        GlEnum.LuminanceAlpha or (>= GlEnum.Luminance4Alpha4 and <= GlEnum.Luminance16Alpha16) => GlEnum.LuminanceAlpha,
        >= GlEnum.Intensity and <= GlEnum.Intensity16 => GlEnum.Intensity,
        GlEnum.DepthComponent or (>= GlEnum.DepthComponent16 and <= GlEnum.DepthComponent32) => GlEnum.DepthComponent,
        GlEnum.StencilIndex or (>= GlEnum.StencilIndex1 and <= GlEnum.StencilIndex16) => GlEnum.StencilIndex,
        GlEnum.DepthStencil or GlEnum.Depth24Stencil8 => GlEnum.DepthStencil,
        _ => GlEnum.None,
    };
}
