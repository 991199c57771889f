using OpenGL32.Core.Buffers;
using OpenGL32.Core.State;
using OpenGL32.Raster;

namespace OpenGL32.Core.Drawing;

/// <summary>The arrays of one draw, with their addresses. While it lasts, it keeps other threads off the buffer objects.</summary>
/// <remarks>
/// An array counts as disabled if the program never gave it an address, or if the draw would read past the end of its buffer object,
/// which GL leaves undefined.
/// </remarks>
internal unsafe ref struct ArraySources
{
    public VertexArrays Arrays;

    private readonly ClientArrays client;
    private readonly ErrorState errors;
    private readonly BufferSpace? space;
    private MemorySet memory;
    private int memoryCount;

    [MethodImpl(AggressiveInlining)]
    public ArraySources(ClientArrays client, BufferObjects buffers, ErrorState errors)
    {
        Unsafe.SkipInit(out Arrays);
        Unsafe.SkipInit(out memory);
        this.client = client;
        this.errors = errors;
        if (!buffers.WereUsed) return;

        space = buffers.Space;
        space.Gate.Enter();
    }

    public bool HasPositions { readonly get; private set; }

    /// <summary>Whether every array that is read lies in a buffer object.</summary>
    public bool AreInBuffers { readonly get; private set; }

    /// <summary>The <see cref="SharedMemory"/> of those buffer objects, and of the indexes'.</summary>
    [System.Diagnostics.CodeAnalysis.UnscopedRef]
    public readonly ReadOnlySpan<nint> Memory => ((ReadOnlySpan<nint>)memory)[..memoryCount];

    /// <summary>Finds the arrays of some attributes, and turns an offset in the element buffer into an address. False refuses the draw.</summary>
    /// <param name="range">It is not empty.</param>
    /// <param name="wanted">The attributes that the draw reads.</param>
    public bool Locate(ref ElementRange range, VertexAttributes wanted)
    {
        ref var state = ref client.State;
        memoryCount = 0;
        if (space is not null && !LocateIndexes(ref range)) return false;

        var highest = space is null ? 0 : IndexRanges.Highest(in range);
        AreInBuffers = true;
        Arrays.Present = VertexAttributes.None;
        HasPositions = state.Vertex.Enabled && Find(in state.Vertex, highest, isNormalized: false, out Arrays.Positions);
        for (; wanted != VertexAttributes.None; wanted = wanted.WithoutFirst)
        {
            var number = wanted.FirstNumber;
            var attribute = (VertexAttributes)(1 << number);
            ref readonly var array = ref ArrayOf(ref state, attribute);
            var isNormalized = attribute is VertexAttributes.Color or VertexAttributes.Normal or VertexAttributes.SecondaryColor;
            if (!array.Enabled || !Find(in array, highest, isNormalized, out Arrays.Attributes[number])) continue;

            if (attribute == VertexAttributes.EdgeFlag) Arrays.Attributes[number] = Arrays.Attributes[number] with { Type = ComponentType.Flag };
            Arrays.Present |= attribute;
        }

        return true;
    }

    [MethodImpl(AggressiveInlining)]
    public readonly void Dispose() => space?.Gate.Exit();

    private static ref ClientArray ArrayOf(ref ClientArrayState state, VertexAttributes attribute)
    {
        switch (attribute)
        {
            case VertexAttributes.Color: return ref state.Color;
            case VertexAttributes.Normal: return ref state.Normal;
            case < VertexAttributes.SecondaryColor: return ref state.TextureCoordinates[attribute.FirstNumber - VertexAttributes.FirstTexture.FirstNumber];
            case VertexAttributes.SecondaryColor: return ref state.SecondaryColor;
            case VertexAttributes.FogCoordinate: return ref state.FogCoordinate;
            case VertexAttributes.Index: return ref state.Index;
            default: return ref state.EdgeFlag;
        }
    }

    /// <summary>GL numbers the types up to float in the same order.</summary>
    private static ComponentType TypeOf(GlEnum type) => type == GlEnum.Double ? ComponentType.Double : (ComponentType)(type - GlEnum.Byte);

    private bool LocateIndexes(ref ElementRange range)
    {
        foreach (ref readonly var array in client.State.All)
        {
            if (array.Enabled && array.Buffer != 0 && space!.Objects.GetValueOrDefault(array.Buffer) is { IsMapped: true })
                return Refuse("an array's buffer is mapped", array.Buffer);
        }

        var name = client.State.ElementBuffer;
        if (range.IndexBytes == 0 || name == 0) return true;

        var buffer = space!.Objects.GetValueOrDefault(name);
        if (buffer is { IsMapped: true }) return Refuse("the element buffer is mapped", name);
        if (buffer?.Holds((nuint)range.Indexes, (ulong)range.Count * range.IndexBytes) != true) return Refuse("the indices end outside their buffer", name);

        range = new ElementRange(range.Mode, buffer.Data + (nuint)range.Indexes, range.IndexBytes, range.Count);
        memory[memoryCount++] = (nint)buffer.Memory;
        return true;
    }

    [MethodImpl(AggressiveInlining)]
    private bool Find(in ClientArray array, uint highest, bool isNormalized, out VertexArray found)
    {
        var pointer = array.Buffer == 0 ? (byte*)array.Given : InBuffer(in array, highest);
        found = new VertexArray(pointer, array.EffectiveStride, TypeOf(array.Type), array.Size, isNormalized);
        AreInBuffers &= pointer is null || array.Buffer != 0;
        return pointer is not null;
    }

    private byte* InBuffer(in ClientArray array, uint highest)
    {
        var bytes = (ulong)highest * (ulong)array.EffectiveStride + (ulong)(array.Size * ClientArray.SizeOf(array.Type));
        if (space?.Objects.GetValueOrDefault(array.Buffer) is not { } buffer || !buffer.Holds(array.Given, bytes)) return null;

        if (!Memory.Contains((nint)buffer.Memory)) memory[memoryCount++] = (nint)buffer.Memory;
        return buffer.Data + array.Given;
    }

    private readonly bool Refuse(string reason, uint buffer)
    {
        errors.InvalidOperation(reason, buffer);
        return false;
    }

    /// <summary>For the attributes, the positions and the indexes.</summary>
    [InlineArray(CurrentAttributes.Count + 2)]
    private struct MemorySet
    {
        private nint first;
    }
}
