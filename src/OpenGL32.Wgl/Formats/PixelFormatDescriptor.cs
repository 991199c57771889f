namespace OpenGL32.Wgl.Formats;

/// <summary>The PFD_* flags.</summary>
[Flags]
public enum FormatFlags : uint
{
    None = 0,
    DoubleBuffer = 0x1,
    DrawToWindow = 0x4,
    DrawToBitmap = 0x8,
    SupportGdi = 0x10,
    SupportOpenGL = 0x20,
    GenericFormat = 0x40,
    SwapCopy = 0x400,
    SupportComposition = 0x8000,
    DepthDontCare = 0x20000000,
    DoubleBufferDontCare = 0x40000000,
}

/// <summary>PIXELFORMATDESCRIPTOR. A LAYERPLANEDESCRIPTOR is its first 32 bytes, with the same meanings for the main plane.</summary>
[StructLayout(LayoutKind.Sequential)]
public struct PixelFormatDescriptor
{
    public const byte ColorIndexType = 1;

    public ushort Size;
    public ushort Version;
    public FormatFlags Flags;
    public byte PixelType;
    public byte ColorBits;
    public byte RedBits;
    public byte RedShift;
    public byte GreenBits;
    public byte GreenShift;
    public byte BlueBits;
    public byte BlueShift;
    public byte AlphaBits;
    public byte AlphaShift;
    public byte AccumBits;
    public byte AccumRedBits;
    public byte AccumGreenBits;
    public byte AccumBlueBits;
    public byte AccumAlphaBits;
    public byte DepthBits;
    public byte StencilBits;
    public byte AuxBuffers;
    public byte LayerType;
    public byte Reserved;
    public uint LayerMask;
    public uint VisibleMask;
    public uint DamageMask;

    public readonly bool IsColorIndex => PixelType == ColorIndexType;

    public readonly bool Has(FormatFlags flag) => (Flags & flag) != 0;

    public override readonly string ToString() =>
        $"{(IsColorIndex ? "colour index" : "RGBA")}, {(Has(FormatFlags.DoubleBuffer) ? "double" : "single")}-buffered"
        + $"{(Has(FormatFlags.DrawToWindow) ? ", window" : "")}{(Has(FormatFlags.DrawToBitmap) ? ", bitmap" : "")}"
        + $", colour {ColorBits}, alpha {AlphaBits}, depth {DepthBits}, stencil {StencilBits}, accumulation {AccumBits}"
        + $", flags 0x{(uint)Flags:X}";
}
