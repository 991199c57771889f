namespace OpenGL32.Raster.Simd;

public static unsafe class Blocks
{
    private const int LongCopy = 512;

    /// <summary>Copies whole vectors of 16 bytes. Short copies stay inline, since a call of the C runtime's costs more than they do.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void Copy(void* source, void* destination, int bytes)
    {
        if (bytes > LongCopy)
        {
            NativeMemory.Copy(source, destination, (nuint)bytes);
            return;
        }

        for (nint offset = 0; offset < bytes; offset += Vector128<byte>.Count) Vector128.Load((byte*)source + offset).Store((byte*)destination + offset);
    }
}
