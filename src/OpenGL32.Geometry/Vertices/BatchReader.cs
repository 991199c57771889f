namespace OpenGL32.Geometry.Vertices;

/// <summary>Where one attribute of each vertex of a batch lies.</summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly unsafe struct AttributeSource(Vector4* values, int* places)
{
    [MethodImpl(AggressiveInlining)]
    public Vector4* At(nint slot) => values + (uint)places[slot];

    [MethodImpl(AggressiveInlining)]
    public Wide Load(nint slot)
    {
        Transpose.Gather(values, places + slot, out var x, out var y, out var z, out var w);
        return new Wide(x, y, z, w);
    }

    /// <summary>The source of an attribute so many vectors further on in each vertex.</summary>
    public AttributeSource Skip(int vectors) => new(values + vectors, places);
}

/// <summary>Finds the attributes of a batch where it lies. Those that its vertices lack are constants.</summary>
/// <remarks>It lives in zeroed native memory. Past the last vertex it repeats that one, so whole vectors can be read and every lane is sound.</remarks>
internal unsafe struct BatchReader
{
    private const int Room = VertexBatch.Capacity + 16;

    private fixed int places[Room], zeros[Room];
    private Vector4* vertices, constants;
    private VertexAttributes present, missing;

    public readonly bool HasMaterials => (present & VertexAttributes.Materials) != 0;

    public AttributeSource Positions
    {
        [MethodImpl(AggressiveInlining)]
        get => new(vertices, (int*)Unsafe.AsPointer(ref places[0]));
    }

    /// <param name="batch">It has at least one vertex.</param>
    /// <param name="reads">The attributes that will be asked for.</param>
    /// <param name="values">Those of them that the batch lacks, in order.</param>
    [MethodImpl(AggressiveInlining)]
    public void Open(VertexBatch* batch, VertexAttributes reads, Vector4* values)
    {
        vertices = batch->Vertices;
        constants = values;
        present = batch->Attributes;
        missing = reads & ~present;

        var stride = present.VectorsPerVertex;
        var place = Lanes.DotPairs(Vector<int>.Indices, new Vector<int>(stride));
        var last = new Vector<int>((batch->VertexCount - 1) * stride);
        for (nint slot = 0, count = batch->VertexCount; slot < count; slot += Vector<int>.Count)
        {
            Vector.Min(place, last).StoreUnsafe(ref places[slot]);
            place += new Vector<int>(stride * Vector<int>.Count);
        }
    }

    [MethodImpl(AggressiveInlining)]
    public AttributeSource SourceOf(VertexAttributes attribute) => (present & attribute) != 0
        ? new(vertices + 1 + present.CountBefore(attribute), (int*)Unsafe.AsPointer(ref places[0]))
        : new(constants + missing.CountBefore(attribute), (int*)Unsafe.AsPointer(ref zeros[0]));
}
