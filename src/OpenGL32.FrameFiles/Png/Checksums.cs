namespace OpenGL32.FrameFiles.Png;

public static class Checksums
{
    public const uint AdlerStart = 1;

    private const uint CrcPolynomial = 0xEDB88320;
    private const uint AdlerModulus = 65521;

    /// <summary>The most bytes that can be summed before the 32-bit sums must be reduced.</summary>
    private const int AdlerRun = 5552;

    private static readonly uint[] CrcTable = BuildCrcTable();

    /// <summary>The CRC of a PNG chunk. Pass an earlier result to go on from it.</summary>
    public static uint Crc32(ReadOnlySpan<byte> bytes, uint before = 0)
    {
        var crc = ~before;
        foreach (var value in bytes) crc = CrcTable[(byte)crc ^ value] ^ (crc >> 8);
        return ~crc;
    }

    /// <summary>The checksum that ends a zlib stream (RFC 1950, 8.2).</summary>
    public static uint Adler32(ReadOnlySpan<byte> bytes, uint before)
    {
        var (low, high) = (before & 0xFFFF, before >> 16);
        for (var start = 0; start < bytes.Length; start += AdlerRun)
        {
            foreach (var value in bytes.Slice(start, Math.Min(AdlerRun, bytes.Length - start)))
            {
                low += value;
                high += low;
            }

            (low, high) = (low % AdlerModulus, high % AdlerModulus);
        }

        return (high << 16) | low;
    }

    private static uint[] BuildCrcTable()
    {
        var table = new uint[256];
        for (var index = 0u; index < table.Length; index++)
        {
            var crc = index;
            for (var bit = 0; bit < 8; bit++) crc = (crc >> 1) ^ ((crc & 1) * CrcPolynomial);
            table[index] = crc;
        }

        return table;
    }
}
