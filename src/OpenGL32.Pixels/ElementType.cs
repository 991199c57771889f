using System.Buffers.Binary;

namespace OpenGL32.Pixels;

/// <summary>A number in the program's memory, with the conversions of GL 1.1, tables 2.6 and 4.7. Runs of them need no alignment.</summary>
public readonly unsafe struct ElementType(int bytes, bool isSigned = false, bool isFloat = false)
{
    private const int Lanes = 4;

    /// <summary>Adding this leaves a double's nearest integer in the low bits of its mantissa.</summary>
    private const double RoundingBias = 6755399441055744;

    public int Bytes { get; } = bytes;

    public bool IsSigned { get; } = isSigned;

    public bool IsFloat { get; } = isFloat;

    /// <summary>2^n - 1.</summary>
    private uint Range => uint.MaxValue >> (32 - 8 * Bytes);

    /// <summary>The low 32 bits of the nearest integer.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint Round(double value) => (uint)BitConverter.DoubleToUInt64Bits(value + RoundingBias);

    /// <summary>Reverses the bytes of each element. The runs may be the same.</summary>
    public void Swap(byte* source, byte* destination, int count)
    {
        if (Bytes == sizeof(ushort))
            BinaryPrimitives.ReverseEndianness(new Span<ushort>(source, count), new Span<ushort>(destination, count));
        else BinaryPrimitives.ReverseEndianness(new Span<uint>(source, count), new Span<uint>(destination, count));
    }

    /// <summary>Normalises components. The destination must be padded to a multiple of four.</summary>
    public void ToFloats(byte* source, float* destination, int count)
    {
        var type = this;
        var whole = count & -Lanes;
        if (IsFloat)
        {
            Unsafe.CopyBlockUnaligned(destination, source, (uint)count * sizeof(float));
            return;
        }

        // A float holds 24 bits, so wider integers lose their lowest eight first.
        var dropped = Bytes == sizeof(int) ? 8 : 0;
        var (scale, bias) = IsSigned ? (2f, Vector128<float>.One) : (1f, Vector128<float>.Zero);
        var range = Vector128.Create((float)(Range >> dropped));
        var tail = Vector128<byte>.Zero;
        if (whole < count) Unsafe.CopyBlockUnaligned(&tail, source + whole * Bytes, (uint)((count - whole) * Bytes));
        for (var index = 0; index < count; index += Lanes)
        {
            var values = type.ReadFour(index < whole ? source + index * type.Bytes : (byte*)&tail);
            values = type.IsSigned ? values >> dropped : values >>> dropped;
            ((Vector128.ConvertToSingle(values) * scale + bias) / range).Store(destination + index);
        }
    }

    /// <summary>Stores eight-bit components. The source must be padded to a multiple of four.</summary>
    public void FromBytes(byte* source, byte* destination, int count)
    {
        var type = this;
        var whole = count & -Lanes;
        var tail = Vector128<byte>.Zero;
        for (var index = 0; index < count; index += Lanes)
        {
            var bytes = *(uint*)(source + index);
            // Repeating a byte multiplies it by (2^n - 1) / 255 exactly.
            var repeated = ByteSwizzle.Shuffle(
                Vector128.CreateScalar(bytes).AsByte(), Vector128.Create(0u, 0x01010101, 0x02020202, 0x03030303).AsByte());
            var values = type.IsFloat
                ? Unorm.ToFloats(bytes).AsInt32()
                : repeated.AsInt32() >>> (32 - 8 * type.Bytes + (type.IsSigned ? 1 : 0));
            type.WriteFour(index < whole ? destination + index * type.Bytes : (byte*)&tail, values);
        }

        if (whole < count) Unsafe.CopyBlockUnaligned(destination + whole * Bytes, &tail, (uint)((count - whole) * Bytes));
    }

    /// <summary>Stores components that lie in [0, 1].</summary>
    public void FromFloats(float* source, byte* destination, int count)
    {
        var type = this;
        var (scale, bias) = Denormalization;
        for (var index = 0; index < count; index++, destination += type.Bytes)
        {
            if (type.IsFloat) *(float*)destination = source[index];
            else type.Write(destination, Round(source[index] * scale + bias));
        }
    }

    /// <summary>Indices keep no fraction.</summary>
    public void ToIndices(byte* source, uint* destination, int count)
    {
        var type = this;
        var index = 0;
        if (!IsFloat)
        {
            for (; index + Lanes <= count; index += Lanes) type.ReadFour(source + index * type.Bytes).AsUInt32().Store(destination + index);
        }

        for (; index < count; index++)
            destination[index] = type.IsFloat ? (uint)(long)((float*)source)[index] : (uint)type.Read(source + index * type.Bytes);
    }

    /// <summary>GL 1.1, table 4.6: an index is masked to the type's positive range.</summary>
    public void FromIndices(uint* source, byte* destination, int count)
    {
        var type = this;
        var mask = IsSigned ? Range >> 1 : Range;
        var index = 0;
        if (!IsFloat)
        {
            for (; index + Lanes <= count; index += Lanes)
                type.WriteFour(destination + index * type.Bytes, (Vector128.Load(source + index) & Vector128.Create(mask)).AsInt32());
        }

        for (; index < count; index++)
        {
            if (type.IsFloat) ((float*)destination)[index] = (int)source[index];
            else type.Write(destination + index * type.Bytes, source[index] & mask);
        }
    }

    /// <summary>Scales, biases and clamps depth components, and gives them in the buffer's units.</summary>
    public void ToDepths(byte* source, uint* destination, int count, double scale, double bias, double maxDepth)
    {
        var type = this;
        if (!IsFloat) (scale, bias) = IsSigned ? (2 * scale / Range, bias + scale / Range) : (scale / Range, bias);
        for (var index = 0; index < count; index++, source += type.Bytes)
        {
            var value = type.IsFloat ? *(float*)source
                : type.Bytes == sizeof(uint) && !type.IsSigned ? *(uint*)source
                : (double)type.Read(source);
            destination[index] = Round(Unorm.Clamp(value * scale + bias) * maxDepth);
        }
    }

    /// <summary>The reverse of <see cref="ToDepths"/>.</summary>
    public void FromDepths(int* source, byte* destination, int count, double scale, double bias, double maxDepth)
    {
        var type = this;
        var index = 0;
        if (IsFloat && scale == 1 && bias == 0)
        {
            for (; index + Lanes <= count; index += Lanes)
                (Vector128.ConvertToSingle(Vector128.Load(source + index)) / (float)maxDepth).Store((float*)destination + index);
            for (; index < count; index++) ((float*)destination)[index] = source[index] / (float)maxDepth;
        }

        var (typeScale, typeBias) = Denormalization;
        scale /= maxDepth;
        for (; index < count; index++)
        {
            var value = Unorm.Clamp(source[index] * scale + bias);
            if (type.IsFloat) ((float*)destination)[index] = (float)value;
            else type.Write(destination + index * type.Bytes, Round(value * typeScale + typeBias));
        }
    }

    private (double Scale, double Bias) Denormalization => IsSigned ? (Range / 2.0, -0.5) : (Range, 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Read(byte* source) => Bytes switch
    {
        1 => IsSigned ? *(sbyte*)source : *source,
        2 => IsSigned ? *(short*)source : *(ushort*)source,
        _ => *(int*)source,
    };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Write(byte* destination, uint value)
    {
        if (Bytes == sizeof(uint)) *(uint*)destination = value;
        else if (Bytes == sizeof(ushort)) *(ushort*)destination = (ushort)value;
        else *destination = (byte)value;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector128<int> ReadFour(byte* source)
    {
        if (Bytes == sizeof(int)) return Vector128.Load((int*)source);
        if (Bytes == sizeof(byte)) return IsSigned ? Unorm.Widen(*(uint*)source) << 24 >> 24 : Unorm.Widen(*(uint*)source);

        var shorts = Vector128.CreateScalar(*(double*)source);
        return IsSigned ? Vector128.WidenLower(shorts.AsInt16()) : Vector128.WidenLower(shorts.AsUInt16()).AsInt32();
    }

    /// <summary>Takes values that fit the type and are not negative.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void WriteFour(byte* destination, Vector128<int> values)
    {
        if (Bytes == sizeof(int)) values.Store((int*)destination);
        else if (Bytes == sizeof(byte)) *(uint*)destination = Unorm.Narrow(values);
        else *(double*)destination = Vector128.Narrow(values, values).AsDouble().ToScalar();
    }
}
