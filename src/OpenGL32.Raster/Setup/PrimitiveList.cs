namespace OpenGL32.Raster.Setup;

/// <summary>Points, lines or triangles that wait to be set up, by their vertices' slots in a <see cref="VertexTable"/>.</summary>
/// <remarks>Set-up reads whole vectors, so every entry must name a slot, also past the count. Zeroed memory does.</remarks>
public unsafe struct PrimitiveList
{
    public const int Capacity = 128;

    /// <summary>Among the traits of a line: its stipple pattern starts anew.</summary>
    public const int RestartsStipple = 1 << 8;

    /// <summary>Among the traits of a triangle: it stands for the upright quad of which it is half, and may wind either way.</summary>
    public const int FillsBox = 1 << 9;

    /// <summary>A full list has room for one more vector.</summary>
    internal const int Room = Capacity + 16;

    /// <summary>A triangle's wind counter-clockwise. A line has no third, and a point no second.</summary>
    public fixed int First[Room], Second[Room], Third[Room];

    /// <summary>The vertex whose colours a flat-shaded primitive has.</summary>
    public fixed int Provoking[Room];

    /// <summary>The <see cref="PrimitiveTraits"/> of facing and of inner edges.</summary>
    public fixed int Traits[Room];

    /// <summary>What is added to the depth of each vertex.</summary>
    public fixed float DepthOffsets[Room];
    public int Count;

    /// <summary>The number is a multiple of a vector's lanes, and may be more than there are.</summary>
    internal void RemoveFirst(int number)
    {
        Count = Math.Max(Count - number, 0);
        for (nint index = 0; number > 0 && index < Count; index += Vector<int>.Count)
        {
            Vector.LoadUnsafe(ref First[index + number]).StoreUnsafe(ref First[index]);
            Vector.LoadUnsafe(ref Second[index + number]).StoreUnsafe(ref Second[index]);
            Vector.LoadUnsafe(ref Third[index + number]).StoreUnsafe(ref Third[index]);
            Vector.LoadUnsafe(ref Provoking[index + number]).StoreUnsafe(ref Provoking[index]);
            Vector.LoadUnsafe(ref Traits[index + number]).StoreUnsafe(ref Traits[index]);
            Vector.LoadUnsafe(ref DepthOffsets[index + number]).StoreUnsafe(ref DepthOffsets[index]);
        }
    }
}

/// <summary>What holds for all primitives of a list, besides the draw state.</summary>
public struct SetupOptions
{
    public float PointSize;

    /// <summary>A bit for each unit of the draw state whose coordinates run across a sprite.</summary>
    public byte ReplacedUnits;
    public bool IsFlat;

    /// <summary>Whether any of the list's depth offsets may differ from 0.</summary>
    public bool HasDepthOffsets;

    /// <summary>Whether what faces away takes the back colours.</summary>
    public bool IsTwoSided;

    /// <summary>Whether each point has its own size.</summary>
    public bool PointSizesVary;
    public bool PointsAreSprites;
}
