using static OpenGL32.Pixels.ByteSwizzle;

namespace OpenGL32.Pixels;

public enum PixelKind : byte
{
    Unknown,
    Color,
    Index,
    Stencil,
    Depth,
    DepthStencil,
}

/// <summary>What a format and a type say about the pixels in the program's memory (GL 1.1, tables 3.4 and 3.5).</summary>
public readonly struct PixelLayout
{
    public PixelLayout(GlEnum format, GlEnum type)
    {
        Format = format;
        Type = type;
        IsLuminance = format is GlEnum.Luminance or GlEnum.LuminanceAlpha;
        Kind = format switch
        {
            GlEnum.ColorIndex => PixelKind.Index,
            GlEnum.StencilIndex => PixelKind.Stencil,
            GlEnum.DepthComponent => PixelKind.Depth,
            GlEnum.DepthStencil => PixelKind.DepthStencil,
            (>= GlEnum.Red and <= GlEnum.LuminanceAlpha) or GlEnum.Bgr or GlEnum.Bgra or GlEnum.Abgr => PixelKind.Color,
            _ => PixelKind.Unknown,
        };
        (int, ByteSwizzle, ByteSwizzle) channels = format switch
        {
            GlEnum.Red => (1, new(Zero, Zero, 0, One), new(first: Red)),
            GlEnum.Green => (1, new(Zero, 0, Zero, One), new(first: Green)),
            GlEnum.Blue => (1, new(0, Zero, Zero, One), new(first: Blue)),
            GlEnum.Alpha => (1, new(Zero, Zero, Zero, 0), new(first: Alpha)),
            GlEnum.Rgb => (3, new(2, 1, 0, One), new(Red, Green, Blue)),
            GlEnum.Rgba => (4, new(2, 1, 0, 3), new(Red, Green, Blue, Alpha)),
            GlEnum.Bgr => (3, Opaque, Identity),
            GlEnum.Bgra => (4, Identity, Identity),
            GlEnum.Abgr => (4, new(1, 2, 3, 0), new(Alpha, Blue, Green, Red)),
            GlEnum.LuminanceAlpha => (2, new(0, 0, 0, 1), new(Red, Alpha)),
            _ => (1, new(0, 0, 0, One), new(first: Red)),
        };
        (Components, ToChannels, FromChannels) = channels;
        Fields = PackedFields.Of(type);
        Element = type switch
        {
            GlEnum.UnsignedByte or GlEnum.Bitmap => new(1),
            GlEnum.Byte => new(1, isSigned: true),
            GlEnum.UnsignedShort => new(2),
            GlEnum.Short => new(2, isSigned: true),
            GlEnum.UnsignedInt or GlEnum.UnsignedInt248 => new(4),
            GlEnum.Int => new(4, isSigned: true),
            GlEnum.Float => new(4, isFloat: true),
            _ => new(Fields.Bytes),
        };

        // EXT_packed_pixels: a packed type with any format that does not fit it, known or not, is a mismatch.
        if (IsPacked && Kind == PixelKind.Unknown) Error = GlEnum.InvalidOperation;
        else if (type == GlEnum.UnsignedInt248 && Kind != PixelKind.DepthStencil) Error = GlEnum.InvalidOperation;
        else if (type != GlEnum.UnsignedInt248 && Kind == PixelKind.DepthStencil) Error = GlEnum.InvalidEnum;
        else if (Kind == PixelKind.Unknown || Element.Bytes == 0) Error = GlEnum.InvalidEnum;
        else if (IsBitmap && Kind is PixelKind.Color or PixelKind.Depth) Error = GlEnum.InvalidEnum;
        else if (IsPacked && (Fields.Count != Components || format == GlEnum.Bgr)) Error = GlEnum.InvalidOperation;
    }

    public static PixelLayout Bitmap => new(GlEnum.ColorIndex, GlEnum.Bitmap);

    public GlEnum Format { get; }

    public GlEnum Type { get; }

    public PixelKind Kind { get; }

    public bool IsLuminance { get; }

    public int Components { get; }

    /// <summary>From the format's components to the bytes of 0xAARRGGBB.</summary>
    public ByteSwizzle ToChannels { get; }

    public ByteSwizzle FromChannels { get; }

    /// <summary>A component, or a whole packed pixel.</summary>
    public ElementType Element { get; }

    public PackedFields Fields { get; }

    /// <summary>What GL raises for this format and type, if anything.</summary>
    public GlEnum Error { get; }

    public bool HasDepth => Kind is PixelKind.Depth or PixelKind.DepthStencil;

    public bool IsBitmap => Type == GlEnum.Bitmap;

    public bool IsPacked => Fields.Count != 0;

    public int ElementsPerPixel => IsPacked ? 1 : Components;

    public int PixelBytes => Element.Bytes * ElementsPerPixel;

    /// <summary>The bytes that a row's pixels take, without padding.</summary>
    public long BytesOf(long pixels) => IsBitmap ? (pixels + 7) >> 3 : pixels * PixelBytes;
}
