namespace OpenGL32.FrameFiles.Png;

/// <summary>One of a deflate block's two prefix codes, fitted to how often the block uses each symbol.</summary>
internal sealed class HuffmanCode(int symbols)
{
    private const int MaxLength = 15;

    private readonly int[] weights = new int[2 * symbols];
    private readonly int[] parents = new int[2 * symbols];
    private readonly int[] roots = new int[symbols];

    public int[] Counts { get; } = new int[symbols];

    public byte[] Lengths { get; } = new byte[symbols];

    /// <summary>Each symbol's code, first bit lowest.</summary>
    public uint[] Codes { get; } = new uint[symbols];

    public static uint Reverse(uint code, int length)
    {
        var reversed = 0u;
        for (var bit = 0; bit < length; bit++) reversed = (reversed << 1) | ((code >> bit) & 1);
        return reversed;
    }

    /// <summary>Turns <see cref="Counts"/> into codes, and clears it for the next block.</summary>
    public void Build()
    {
        // Strict decoders refuse a code with fewer than two symbols.
        Counts[0]++;
        Counts[1]++;
        while (!TryAssignLengths())
        {
            // Flatter counts give a shallower tree.
            for (var symbol = 0; symbol < symbols; symbol++) Counts[symbol] = (Counts[symbol] + 1) / 2;
        }

        // RFC 1951, 3.2.2: codes rise with length, then with the symbol.
        var next = 0u;
        for (var length = 1; length <= MaxLength; length++, next <<= 1)
        {
            for (var symbol = 0; symbol < symbols; symbol++)
            {
                if (Lengths[symbol] == length) Codes[symbol] = Reverse(next++, length);
            }
        }

        Counts.AsSpan().Clear();
    }

    private bool TryAssignLengths()
    {
        Counts.CopyTo(weights, 0);
        parents.AsSpan().Clear();
        var rootCount = 0;
        for (var symbol = 0; symbol < symbols; symbol++)
        {
            if (Counts[symbol] > 0) roots[rootCount++] = symbol;
        }

        for (var node = symbols; rootCount > 1; node++)
        {
            var first = TakeLightest(ref rootCount);
            var second = TakeLightest(ref rootCount);
            weights[node] = weights[first] + weights[second];
            parents[first] = parents[second] = node;
            roots[rootCount++] = node;
        }

        for (var symbol = 0; symbol < symbols; symbol++)
        {
            var depth = 0;
            for (var node = symbol; parents[node] != 0; node = parents[node]) depth++;
            if (depth > MaxLength) return false;
            Lengths[symbol] = (byte)depth;
        }

        return true;
    }

    private int TakeLightest(ref int rootCount)
    {
        var lightest = 0;
        for (var index = 1; index < rootCount; index++)
        {
            if (weights[roots[index]] < weights[roots[lightest]]) lightest = index;
        }

        var node = roots[lightest];
        roots[lightest] = roots[--rootCount];
        return node;
    }
}
