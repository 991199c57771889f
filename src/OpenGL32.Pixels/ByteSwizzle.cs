using System.Runtime.Intrinsics.X86;

namespace OpenGL32.Pixels;

/// <summary>
/// Says, for each of a pixel's four outputs, which input it takes or which constant it is. Formats, base formats and byte order are
/// all swizzles, so they compose into one shuffle.
/// </summary>
public readonly unsafe record struct ByteSwizzle(uint Selectors)
{
    /// <summary>Where each channel lies in the bytes of 0xAARRGGBB.</summary>
    public const byte Blue = 0, Green = 1, Red = 2, Alpha = 3;

    /// <summary>The top bit makes a byte shuffle give zero.</summary>
    public const byte Zero = 0x80, One = 0x81;

    private const int VectorBytes = 16;
    private const int VectorPixels = 4;

    /// <summary>From this many pixels on, setting up a faster loop pays.</summary>
    private const int LongRow = 64;

    public ByteSwizzle(byte first, byte second = Zero, byte third = Zero, byte fourth = Zero)
        : this((uint)(first | second << 8 | third << 16 | fourth << 24))
    {
    }

    public static ByteSwizzle Identity => new(Blue, Green, Red, Alpha);

    public static ByteSwizzle Opaque => new(Blue, Green, Red, One);

    public static ByteSwizzle Reversed => new(3, 2, 1, 0);

    /// <summary>255 in each output that is <see cref="One"/>.</summary>
    private uint Ones => (Selectors & Selectors >> 7 & 0x01010101) * 0xFF;

    private byte this[int output] => (byte)(Selectors >> output * 8);

    /// <summary>This swizzle, and the other applied to its result.</summary>
    public ByteSwizzle Then(ByteSwizzle next) => new(Pick(next[0]), Pick(next[1]), Pick(next[2]), Pick(next[3]));

    public uint Apply(uint pixel) =>
        Shuffle(Vector128.CreateScalar(pixel).AsByte(), Vector128.Create(Selectors).AsByte()).AsUInt32()[0] | Ones;

    /// <summary>Turns pixels of one to four bytes into pixels of four. Four-byte pixels may be converted in place.</summary>
    public void Expand(byte* source, int sourceBytes, uint* destination, int count)
    {
        if (sourceBytes == sizeof(uint) && this == Identity && source != destination && count >= LongRow)
        {
            NativeMemory.Copy(source, destination, (nuint)count * sizeof(uint));
            return;
        }

        var step = (uint)sourceBytes * 0x01010101;
        var mask = (Vector128.Create(Selectors) + Vector128.Create(0, step, 2 * step, 3 * step)).AsByte();
        var ones = Vector128.Create(Ones);
        var end = source + (nint)count * sourceBytes;
        nint stride = sourceBytes * VectorPixels;
        if (Avx2.IsSupported)
        {
            var (wideMask, wideOnes) = (Vector256.Create(mask), Vector256.Create(ones));
            if (sourceBytes == sizeof(uint) && source != destination && count >= LongRow)
            {
                // A texture's apron shifts its rows off the cache lines. One overlapping vector aligns the stores that follow.
                (Avx2.Shuffle(Vector256.Load(source), wideMask).AsUInt32() | wideOnes).Store(destination);
                var lead = (-(nint)destination & (2 * VectorBytes - 1)) / sizeof(uint);
                source += lead * sizeof(uint);
                destination += lead;
                for (; end - source >= 4 * VectorBytes; source += 4 * VectorBytes, destination += 4 * VectorPixels)
                {
                    var (first, second) = (Vector256.Load(source), Vector256.Load(source + 2 * VectorBytes));
                    (Avx2.Shuffle(first, wideMask).AsUInt32() | wideOnes).Store(destination);
                    (Avx2.Shuffle(second, wideMask).AsUInt32() | wideOnes).Store(destination + 2 * VectorPixels);
                }
            }

            for (; end - source >= stride + VectorBytes; source += 2 * stride, destination += 2 * VectorPixels)
            {
                var pixels = Vector256.Create(Vector128.Load(source), Vector128.Load(source + stride));
                (Avx2.Shuffle(pixels, wideMask).AsUInt32() | wideOnes).Store(destination);
            }
        }

        for (; end - source >= VectorBytes; source += stride, destination += VectorPixels)
            (Shuffle(Vector128.Load(source), mask).AsUInt32() | ones).Store(destination);

        // The program's memory may end with the row, so the last pixels are read exactly.
        for (; source < end; source += sourceBytes)
        {
            uint pixel = sourceBytes switch
            {
                1 => *source,
                2 => *(ushort*)source,
                3 => (uint)(*(ushort*)source | source[2] << 16),
                _ => *(uint*)source,
            };
            *destination++ = (Shuffle(Vector128.CreateScalar(pixel).AsByte(), mask).AsUInt32() | ones).ToScalar();
        }
    }

    /// <summary>Turns pixels of four bytes into pixels of the first one to four outputs.</summary>
    public void Contract(uint* source, byte* destination, int destinationBytes, int count)
    {
        if (destinationBytes == sizeof(uint))
        {
            Expand((byte*)source, sizeof(uint), (uint*)destination, count);
            return;
        }

        var gather = (destinationBytes switch
        {
            1 => Vector128.Create(0x0C080400u, 0, 0, 0),
            2 => Vector128.Create(0x05040100u, 0x0D0C0908, 0, 0),
            _ => Vector128.Create(0x04020100u, 0x09080605, 0x0E0D0C0A, 0),
        }).AsByte();
        var mask = Shuffle((Vector128.Create(Selectors) + Vector128.Create(0u, 0x04040404, 0x08080808, 0x0C0C0C0C)).AsByte(), gather);
        var ones = Shuffle(Vector128.Create(Ones).AsByte(), gather);
        var end = destination + (nint)count * destinationBytes;
        // Each store runs past its four pixels, and the next one overwrites the excess.
        for (; end - destination >= VectorBytes; source += VectorPixels, destination += destinationBytes * VectorPixels)
            (Shuffle(Vector128.Load(source).AsByte(), mask) | ones).Store(destination);

        while (destination < end)
        {
            var pixel = Apply(*source++);
            for (var index = 0; index < destinationBytes; index++, pixel >>= 8) *destination++ = (byte)pixel;
        }
    }

    /// <summary>The same swizzle for four floats: the result is <c>Shuffle(value, mask) | ones</c>.</summary>
    public (Vector128<byte> Mask, Vector128<float> Ones) ForFloats()
    {
        var selectors = Vector128.Create((uint)this[0], this[1], this[2], this[3]);
        var mask = ((selectors & Vector128.Create(3u)) * 0x04040404 + Vector128.Create(0x03020100u))
            | Vector128.GreaterThanOrEqual(selectors, Vector128.Create((uint)Zero));
        return (mask.AsByte(), Vector128.Equals(selectors, Vector128.Create((uint)One)).AsSingle() & Vector128<float>.One);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<byte> Shuffle(Vector128<byte> value, Vector128<byte> mask) =>
        Ssse3.IsSupported ? Ssse3.Shuffle(value, mask) : ShuffleWithoutSsse3(value, mask);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Vector128<byte> ShuffleWithoutSsse3(Vector128<byte> value, Vector128<byte> mask) => Vector128.Shuffle(value, mask);

    private byte Pick(byte selector) => selector >= Zero ? selector : this[selector];
}
