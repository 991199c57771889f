namespace OpenGL32.Wgl.Native;

/// <summary>POINT.</summary>
internal record struct Point(int X, int Y);

/// <summary>RECT.</summary>
internal record struct Rectangle(int Left, int Top, int Right, int Bottom)
{
    public readonly int Width => Right - Left;

    public readonly int Height => Bottom - Top;
}

/// <summary>BITMAPINFOHEADER.</summary>
[StructLayout(LayoutKind.Sequential)]
internal struct BitmapHeader
{
    public int Size;
    public int Width;
    public int Height;
    public short Planes;
    public short BitsPerPixel;
    public int Compression;
    public int ImageBytes;
    public Point PixelsPerMeter;
    public int ColorsUsed;
    public int ColorsImportant;

    /// <summary>An uncompressed image, which is top-down if the height is negative.</summary>
    public static BitmapHeader Describe(int width, int height, int bitsPerPixel) =>
        new() { Size = Unsafe.SizeOf<BitmapHeader>(), Width = width, Height = height, Planes = 1, BitsPerPixel = (short)bitsPerPixel };
}

/// <summary>BITMAPINFO, with room for a whole colour table.</summary>
[StructLayout(LayoutKind.Sequential)]
internal unsafe struct BitmapInfo
{
    public const int MaxColors = 256;

    public BitmapHeader Header;
    public fixed uint Colors[MaxColors];
}

/// <summary>DIBSECTION. For a device-dependent bitmap GDI fills only the leading BITMAP, whose bits are null.</summary>
[StructLayout(LayoutKind.Sequential)]
internal unsafe struct BitmapDescription
{
    public int Type;
    public int Width;
    public int Height;
    public int RowBytes;
    public short Planes;
    public short BitsPerPixel;
    public void* Bits;
    public BitmapHeader Header;
    public uint RedMask;
    public uint GreenMask;
    public uint BlueMask;
    public nint Section;
    public uint Offset;

    /// <summary>The bitmap in a memory DC now. False if the DC is gone or holds a monochrome bitmap, as a new DC does.</summary>
    public static bool TryGetSelected(nint dc, out BitmapDescription description)
    {
        BitmapDescription found = default;
        var bitmap = Gdi32.GetObjectType(dc) == Gdi32.ObjectMemoryDC ? Gdi32.GetCurrentObject(dc, Gdi32.ObjectBitmap) : 0;
        var exists = bitmap != 0 && Gdi32.GetObjectW(bitmap, sizeof(BitmapDescription), &found) != 0;
        description = found;
        return exists && found.BitsPerPixel > 1;
    }
}
