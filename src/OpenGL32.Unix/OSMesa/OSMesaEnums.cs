namespace OpenGL32.Unix.OSMesa;

/// <summary>The order of the components in the program's buffer.</summary>
internal enum OSMesaFormat
{
    Bgra = 0x1,
    Argb = 0x2,
    Bgr = 0x4,
    Rgb565 = 0x5,
    ColorIndex = 0x1900,
    Rgb = 0x1907,
    Rgba = 0x1908,
}

/// <summary>The type of a component in the program's buffer.</summary>
internal enum OSMesaType
{
    UnsignedByte = 0x1401,
    UnsignedShort = 0x1403,
    Float = 0x1406,
    UnsignedShort565 = 0x8363,
}

/// <summary>The parameter names and attribute values of osmesa.h.</summary>
internal enum OSMesaName
{
    RowLength = 0x10,
    YUp = 0x11,
    Width = 0x20,
    Height = 0x21,
    Format = 0x22,
    Type = 0x23,
    MaxWidth = 0x24,
    MaxHeight = 0x25,
    DepthBits = 0x30,
    StencilBits = 0x31,
    AccumBits = 0x32,
    Profile = 0x33,
    CompatibilityProfile = 0x35,
    MajorVersion = 0x36,
    MinorVersion = 0x37,

    /// <summary>Our own, as osmesa.h has no way to ask for multisampling: GL_SAMPLES.</summary>
    Samples = 0x80A9,
}
