namespace OpenGL32.Raster.Simd;

/// <summary>Moves between records of four floats and a vector for each of the four.</summary>
public static unsafe class Transpose
{
    /// <summary>Reads one record for each lane from an array.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void Load(Vector4* records, out Vector<float> x, out Vector<float> y, out Vector<float> z, out Vector<float> w) =>
        Square(LoadRow(records), LoadRow(records + 1), LoadRow(records + 2), LoadRow(records + 3), out x, out y, out z, out w);

    /// <summary>Reads the record at each lane's index.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void Gather(Vector4* records, int* indexes, out Vector<float> x, out Vector<float> y, out Vector<float> z, out Vector<float> w) =>
        Square(GatherRow(records, indexes), GatherRow(records, indexes + 1), GatherRow(records, indexes + 2), GatherRow(records, indexes + 3),
            out x, out y, out z, out w);

    /// <summary>Writes one record for each lane, <paramref name="stride"/> bytes apart.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void Store(void* records, nint stride, Vector<float> x, Vector<float> y, Vector<float> z, Vector<float> w)
    {
        Square(x, y, z, w, out var first, out var second, out var third, out var fourth);
        StoreRow((byte*)records, stride, first);
        StoreRow((byte*)records + stride, stride, second);
        StoreRow((byte*)records + 2 * stride, stride, third);
        StoreRow((byte*)records + 3 * stride, stride, fourth);
    }

    [MethodImpl(AggressiveInlining)]
    private static Vector<float> LoadRow(Vector4* record) => Lanes.AreEight
        ? Avx.InsertVector128(Vector128.Load((float*)record).ToVector256Unsafe(), Vector128.Load((float*)(record + 4)), 1).AsVector()
        : Vector.Load((float*)record);

    [MethodImpl(AggressiveInlining)]
    private static Vector<float> GatherRow(Vector4* records, int* index) => Lanes.AreEight
        ? Avx.InsertVector128(Vector128.Load((float*)(records + (uint)index[0])).ToVector256Unsafe(), Vector128.Load((float*)(records + (uint)index[4])), 1)
            .AsVector()
        : Vector.Load((float*)(records + (uint)*index));

    [MethodImpl(AggressiveInlining)]
    private static void StoreRow(byte* record, nint stride, Vector<float> row)
    {
        row.AsVector128().Store((float*)record);
        if (Lanes.AreEight) row.AsVector256().GetUpper().Store((float*)(record + 4 * stride));
    }

    // Transposes the four-by-four square in each 128 bits.
    [MethodImpl(AggressiveInlining)]
    private static void Square(Vector<float> a, Vector<float> b, Vector<float> c, Vector<float> d,
        out Vector<float> first, out Vector<float> second, out Vector<float> third, out Vector<float> fourth)
    {
        Interleave(a, c, out var lowEven, out var highEven);
        Interleave(b, d, out var lowOdd, out var highOdd);
        Interleave(lowEven, lowOdd, out first, out second);
        Interleave(highEven, highOdd, out third, out fourth);
    }

    [MethodImpl(AggressiveInlining)]
    private static void Interleave(Vector<float> left, Vector<float> right, out Vector<float> low, out Vector<float> high)
    {
        if (Lanes.AreEight)
        {
            low = Avx2.UnpackLow(left.AsVector256().AsInt32(), right.AsVector256().AsInt32()).AsSingle().AsVector();
            high = Avx2.UnpackHigh(left.AsVector256().AsInt32(), right.AsVector256().AsInt32()).AsSingle().AsVector();
        }
        else
        {
            low = Sse.UnpackLow(left.AsVector128(), right.AsVector128()).AsVector();
            high = Sse.UnpackHigh(left.AsVector128(), right.AsVector128()).AsVector();
        }
    }
}
