namespace OpenGL32.Raster;

/// <summary>The outcomes for which a test passes.</summary>
[Flags]
public enum CompareFunction : byte
{
    Never = 0,
    Less = 1,
    Equal = 2,
    Greater = 4,
    Always = Less | Equal | Greater,
}

/// <summary>
/// Any of the eight compare functions in three instructions. The differences that pass form one interval modulo 2^32, so the test
/// shifts that interval to the bottom of the signed range and compares with its end.
/// </summary>
public readonly struct Comparison
{
    internal readonly int Shift;
    internal readonly int End;

    public Comparison(CompareFunction function)
    {
        const uint half = 1u << 31;
        var (start, length) = function switch
        {
            CompareFunction.Less => (half, half),
            CompareFunction.Less | CompareFunction.Equal => (half, half + 1),
            CompareFunction.Equal => (0u, 1u),
            CompareFunction.Greater | CompareFunction.Equal => (0u, half),
            CompareFunction.Greater => (1u, half - 1),
            CompareFunction.Less | CompareFunction.Greater => (1u, uint.MaxValue),
            CompareFunction.Always => (half + 1, uint.MaxValue),
            _ => (0u, 0u),
        };
        Shift = (int)(half - start);
        End = (int)(half + length);
    }

    internal bool AlwaysPasses => Shift == -1 && End == int.MaxValue;

    /// <summary>All bits set if one value passes, else none.</summary>
    [MethodImpl(AggressiveInlining)]
    internal int Passes(int incoming, int stored) => -Unsafe.BitCast<bool, byte>(End > incoming - stored + Shift);

    /// <summary>Both values must be within 0 to 2^30.</summary>
    [MethodImpl(AggressiveInlining)]
    internal static Vector<int> Passes(Vector<int> incoming, Vector<int> stored, Vector<int> shift, Vector<int> end) =>
        Vector.GreaterThan(end, incoming - stored + shift);
}
