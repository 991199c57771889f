namespace OpenGL32.Unix.X11;

// Xlib's structures. C's long, and so every resource ID, is as wide as a pointer.

internal enum XVisualClass
{
    PseudoColor = 3,
    TrueColor = 4,
}

[StructLayout(LayoutKind.Sequential)]
internal struct XVisualInfo
{
    public nint Visual;
    public nuint Id;
    public int Screen;
    public int Depth;
    public XVisualClass Class;
    public nuint RedMask;
    public nuint GreenMask;
    public nuint BlueMask;
    public int ColormapSize;
    public int BitsPerComponent;
}

[StructLayout(LayoutKind.Sequential)]
internal unsafe struct XImage
{
    private const int WordBits = 32;

    public int Width;
    public int Height;
    public int Offset;
    public int Format;
    public byte* Data;
    public int ByteOrder;
    public int BitmapUnit;
    public int BitmapBitOrder;
    public int BitmapPad;
    public int Depth;
    public int RowBytes;
    public int BitsPerPixel;
    public nuint RedMask;
    public nuint GreenMask;
    public nuint BlueMask;
    public XShmSegmentInfo* Segment;
    public fixed long Functions[6];

    /// <summary>An image of whole pixels, in the byte order of this machine.</summary>
    public static XImage Describe(byte* data, int pitch, int rows, int depth, int pixelBytes) => new()
    {
        Width = pitch,
        Height = rows,
        Format = Xlib.ZPixmap,
        Data = data,
        BitmapUnit = WordBits,
        BitmapPad = WordBits,
        Depth = depth,
        RowBytes = pitch * pixelBytes,
        BitsPerPixel = pixelBytes * 8,
    };
}

[StructLayout(LayoutKind.Sequential)]
internal struct XShmSegmentInfo
{
    public nuint Id;
    public int SystemId;
    public nint Address;
    public int IsReadOnly;
}

/// <summary>Padded to the size of XEvent, which a handler may copy.</summary>
[StructLayout(LayoutKind.Sequential, Size = 192)]
internal struct XErrorEvent
{
    public int Type;
    public nint Display;
    public nuint Resource;
    public nuint Serial;
    public byte Code;
    public byte MajorRequest;
    public byte MinorRequest;
}

/// <summary>The start of an error as it comes from the server.</summary>
[StructLayout(LayoutKind.Sequential)]
internal struct XWireError
{
    public byte Type;
    public byte Code;
    public ushort Sequence;
}

[StructLayout(LayoutKind.Sequential)]
internal struct XCharacter
{
    public short LeftBearing;
    public short RightBearing;
    public short Advance;
    public short Ascent;
    public short Descent;
    public ushort Attributes;

    public readonly int Width => RightBearing - LeftBearing;

    public readonly int Height => Ascent + Descent;
}

[StructLayout(LayoutKind.Sequential)]
internal unsafe struct XFont
{
    public nint ExtensionData;
    public nuint Id;
    public uint Direction;
    public uint FirstColumn;
    public uint LastColumn;
    public uint FirstRow;
    public uint LastRow;
    public int HasAllCharacters;
    public uint DefaultCharacter;
    public int PropertyCount;
    public nint Properties;
    public XCharacter Smallest;
    public XCharacter Largest;
    public XCharacter* Characters;
}

internal readonly record struct XGeometry(int Width, int Height, int Depth);
