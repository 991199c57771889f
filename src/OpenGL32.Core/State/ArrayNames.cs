namespace OpenGL32.Core.State;

/// <summary>The names of one vertex array's state (GL 1.5, tables 6.6 to 6.8), with EXT_vertex_array's count.</summary>
internal readonly record struct ArrayNames(GlEnum Array, GlEnum? Size, GlEnum? Type, GlEnum Stride, GlEnum? Count, GlEnum Pointer, GlEnum Buffer)
{
    public static readonly ArrayNames[] All =
    [
        new(GlEnum.VertexArray, GlEnum.VertexArraySize, GlEnum.VertexArrayType, GlEnum.VertexArrayStride,
            GlEnum.VertexArrayCount, GlEnum.VertexArrayPointer, GlEnum.VertexArrayBufferBinding),
        new(GlEnum.NormalArray, Size: null, GlEnum.NormalArrayType, GlEnum.NormalArrayStride,
            GlEnum.NormalArrayCount, GlEnum.NormalArrayPointer, GlEnum.NormalArrayBufferBinding),
        new(GlEnum.ColorArray, GlEnum.ColorArraySize, GlEnum.ColorArrayType, GlEnum.ColorArrayStride,
            GlEnum.ColorArrayCount, GlEnum.ColorArrayPointer, GlEnum.ColorArrayBufferBinding),
        new(GlEnum.IndexArray, Size: null, GlEnum.IndexArrayType, GlEnum.IndexArrayStride,
            GlEnum.IndexArrayCount, GlEnum.IndexArrayPointer, GlEnum.IndexArrayBufferBinding),
        new(GlEnum.TextureCoordArray, GlEnum.TextureCoordArraySize, GlEnum.TextureCoordArrayType, GlEnum.TextureCoordArrayStride,
            GlEnum.TextureCoordArrayCount, GlEnum.TextureCoordArrayPointer, GlEnum.TextureCoordArrayBufferBinding),
        new(GlEnum.EdgeFlagArray, Size: null, Type: null, GlEnum.EdgeFlagArrayStride,
            GlEnum.EdgeFlagArrayCount, GlEnum.EdgeFlagArrayPointer, GlEnum.EdgeFlagArrayBufferBinding),
        new(GlEnum.SecondaryColorArray, GlEnum.SecondaryColorArraySize, GlEnum.SecondaryColorArrayType, GlEnum.SecondaryColorArrayStride,
            Count: null, GlEnum.SecondaryColorArrayPointer, GlEnum.SecondaryColorArrayBufferBinding),
        new(GlEnum.FogCoordArray, Size: null, GlEnum.FogCoordArrayType, GlEnum.FogCoordArrayStride,
            Count: null, GlEnum.FogCoordArrayPointer, GlEnum.FogCoordArrayBufferBinding),
    ];

    public bool TryGet(in ClientArray array, GlEnum name, GlResult result)
    {
        if (name == Size) result.Add(array.Size);
        else if (name == Type) result.Add(array.Type);
        else if (name == Stride) result.Add(array.Stride);
        else if (name == Count) result.Add(array.Count);
        else if (name == Buffer) result.Add(array.Buffer);
        else return false;
        return true;
    }
}
