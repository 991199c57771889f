namespace OpenGL32.Core.Commands;

/// <summary>The value or values of a call such as glLight{f,i}{,v}, copied from the caller.</summary>
public unsafe struct GlValues
{
    private fixed double values[4];
    private bool isInteger;

    /// <summary>Whether the call passed one value, not a pointer. Names that take several values refuse that.</summary>
    public bool IsScalar { get; private set; }

    public float Float => (float)values[0];

    /// <summary>The first value, rounded to the nearest integer.</summary>
    public int Integer => GlResult.Round(values[0]);

    public bool Boolean => values[0] != 0;

    public GlEnum Enum => (GlEnum)Integer;

    public Vector4 Vector => new((float)values[0], (float)values[1], (float)values[2], (float)values[3]);

    /// <summary>The values as a colour: integers map to [-1, 1].</summary>
    public Vector4 Color => isInteger ? new(Component(0), Component(1), Component(2), Component(3)) : Vector;

    public static GlValues From(int value) => Read(&value, 1) with { IsScalar = true };

    public static GlValues From(float value) => Read(&value, 1) with { IsScalar = true };

    public static GlValues From(double value) => Read(&value, 1) with { IsScalar = true };

    public static GlValues From(GlEnum name, int* values) => Read(values, CountOf(name));

    public static GlValues From(GlEnum name, float* values) => Read(values, CountOf(name));

    public static GlValues From(GlEnum name, double* values) => Read(values, CountOf(name));

    /// <summary>How many values a parameter name takes, in whichever command.</summary>
    public static int CountOf(GlEnum name) => name switch
    {
        GlEnum.Ambient or GlEnum.Diffuse or GlEnum.Specular or GlEnum.Position or GlEnum.Emission or GlEnum.AmbientAndDiffuse
            or GlEnum.LightModelAmbient or GlEnum.FogColor or GlEnum.TextureEnvColor or GlEnum.TextureBorderColor
            or GlEnum.ObjectPlane or GlEnum.EyePlane => 4,
        GlEnum.SpotDirection or GlEnum.ColorIndexes or GlEnum.PointDistanceAttenuation => 3,
        _ => 1,
    };

    private static GlValues Read<T>(T* source, int count) where T : unmanaged, INumberBase<T>
    {
        var result = new GlValues { isInteger = typeof(T) == typeof(int) };
        for (var index = 0; index < count; index++) result.values[index] = double.CreateTruncating(source[index]);
        return result;
    }

    private float Component(int index) => Normalize.ToFloat((int)values[index]);
}
