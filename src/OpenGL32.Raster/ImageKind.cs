namespace OpenGL32.Raster;

/// <summary>What a pixel rectangle supplies to its fragments. The rest comes from one vertex.</summary>
public enum ImageKind : byte
{
    None,

    /// <summary>32 bits a pixel: 0xAARRGGBB, or a colour index.</summary>
    Color,

    /// <summary>32 bits a pixel, in the depth buffer's scale.</summary>
    Depth,

    /// <summary>A byte a pixel: a fragment is made where it is 255, and none where it is 0.</summary>
    Coverage,
}
