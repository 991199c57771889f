namespace OpenGL32.Raster.Simd;

/// <summary>
/// Fragments travel in aligned groups of four by two pixels, the lower row first. A group is one vector in the AVX2 flavour, and two
/// in the portable one; kernels loop over these <see cref="Parts"/>.
/// </summary>
internal static unsafe class GroupLanes
{
    public const int Width = 4;
    public const int Height = 2;
    public const int Size = Width * Height;
    public const int FullMask = (1 << Size) - 1;

    public static int Parts
    {
        [MethodImpl(AggressiveInlining)]
        get => Lanes.AreEight ? 1 : 2;
    }

    /// <summary>Each lane's x and y from the group's first pixel, in subpixels, as a pair of 16-bit numbers. For the first part.</summary>
    public static Vector<int> PairedOffsets
    {
        [MethodImpl(AggressiveInlining)]
        get => Lanes.AreEight
            ? Vector256.Create(0, 0x100, 0x200, 0x300, 0x1000000, 0x1000100, 0x1000200, 0x1000300).AsVector()
            : Vector128.Create(0, 0x100, 0x200, 0x300).AsVector();
    }

    /// <summary>For each lane, the first or the second of two values by its row.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Vector<float> ByRow(float* values, int part) => Lanes.AreEight
        ? Avx.Blend(Avx.BroadcastScalarToVector256(values), Avx.BroadcastScalarToVector256(values + 1), 0b1111_0000).AsVector()
        : new Vector<float>(values[part]);

    /// <summary>Each lane's y from the group's first pixel, in subpixels.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Vector<float> RowOffsets(int part) => Lanes.AreEight
        ? Vector256.Create(0f, 0, 0, 0, 256, 256, 256, 256).AsVector()
        : part == 0 ? Vector<float>.Zero : new Vector<float>(Vertex.Subpixels);

    /// <summary>Each lane's x in subpixels, given the first one's.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Vector<float> X(float first) => new Vector<float>(first) + (Lanes.AreEight
        ? Vector256.Create(0f, 256, 512, 768, 0, 256, 512, 768).AsVector()
        : Vector128.Create(0f, 256, 512, 768).AsVector());

    /// <summary>Each lane's y in subpixels, given the first one's.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Vector<float> Y(float first, int part) => new Vector<float>(first) + RowOffsets(part);

    /// <summary>Widens a bit a pixel to a lane mask.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Vector<int> Mask(int* bits, int part)
    {
        var own = Lanes.AreEight ? Vector256.Create(1, 2, 4, 8, 16, 32, 64, 128).AsVector()
            : part == 0 ? Vector128.Create(1, 2, 4, 8).AsVector() : Vector128.Create(16, 32, 64, 128).AsVector();
        return Vector.Equals(new Vector<int>(*bits) & own, own);
    }

    /// <summary>A part's share of the group's bits.</summary>
    [MethodImpl(AggressiveInlining)]
    public static int Bits(Vector<int> mask, int part) => Lanes.AreEight ? Lanes.Bits(mask) : Lanes.Bits(mask) << (part * Width);

    [MethodImpl(AggressiveInlining)]
    public static Vector<int> Load(int* first, nint stride, int part) => Lanes.AreEight
        ? Avx2.InsertVector128(Vector128.Load(first).ToVector256Unsafe(), Vector128.Load(first + stride), 1).AsVector()
        : Vector.Load(first + part * stride);

    [MethodImpl(AggressiveInlining)]
    public static void Store(int* first, nint stride, int part, Vector<int> value)
    {
        if (Lanes.AreEight)
        {
            value.AsVector256().GetLower().Store(first);
            value.AsVector256().GetUpper().Store(first + stride);
        }
        else
        {
            value.Store(first + part * stride);
        }
    }

    /// <summary>A byte for each lane of a part, side by side.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Vector128<byte> LoadPacked(byte* first, nint stride, int part) => Lanes.AreEight
        ? Sse2.UnpackLow(Sse2.LoadScalarVector128((int*)first), Sse2.LoadScalarVector128((int*)(first + stride))).AsByte()
        : Sse2.LoadScalarVector128((int*)(first + part * stride)).AsByte();

    [MethodImpl(AggressiveInlining)]
    public static void StorePacked(byte* first, nint stride, int part, Vector128<byte> bytes)
    {
        Sse2.StoreScalar((int*)(first + part * stride), bytes.AsInt32());
        if (Lanes.AreEight) *(int*)(first + stride) = bytes.AsInt32().GetElement(1);
    }

    /// <summary>Narrows a lane mask.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Vector128<byte> ToBytes(Vector<int> mask)
    {
        var words = ToWords(mask);
        return Sse2.PackSignedSaturate(words, words).AsByte();
    }

    [MethodImpl(AggressiveInlining)]
    public static Vector<int> LoadBytes(byte* first, nint stride, int part)
    {
        var bytes = LoadPacked(first, stride, part);
        return Lanes.AreEight
            ? Avx2.ConvertToVector256Int32(bytes).AsVector()
            : Sse2.UnpackLow(Sse2.UnpackLow(bytes, Vector128<byte>.Zero).AsInt16(), Vector128<short>.Zero).AsInt32().AsVector();
    }

    /// <summary>Stores lanes that hold 0 to 255.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void StoreBytes(byte* first, nint stride, int part, Vector<int> value)
    {
        var words = ToWords(value);
        StorePacked(first, stride, part, Sse2.PackUnsignedSaturate(words, words));
    }

    [MethodImpl(AggressiveInlining)]
    private static Vector128<short> ToWords(Vector<int> value) => Lanes.AreEight
        ? Sse2.PackSignedSaturate(value.AsVector256().GetLower(), value.AsVector256().GetUpper())
        : Sse2.PackSignedSaturate(value.AsVector128(), value.AsVector128());
}
