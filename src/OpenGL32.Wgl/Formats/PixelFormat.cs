using OpenGL32.Core.Surfaces;

namespace OpenGL32.Wgl.Formats;

/// <summary>How a pixel's bits divide into channels, and the size of the accumulation buffer that goes with that.</summary>
internal sealed record ColorLayout(
    byte Bits, (byte Red, byte Green, byte Blue) Sizes, (byte Red, byte Green, byte Blue) Shifts, byte AccumBits)
{
    public static ColorLayout Bits32 { get; } = new(32, (8, 8, 8), (16, 8, 0), 64);

    public static ColorLayout Bits24 { get; } = Bits32 with { Bits = 24 };

    public static ColorLayout Bits555 { get; } = new(16, (5, 5, 5), (10, 5, 0), 32);

    public static ColorLayout Bits565 { get; } = new(16, (5, 6, 5), (11, 5, 0), 32);

    public static ColorLayout Bits8 { get; } = new(8, (3, 3, 2), (0, 3, 6), 32);

    public static ColorLayout Bits4 { get; } = new(4, (1, 1, 1), (0, 1, 2), 16);

    /// <summary>The accumulation channels as GDI Generic divides them.</summary>
    public (byte Red, byte Green, byte Blue, byte Alpha) AccumSizes(bool withAlpha) => (AccumBits, withAlpha) switch
    {
        (64, false) => (16, 16, 16, 0),
        (64, true) => (16, 16, 16, 16),
        (32, false) => (11, 11, 10, 0),
        (32, true) => (8, 8, 8, 8),
        (_, false) => (5, 6, 5, 0),
        (_, true) => (4, 4, 4, 4),
    };
}

internal enum ColorKind
{
    Rgb,
    Rgba,
    Index,
}

/// <summary>One numbered pixel format, as the program sees it and as Core does.</summary>
internal sealed class PixelFormat
{
    /// <summary>A colour index selects from a logical palette, and deep formats need no more entries than this.</summary>
    private const int MaxIndexBits = 12;

    public PixelFormat(int number, FormatFlags flags, ColorLayout layout, ColorKind kind, byte depthBits, bool hasStencil, bool hasAccum)
    {
        Number = number;
        Layout = layout;
        var isIndex = kind == ColorKind.Index;
        var accum = hasAccum && !isIndex ? layout.AccumSizes(kind == ColorKind.Rgba) : default;
        Descriptor = new PixelFormatDescriptor
        {
            Size = (ushort)Unsafe.SizeOf<PixelFormatDescriptor>(),
            Version = 1,
            Flags = flags | FormatFlags.SupportOpenGL,
            PixelType = isIndex ? PixelFormatDescriptor.ColorIndexType : default,
            ColorBits = layout.Bits,
            RedBits = layout.Sizes.Red,
            GreenBits = layout.Sizes.Green,
            BlueBits = layout.Sizes.Blue,
            RedShift = layout.Shifts.Red,
            GreenShift = layout.Shifts.Green,
            BlueShift = layout.Shifts.Blue,
            AlphaBits = (byte)(kind == ColorKind.Rgba ? 8 : 0),
            AccumBits = accum.Red > 0 ? layout.AccumBits : default,
            AccumRedBits = accum.Red,
            AccumGreenBits = accum.Green,
            AccumBlueBits = accum.Blue,
            AccumAlphaBits = accum.Alpha,
            DepthBits = depthBits,
            StencilBits = (byte)(hasStencil ? 8 : 0),
        };
    }

    public int Number { get; }

    public ColorLayout Layout { get; }

    public PixelFormatDescriptor Descriptor { get; }

    /// <summary>Only the attributes of WGL_ARB_multisample show this.</summary>
    public int Samples { get; init; }

    public FramebufferFormat Buffers => field ??= BuffersOf(Descriptor) with { Samples = Samples };

    public bool SuitsPbuffers => !Descriptor.Has(FormatFlags.GenericFormat);

    public bool SuitsTextures => SuitsPbuffers && !Descriptor.IsColorIndex && Samples == 0;

    public override string ToString() => $"format {Number} ({Descriptor}{(Samples > 0 ? $", {Samples} samples" : "")})";

    private static FramebufferFormat BuffersOf(PixelFormatDescriptor descriptor) => new()
    {
        DoubleBuffered = descriptor.Has(FormatFlags.DoubleBuffer),
        RedBits = descriptor.IsColorIndex ? 0 : descriptor.RedBits,
        GreenBits = descriptor.IsColorIndex ? 0 : descriptor.GreenBits,
        BlueBits = descriptor.IsColorIndex ? 0 : descriptor.BlueBits,
        AlphaBits = descriptor.AlphaBits,
        IndexBits = descriptor.IsColorIndex ? Math.Min((int)descriptor.ColorBits, MaxIndexBits) : 0,
        DepthBits = descriptor.DepthBits,
        StencilBits = descriptor.StencilBits,
        AccumRedBits = descriptor.AccumRedBits,
        AccumGreenBits = descriptor.AccumGreenBits,
        AccumBlueBits = descriptor.AccumBlueBits,
        AccumAlphaBits = descriptor.AccumAlphaBits,
    };
}
