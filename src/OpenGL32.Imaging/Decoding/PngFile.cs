using System.Globalization;
using System.Text;
using OpenGL32.FrameFiles;
using OpenGL32.FrameFiles.Png;
using static System.Buffers.Binary.BinaryPrimitives;

namespace OpenGL32.Imaging.Decoding;

/// <summary>A PNG file's chunks: each a length, a type, data and a CRC.</summary>
internal static class PngFile
{
    private const int FieldBytes = 4;
    private const int FrameBytes = 3 * FieldBytes;

    private static readonly byte[] VersionPrefix = Encoding.ASCII.GetBytes($"tEXt{ImageVersion.Keyword}\0");

    public static (long Width, long Height) ReadSize(ReadOnlySpan<byte> head)
    {
        var header = head[(PngEncoder.Signature.Length + FieldBytes)..];
        if (!header.StartsWith("IHDR"u8)) throw new InvalidDataException("it does not start with a PNG header");
        return (ReadUInt32BigEndian(header[FieldBytes..]), ReadUInt32BigEndian(header[(2 * FieldBytes)..]));
    }

    /// <summary>Checks that every chunk is whole, and returns the image version if one carries it.</summary>
    public static int? Check(ReadOnlySpan<byte> file)
    {
        int? version = null;
        for (var offset = PngEncoder.Signature.Length; ;)
        {
            var rest = file[offset..];
            if (rest.Length < FrameBytes || ReadUInt32BigEndian(rest) > rest.Length - FrameBytes) throw PictureReader.CutShort();

            var typeAndData = rest.Slice(FieldBytes, FieldBytes + ReadInt32BigEndian(rest));
            if (Checksums.Crc32(typeAndData) != ReadUInt32BigEndian(rest[(FieldBytes + typeAndData.Length)..]))
            {
                throw new InvalidDataException($"it is damaged: the chunk at byte {offset} fails its checksum");
            }

            if (typeAndData.StartsWith("IEND"u8)) return version;
            if (typeAndData.StartsWith(VersionPrefix)
                && int.TryParse(typeAndData[VersionPrefix.Length..], CultureInfo.InvariantCulture, out var number))
            {
                version = number;
            }

            offset += typeAndData.Length + 2 * FieldBytes;
        }
    }
}
