namespace OpenGL32.Raster;

/// <summary>The units of a vertex in window space.</summary>
public static class Vertex
{
    public const int SubpixelBits = 8;
    public const int Subpixels = 1 << SubpixelBits;
    public const int HalfPixel = Subpixels / 2;

    /// <summary>X and Y must lie within this many pixels of the largest target, which keeps the edge arithmetic exact.</summary>
    public const int GuardBand = 8192;

    /// <summary>The channel value of colour 1: six fraction bits below the eight.</summary>
    public const int ColorScale = 255 << 6;
}

public struct WindowPosition
{
    /// <summary>In subpixels.</summary>
    public int X, Y;

    /// <summary>In the depth buffer's scale.</summary>
    public float Z;
    public float InverseW;
}

/// <summary>Channels from 0 to <see cref="Vertex.ColorScale"/>, paired as the fragment stages want them.</summary>
public struct VertexColor
{
    public short Blue, Red, Green, Alpha;
}

public struct VertexColors
{
    public VertexColor Front, Back;
}

/// <summary>The values of a vertex that are one number each.</summary>
public struct VertexScalars
{
    /// <summary>The fog coordinate, or the depth in eye space with its sign, so that it can be clipped through the eye plane.</summary>
    public float Fog;
    public float Index, BackIndex;

    /// <summary>In pixels. It is read only if points differ in size.</summary>
    public float PointSize;
}

/// <summary>What all fragments of an image share.</summary>
public struct ImageValues
{
    /// <summary>In the depth buffer's scale.</summary>
    public float Z;
    public VertexColor Color;
    public float Fog, Index;

    /// <summary>(s, t, r, q) for each unit of the draw state.</summary>
    public UnitCoordinates Coordinates;
}

[InlineArray(DrawState.TextureUnits)]
public struct UnitCoordinates
{
    private Vector4 first;
}
