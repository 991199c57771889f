namespace OpenGL32.Raster;

/// <summary>What some vertex of a draw has that rules out a shortcut. A shortcut gives the same pixels, so a mark may hold for other draws too.</summary>
[Flags]
public enum VertexMarks : byte
{
    None = 0,

    /// <summary>A q that is not 1 in the draw state's first unit. The other units' marks follow.</summary>
    Projective = 1,

    /// <summary>A clip w that is not 1.</summary>
    Perspective = Projective << DrawState.TextureUnits,

    /// <summary>An alpha below 1.</summary>
    Translucent = Perspective << 1,
}
