using System.Numerics;

namespace OpenGL32.Unix;

/// <summary>Converts rows of 16-bit pixels. The engine has dithered already, so packing only drops bits.</summary>
internal static unsafe class Rgb565
{
    private const uint RedMask = 0xF800, GreenMask = 0x07E0, BlueMask = 0x001F;
    private const uint Opaque = 0xFF000000;

    public static void Pack(uint* pixels, ushort* row, int width)
    {
        var x = 0;
        for (; x + Vector<ushort>.Count <= width; x += Vector<ushort>.Count)
            Vector.Narrow(Pack(Vector.Load(pixels + x)), Pack(Vector.Load(pixels + x + Vector<uint>.Count))).Store(row + x);
        for (; x < width; x++)
            row[x] = (ushort)Pack(new Vector<uint>(pixels[x]))[0];
    }

    public static void Unpack(ushort* row, uint* pixels, int width)
    {
        for (var x = 0; x < width; x++)
        {
            uint red = (row[x] & RedMask) >> 11, green = (row[x] & GreenMask) >> 5, blue = row[x] & BlueMask;
            pixels[x] = Opaque | (red << 3 | red >> 2) << 16 | (green << 2 | green >> 4) << 8 | blue << 3 | blue >> 2;
        }
    }

    /// <summary>Like <see cref="Unpack"/>, but a pixel that would pack to the row's value stays as it is.</summary>
    public static void UnpackChanged(ushort* row, uint* pixels, int width)
    {
        for (var x = 0; x < width; x++)
        {
            if (Pack(new Vector<uint>(pixels[x]))[0] != row[x]) Unpack(row + x, pixels + x, 1);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<uint> Pack(Vector<uint> pixels) =>
        (pixels >> 8 & new Vector<uint>(RedMask)) | (pixels >> 5 & new Vector<uint>(GreenMask)) | (pixels >> 3 & new Vector<uint>(BlueMask));
}
