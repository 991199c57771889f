namespace OpenGL32.Raster.Setup;

/// <summary>Points, lines or triangles that wait to be set up, by their vertices' slots in a <see cref="VertexTable"/>.</summary>
/// <remarks>Set-up reads whole vectors, so every entry must name a slot, also past the count. Zeroed memory does.</remarks>
public unsafe struct PrimitiveList
{
    public const int Capacity = 128;

    /// <summary>Among the traits of a line: its stipple pattern starts anew.</summary>
    public const int RestartsStipple = 1 << 8;

    /// <summary>A full list has room for one more vector.</summary>
    private const int Room = Capacity + 16;

    /// <summary>A triangle's wind counter-clockwise. A line has no third, and a point no second.</summary>
    public fixed int First[Room], Second[Room], Third[Room];

    /// <summary>The vertex whose colours a flat-shaded primitive has.</summary>
    public fixed int Provoking[Room];

    /// <summary>The <see cref="PrimitiveTraits"/> of facing and of inner edges.</summary>
    public fixed int Traits[Room];

    /// <summary>What is added to the depth of each vertex.</summary>
    public fixed float DepthOffsets[Room];
    public int Count;
}

/// <summary>What holds for all primitives of a list, besides the draw state.</summary>
public struct SetupOptions
{
    public float PointSize;

    /// <summary>A bit for each unit of the draw state whose coordinates run across a sprite.</summary>
    public byte ReplacedUnits;
    public bool IsFlat;

    /// <summary>Whether what faces away takes the back colours.</summary>
    public bool IsTwoSided;

    /// <summary>Whether each point has its own size.</summary>
    public bool PointSizesVary;
    public bool PointsAreSprites;
}
