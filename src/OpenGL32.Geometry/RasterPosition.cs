namespace OpenGL32.Geometry;

/// <summary>GL 1.5, 2.13: the current raster position and its data.</summary>
public struct RasterPositionState
{
    /// <summary>Window x, y and z, and clip w.</summary>
    public Vector4 Window;
    public Vector4 Color;
    public TextureCoordinateSet TextureCoordinates;
    public float Index;
    public float Distance;
    public bool IsValid;

    public static RasterPositionState Initial =>
        new() { Window = Vector4.UnitW, Color = Vector4.One, TextureCoordinates = TextureCoordinateSet.Initial, Index = 1, IsValid = true };

    /// <summary>The colour as the rasterizer takes it.</summary>
    public readonly VertexColor PackedColor
    {
        get
        {
            var (blueRed, greenAlpha) = Vertices.Wide.Repeat(in Color).PackColor();
            return Unsafe.BitCast<Vector2, VertexColor>(new Vector2(blueRed[0], greenAlpha[0]));
        }
    }
}
