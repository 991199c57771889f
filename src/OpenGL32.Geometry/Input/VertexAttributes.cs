using System.Diagnostics.CodeAnalysis;

namespace OpenGL32.Geometry.Input;

/// <summary>What a vertex may hold besides its position. In a batch each is one vector, and they follow the position in this order.</summary>
[Flags]
public enum VertexAttributes
{
    None = 0,
    Color = 1 << 0,
    Normal = 1 << 1,
    FirstTexture = 1 << 2,
    SecondaryColor = FirstTexture << DrawState.TextureUnits,
    FogCoordinate = SecondaryColor << 1,
    Index = FogCoordinate << 1,
    EdgeFlag = Index << 1,

    /// <summary>A <see cref="MaterialPair"/>, for blocks in which the material changes.</summary>
    FirstMaterial = EdgeFlag << 1,
    Materials = ((1 << (2 * Material.Vectors)) - 1) * FirstMaterial,

    /// <summary>Those of <see cref="CurrentAttributes"/>.</summary>
    AllCurrent = FirstMaterial - 1,
}

public static class VertexAttributeSets
{
    extension(VertexAttributes attributes)
    {
        public int VectorsPerVertex
        {
            [MethodImpl(AggressiveInlining)]
            get => 1 + BitOperations.PopCount((uint)attributes);
        }

        /// <summary>The number of the first one's bit.</summary>
        public int FirstNumber
        {
            [MethodImpl(AggressiveInlining)]
            get => BitOperations.TrailingZeroCount((uint)attributes);
        }

        public VertexAttributes WithoutFirst
        {
            [MethodImpl(AggressiveInlining)]
            get => attributes & (attributes - 1);
        }

        [MethodImpl(AggressiveInlining)]
        public int CountBefore(VertexAttributes one) => BitOperations.PopCount((uint)(attributes & (one - 1)));
    }
}

/// <summary>One vector for each texture unit.</summary>
[InlineArray(DrawState.TextureUnits)]
public struct TextureCoordinateSet
{
    private Vector4 first;

    public static TextureCoordinateSet Initial
    {
        get
        {
            var set = default(TextureCoordinateSet);
            ((Span<Vector4>)set).Fill(Vector4.UnitW);
            return set;
        }
    }
}

/// <summary>GL 1.5, 2.7: the values that the next vertex takes. Each starts a vector of its own, in the order of <see cref="VertexAttributes"/>.</summary>
[StructLayout(LayoutKind.Explicit, Size = Count * VectorBytes)]
public struct CurrentAttributes
{
    public const int Count = 6 + DrawState.TextureUnits;

    [FieldOffset(0)] public Vector4 Color;
    [FieldOffset(VectorBytes)] public Vector4 Normal;
    [FieldOffset(2 * VectorBytes)] public TextureCoordinateSet TextureCoordinates;
    [FieldOffset((Count - 4) * VectorBytes)] public Vector4 SecondaryColor;
    [FieldOffset((Count - 3) * VectorBytes)] public float FogCoordinate;
    [FieldOffset((Count - 2) * VectorBytes)] public float Index;
    [FieldOffset((Count - 1) * VectorBytes)] public bool EdgeFlag;

    private const int VectorBytes = 16;

    public static CurrentAttributes Initial => new()
    {
        Color = Vector4.One,
        Normal = Vector4.UnitZ,
        TextureCoordinates = TextureCoordinateSet.Initial,
        SecondaryColor = Vector4.UnitW,
        Index = 1,
        EdgeFlag = true,
    };

    /// <summary>The vector of the attribute with a bit's number.</summary>
    [UnscopedRef]
    public ref Vector4 this[nint number]
    {
        [MethodImpl(AggressiveInlining)]
        get => ref Unsafe.Add(ref Color, number);
    }

    /// <summary>Writes some of the values side by side.</summary>
    [MethodImpl(AggressiveInlining)]
    public unsafe void CopyTo(Vector4* values, VertexAttributes attributes)
    {
        for (; attributes != VertexAttributes.None; attributes = attributes.WithoutFirst) *values++ = this[attributes.FirstNumber];
    }
}
