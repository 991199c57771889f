namespace OpenGL32.Pixels;

/// <summary>The bit fields of a packed pixel type (EXT_packed_pixels), in the order of the format's components.</summary>
public readonly unsafe struct PackedFields
{
    /// <summary>Enough for every quotient of fields up to ten bits to round exactly, and few enough for 32-bit products.</summary>
    private const int FractionBits = 22;

    private readonly uint widths;
    private readonly uint shifts;

    private PackedFields(bool firstIsLowest, int first, int second, int third, int fourth = 0)
    {
        widths = (uint)(first | second << 8 | third << 16 | fourth << 24);
        var total = first + second + third + fourth;
        Bytes = total / 8;
        Count = fourth == 0 ? 3 : 4;
        for (int field = 0, before = 0; field < Count; before += WidthOf(field++))
            shifts |= (uint)(firstIsLowest ? before : total - before - WidthOf(field)) << field * 8;
    }

    /// <summary>0 if the type is not packed.</summary>
    public int Count { get; }

    public int Bytes { get; }

    public static PackedFields Of(GlEnum type) => type switch
    {
        GlEnum.UnsignedByte332 => new(false, 3, 3, 2),
        GlEnum.UnsignedShort4444 => new(false, 4, 4, 4, 4),
        GlEnum.UnsignedShort5551 => new(false, 5, 5, 5, 1),
        GlEnum.UnsignedInt8888 => new(false, 8, 8, 8, 8),
        GlEnum.UnsignedInt1010102 => new(false, 10, 10, 10, 2),
        // GL 1.2's further types: programs use them without asking for the version.
        GlEnum.UnsignedByte233Rev => new(true, 3, 3, 2),
        GlEnum.UnsignedShort565 => new(false, 5, 6, 5),
        GlEnum.UnsignedShort565Rev => new(true, 5, 6, 5),
        GlEnum.UnsignedShort4444Rev => new(true, 4, 4, 4, 4),
        GlEnum.UnsignedShort1555Rev => new(true, 5, 5, 5, 1),
        GlEnum.UnsignedInt8888Rev => new(true, 8, 8, 8, 8),
        GlEnum.UnsignedInt2101010Rev => new(true, 10, 10, 10, 2),
        _ => default,
    };

    /// <summary>Four fields that are the bytes of a pixel, in the order of memory.</summary>
    public static PackedFields OfBytes => new(true, 8, 8, 8, 8);

    /// <summary>Rescales each field to the other type's. Both buffers must be padded to whole vectors; they may not overlap.</summary>
    public void ConvertTo(PackedFields target, uint* source, uint* destination, int count)
    {
        var half = new Vector<uint>(1u << (FractionBits - 1));
        for (var field = 0; field < Math.Min(Count, target.Count); field++)
        {
            var (from, to, last) = (ShiftOf(field), target.ShiftOf(field), LastOf(field));
            var mask = new Vector<uint>(last);
            var factor = new Vector<uint>(((target.LastOf(field) << FractionBits) + last / 2) / last);
            var kept = field == 0 ? Vector<uint>.Zero : Vector<uint>.AllBitsSet;
            for (var index = 0; index < count; index += Vector<uint>.Count)
            {
                var value = ((Vector.Load(source + index) >> from & mask) * factor + half) >> FractionBits;
                (Vector.Load(destination + index) & kept | value << to).Store(destination + index);
            }
        }
    }

    /// <summary>Gives <see cref="Count"/> floats a pixel, and may write one more at the end.</summary>
    public void ToFloats(uint* source, float* destination, int count)
    {
        var (first, second, third, fourth) = (ShiftOf(0), ShiftOf(1), ShiftOf(2), ShiftOf(3));
        var masks = Lasts;
        var divisors = Vector128.ConvertToSingle(Vector128.Max(masks, Vector128<int>.One));
        for (var index = 0; index < count; index++, destination += Count)
        {
            var pixel = source[index];
            var fields = Vector128.Create(pixel >> first, pixel >> second, pixel >> third, pixel >> fourth).AsInt32() & masks;
            (Vector128.ConvertToSingle(fields) / divisors).Store(destination);
        }
    }

    /// <summary>Takes <see cref="Count"/> floats a pixel, and may read one more at the end.</summary>
    public void FromFloats(float* source, uint* destination, int count)
    {
        var (first, second, third, fourth) = (ShiftOf(0), ShiftOf(1), ShiftOf(2), ShiftOf(3));
        var lasts = Vector128.ConvertToSingle(Lasts);
        for (var index = 0; index < count; index++, source += Count)
        {
            var fields = Unorm.Quantize(Vector128.Load(source), lasts).AsUInt32();
            destination[index] = fields[0] << first | fields[1] << second | fields[2] << third | fields[3] << fourth;
        }
    }

    private Vector128<int> Lasts => Vector128.Create(LastOf(0), LastOf(1), LastOf(2), LastOf(3)).AsInt32();

    private int WidthOf(int field) => (byte)(widths >> field * 8);

    private int ShiftOf(int field) => (byte)(shifts >> field * 8);

    private uint LastOf(int field) => (1u << WidthOf(field)) - 1;
}
