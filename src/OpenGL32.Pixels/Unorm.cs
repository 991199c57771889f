using System.Runtime.Intrinsics.X86;

namespace OpenGL32.Pixels;

/// <summary>Conversions between floats and eight-bit channels, four at a time.</summary>
public static unsafe class Unorm
{
    /// <summary>Limits to [0, 1]; NaN becomes 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<float> Clamp(Vector128<float> value) =>
        Vector128.MinNative(value & Vector128.GreaterThan(value, Vector128<float>.Zero), Vector128<float>.One);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Clamp(double value) => value > 0 ? (value < 1 ? value : 1) : 0;

    /// <summary>The nearest of the steps from 0 to <paramref name="last"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<int> Quantize(Vector128<float> value, Vector128<float> last) =>
        Vector128.ConvertToInt32Native(Clamp(value) * last + Vector128.Create(0.5f));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint ToBytes(Vector128<float> value) => Narrow(Quantize(value, Vector128.Create(255f)));

    /// <summary>Red, green, blue and alpha as 0xAARRGGBB.</summary>
    public static uint ToPixel(Vector4 color) => ToBytes(SwapRedAndBlue(color.AsVector128()));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<float> ToFloats(uint bytes) => Vector128.ConvertToSingle(Widen(bytes)) / 255f;

    public static Vector128<float> SwapRedAndBlue(Vector128<float> color) => Vector128.Shuffle(color, Vector128.Create(2, 1, 0, 3));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<int> Widen(uint bytes) =>
        Vector128.WidenLower(Vector128.WidenLower(Vector128.CreateScalar(bytes).AsByte())).AsInt32();

    /// <summary>Takes values from 0 to 255.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint Narrow(Vector128<int> values) => Narrow(values, values, values, values).AsUInt32().ToScalar();

    /// <summary>Takes values from 0 to 255.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<byte> Narrow(Vector128<int> first, Vector128<int> second, Vector128<int> third, Vector128<int> fourth) =>
        Sse2.IsSupported
            ? Sse2.PackUnsignedSaturate(Vector128.NarrowWithSaturation(first, second), Vector128.NarrowWithSaturation(third, fourth))
            : Vector128.Narrow(Vector128.Narrow(first, second), Vector128.Narrow(third, fourth)).AsByte();

    public static void ToFloats(uint* pixels, float* destination, int count)
    {
        for (var index = 0; index < count; index++) ToFloats(pixels[index]).Store(destination + index * 4);
    }

    /// <summary>Both buffers must be padded to a multiple of 16 values.</summary>
    public static void ToBytes(float* source, byte* destination, int count)
    {
        var last = Vector128.Create(255f);
        for (var end = source + count; source < end; source += 16, destination += 16)
        {
            Narrow(
                Quantize(Vector128.Load(source), last),
                Quantize(Vector128.Load(source + 4), last),
                Quantize(Vector128.Load(source + 8), last),
                Quantize(Vector128.Load(source + 12), last)).Store(destination);
        }
    }
}
