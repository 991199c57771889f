namespace OpenGL32.Geometry.Input;

public enum ComponentType : byte
{
    Byte,
    UnsignedByte,
    Short,
    UnsignedShort,
    Int,
    UnsignedInt,
    Float,
    Double,

    /// <summary>A byte that is true unless it is 0.</summary>
    Flag,
}

/// <summary>Where one attribute of each element lies, and how it is stored.</summary>
public readonly unsafe struct VertexArray(byte* pointer, int stride, ComponentType type, int size, bool isNormalized)
{
    public readonly byte* Pointer = pointer;
    public readonly int Stride = stride;
    public readonly byte Size = (byte)size;

    /// <summary>Whether integers map to [0, 1] or [-1, 1].</summary>
    public readonly bool IsNormalized = isNormalized;

    public ComponentType Type { get; init; } = type;
}

/// <summary>The arrays of one draw.</summary>
public struct VertexArrays
{
    public VertexArray Positions;

    /// <summary>By the number of an attribute's bit. Only those that are present count.</summary>
    public AttributeArrays Attributes;
    public VertexAttributes Present;

    [InlineArray(CurrentAttributes.Count)]
    public struct AttributeArrays
    {
        private VertexArray first;
    }
}

/// <summary>The elements of the arrays that one draw takes, in order, and what it makes of them.</summary>
public readonly unsafe struct ElementRange
{
    public readonly PrimitiveMode Mode;
    public readonly int Count;

    /// <summary>The size of an index in bytes, or 0 if the elements are consecutive.</summary>
    public readonly byte IndexBytes;
    public readonly byte* Indexes;

    /// <summary>The first of consecutive elements.</summary>
    public readonly uint First;

    /// <summary>It goes on with a strip that an earlier range began.</summary>
    public readonly bool Continues;

    public ElementRange(PrimitiveMode mode, uint first, int count) => (Mode, First, Count) = (mode, first, count);

    public ElementRange(PrimitiveMode mode, void* indexes, int indexBytes, int count)
    {
        (Mode, IndexBytes, Count) = (mode, (byte)indexBytes, count);
        Indexes = (byte*)indexes;
    }

    private ElementRange(in ElementRange whole, int start, int count)
    {
        this = whole;
        Indexes += (nint)start * IndexBytes;
        First += (uint)start;
        Count = count;
        Continues = start > 0;
    }

    private ElementRange(in ElementRange original, byte* indexes)
    {
        this = original;
        Indexes = indexes;
    }

    public uint this[int place] => IndexBytes switch
    {
        sizeof(uint) => ((uint*)Indexes)[place],
        sizeof(ushort) => ((ushort*)Indexes)[place],
        sizeof(byte) => Indexes[place],
        _ => First + (uint)place,
    };

    internal ElementRange Part(int start, int count) => new(in this, start, count);

    /// <summary>Copies the indexes, and returns the same range with them in that place.</summary>
    internal ElementRange CopyTo(byte* memory)
    {
        NativeMemory.Copy(Indexes, memory, (nuint)(Count * IndexBytes));
        return new ElementRange(in this, memory);
    }
}
