using System.Diagnostics.CodeAnalysis;

namespace OpenGL32.Core.State;

/// <summary>Where one attribute of each vertex lies in the program's memory.</summary>
public unsafe struct ClientArray
{
    /// <summary>The address or offset that the program gave.</summary>
    public nuint Given;

    /// <summary>The buffer object that holds the array, or 0.</summary>
    public uint Buffer;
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

    internal void Describe(int size, GlEnum type, int stride = 0, int count = 0, void* pointer = null, uint buffer = 0)
    {
        (Given, Buffer) = ((nuint)pointer, buffer);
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
[StructLayout(LayoutKind.Sequential)]
public struct ClientArrayState
{
    private const int ArrayCount = 7 + GlLimits.TextureUnits;

    // The arrays come first and together, for All.
    public ClientArray Vertex;
    public ClientArray Normal;
    public ClientArray Color;
    public ClientArray Index;
    public ClientArray EdgeFlag;
    public ClientArray SecondaryColor;
    public ClientArray FogCoordinate;
    public ClientArraySet TextureCoordinates;
    public int ActiveTexture;

    [GlState(GlEnum.ArrayBufferBinding)]
    public uint ArrayBuffer;

    [GlState(GlEnum.ElementArrayBufferBinding)]
    public uint ElementBuffer;

    [GlState(GlEnum.ArrayElementLockFirst)]
    public int LockFirst;

    /// <summary>0 while the arrays are not locked.</summary>
    [GlState(GlEnum.ArrayElementLockCount)]
    public int LockCount;

    [GlState(GlEnum.ClientActiveTexture)]
    public readonly GlEnum ActiveTextureName => GlEnum.Texture0 + (uint)ActiveTexture;

    [UnscopedRef]
    public Span<ClientArray> All => MemoryMarshal.CreateSpan(ref Vertex, ArrayCount);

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
            state.SecondaryColor.Describe(3, GlEnum.Float);
            state.FogCoordinate.Describe(1, GlEnum.Float);
            foreach (ref var array in state.TextureCoordinates) array.Describe(4, GlEnum.Float);
            return state;
        }
    }
}
