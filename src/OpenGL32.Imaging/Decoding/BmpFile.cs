using System.Runtime.InteropServices;
using static System.Buffers.Binary.BinaryPrimitives;

namespace OpenGL32.Imaging.Decoding;

/// <summary>
/// Checks a BMP file's layout, and restates it in the forms that stb_image reads well: one header type, no gap before the pixels,
/// a full palette and no run-length coding.
/// </summary>
internal static class BmpFile
{
    public const int ShortestHeaders = FileHeaderBytes + CoreHeaderBytes;

    private const int FileHeaderBytes = 14;
    private const int PixelOffsetAt = 10;
    private const int CoreHeaderBytes = 12;
    private const int InfoHeaderBytes = 40;
    private const int V4HeaderBytes = 108;
    private const int ColorMaskBytes = 12;
    private const int AllMaskBytes = 16;

    private enum Compression
    {
        None,
        RunLength8,
        RunLength4,
        BitFields,
    }

    public static ReadOnlySpan<byte> Signature => "BM"u8;

    public static (long Width, long Height) ReadSize(ReadOnlySpan<byte> head)
    {
        var header = ReadHeader(head);
        return (header.Width, Math.Abs((long)header.Height));
    }

    public static byte[] Prepare(ReadOnlySpan<byte> file)
    {
        var header = ReadHeader(file);
        var pixelOffset = ReadUInt32LittleEndian(file[PixelOffsetAt..]);
        if (pixelOffset > file.Length) throw PictureReader.CutShort();
        if (pixelOffset < FileHeaderBytes + header.Size) throw new InvalidDataException("its pixels overlap its header");

        var pixels = file[(int)pixelOffset..];
        var palette = header.BitCount <= 8 ? ReadPalette(file[(FileHeaderBytes + header.Size)..(int)pixelOffset], header.Size) : [];
        var masks = ReadOnlySpan<byte>.Empty;
        switch (header.Compression, header.BitCount)
        {
            case (Compression.None, 1 or 4 or 8 or 16 or 24 or 32):
                break;
            case (Compression.BitFields, 16 or 32) when pixelOffset >= FileHeaderBytes + InfoHeaderBytes + ColorMaskBytes:
                masks = file.Slice(
                    FileHeaderBytes + InfoHeaderBytes, header.Size >= InfoHeaderBytes + AllMaskBytes ? AllMaskBytes : ColorMaskBytes);
                break;
            case (Compression.RunLength8, 8) or (Compression.RunLength4, 4):
                pixels = ExpandRuns(pixels, header);
                header = header with { BitCount = 8, Compression = Compression.None };
                break;
            default:
                throw new InvalidDataException(
                    $"BMP compression {header.Compression:D} with {header.BitCount} bits a pixel is not supported");
        }

        var pixelBytes = RowBytes(header.Width, header.BitCount) * Math.Abs(header.Height);
        if (pixels.Length < pixelBytes) throw PictureReader.CutShort();
        return Assemble(header, masks, palette, pixels[..pixelBytes]);
    }

    private static int RowBytes(int width, int bitCount) => (width * bitCount + 31) / 32 * 4;

    private static Header ReadHeader(ReadOnlySpan<byte> file)
    {
        Span<byte> bytes = stackalloc byte[InfoHeaderBytes];
        file[FileHeaderBytes..Math.Min(file.Length, FileHeaderBytes + InfoHeaderBytes)].CopyTo(bytes);
        var shorts = MemoryMarshal.Cast<byte, ushort>(bytes);
        return ReadInt32LittleEndian(bytes) switch
        {
            CoreHeaderBytes => new Header(CoreHeaderBytes, shorts[2], shorts[3], shorts[4], shorts[5], Compression.None),
            >= InfoHeaderBytes and <= byte.MaxValue => MemoryMarshal.Read<Header>(bytes),
            _ => throw new InvalidDataException("it starts like a BMP file, but has no BMP header"),
        };
    }

    private static byte[] ReadPalette(ReadOnlySpan<byte> entries, int headerSize)
    {
        const int Colors = 256;
        var entryBytes = headerSize == CoreHeaderBytes ? 3 : 4;
        if (entries.Length < entryBytes) throw new InvalidDataException("it has no palette");
        var palette = new byte[Colors * 4];
        for (var index = 0; index < Math.Min(Colors, entries.Length / entryBytes); index++)
        {
            entries.Slice(index * entryBytes, 3).CopyTo(palette.AsSpan(index * 4));
        }

        return palette;
    }

    /// <summary>Gives one index a byte. Pixels that the runs skip get index 0.</summary>
    private static byte[] ExpandRuns(ReadOnlySpan<byte> runs, Header header)
    {
        const byte EndOfRow = 0, EndOfPicture = 1, Move = 2;
        var (rowBytes, rows, isPacked) = (RowBytes(header.Width, 8), Math.Abs(header.Height), header.BitCount == 4);
        var indices = new byte[rowBytes * rows];
        var (x, y) = (0L, 0);
        while (y < rows)
        {
            switch (Take(ref runs, 2))
            {
                case [0, EndOfPicture]:
                    return indices;
                case [0, EndOfRow]:
                    (x, y) = (0, y + 1);
                    break;
                case [0, Move]:
                    var step = Take(ref runs, 2);
                    (x, y) = (x + step[0], y + step[1]);
                    break;
                case [0, var count]:
                    var literal = Take(ref runs, (count * header.BitCount + 15) / 16 * 2);
                    for (var index = 0; index < count; index++) Put(literal[isPacked ? index / 2 : index], index);
                    break;
                case [var count, var value]:
                    for (var index = 0; index < count; index++) Put(value, index);
                    break;
            }
        }

        return indices;

        void Put(byte value, int index)
        {
            if (x < header.Width) indices[y * rowBytes + x] = (byte)(!isPacked ? value : index % 2 == 0 ? value >> 4 : value & 0xF);
            x++;
        }
    }

    private static ReadOnlySpan<byte> Take(ref ReadOnlySpan<byte> bytes, int count)
    {
        if (bytes.Length < count) throw PictureReader.CutShort();
        var taken = bytes[..count];
        bytes = bytes[count..];
        return taken;
    }

    private static byte[] Assemble(Header header, ReadOnlySpan<byte> masks, ReadOnlySpan<byte> palette, ReadOnlySpan<byte> pixels)
    {
        // Without masks the fourth byte of a 32-bit pixel is unused, though stb_image would take it for alpha.
        if (masks.IsEmpty && header.BitCount == 32)
        {
            masks = MemoryMarshal.AsBytes<uint>([0xFF0000, 0xFF00, 0xFF]).ToArray();
            header = header with { Compression = Compression.BitFields };
        }

        var paletteOffset = FileHeaderBytes + V4HeaderBytes;
        var file = new byte[paletteOffset + palette.Length + pixels.Length];
        Signature.CopyTo(file);
        WriteInt32LittleEndian(file.AsSpan(PixelOffsetAt), paletteOffset + palette.Length);
        MemoryMarshal.Cast<byte, Header>(file.AsSpan(FileHeaderBytes))[0] = header with { Size = V4HeaderBytes };
        masks.CopyTo(file.AsSpan(FileHeaderBytes + InfoHeaderBytes));
        palette.CopyTo(file.AsSpan(paletteOffset));
        pixels.CopyTo(file.AsSpan(paletteOffset + palette.Length));
        return file;
    }

    /// <summary>The start of a BITMAPINFOHEADER. A negative height means that the top row comes first.</summary>
    private readonly record struct Header(int Size, int Width, int Height, ushort Planes, ushort BitCount, Compression Compression);
}
