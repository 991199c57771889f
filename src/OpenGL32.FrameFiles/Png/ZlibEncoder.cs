using System.Buffers.Binary;

namespace OpenGL32.FrameFiles.Png;

/// <summary>
/// A small zlib (RFC 1950 and 1951) encoder: greedy matches within a block, and a Huffman code for each block.
/// The runtime's own would add zlib-ng to the native library, and its output differs between processors and versions.
/// </summary>
internal sealed class ZlibEncoder
{
    public const int MaxBlockBytes = 128 * 1024;

    private const int ZlibHeader = 0x0178;
    private const int DynamicBlock = 2;
    private const int EndOfBlock = 256;
    private const int FirstLengthSymbol = 257;
    private const int LiteralSymbols = 286;
    private const int DistanceSymbols = 30;
    private const int MaxDistance = 32768;
    private const int MaxMatch = 258;

    /// <summary>In filtered pixels, a shorter match costs more bits than its bytes do.</summary>
    private const int MinMatch = 6;

    private const int HashBits = 15;
    private const ulong HashMultiplier = 0x9E3779B97F4A7C15;
    private const int MaxHeaderBytes = 256;

    private readonly int[] lastPositions = new int[1 << HashBits];
    private readonly Match[] matches = new Match[MaxBlockBytes / MinMatch];
    private readonly byte[] output = new byte[2 * MaxBlockBytes + MaxHeaderBytes];
    private readonly HuffmanCode literals = new(LiteralSymbols);
    private readonly HuffmanCode distances = new(DistanceSymbols);
    private int outputLength;
    private ulong pendingBits;
    private int pendingCount;
    private uint adler;

    private static ReadOnlySpan<byte> CodeLengthOrder => [16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15];

    public void Start() => (pendingBits, pendingCount, adler) = (ZlibHeader, 16, Checksums.AdlerStart);

    /// <summary>The stream's next bytes, valid until the next call.</summary>
    public ReadOnlySpan<byte> Compress(ReadOnlySpan<byte> block, bool isLast)
    {
        outputLength = 0;
        adler = Checksums.Adler32(block, adler);
        var found = matches.AsSpan(0, FindMatches(block));
        literals.Counts[EndOfBlock]++;
        literals.Build();
        distances.Build();
        WriteHeader(isLast);

        var position = 0;
        foreach (var match in found)
        {
            WriteLiterals(block[position..match.Position]);
            Write(literals, LengthSymbol(match.Length));
            Write(distances, DistanceSymbol(match.Distance));
            position = match.Position + match.Length;
        }

        WriteLiterals(block[position..]);
        Write(literals, new Symbol(EndOfBlock));
        if (isLast)
        {
            WriteBits(0, -pendingCount & 7);
            WriteBits(BinaryPrimitives.ReverseEndianness(adler), 32);
        }

        return output.AsSpan(0, outputLength);
    }

    // RFC 1951, 3.2.5: lengths come four to each power of two, and distances two.
    private static Symbol LengthSymbol(int length) =>
        length == MaxMatch ? new Symbol(LiteralSymbols - 1) : Bucket(length - 3, FirstLengthSymbol, stepBits: 2);

    private static Symbol DistanceSymbol(int distance) => Bucket(distance - 1, firstSymbol: 0, stepBits: 1);

    private static Symbol Bucket(int value, int firstSymbol, int stepBits)
    {
        var extraBits = 0;
        while (value >> (extraBits + stepBits) > 1) extraBits++;
        return new Symbol(firstSymbol + (extraBits << stepBits) + (value >> extraBits), (uint)(value & ((1 << extraBits) - 1)), extraBits);
    }

    private int FindMatches(ReadOnlySpan<byte> block)
    {
        lastPositions.AsSpan().Fill(-MaxDistance - 1);
        var count = 0;
        for (var position = 0; position < block.Length;)
        {
            var match = MatchAt(block, position);
            if (match.Length < MinMatch)
            {
                literals.Counts[block[position++]]++;
                continue;
            }

            matches[count++] = match;
            literals.Counts[LengthSymbol(match.Length).Value]++;
            distances.Counts[DistanceSymbol(match.Distance).Value]++;
            position += match.Length;
        }

        return count;
    }

    private Match MatchAt(ReadOnlySpan<byte> block, int position)
    {
        var ahead = block.Slice(position, Math.Min(MaxMatch, block.Length - position));
        if (!BinaryPrimitives.TryReadUInt64LittleEndian(ahead, out var next)) return default;

        ref var last = ref lastPositions[(int)((next << (64 - 8 * MinMatch)) * HashMultiplier >> (64 - HashBits))];
        var distance = position - last;
        last = position;
        return distance > MaxDistance ? default : new Match(position, ahead.CommonPrefixLength(block[(position - distance)..]), distance);
    }

    // RFC 1951, 3.2.7. Each code length goes out in four bits; packing them would save about a hundred bytes a block.
    private void WriteHeader(bool isLast)
    {
        const int LengthBits = 4;
        WriteBits(isLast ? 1u : 0, 1);
        WriteBits(DynamicBlock, 2);
        WriteBits(LiteralSymbols - FirstLengthSymbol, 5);
        WriteBits(DistanceSymbols - 1, 5);
        WriteBits((uint)CodeLengthOrder.Length - 4, 4);
        foreach (var symbol in CodeLengthOrder) WriteBits(symbol < 1 << LengthBits ? LengthBits : 0u, 3);
        foreach (var length in literals.Lengths) WriteBits(HuffmanCode.Reverse(length, LengthBits), LengthBits);
        foreach (var length in distances.Lengths) WriteBits(HuffmanCode.Reverse(length, LengthBits), LengthBits);
    }

    private void WriteLiterals(ReadOnlySpan<byte> bytes)
    {
        foreach (var value in bytes) WriteBits(literals.Codes[value], literals.Lengths[value]);
    }

    private void Write(HuffmanCode code, Symbol symbol)
    {
        WriteBits(code.Codes[symbol.Value], code.Lengths[symbol.Value]);
        WriteBits(symbol.Extra, symbol.ExtraBits);
    }

    private void WriteBits(uint bits, int count)
    {
        pendingBits |= (ulong)bits << pendingCount;
        for (pendingCount += count; pendingCount >= 8; pendingCount -= 8, pendingBits >>= 8) output[outputLength++] = (byte)pendingBits;
    }

    private readonly record struct Match(int Position, int Length, int Distance);

    private readonly record struct Symbol(int Value, uint Extra = 0, int ExtraBits = 0);
}
