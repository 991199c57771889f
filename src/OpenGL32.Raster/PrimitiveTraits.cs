namespace OpenGL32.Raster;

[Flags]
public enum PrimitiveTraits : byte
{
    None = 0,
    ColorVaries = 1,
    NotWhite = 2,
    YMajor = 4,

    // The edges of a smooth triangle, by the vertex that they start at, that lie inside its polygon and so stay sharp.
    FirstEdgeIsInner = 8,
    SecondEdgeIsInner = 16,
    ThirdEdgeIsInner = 32,

    /// <summary>It belongs to a polygon that faces away.</summary>
    BackFacing = 64,

    /// <summary>It is a multisampled point below the fade threshold.</summary>
    Fades = 128,
}
