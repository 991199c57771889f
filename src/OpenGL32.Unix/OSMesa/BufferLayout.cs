using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace OpenGL32.Unix.OSMesa;

/// <summary>Converts rows between the engine's 0xAARRGGBB pixels and one format and type of a program's buffer.</summary>
internal sealed unsafe class BufferLayout
{
    private const byte Blue = 0, Green = 1, Red = 2, Alpha = 3;
    private const int PixelsPerVector = 4;

    // For each component in the buffer, its byte in the engine's pixel.
    private readonly byte[] order;
    private readonly Vector128<byte> shuffle;

    private BufferLayout(OSMesaFormat format, OSMesaType type)
    {
        Type = type;
        order = format switch
        {
            OSMesaFormat.Rgba => [Red, Green, Blue, Alpha],
            OSMesaFormat.Bgra => [Blue, Green, Red, Alpha],
            OSMesaFormat.Argb => [Alpha, Red, Green, Blue],
            OSMesaFormat.Rgb => [Red, Green, Blue],
            OSMesaFormat.Bgr => [Blue, Green, Red],
            _ => [0],
        };
        PixelBytes = order.Length * type switch { OSMesaType.UnsignedByte => 1, OSMesaType.Float => sizeof(float), _ => sizeof(ushort) };
        for (var index = 0; index < PixelsPerVector * order.Length; index++)
            shuffle = shuffle.WithElement(index, (byte)(index / order.Length * sizeof(uint) + order[index % order.Length]));
    }

    public OSMesaType Type { get; }

    public int PixelBytes { get; }

    /// <summary>Null if the format cannot have that type.</summary>
    public static BufferLayout? Create(OSMesaFormat format, OSMesaType type)
    {
        var fits = format switch
        {
            OSMesaFormat.Rgb565 => type == OSMesaType.UnsignedShort565,
            OSMesaFormat.ColorIndex => type == OSMesaType.UnsignedByte,
            _ => type is OSMesaType.UnsignedByte or OSMesaType.UnsignedShort or OSMesaType.Float,
        };
        return fits ? new BufferLayout(format, type) : null;
    }

    public void Store(uint* pixels, byte* row, int width)
    {
        if (Type == OSMesaType.UnsignedShort565)
        {
            Rgb565.Pack(pixels, (ushort*)row, width);
            return;
        }

        var done = Type == OSMesaType.UnsignedByte ? StoreVectors(pixels, row, width) : 0;
        for (int x = done, index = done * order.Length; x < width; x++)
        {
            foreach (var position in order)
                StoreComponent(row, index++, ((byte*)(pixels + x))[position]);
        }
    }

    public void Load(byte* row, uint* pixels, int width)
    {
        if (Type == OSMesaType.UnsignedShort565)
        {
            Rgb565.Unpack((ushort*)row, pixels, width);
            return;
        }

        var blank = order.Length == 1 ? 0 : uint.MaxValue;
        for (int x = 0, index = 0; x < width; x++)
        {
            pixels[x] = blank;
            foreach (var position in order)
                ((byte*)(pixels + x))[position] = LoadComponent(row, index++);
        }
    }

    private int StoreVectors(uint* pixels, byte* row, int width)
    {
        var (x, pixelBytes, indices) = (0, PixelBytes, shuffle);
        if (Avx2.IsSupported && pixelBytes == sizeof(uint))
        {
            var wideIndices = Vector256.Create(indices);
            for (; x + Vector256<uint>.Count <= width; x += Vector256<uint>.Count)
                Avx2.Shuffle(Vector256.Load((byte*)(pixels + x)), wideIndices).Store(row + x * sizeof(uint));
        }

        // A store of narrow pixels spills into the ones after them, so it must end inside the row.
        for (; Ssse3.IsSupported && (width - x) * pixelBytes >= Vector128<byte>.Count; x += PixelsPerVector)
            Ssse3.Shuffle(Vector128.Load((byte*)(pixels + x)), indices).Store(row + x * pixelBytes);
        return x;
    }

    private void StoreComponent(byte* row, int index, byte value)
    {
        if (Type == OSMesaType.UnsignedByte) row[index] = value;
        else if (Type == OSMesaType.UnsignedShort) ((ushort*)row)[index] = (ushort)(value << 8 | value);
        else ((float*)row)[index] = value / (float)byte.MaxValue;
    }

    private byte LoadComponent(byte* row, int index) => Type switch
    {
        OSMesaType.UnsignedByte => row[index],
        OSMesaType.UnsignedShort => (byte)((((ushort*)row)[index] * byte.MaxValue + ushort.MaxValue / 2) / ushort.MaxValue),
        _ => (byte)(int)(Math.Clamp(((float*)row)[index], 0, 1) * byte.MaxValue + 0.5f),
    };
}
