using System.Runtime.Intrinsics.X86;
using OpenGL32.Core.State;

namespace OpenGL32.Core.Geometry;

/// <summary>Reads elements of a vertex array of any type and size as four floats. It never reads past an element's end.</summary>
internal static unsafe class ArrayReader
{
    private interface IFormat
    {
        static abstract Vector4 Read(byte* element);
    }

    /// <summary>Components that the array lacks are those of (0, 0, 0, 1).</summary>
    public static Vector4 Read(in ClientArray array, uint index, bool normalizes)
    {
        Vector4 value;
        Read(in array, &index, 1, normalizes, &value);
        return value;
    }

    public static void Read(in ClientArray array, uint* indexes, int count, bool normalizes, Vector4* values)
    {
        switch (array.Type)
        {
            case GlEnum.Float when array.Size == 2: Gather<Float2>(in array, indexes, count, values); break;
            case GlEnum.Float when array.Size == 3: Gather<Float3>(in array, indexes, count, values); break;
            case GlEnum.Float when array.Size == 4: Gather<Float4>(in array, indexes, count, values); break;
            case GlEnum.UnsignedByte when array.Size == 4: Gather<ByteColor>(in array, indexes, count, values); break;
            case GlEnum.Byte: Convert<sbyte>(in array, indexes, count, normalizes, values); break;
            case GlEnum.UnsignedByte: Convert<byte>(in array, indexes, count, normalizes, values); break;
            case GlEnum.Short: Convert<short>(in array, indexes, count, normalizes, values); break;
            case GlEnum.UnsignedShort: Convert<ushort>(in array, indexes, count, normalizes, values); break;
            case GlEnum.Int: Convert<int>(in array, indexes, count, normalizes, values); break;
            case GlEnum.UnsignedInt: Convert<uint>(in array, indexes, count, normalizes, values); break;
            case GlEnum.Double: Convert<double>(in array, indexes, count, normalizes: false, values); break;
            default: Convert<float>(in array, indexes, count, normalizes: false, values); break;
        }
    }

    [MethodImpl(AggressiveInlining)]
    public static bool ReadFlag(in ClientArray array, uint index) => array.Pointer[index * (nuint)array.EffectiveStride] != 0;

    [MethodImpl(AggressiveInlining)]
    private static void Gather<TFormat>(in ClientArray array, uint* indexes, int count, Vector4* values) where TFormat : struct, IFormat
    {
        var start = array.Pointer;
        var stride = (nuint)array.EffectiveStride;
        for (nint index = 0; index < count; index++) values[index] = TFormat.Read(start + indexes[index] * stride);
    }

    [MethodImpl(NoInlining)]
    private static void Convert<T>(in ClientArray array, uint* indexes, int count, bool normalizes, Vector4* values) where T : unmanaged, INumberBase<T>
    {
        var size = array.Size;
        for (nint index = 0; index < count; index++)
        {
            var element = (T*)(array.Pointer + indexes[index] * (nuint)array.EffectiveStride);
            values[index] = new Vector4(
                ToFloat(element[0], normalizes),
                size > 1 ? ToFloat(element[1], normalizes) : 0,
                size > 2 ? ToFloat(element[2], normalizes) : 0,
                size > 3 ? ToFloat(element[3], normalizes) : 1);
        }
    }

    [MethodImpl(AggressiveInlining)]
    private static float ToFloat<T>(T component, bool normalizes) where T : unmanaged, INumberBase<T> =>
        !normalizes ? float.CreateTruncating(component) : component switch
        {
            sbyte value => Normalize.ToFloat(value),
            byte value => Normalize.ToFloat(value),
            short value => Normalize.ToFloat(value),
            ushort value => Normalize.ToFloat(value),
            int value => Normalize.ToFloat(value),
            _ => Normalize.ToFloat(uint.CreateTruncating(component)),
        };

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
