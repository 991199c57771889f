namespace OpenGL32.Pixels;

/// <summary>
/// Stack space for the stages of a conversion. Rows go through in chunks, so any thread can convert, and in the first-level cache.
/// </summary>
[StructLayout(LayoutKind.Sequential, Size = (Pixels + Padding) * 4 * sizeof(float))]
public struct Chunk
{
    public const int Pixels = 128;

    /// <summary>Vector loops may run this far past the last pixel.</summary>
    private const int Padding = 4;
}
