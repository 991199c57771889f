namespace OpenGL32.Core.State;

/// <summary>Where one attribute of each vertex lies in the program's memory.</summary>
public unsafe struct ClientArray
{
    public byte* Pointer;
    public int Size;
    public GlEnum Type;

    /// <summary>As given: 0 means tightly packed.</summary>
    public int Stride;

    /// <summary>Bytes from one element to the next.</summary>
    public int EffectiveStride;

    /// <summary>EXT_vertex_array's count of static elements, which is only a hint.</summary>
    public int Count;
    public bool Enabled;

    public static int SizeOf(GlEnum type) => type switch
    {
        GlEnum.Byte or GlEnum.UnsignedByte => sizeof(byte),
        GlEnum.Short or GlEnum.UnsignedShort => sizeof(short),
        GlEnum.Double => sizeof(double),
        _ => sizeof(float),
    };

    internal void Describe(int size, GlEnum type, int stride = 0, int count = 0, void* pointer = null)
    {
        Pointer = (byte*)pointer;
        (Size, Type, Stride, Count) = (size, type, stride, count);
        EffectiveStride = stride != 0 ? stride : size * SizeOf(type);
    }
}

[InlineArray(GlLimits.TextureUnits)]
public struct ClientArraySet
{
    private ClientArray first;
}

/// <summary>The state of GL_CLIENT_VERTEX_ARRAY_BIT.</summary>
public struct ClientArrayState
{
    public ClientArray Vertex;
    public ClientArray Normal;
    public ClientArray Color;
    public ClientArray Index;
    public ClientArray EdgeFlag;
    public ClientArraySet TextureCoordinates;
    public int ActiveTexture;
    public int LockFirst;

    /// <summary>0 while the arrays are not locked.</summary>
    public int LockCount;

    public static unsafe ClientArrayState Initial
    {
        get
        {
            var state = default(ClientArrayState);
            state.Vertex.Describe(4, GlEnum.Float);
            state.Normal.Describe(3, GlEnum.Float);
            state.Color.Describe(4, GlEnum.Float);
            state.Index.Describe(1, GlEnum.Float);
            state.EdgeFlag.Describe(1, GlEnum.UnsignedByte);
            foreach (ref var array in state.TextureCoordinates) array.Describe(4, GlEnum.Float);
            return state;
        }
    }
}
