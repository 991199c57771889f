namespace OpenGL32.Core.Geometry;

/// <summary>One vector for each texture unit.</summary>
[InlineArray(GlLimits.TextureUnits)]
public struct TextureCoordinateSet
{
    private Vector4 first;

    public static TextureCoordinateSet Initial
    {
        get
        {
            var set = default(TextureCoordinateSet);
            ((Span<Vector4>)set).Fill(Vector4.UnitW);
            return set;
        }
    }
}

/// <summary>GL 1.1, 2.7: the values that the next vertex takes.</summary>
public struct CurrentAttributes
{
    public Vector4 Color;

    /// <summary>W is 0.</summary>
    public Vector4 Normal;
    public TextureCoordinateSet TextureCoordinates;
    public float Index;
    public bool EdgeFlag;

    public static CurrentAttributes Initial =>
        new() { Color = Vector4.One, Normal = Vector4.UnitZ, TextureCoordinates = TextureCoordinateSet.Initial, Index = 1, EdgeFlag = true };
}

/// <summary>GL 1.1, 2.12: the current raster position and its data.</summary>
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
}
