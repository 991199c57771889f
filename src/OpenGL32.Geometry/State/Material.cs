namespace OpenGL32.Geometry.State;

/// <summary>Some of a material's colours.</summary>
[Flags]
public enum MaterialColors
{
    None = 0,
    Ambient = 1,
    Diffuse = 2,
    Specular = 4,
    Emission = 8,
}

public struct Material
{
    /// <summary>How many vectors it is.</summary>
    public const int Vectors = 5;

    public Vector4 Ambient;
    public Vector4 Diffuse;
    public Vector4 Specular;
    public Vector4 Emission;

    /// <summary>The ambient, diffuse and specular index.</summary>
    public Vector3 ColorIndexes;
    public float Shininess;

    public static Material Initial => new()
    {
        Ambient = new Vector4(0.2f, 0.2f, 0.2f, 1),
        Diffuse = new Vector4(0.8f, 0.8f, 0.8f, 1),
        Specular = Vector4.UnitW,
        Emission = Vector4.UnitW,
        ColorIndexes = new Vector3(0, 1, 1),
    };

    public void SetColors(MaterialColors colors, Vector4 color)
    {
        if ((colors & MaterialColors.Ambient) != 0) Ambient = color;
        if ((colors & MaterialColors.Diffuse) != 0) Diffuse = color;
        if ((colors & MaterialColors.Specular) != 0) Specular = color;
        if ((colors & MaterialColors.Emission) != 0) Emission = color;
    }
}

public struct MaterialPair
{
    public Material Front, Back;
}
