namespace OpenGL32.Raster.Simd;

/// <summary>Loads a texel, or two neighbours, for each lane. Plain loads and blends beat the gather instruction on most processors.</summary>
internal static unsafe class TexelLoads
{
    [MethodImpl(AggressiveInlining)]
    public static Vector<int> Single(uint* texels, uint* offsets)
    {
        if (!Lanes.AreEight)
        {
            var low = Sse2.UnpackLow(Sse2.LoadScalarVector128(texels + offsets[0]), Sse2.LoadScalarVector128(texels + offsets[1]));
            var high = Sse2.UnpackLow(Sse2.LoadScalarVector128(texels + offsets[2]), Sse2.LoadScalarVector128(texels + offsets[3]));
            return Sse2.UnpackLow(low.AsInt64(), high.AsInt64()).AsInt32().AsVector();
        }

        return Avx2.Blend(
            Avx2.Blend(TwoSingles(texels, offsets), TwoSingles(texels, offsets + 2), 0b11001100),
            Avx2.Blend(TwoSingles(texels, offsets + 4), TwoSingles(texels, offsets + 6), 0b11001100),
            0b11110000).AsInt32().AsVector();
    }

    /// <summary>Whether each four lanes have consecutive offsets.</summary>
    [MethodImpl(AggressiveInlining)]
    public static bool AreRows(Vector<int> offsets) => Lanes.AreEight
        ? offsets.AsVector256() - Avx2.Shuffle(offsets.AsVector256(), 0) == Vector256.Create(0, 1, 2, 3, 0, 1, 2, 3)
        : offsets.AsVector128() - Sse2.Shuffle(offsets.AsVector128(), 0) == Vector128<int>.Indices;

    /// <summary><see cref="Single"/> for such offsets.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Vector<int> Rows(uint* texels, uint* offsets) => Lanes.AreEight
        ? Avx2.InsertVector128(Vector128.Load(texels + offsets[0]).ToVector256Unsafe(), Vector128.Load(texels + offsets[4]), 1).AsInt32().AsVector()
        : Vector.Load((int*)texels + offsets[0]);

    /// <summary>The square of four texels whose lower left one is at each offset.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void Square(uint* lowerRow, uint* upperRow, uint* offsets,
        out Vector<int> lowerLeft, out Vector<int> lowerRight, out Vector<int> upperLeft, out Vector<int> upperRight)
    {
        TwoPairs(lowerRow, upperRow, offsets, out var lower01, out var upper01);
        TwoPairs(lowerRow, upperRow, offsets + 2, out var lower23, out var upper23);
        Separate(lower01, lower23, out lowerLeft, out lowerRight);
        Separate(upper01, upper23, out upperLeft, out upperRight);
    }

    [MethodImpl(AggressiveInlining)]
    private static Vector256<uint> TwoSingles(uint* texels, uint* offsets) =>
        Avx2.Blend(Avx2.BroadcastScalarToVector256(texels + offsets[0]), Avx2.BroadcastScalarToVector256(texels + offsets[1]), 0b10101010);

    // The pairs of two neighbouring lanes, in each 128 bits.
    [MethodImpl(AggressiveInlining)]
    private static void TwoPairs(uint* lowerRow, uint* upperRow, uint* offsets, out Vector<double> lower, out Vector<double> upper)
    {
        nuint first = offsets[0], second = offsets[1];
        if (!Lanes.AreEight)
        {
            lower = Sse2.LoadHigh(Sse2.LoadScalarVector128((double*)(lowerRow + first)), (double*)(lowerRow + second)).AsVector();
            upper = Sse2.LoadHigh(Sse2.LoadScalarVector128((double*)(upperRow + first)), (double*)(upperRow + second)).AsVector();
            return;
        }

        var lowerHalf = Avx.Blend(Pair(lowerRow + first), Pair(lowerRow + second), 0b1010);
        var upperHalf = Avx.Blend(Pair(upperRow + first), Pair(upperRow + second), 0b1010);
        first = offsets[4];
        second = offsets[5];
        lower = Avx.Blend(lowerHalf, Avx.Blend(Pair(lowerRow + first), Pair(lowerRow + second), 0b1010), 0b1100).AsVector();
        upper = Avx.Blend(upperHalf, Avx.Blend(Pair(upperRow + first), Pair(upperRow + second), 0b1010), 0b1100).AsVector();
    }

    [MethodImpl(AggressiveInlining)]
    private static Vector256<double> Pair(uint* first) => Avx.BroadcastScalarToVector256((double*)first);

    [MethodImpl(AggressiveInlining)]
    private static void Separate(Vector<double> first, Vector<double> second, out Vector<int> left, out Vector<int> right)
    {
        const byte even = 0b10_00_10_00, odd = 0b11_01_11_01;
        if (Lanes.AreEight)
        {
            left = Avx.Shuffle(first.AsVector256().AsSingle(), second.AsVector256().AsSingle(), even).AsInt32().AsVector();
            right = Avx.Shuffle(first.AsVector256().AsSingle(), second.AsVector256().AsSingle(), odd).AsInt32().AsVector();
        }
        else
        {
            left = Sse.Shuffle(first.AsVector128().AsSingle(), second.AsVector128().AsSingle(), even).AsInt32().AsVector();
            right = Sse.Shuffle(first.AsVector128().AsSingle(), second.AsVector128().AsSingle(), odd).AsInt32().AsVector();
        }
    }
}
