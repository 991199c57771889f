namespace OpenGL32.Geometry.State;

public struct Light
{
    public const float NoCutoff = 180;

    public Vector4 Ambient;
    public Vector4 Diffuse;
    public Vector4 Specular;

    /// <summary>In eye coordinates.</summary>
    public Vector4 Position;

    /// <summary>In eye coordinates and not normalised. W is 0.</summary>
    public Vector4 SpotDirection;
    public float SpotExponent;

    /// <summary>In degrees.</summary>
    public float SpotCutoff;
    public float ConstantAttenuation;
    public float LinearAttenuation;
    public float QuadraticAttenuation;

    public readonly bool IsSpot => SpotCutoff != NoCutoff;

    public readonly float CosineOfCutoff => (float)Trigonometry.OfDegrees(SpotCutoff).Cosine;
}
