namespace OpenGL32.Core.Rendering;

/// <summary>The parts of GL's state that the pipeline derives something from. An enable belongs to the group that it switches.</summary>
[Flags]
public enum StateGroup
{
    None = 0,
    ModelView = 1 << 0,
    Projection = 1 << 1,

    /// <summary>Viewport and depth range.</summary>
    Viewport = 1 << 2,
    ClipPlanes = 1 << 3,

    /// <summary>Lights, the light model, colour material and normalisation.</summary>
    Lighting = 1 << 4,

    /// <summary>Texture coordinate generation and texture matrices.</summary>
    TextureCoordinates = 1 << 5,

    /// <summary>Texture enables, bindings, images, parameters and environments.</summary>
    Textures = 1 << 6,

    /// <summary>Points, lines, polygons, the shade model and the render mode.</summary>
    Rasterization = 1 << 7,
    Fog = 1 << 8,

    /// <summary>Scissor, alpha, stencil and depth tests, blending, dithering, logic op and write masks.</summary>
    Fragment = 1 << 9,

    /// <summary>The draw buffer, or the memory behind it.</summary>
    Buffers = 1 << 10,

    /// <summary>The front and back material, which may change between glBegin and glEnd.</summary>
    Material = 1 << 11,
    All = (1 << 12) - 1,
}
