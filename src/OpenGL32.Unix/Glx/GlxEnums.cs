namespace OpenGL32.Unix.Glx;

/// <summary>The attribute names of glx.h and of the extensions that we have or that toolkits name without asking.</summary>
internal enum GlxName
{
    UseGl = 1,
    BufferSize = 2,
    Level = 3,
    Rgba = 4,
    DoubleBuffer = 5,
    Stereo = 6,
    AuxBuffers = 7,
    RedSize = 8,
    GreenSize = 9,
    BlueSize = 10,
    AlphaSize = 11,
    DepthSize = 12,
    StencilSize = 13,
    AccumRedSize = 14,
    AccumGreenSize = 15,
    AccumBlueSize = 16,
    AccumAlphaSize = 17,
    Caveat = 0x20,
    VisualType = 0x22,
    TransparentType = 0x23,
    TransparentIndex = 0x24,
    TransparentRed = 0x25,
    TransparentGreen = 0x26,
    TransparentBlue = 0x27,
    TransparentAlpha = 0x28,
    MajorVersion = 0x2091,
    MinorVersion = 0x2092,
    ContextFlags = 0x2094,
    SrgbCapable = 0x20B2,
    SwapInterval = 0x20F1,
    MaxSwapInterval = 0x20F2,
    VisualId = 0x800B,
    Screen = 0x800C,
    DrawableType = 0x8010,
    RenderType = 0x8011,
    XRenderable = 0x8012,
    ConfigId = 0x8013,
    MaxPbufferWidth = 0x8016,
    MaxPbufferHeight = 0x8017,
    MaxPbufferPixels = 0x8018,
    PreservedContents = 0x801B,
    LargestPbuffer = 0x801C,
    Width = 0x801D,
    Height = 0x801E,
    EventMask = 0x801F,
    PbufferHeight = 0x8040,
    PbufferWidth = 0x8041,
    ProfileMask = 0x9126,
    SampleBuffers = 100000,
    Samples = 100001,
}

/// <summary>Values of attributes, and the results of functions that return a status.</summary>
internal static class GlxValue
{
    public const int DontCare = -1;
    public const int None = 0x8000, TrueColor = 0x8002, PseudoColor = 0x8004;
    public const int RgbaType = 0x8014, ColorIndexType = 0x8015;
    public const int RgbaBit = 1, ColorIndexBit = 2;
    public const int WindowBit = 1, PixmapBit = 2, PbufferBit = 4;
    public const int Success = 0, BadAttribute = 2, BadVisual = 4, BadContext = 5, BadValue = 6;
}

/// <summary>X's own error codes, and from <see cref="FirstGlx"/> on, GLX's offsets from the extension's first code.</summary>
internal enum GlxError
{
    BadValue = 2,
    BadWindow = 3,
    BadPixmap = 4,
    BadFont = 7,
    BadMatch = 8,
    BadAccess = 10,
    BadAlloc = 11,
    FirstGlx = 0x100,
    GlxBadContext = FirstGlx,
    GlxBadContextState = FirstGlx + 1,
    GlxBadDrawable = FirstGlx + 2,
    GlxBadPixmap = FirstGlx + 3,
    GlxBadConfig = FirstGlx + 9,
    GlxBadPbuffer = FirstGlx + 10,
    GlxBadWindow = FirstGlx + 12,
    GlxBadProfile = FirstGlx + 13,
}

/// <summary>The protocol's numbers of the requests, which an error names.</summary>
internal enum GlxRequest
{
    CreateContext = 3,
    DestroyContext = 4,
    IsDirect = 6,
    CopyContext = 10,
    UseXFont = 12,
    VendorPrivate = 16,
    CreatePixmap = 22,
    DestroyPixmap = 23,
    CreateNewContext = 24,
    MakeContextCurrent = 26,
    CreatePbuffer = 27,
    DestroyPbuffer = 28,
    GetDrawableAttributes = 29,
    ChangeDrawableAttributes = 30,
    CreateWindow = 31,
    DestroyWindow = 32,
    CreateContextAttribs = 34,
}
