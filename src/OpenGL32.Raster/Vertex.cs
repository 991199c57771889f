namespace OpenGL32.Raster;

/// <summary>A vertex in window space, as the rasterizer takes it.</summary>
[StructLayout(LayoutKind.Sequential, Size = 96)]
public unsafe struct Vertex
{
    public const int SubpixelBits = 8;
    public const int Subpixels = 1 << SubpixelBits;

    /// <summary>X and Y must lie within this many pixels of the largest target, which keeps the edge arithmetic exact.</summary>
    public const int GuardBand = 8192;

    /// <summary>The channel value of colour 1: six fraction bits below the eight.</summary>
    public const int ColorScale = 255 << 6;

    /// <summary>In subpixels.</summary>
    public int X, Y;

    /// <summary>In the depth buffer's scale.</summary>
    public float Z;
    public float InverseW;
    public VertexColor Color;

    /// <summary>Not read here: the geometry stage moves it to <see cref="Color"/> for a polygon that faces away.</summary>
    public VertexColor BackColor;

    /// <summary>
    /// (s, t, q) for each unit of the draw state. The fourth value of the first is the fog distance, and in colour-index mode its
    /// first two are the index and the back index.
    /// </summary>
    public VertexAttributes Attributes;

    /// <summary>Red, green and blue from 0 to 1. They lie in the fourth values of the other attribute vectors, so a vertex is no larger for them.</summary>
    public Vector3 Secondary
    {
        readonly get => new(Attributes[1].W, Attributes[2].W, Attributes[3].W);
        set => (Attributes[1].W, Attributes[2].W, Attributes[3].W) = (value.X, value.Y, value.Z);
    }

    /// <summary>Twice the triangle's area in square subpixels, exactly; positive if it winds counter-clockwise.</summary>
    [MethodImpl(AggressiveInlining)]
    public static double DoubledArea(Vertex* a, Vertex* b, Vertex* c)
    {
        var origin = Vector128.Load(&a->X);
        var first = Sse2.ConvertToVector128Double(Vector128.Load(&b->X) - origin);
        var second = Sse2.ConvertToVector128Double(Vector128.Load(&c->X) - origin);
        var products = first * Sse2.Shuffle(second, second, 1);
        return products.ToScalar() - products.GetElement(1);
    }
}

/// <summary>Channels from 0 to <see cref="Vertex.ColorScale"/>, paired as the fragment stages want them.</summary>
public struct VertexColor
{
    public short Blue, Red, Green, Alpha;
}

[InlineArray(DrawState.TextureUnits)]
public struct VertexAttributes
{
    private Vector4 first;
}
