namespace OpenGL32.Raster.Simd;

/// <summary>
/// The operations that <see cref="Vector{T}"/> lacks, or has only with slow guarantees. A vector is eight 32-bit lanes in the AVX2
/// flavour and four in the portable one, and every operation here gives each lane the same bits in both.
/// </summary>
public static unsafe class Lanes
{
    /// <summary>Known when the library is compiled, so the other branch costs nothing.</summary>
    public static bool AreEight
    {
        [MethodImpl(AggressiveInlining)]
        get => Vector<int>.Count == 8;
    }

    /// <summary>The lesser; <paramref name="limit"/> if <paramref name="value"/> is NaN.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Vector<float> Min(Vector<float> value, Vector<float> limit) => AreEight
        ? Avx.Min(value.AsVector256(), limit.AsVector256()).AsVector()
        : Sse.Min(value.AsVector128(), limit.AsVector128()).AsVector();

    /// <summary>The greater; <paramref name="limit"/> if <paramref name="value"/> is NaN.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Vector<float> Max(Vector<float> value, Vector<float> limit) => AreEight
        ? Avx.Max(value.AsVector256(), limit.AsVector256()).AsVector()
        : Sse.Max(value.AsVector128(), limit.AsVector128()).AsVector();

    /// <summary>Into [0, <paramref name="high"/>]; NaN gives 0.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Vector<float> Clamp(Vector<float> value, Vector<float> high) => Min(Max(value, Vector<float>.Zero), high);

    [MethodImpl(AggressiveInlining)]
    public static Vector<float> Saturate(Vector<float> value) => Clamp(value, Vector<float>.One);

    /// <summary>To the nearest integer; int.MinValue if there is none.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Vector<int> Round(Vector<float> value) => AreEight
        ? Avx.ConvertToVector256Int32(value.AsVector256()).AsVector()
        : Sse2.ConvertToVector128Int32(value.AsVector128()).AsVector();

    [MethodImpl(AggressiveInlining)]
    public static Vector<int> Truncate(Vector<float> value) => AreEight
        ? Avx.ConvertToVector256Int32WithTruncation(value.AsVector256()).AsVector()
        : Sse2.ConvertToVector128Int32WithTruncation(value.AsVector128()).AsVector();

    /// <summary>Fills as many lanes of the result as the vector has doubles.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Vector128<int> Truncate(Vector<double> value) => AreEight
        ? Avx.ConvertToVector128Int32WithTruncation(value.AsVector256())
        : Sse2.ConvertToVector128Int32WithTruncation(value.AsVector128());

    /// <summary>As many of the first lanes as fit.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Vector<double> Widen(Vector128<int> value) =>
        AreEight ? Avx.ConvertToVector256Double(value).AsVector() : Sse2.ConvertToVector128Double(value).AsVector();

    [MethodImpl(AggressiveInlining)]
    public static Vector<double> WidenLower(Vector<int> value) => Widen(value.AsVector128());

    [MethodImpl(AggressiveInlining)]
    public static Vector<double> WidenUpper(Vector<int> value) =>
        Widen(AreEight ? value.AsVector256().GetUpper() : Sse2.Shuffle(value.AsVector128(), 0b11_10_11_10));

    [MethodImpl(AggressiveInlining)]
    public static Vector<float> Floor(Vector<float> value)
    {
        const float firstWithoutFraction = 1 << 23;
        if (AreEight) return Avx.Floor(value.AsVector256()).AsVector();
        if (Sse41.IsSupported) return Sse41.Floor(value.AsVector128()).AsVector();

        var whole = Vector.ConvertToSingle(Truncate(value));
        whole += Vector.ConvertToSingle(Vector.GreaterThan(whole, value));
        return Vector.ConditionalSelect(Vector.LessThan(Vector.Abs(value), new Vector<float>(firstWithoutFraction)), whole, value);
    }

    /// <summary>Takes whole lanes from the first value where the mask is set.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Vector<int> Select(Vector<int> mask, Vector<int> set, Vector<int> clear) => AreEight
        ? Avx.BlendVariable(clear.AsVector256().AsSingle(), set.AsVector256().AsSingle(), mask.AsVector256().AsSingle()).AsInt32().AsVector()
        : Vector.ConditionalSelect(mask, set, clear);

    /// <summary>A 16-bit number for each lane.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Vector<int> LoadWords(ushort* words) => AreEight
        ? Avx2.ConvertToVector256Int32(words).AsVector()
        : Sse2.UnpackLow(Sse2.LoadScalarVector128((double*)words).AsUInt16(), Vector128<ushort>.Zero).AsInt32().AsVector();

    /// <summary>The value at each lane's index. Single loads beat the gather instruction.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Vector<int> Gather(int* values, int* indexes) => AreEight
        ? Vector256.Create(GatherFour(values, indexes), GatherFour(values, indexes + 4)).AsVector()
        : GatherFour(values, indexes).AsVector();

    /// <summary>The bits that are set in any lane.</summary>
    [MethodImpl(AggressiveInlining)]
    public static int OrAcross(Vector<int> value)
    {
        var bits = AreEight ? value.AsVector256().GetLower() | value.AsVector256().GetUpper() : value.AsVector128();
        bits |= Sse2.Shuffle(bits, 0b01_00_11_10);
        return (bits | Sse2.Shuffle(bits, 0b10_11_00_01)).ToScalar();
    }

