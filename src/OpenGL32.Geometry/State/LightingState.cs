using OpenGL32.Geometry.Vertices;

namespace OpenGL32.Geometry.State;

/// <summary>GL 1.5, 2.14.1: the enabled lights and the light model. It is copied only up to the last light.</summary>
[StructLayout(LayoutKind.Sequential)]
public unsafe struct LightingState
{
    public const int MaxLights = 8;

    /// <summary>The ambient light that reaches every vertex alike.</summary>
    internal Vector4 EvenAmbient;

    /// <summary>The material's colours that are each vertex's own.</summary>
    public MaterialColors TrackedFront, TrackedBack;
    public bool SeparatesSpecular;
    internal bool HasLocalViewer, NeedsEyePositions;
    internal int Count;
    internal SourceSet Sources;

    internal readonly bool TracksColor => (TrackedFront | TrackedBack) != MaterialColors.None;

    internal readonly int UsedBytes => sizeof(LightingState) - (MaxLights - Count) * sizeof(LightSource);

    /// <summary>Starts again with no lights.</summary>
    public void Reset(Vector4 ambient, bool hasLocalViewer)
    {
        EvenAmbient = ambient;
        HasLocalViewer = NeedsEyePositions = hasLocalViewer;
        Count = 0;
    }

    public void Add(in Light light, bool isIndex)
    {
        ref var source = ref Sources[Count++];
        source = new LightSource(in light, isIndex);
        NeedsEyePositions |= source.IsLocal;
        if (!source.Fades) EvenAmbient += light.Ambient;
    }

    [InlineArray(MaxLights)]
    internal struct SourceSet
    {
        private LightSource first;
    }
}

/// <summary>An enabled light, with what is the same for every vertex worked out.</summary>
internal readonly struct LightSource
{
    public readonly Vector4 Ambient, Diffuse, Specular;

    /// <summary>A point, or else a unit vector towards the light.</summary>
    public readonly Vector4 Position;
    public readonly Vector4 Halfway, TowardsSpot, Attenuation;
    public readonly float CosineOfCutoff, SpotExponent;
    public readonly bool IsLocal, IsSpot, Attenuates, Shines;

    public LightSource(in Light light, bool isIndex)
    {
        Ambient = light.Ambient;
        Diffuse = isIndex ? Intensity(light.Diffuse) : light.Diffuse;
        Specular = isIndex ? Intensity(light.Specular) : light.Specular;
        Shines = Specular.AsVector3() != Vector3.Zero;
        IsLocal = light.Position.W != 0;
        Position = IsLocal ? light.Position / light.Position.W : Unit(light.Position);
        Halfway = Unit(Position + Vector4.UnitZ);
        Attenuation = new Vector4(light.ConstantAttenuation, light.LinearAttenuation, light.QuadraticAttenuation, 0);
        Attenuates = IsLocal && Attenuation != Vector4.UnitX;
        IsSpot = light.IsSpot;
        if (IsSpot) (TowardsSpot, CosineOfCutoff, SpotExponent) = (-Unit(light.SpotDirection), light.CosineOfCutoff, light.SpotExponent);
    }

    public bool Fades => Attenuates | IsSpot;

    private static Vector4 Intensity(Vector4 color) => new(0.30f * color.X + 0.59f * color.Y + 0.11f * color.Z);

    private static Vector4 Unit(Vector4 direction) => direction / Wide3.Repeat(in direction).Length()[0];
}
