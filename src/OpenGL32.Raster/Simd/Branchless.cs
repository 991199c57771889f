namespace OpenGL32.Raster.Simd;

/// <summary>
/// Integer choices by arithmetic, for values whose differences do not overflow. The compiler uses no conditional moves inside loops,
/// and on geometry a branch is wrong half of the time.
/// </summary>
public static class Branchless
{
    [MethodImpl(AggressiveInlining)]
    public static int Min(int left, int right) => right + ((left - right) & ((left - right) >> 31));

    [MethodImpl(AggressiveInlining)]
    public static int Max(int left, int right) => left - ((left - right) & ((left - right) >> 31));

    [MethodImpl(AggressiveInlining)]
    public static int Abs(int value) => (value ^ (value >> 31)) - (value >> 31);

    /// <summary>All bits set if the first is less, else none.</summary>
    [MethodImpl(AggressiveInlining)]
    public static int IsLess(int left, int right) => (left - right) >> 31;
}
