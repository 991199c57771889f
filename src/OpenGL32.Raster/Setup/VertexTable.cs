namespace OpenGL32.Raster.Setup;

/// <summary>
/// Vertices in window space, as set-up takes them. A vertex has the same slot in every array, and only the arrays that the draw
/// state's <see cref="VertexLayout"/> names are read, so a value that is not used costs no cache.
/// </summary>
public unsafe struct VertexTable
{
    /// <summary>An odd number of cache lines, which spreads the arrays over the cache's sets.</summary>
    public const int Slots = 1024 + 132;

    public Column<WindowPosition> Positions;
    public Column<VertexColors> Colors;
    public Column<VertexScalars> Scalars;

    /// <summary>Red, green and blue from 0 to 1.</summary>
    public Column<Vector4> Secondary, BackSecondary;

    private Units units;

    /// <summary>(s, t, r, q) of a unit of the draw state.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Vector4* Coordinates(VertexTable* table, nint unit) => (Vector4*)((Column<Vector4>*)&table->units + unit);

    [InlineArray(Slots)]
    public struct Column<T> where T : unmanaged
    {
        private T first;
    }

    [InlineArray(DrawState.TextureUnits)]
    private struct Units
    {
        private Column<Vector4> first;
    }
}
