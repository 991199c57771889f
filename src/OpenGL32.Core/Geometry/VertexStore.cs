using OpenGL32.Raster;

namespace OpenGL32.Core.Geometry;

/// <summary>The native memory of a vertex batch. A vertex has the same slot in every array.</summary>
internal unsafe struct VertexStore
{
    /// <summary>Quake III's largest surface fits.</summary>
    public const int Capacity = 1024;
    public const int ElementCapacity = 6 * Capacity;

    /// <summary>Passes work in whole vectors, past the last vertex; the size also spreads the arrays over the cache's sets.</summary>
    private const int Slots = Capacity + 16;

    // What the program gave. In colour-index mode a colour's first value is the index.
    public Inputs Positions, Colors, Normals;
    public UnitInputs TextureCoordinates;

    // What the vertex passes make of it.
    public WindowVertices Window;
    public Columns Clip, Eye, EyeNormals, BackSecondary;
    public fixed int Codes[Slots];

    /// <summary>The element of the program's arrays that each slot was read from.</summary>
    public fixed uint Sources[Slots];
    public fixed bool EdgeFlags[Slots];

    /// <summary>The slots in the order in which primitives use them.</summary>
    public fixed ushort Elements[ElementCapacity + 16];

    public static VertexStore* Allocate()
    {
        const int cacheLine = 64;
        // Zeroed without being touched, so that a context pays only for the pages that it uses.
        var block = NativeMemory.AllocZeroed((nuint)(sizeof(VertexStore) + 2 * cacheLine));
        var store = (VertexStore*)(((nuint)block + 2 * cacheLine - 1) & ~(nuint)(cacheLine - 1));
        ((void**)store)[-1] = block;
        return store;
    }

    public static void Free(VertexStore* store) => NativeMemory.Free(((void**)store)[-1]);

    [MethodImpl(AggressiveInlining)]
    public static Vector4* TextureInputs(VertexStore* store, int unit) => (Vector4*)((Inputs*)&store->TextureCoordinates + unit);

    [MethodImpl(AggressiveInlining)]
    public static Vertex* WindowAt(VertexStore* store, nint slot) => (Vertex*)&store->Window + slot;

    /// <summary>Copies a processed vertex.</summary>
    public static void Move(VertexStore* store, int from, int to)
    {
        *WindowAt(store, to) = *WindowAt(store, from);
        store->Clip.Set(to, store->Clip.Get(from));
        store->Eye.Set(to, store->Eye.Get(from));
        store->BackSecondary.Set(to, store->BackSecondary.Get(from));
        store->Codes[to] = store->Codes[from];
        store->EdgeFlags[to] = store->EdgeFlags[from];
    }

    [InlineArray(Slots)]
    public struct Inputs
    {
        private Vector4 first;
    }

    [InlineArray(GlLimits.TextureUnits)]
    public struct UnitInputs
    {
        private Inputs first;
    }

    [InlineArray(Slots)]
    public struct WindowVertices
    {
        private Vertex first;
    }

    /// <summary>An array for each component.</summary>
    public struct Columns
    {
        public fixed float X[Slots], Y[Slots], Z[Slots], W[Slots];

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
