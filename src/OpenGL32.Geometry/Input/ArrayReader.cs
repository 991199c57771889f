namespace OpenGL32.Geometry.Input;

/// <summary>Reads elements of a vertex array of any type and size as four floats. It never reads past an element's end.</summary>
public static unsafe class ArrayReader
{
    private interface IFormat
    {
        static abstract Vector4 Read(byte* element);
    }

    /// <summary>Components that the array lacks are those of (0, 0, 0, 1). A flag is the vector's first byte.</summary>
    public static Vector4 Read(in VertexArray array, uint index)
    {
        Vector4 value;
        Read(in array, &index, 1, &value, stride: 1);
        return value;
    }

    /// <summary>The values go so many vectors apart.</summary>
    internal static void Read(in VertexArray array, uint* indexes, int count, Vector4* values, nint stride)
    {
        switch (array.Type)
        {
            case ComponentType.Float when array.Size == 2: Gather<Float2>(in array, indexes, count, values, stride); break;
            case ComponentType.Float when array.Size == 3: Gather<Float3>(in array, indexes, count, values, stride); break;
            case ComponentType.Float when array.Size == 4: Gather<Float4>(in array, indexes, count, values, stride); break;
            case ComponentType.UnsignedByte when array.Size == 4: Gather<ByteColor>(in array, indexes, count, values, stride); break;
            case ComponentType.Flag: Gather<Flag>(in array, indexes, count, values, stride); break;
            case ComponentType.Byte: Convert<sbyte>(in array, indexes, count, values, stride); break;
            case ComponentType.UnsignedByte: Convert<byte>(in array, indexes, count, values, stride); break;
            case ComponentType.Short: Convert<short>(in array, indexes, count, values, stride); break;
            case ComponentType.UnsignedShort: Convert<ushort>(in array, indexes, count, values, stride); break;
            case ComponentType.Int: Convert<int>(in array, indexes, count, values, stride); break;
            case ComponentType.UnsignedInt: Convert<uint>(in array, indexes, count, values, stride); break;
            case ComponentType.Double: Convert<double>(in array, indexes, count, values, stride); break;
            default: Convert<float>(in array, indexes, count, values, stride); break;
        }
    }

    [MethodImpl(AggressiveInlining)]
    private static void Gather<TFormat>(in VertexArray array, uint* indexes, int count, Vector4* values, nint stride) where TFormat : struct, IFormat
    {
        var start = array.Pointer;
        var step = (nuint)array.Stride;
        for (var end = indexes + count; indexes < end; indexes++, values += stride) *values = TFormat.Read(start + *indexes * step);
    }

    [MethodImpl(NoInlining)]
    private static void Convert<T>(in VertexArray array, uint* indexes, int count, Vector4* values, nint stride) where T : unmanaged, INumberBase<T>
    {
        int size = array.Size;
        var normalizes = array.IsNormalized;
        for (var end = indexes + count; indexes < end; indexes++, values += stride)
        {
            var element = (T*)(array.Pointer + *indexes * (nuint)array.Stride);
            *values = new Vector4(
                ToFloat(element[0], normalizes),
                size > 1 ? ToFloat(element[1], normalizes) : 0,
                size > 2 ? ToFloat(element[2], normalizes) : 0,
                size > 3 ? ToFloat(element[3], normalizes) : 1);
        }
    }

    [MethodImpl(AggressiveInlining)]
    private static float ToFloat<T>(T component, bool normalizes) where T : unmanaged, INumberBase<T> =>
        normalizes ? Normalization.ToFloat(component) : float.CreateTruncating(component);

    private readonly struct Flag : IFormat
    {
        [MethodImpl(AggressiveInlining)]
        public static Vector4 Read(byte* element) => Vector128.CreateScalar(*element != 0 ? 1 : 0).AsSingle().AsVector4();
    }

    private readonly struct Float2 : IFormat
    {
        [MethodImpl(AggressiveInlining)]
        public static Vector4 Read(byte* element) => Sse.LoadLow(Vector4.UnitW.AsVector128(), (float*)element).AsVector4();
    }

    private readonly struct Float3 : IFormat
    {
        [MethodImpl(AggressiveInlining)]
        public static Vector4 Read(byte* element) =>
            Sse.MoveLowToHigh(Sse2.LoadScalarVector128((double*)element).AsSingle(),
                Sse.LoadScalarVector128((float*)element + 2) | Vector4.UnitY.AsVector128()).AsVector4();
    }

    private readonly struct Float4 : IFormat
    {
        [MethodImpl(AggressiveInlining)]
        public static Vector4 Read(byte* element) => Vector128.Load((float*)element).AsVector4();
    }

    private readonly struct ByteColor : IFormat
    {
        [MethodImpl(AggressiveInlining)]
        public static Vector4 Read(byte* element) =>
            (Vector128.ConvertToSingle(Vector128.WidenLower(Vector128.WidenLower(Sse2.LoadScalarVector128((int*)element).AsByte())).AsInt32())
                / byte.MaxValue).AsVector4();
    }
}
