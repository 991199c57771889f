namespace OpenGL32.Geometry.Vertices;

/// <summary>One thread's native memory for the batch that it is working on. A vertex has the same slot in every array.</summary>
internal unsafe struct VertexStore
{
    /// <summary>The slots from here on are for the vertices that clipping makes. Passes work in whole vectors, and stop before it.</summary>
    public const int FirstSpare = VertexBatch.Capacity;

    public VertexTable Table;
    public Columns Clip, Eye, EyeNormals;
    public fixed int Codes[VertexTable.Slots];

    /// <summary>Feedback reports colours as floats.</summary>
    public VertexTable.Column<Vector4> FeedbackColors, FeedbackBackColors;

    public PrimitiveList Pending, Candidates;
    public BatchReader Input;

    /// <summary>The batch's primary colours or indexes, if the plan reads them.</summary>
    public AttributeSource Colors;
    public GeometryState* State;

    /// <summary>The planes that any vertex of the batch is outside of.</summary>
    public ClipCodes AnyCodes;

    /// <summary>Those of the batch's vertices so far.</summary>
    public VertexMarks Marks;

    /// <summary>From object to clip coordinates.</summary>
    public Matrix4 ToClip;

    // Lighting's, for one vector of vertices.
    public WideMaterial Material;
    public Wide3 Specular;

    private void* allocation;

    public static VertexStore* Allocate()
    {
        const int cacheLine = 64;
        // Zeroed without being touched, so that a context pays only for the pages that it uses.
        var block = NativeMemory.AllocZeroed((nuint)(sizeof(VertexStore) + cacheLine));
        var store = (VertexStore*)(((nuint)block + cacheLine - 1) & ~(nuint)(cacheLine - 1));
        store->allocation = block;
        return store;
    }

    public static void Free(VertexStore* store) => NativeMemory.Free(store->allocation);

    [MethodImpl(AggressiveInlining)]
    public static WindowPosition* PositionAt(VertexStore* store, nint slot) => (WindowPosition*)&store->Table.Positions + slot;

    [InlineArray(Geometry.State.Material.Vectors)]
    public struct WideMaterial
    {
        private Wide first;
    }

    /// <summary>An array for each component.</summary>
    public struct Columns
    {
        public fixed float X[VertexTable.Slots], Y[VertexTable.Slots], Z[VertexTable.Slots], W[VertexTable.Slots];

        [MethodImpl(AggressiveInlining)]
        public Wide Load(nint slot) =>
            new(Vector.LoadUnsafe(ref X[slot]), Vector.LoadUnsafe(ref Y[slot]), Vector.LoadUnsafe(ref Z[slot]), Vector.LoadUnsafe(ref W[slot]));

        [MethodImpl(AggressiveInlining)]
        public void Store(nint slot, Wide value)
        {
            value.X.StoreUnsafe(ref X[slot]);
            value.Y.StoreUnsafe(ref Y[slot]);
            value.Z.StoreUnsafe(ref Z[slot]);
            value.W.StoreUnsafe(ref W[slot]);
        }

        public readonly Vector4 Get(int slot) => new(X[slot], Y[slot], Z[slot], W[slot]);

        public void Set(int slot, Vector4 value) => (X[slot], Y[slot], Z[slot], W[slot]) = (value.X, value.Y, value.Z, value.W);
    }
}