    /// <summary>A bit for each lane of a mask.</summary>
    [MethodImpl(AggressiveInlining)]
    public static int Bits(Vector<int> mask) =>
        AreEight ? Avx.MoveMask(mask.AsVector256().AsSingle()) : Sse.MoveMask(mask.AsVector128().AsSingle());

    [MethodImpl(AggressiveInlining)]
    public static Vector<ushort> MultiplyHigh(Vector<ushort> left, Vector<ushort> right) => AreEight
        ? Avx2.MultiplyHigh(left.AsVector256(), right.AsVector256()).AsVector()
        : Sse2.MultiplyHigh(left.AsVector128(), right.AsVector128()).AsVector();

    [MethodImpl(AggressiveInlining)]
    public static Vector<short> MultiplyHigh(Vector<short> left, Vector<short> right) => AreEight
        ? Avx2.MultiplyHigh(left.AsVector256(), right.AsVector256()).AsVector()
        : Sse2.MultiplyHigh(left.AsVector128(), right.AsVector128()).AsVector();

    /// <summary>Each lane is a pair of signed 16-bit numbers; gives the dot products.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Vector<int> DotPairs(Vector<int> left, Vector<int> right) => AreEight
        ? Avx2.MultiplyAddAdjacent(left.AsVector256().AsInt16(), right.AsVector256().AsInt16()).AsVector()
        : Sse2.MultiplyAddAdjacent(left.AsVector128().AsInt16(), right.AsVector128().AsInt16()).AsVector();

    [MethodImpl(AggressiveInlining)]
    public static Vector<int> AddPairs(Vector<int> left, Vector<int> right) => (left.As<int, short>() + right.As<int, short>()).As<short, int>();

    [MethodImpl(AggressiveInlining)]
    public static Vector<int> AddBytes(Vector<int> left, Vector<int> right) => AreEight
        ? Avx2.AddSaturate(left.AsVector256().AsByte(), right.AsVector256().AsByte()).AsInt32().AsVector()
        : Sse2.AddSaturate(left.AsVector128().AsByte(), right.AsVector128().AsByte()).AsInt32().AsVector();

    [MethodImpl(AggressiveInlining)]
    public static Vector<int> SubtractBytes(Vector<int> left, Vector<int> right) => AreEight
        ? Avx2.SubtractSaturate(left.AsVector256().AsByte(), right.AsVector256().AsByte()).AsInt32().AsVector()
        : Sse2.SubtractSaturate(left.AsVector128().AsByte(), right.AsVector128().AsByte()).AsInt32().AsVector();

    /// <summary>The mean of each pair of bytes, rounded up.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Vector<int> AverageBytes(Vector<int> left, Vector<int> right) => AreEight
        ? Avx2.Average(left.AsVector256().AsByte(), right.AsVector256().AsByte()).AsInt32().AsVector()
        : Sse2.Average(left.AsVector128().AsByte(), right.AsVector128().AsByte()).AsInt32().AsVector();

    /// <summary>Each lane's low 16 bits, in both of its halves.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Vector<ushort> SpreadLowHalf(Vector<int> value) => AreEight
        ? ShuffleBytes(value, Vector256.Create(0x0504050401000100, 0x0D0C0D0C09080908, 0x0504050401000100, 0x0D0C0D0C09080908))
        : Sse2.ShuffleHigh(Sse2.ShuffleLow(value.AsVector128().AsUInt16(), 0b10_10_00_00), 0b10_10_00_00).AsVector();

    /// <summary>Each lane's high 16 bits, in both of its halves.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Vector<ushort> SpreadHighHalf(Vector<ushort> value) => AreEight
        ? ShuffleBytes(value.As<ushort, int>(), Vector256.Create(0x0706070603020302, 0x0F0E0F0E0B0A0B0A, 0x0706070603020302, 0x0F0E0F0E0B0A0B0A))
        : Sse2.ShuffleHigh(Sse2.ShuffleLow(value.AsVector128(), 0b11_11_01_01), 0b11_11_01_01).AsVector();

    /// <summary>Each lane's low 16 bits from the first value, and its high ones from the second.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Vector<int> Halves(Vector<int> low, Vector<int> high) => AreEight
        ? Avx2.Blend(low.AsVector256().AsInt16(), high.AsVector256().AsInt16(), 0b1010_1010).AsInt32().AsVector()
        : Vector.ConditionalSelect(new Vector<int>(ushort.MaxValue), low, high);

    /// <summary>The low 16 bits of two numbers, as one lane holds them.</summary>
    [MethodImpl(AggressiveInlining)]
    public static int Pair(int low, int high) => (low & ushort.MaxValue) | (high << 16);

    /// <summary>A pair of 16-bit numbers in every lane.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Vector<ushort> Pairs(uint pair) => new Vector<uint>(pair).As<uint, ushort>();

    [MethodImpl(AggressiveInlining)]
    private static Vector128<int> GatherFour(int* values, int* indexes) =>
        Vector128.Create(values[(uint)indexes[0]], values[(uint)indexes[1]], values[(uint)indexes[2]], values[(uint)indexes[3]]);

    [MethodImpl(AggressiveInlining)]
    private static Vector<ushort> ShuffleBytes(Vector<int> value, Vector256<long> order) =>
        Avx2.Shuffle(value.AsVector256().AsByte(), order.AsByte()).AsUInt16().AsVector();
}
