namespace OpenGL32.Geometry.Vertices;

/// <summary>The planes that a vertex is outside of. A plane's number is that of its bit, and the clipper takes them in this order.</summary>
[Flags]
internal enum ClipCodes
{
    None = 0,
    Near = 1 << 0,
    Far = 1 << 1,
    Left = 1 << 2,
    Right = 1 << 3,
    Bottom = 1 << 4,
    Top = 1 << 5,
    GuardLeft = 1 << 6,
    GuardRight = 1 << 7,
    GuardBottom = 1 << 8,
    GuardTop = 1 << 9,
    FirstUserPlane = 1 << 10,
    UserPlanes = ((1 << ClipPlaneSet.Count) - 1) * FirstUserPlane,

    /// <summary>A coordinate is infinite or NaN, or all are zero. Nothing that uses the vertex is drawn.</summary>
    Unusable = FirstUserPlane << ClipPlaneSet.Count,

    GuardBand = GuardLeft | GuardRight | GuardBottom | GuardTop,

    /// <summary>GL 1.5, 2.12.</summary>
    ClipVolume = Near | Far | Left | Right | Bottom | Top | UserPlanes | Unusable,

    /// <summary>A filled polygon is cut at the viewport by the rasterizer, as long as it stays inside the guard band.</summary>
    Filled = Near | Far | GuardBand | UserPlanes | Unusable,

    /// <summary>All else is cut at the viewport, and at the guard band where the viewport reaches beyond that.</summary>
    All = ClipVolume | GuardBand,
}
