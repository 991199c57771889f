namespace OpenGL32.Pixels;

/// <summary>An image in the program's memory: the addressing of GL 1.1, 3.6.3 and 4.3.2.</summary>
public readonly unsafe struct ClientImage
{
    private readonly byte* firstRow;
    private readonly int skipPixels;
    private readonly bool lsbFirst;

    /// <summary>An image of three dimensions has a depth. Row y of its slice z is row <c>y + z * RowsPerSlice</c>.</summary>
    /// <exception cref="OverflowException">The image would not fit the address space.</exception>
    public ClientImage(void* start, in PixelLayout layout, in PixelStoreModes modes, int width, int height, int? depth = null)
    {
        Layout = layout;
        SwapsBytes = modes.SwapBytes && layout.Element.Bytes > 1;
        lsbFirst = modes.LsbFirst;
        skipPixels = modes.SkipPixels;
        RowsPerSlice = depth is not null && modes.ImageHeight > 0 ? modes.ImageHeight : height;

        var rowBytes = (layout.BytesOf(modes.RowLength > 0 ? modes.RowLength : width) + modes.Alignment - 1) & -modes.Alignment;
        var skippedRows = modes.SkipRows + (depth is null ? 0 : (long)modes.SkipImages * RowsPerSlice);
        var lastRow = checked(Math.Max((depth ?? 1) - 1, 0) * RowsPerSlice + Math.Max(height - 1, 0));
        Extent = checked((skippedRows + lastRow) * rowBytes + layout.BytesOf((long)skipPixels + width));
        if (checked((ulong)start + (ulong)Extent) > Math.Min(nuint.MaxValue, 1ul << 56)) throw new OverflowException();

        RowBytes = (nint)rowBytes;
        firstRow = (byte*)start + (nint)skippedRows * RowBytes;
    }

    public readonly PixelLayout Layout;

    public nint RowBytes { get; }

    public int RowsPerSlice { get; }

    /// <summary>The bytes from the start to the end of the last pixel.</summary>
    public long Extent { get; }

    public bool SwapsBytes { get; }

    /// <summary>
    /// If the components are unsigned bytes, whatever the type calls them: the swizzle between their order in memory and in the format.
    /// </summary>
    public ByteSwizzle? ByteOrder => Layout.Type switch
    {
        GlEnum.UnsignedByte => ByteSwizzle.Identity,
        GlEnum.UnsignedInt8888 => SwapsBytes ? ByteSwizzle.Identity : ByteSwizzle.Reversed,
        GlEnum.UnsignedInt8888Rev => SwapsBytes ? ByteSwizzle.Reversed : ByteSwizzle.Identity,
        _ => null,
    };

    /// <summary>Not for bitmaps.</summary>
    public byte* At(int x, int y) => firstRow + y * RowBytes + ((nint)skipPixels + x) * Layout.PixelBytes;

    /// <summary>Uses a byte in each page of a run, so that a bad pointer faults in the program's own thread, where its handlers are.</summary>
    public void Touch(int x, int y, int count, bool forWriting)
    {
        const int PageBytes = 4096;
        var first = Layout.IsBitmap ? ByteOfBit(x, y, out _) : At(x, y);
        var last = Layout.IsBitmap ? ByteOfBit(x + count - 1, y, out _) : At(x + count, y) - 1;
        for (var next = first; next >= first && next <= last; next += PageBytes - ((nuint)next & (PageBytes - 1)))
        {
            var value = Volatile.Read(ref *next);
            if (forWriting) Volatile.Write(ref *next, value);
        }
    }

    /// <summary>Gives a byte for each bit: 255 or 0. The destination must be padded to a multiple of eight.</summary>
    public void ReadBits(int x, int y, int count, byte* destination)
    {
        var source = ByteOfBit(x, y, out var shift);
        var weights = Vector128.Create(lsbFirst ? 0x8040201008040201 : 0x0102040810204080ul).AsByte();
        for (; count > 0; count -= 8, source++, destination += 8)
        {
            // The next byte is read only if it holds a bit of the run.
            var next = shift > 0 && shift + count > 8 ? source[1] : 0;
            var bits = lsbFirst ? (*source | next << 8) >> shift : (*source << 8 | next) >> (8 - shift);
            *(double*)destination = Vector128.Equals(Vector128.Create((byte)bits) & weights, weights).AsDouble().ToScalar();
        }
    }

    /// <summary>Stores the lowest bit of each value, and leaves the other bits of the bytes that it touches.</summary>
    public void WriteBits(int x, int y, int count, uint* values)
    {
        var destination = ByteOfBit(x, y, out var shift);
        for (var index = 0; index < count; index++)
        {
            var position = shift + index;
            var bit = lsbFirst ? 1 << (position & 7) : 0x80 >> (position & 7);
            ref var target = ref destination[position >> 3];
            target = (byte)((values[index] & 1) != 0 ? target | bit : target & ~bit);
        }
    }

    /// <summary>Copies one row into the layout of <see cref="PixelStoreModes.Tight"/>.</summary>
    public void CopyTightly(int y, int width, byte* destination)
    {
        if (!Layout.IsBitmap)
        {
            if (SwapsBytes) Layout.Element.Swap(At(0, y), destination, checked(width * Layout.ElementsPerPixel));
            else NativeMemory.Copy(At(0, y), destination, (nuint)Layout.BytesOf(width));
            return;
        }

        var flags = Vector128<byte>.Zero;
        for (var left = width; left > 0; left -= 8)
        {
            ReadBits(width - left, y, Math.Min(left, 8), (byte*)&flags);
            *destination++ = (byte)Vector128.Shuffle(flags, Vector128.Create(0x0001020304050607ul).AsByte()).ExtractMostSignificantBits();
        }
    }

    private byte* ByteOfBit(int x, int y, out int shift)
    {
        var bit = (uint)skipPixels + (uint)x;
        shift = (int)(bit & 7);
        return firstRow + y * RowBytes + (bit >> 3);
    }
}
