namespace OpenGL32.Core.State;

/// <summary>GL 1.1, table 2.5: how many components of each attribute a format has. They lie in this order.</summary>
internal readonly struct InterleavedLayout(int textureSize, int colorSize, int normalSize, int vertexSize, GlEnum colorType = GlEnum.Float)
{
    public int TextureSize => textureSize;

    public int ColorSize => colorSize;

    public GlEnum ColorType => colorType;

    public int NormalSize => normalSize;

    public int VertexSize => vertexSize;

    public int ColorOffset => textureSize * sizeof(float);

    public int NormalOffset => ColorOffset + colorSize * ClientArray.SizeOf(colorType);

    public int VertexOffset => NormalOffset + normalSize * sizeof(float);

    public int Bytes => VertexOffset + vertexSize * sizeof(float);

    public static InterleavedLayout? Of(GlEnum format) => format switch
    {
        GlEnum.V2f => new(0, 0, 0, 2),
        GlEnum.V3f => new(0, 0, 0, 3),
        GlEnum.C4ubV2f => new(0, 4, 0, 2, GlEnum.UnsignedByte),
        GlEnum.C4ubV3f => new(0, 4, 0, 3, GlEnum.UnsignedByte),
        GlEnum.C3fV3f => new(0, 3, 0, 3),
        GlEnum.N3fV3f => new(0, 0, 3, 3),
        GlEnum.C4fN3fV3f => new(0, 4, 3, 3),
        GlEnum.T2fV3f => new(2, 0, 0, 3),
        GlEnum.T4fV4f => new(4, 0, 0, 4),
        GlEnum.T2fC4ubV3f => new(2, 4, 0, 3, GlEnum.UnsignedByte),
        GlEnum.T2fC3fV3f => new(2, 3, 0, 3),
        GlEnum.T2fN3fV3f => new(2, 0, 3, 3),
        GlEnum.T2fC4fN3fV3f => new(2, 4, 3, 3),
        GlEnum.T4fC4fN3fV4f => new(4, 4, 3, 4),
        _ => null,
    };
}
