namespace OpenGL32.Pixels;

/// <summary>A depth of 24 bits with a stencil index in the byte above it: a depth texture's texel, and a pixel of both on its way.</summary>
public static unsafe class DepthStencil
{
    public const int MaxDepth = TextureLevel.MaxDepth;

    private const int StencilShift = 24;

    /// <summary>GL_UNSIGNED_INT_24_8 has the stencil index in its lowest byte.</summary>
    public static ByteSwizzle FromClient => new(1, 2, 3, 0);

    public static ByteSwizzle ToClient => new(3, 0, 1, 2);

    public static ByteSwizzle DepthOnly => new(0, 1, 2);

    public static ByteSwizzle StencilOnly => new(first: 3);

    /// <summary>Scales, biases and clamps depths, and brings them from one buffer's units to another's. The runs may be the same.</summary>
    public static void Rescale(int* source, int sourceOne, int* destination, int destinationOne, int count, in PixelTransfer transfer)
    {
        if (sourceOne == destinationOne && !transfer.ChangesDepths)
        {
            NativeMemory.Copy(source, destination, (nuint)count * sizeof(int));
            return;
        }

        var (scale, bias) = (transfer.DepthScale / sourceOne, transfer.DepthBias);
        for (var index = 0; index < count; index++) destination[index] = (int)ElementType.Round(Unorm.Clamp(source[index] * scale + bias) * destinationOne);
    }

    /// <summary>Gives depths the lowest byte of each stencil index.</summary>
    public static void AddStencil(uint* pixels, uint* indices, int count)
    {
        var index = 0;
        for (; index + Vector<uint>.Count <= count; index += Vector<uint>.Count)
            (Vector.Load(pixels + index) & new Vector<uint>(MaxDepth) | Vector.Load(indices + index) << StencilShift).Store(pixels + index);
        for (; index < count; index++) pixels[index] = pixels[index] & MaxDepth | indices[index] << StencilShift;
    }

    /// <summary>Makes pixels of a depth buffer's values and a stencil buffer's.</summary>
    public static void Join(int* depths, int depthOfOne, byte* stencils, uint* pixels, int count, in PixelTransfer transfer)
    {
        Rescale(depths, depthOfOne, (int*)pixels, MaxDepth, count, transfer);
        SetStencils(stencils, pixels, count, transfer);
    }

    /// <summary>Replaces the depths of pixels, and keeps their stencil indices.</summary>
    public static void SetDepths(int* depths, uint* pixels, int count)
    {
        var index = 0;
        for (; index + Vector<uint>.Count <= count; index += Vector<uint>.Count)
            Vector.ConditionalSelect(new Vector<uint>(MaxDepth), Vector.Load((uint*)depths + index), Vector.Load(pixels + index)).Store(pixels + index);
        for (; index < count; index++) pixels[index] = pixels[index] & ~(uint)MaxDepth | (uint)depths[index];
    }

    /// <summary>Replaces the stencil indices of pixels, and keeps their depths.</summary>
    public static void SetStencils(byte* stencils, uint* pixels, int count, in PixelTransfer transfer)
    {
        Chunk indices;
        for (var done = 0; done < count; done += Chunk.Pixels)
        {
            var run = Math.Min(count - done, Chunk.Pixels);
            new ElementType(sizeof(byte)).ToIndices(stencils + done, (uint*)&indices, run);
            transfer.ApplyToIndices(PixelKind.Stencil, (uint*)&indices, run);
            AddStencil(pixels + done, (uint*)&indices, run);
        }
    }
}
