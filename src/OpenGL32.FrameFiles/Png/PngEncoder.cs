using System.Buffers.Binary;
using System.Text;

namespace OpenGL32.FrameFiles.Png;

/// <summary>Fills one row with red, green, blue and, if asked for, alpha. Row 0 is the top one.</summary>
public delegate void PngRowSource(int y, Span<byte> row);

/// <summary>
/// Writes 8-bit PNG files whose bytes depend on nothing but the pixels. It holds two rows and one block, whatever the size.
/// </summary>
public sealed class PngEncoder
{
    private const byte TrueColor = 2;
    private const byte TrueColorWithAlpha = 6;
    private const byte PaethFilter = 4;

    private readonly ZlibEncoder zlib = new();
    private readonly byte[] block = new byte[ZlibEncoder.MaxBlockBytes];
    private int blockLength;

    public static ReadOnlySpan<byte> Signature => [0x89, (byte)'P', (byte)'N', (byte)'G', 0x0D, 0x0A, 0x1A, 0x0A];

    public void Write(Stream stream, int width, int height, bool hasAlpha, int? imageVersion, PngRowSource source)
    {
        Span<byte> header = [0, 0, 0, 0, 0, 0, 0, 0, 8, hasAlpha ? TrueColorWithAlpha : TrueColor, 0, 0, 0];
        BinaryPrimitives.WriteInt32BigEndian(header, width);
        BinaryPrimitives.WriteInt32BigEndian(header[4..], height);
        stream.Write(Signature);
        WriteChunk(stream, "IHDR"u8, header);
        if (imageVersion is { } version) WriteChunk(stream, "tEXt"u8, Encoding.UTF8.GetBytes($"{ImageVersion.Keyword}\0{version}"));

        // Each row starts with a pixel of zeros, which the filter sees to the left of the first one.
        var channels = hasAlpha ? 4 : 3;
        var row = new byte[(width + 1) * channels];
        var above = new byte[row.Length];
        zlib.Start();
        blockLength = 0;
        for (var y = 0; y < height; y++, (row, above) = (above, row))
        {
            source(y, row.AsSpan(channels));
            Append(stream, PaethFilter);
            for (var index = channels; index < row.Length; index++)
            {
                Append(stream, (byte)(row[index] - Paeth(row[index - channels], above[index], above[index - channels])));
            }
        }

        WriteBlock(stream, isLast: true);
        WriteChunk(stream, "IEND"u8, []);
    }

    // PNG, 9.4: the neighbour nearest to left + above - corner.
    private static int Paeth(int left, int above, int corner)
    {
        var fromLeft = Math.Abs(above - corner);
        var fromAbove = Math.Abs(left - corner);
        var fromCorner = Math.Abs(left + above - 2 * corner);
        return fromLeft <= fromAbove && fromLeft <= fromCorner ? left : fromAbove <= fromCorner ? above : corner;
    }

    private static void WriteChunk(Stream stream, ReadOnlySpan<byte> type, ReadOnlySpan<byte> data)
    {
        Span<byte> number = stackalloc byte[sizeof(uint)];
        BinaryPrimitives.WriteInt32BigEndian(number, data.Length);
        stream.Write(number);
        stream.Write(type);
        stream.Write(data);
        BinaryPrimitives.WriteUInt32BigEndian(number, Checksums.Crc32(data, Checksums.Crc32(type)));
        stream.Write(number);
    }

    private void Append(Stream stream, byte value)
    {
        if (blockLength == block.Length) WriteBlock(stream, isLast: false);
        block[blockLength++] = value;
    }

    private void WriteBlock(Stream stream, bool isLast)
    {
        WriteChunk(stream, "IDAT"u8, zlib.Compress(block.AsSpan(0, blockLength), isLast));
        blockLength = 0;
    }
}
