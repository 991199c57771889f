using OpenGL32.Core.State;
using OpenGL32.Raster.Simd;

namespace OpenGL32.Core.Geometry;

/// <summary>GL 1.1, 2.13.1 and 2.13.5. The lights are summed first and meet the material last, so it may differ at every vertex for free.</summary>
internal sealed unsafe class Lighting(GlContext context, VertexStore* store)
{
    private readonly FixedState gl = context.State;
    private readonly bool isIndex = context.Format.IsColorIndex;
    private readonly Source[] sources = new Source[GlLimits.Lights];
    private int sourceCount;

    /// <summary>The ambient light that reaches every vertex alike.</summary>
    private Vector4 evenAmbient;
    private MaterialColors trackedFront, trackedBack;
    private bool hasLocalViewer, separatesSpecular;

    public bool NeedsEyePositions { get; private set; }

    /// <summary>EXT_separate_specular_color: the part that the last <see cref="Shade"/> left out of its colours.</summary>
    public Wide3 Secondary { get; private set; }

    public void Update()
    {
        separatesSpecular = gl.LightModel.State.ColorControl == GlEnum.SeparateSpecularColor;
        sourceCount = 0;
        evenAmbient = gl.LightModel.State.Ambient;
        NeedsEyePositions = hasLocalViewer = gl.LightModel.State.LocalViewer;
        (trackedFront, trackedBack) = isIndex ? default : (gl.Materials.Tracked(GlEnum.Front), gl.Materials.Tracked(GlEnum.Back));
        for (var lights = gl.Enables.Lights; lights != 0; lights &= lights - 1)
        {
            ref readonly var light = ref gl.Lights.State[BitOperations.TrailingZeroCount(lights)];
            ref var source = ref sources[sourceCount++];
            source = new Source(in light, isIndex);
            NeedsEyePositions |= source.IsLocal;
            if (!source.Fades) evenAmbient += light.Ambient;
        }
    }

    /// <summary>The unclamped colours of one side of the vertices from a slot on. In colour-index mode X is the index.</summary>
    public Wide Shade(nint slot, bool isBack)
    {
        ref readonly var material = ref isBack ? ref gl.Materials.State.Back : ref gl.Materials.State.Front;
        var tracked = isBack ? trackedBack : trackedFront;
        var shines = isIndex || (tracked & MaterialColors.Specular) != 0 || material.Specular.AsVector3() != Vector3.Zero;
        var normal = store->EyeNormals.Load(slot).Xyz * new Vector<float>(isBack ? -1 : 1);
        Wide3 position = default, toViewer = default;
        if (NeedsEyePositions)
        {
            var eye = store->Eye.Load(slot);
            position = eye.Xyz * (Vector<float>.One / eye.W);
            toViewer = hasLocalViewer ? (default(Wide3) - position).Normalize() : new Wide3(default, default, Vector<float>.One);
        }

        Wide3 ambient = Wide3.Repeat(in evenAmbient), diffuse = default, specular = default;
        foreach (ref readonly var source in sources.AsSpan(0, sourceCount))
        {
            var toLight = Wide3.Repeat(in source.Position);
            var strength = Vector<float>.One;
            if (source.IsLocal)
            {
                toLight -= position;
                var distance = toLight.Length();
                toLight *= Vector<float>.One / distance;
                if (source.Attenuates)
                    strength /= new Vector<float>(source.Attenuation.X)
                        + distance * (new Vector<float>(source.Attenuation.Y) + distance * source.Attenuation.Z);
            }

            if (source.IsSpot)
            {
                var cosine = toLight.Dot(Wide3.Repeat(in source.TowardsSpot));
                strength *= Where(Vector.GreaterThanOrEqual(cosine, new Vector<float>(source.CosineOfCutoff)),
                    LaneMath.Pow(Lanes.Max(cosine, Vector<float>.Zero), source.SpotExponent));
            }

            if (source.Fades) ambient += Wide3.Repeat(in source.Ambient) * strength;
            var facing = Lanes.Max(normal.Dot(toLight), Vector<float>.Zero);
            diffuse += Wide3.Repeat(in source.Diffuse) * (facing * strength);
            if (!shines || !source.Shines) continue;

            var halfway = source.IsLocal || hasLocalViewer ? (toLight + toViewer).Normalize() : Wide3.Repeat(in source.Halfway);
            var gloss = LaneMath.Pow(Lanes.Max(normal.Dot(halfway), Vector<float>.Zero), material.Shininess);
            specular += Wide3.Repeat(in source.Specular) * Where(Vector.GreaterThan(facing, Vector<float>.Zero), gloss * strength);
        }

        if (isIndex) return Index(material.ColorIndexes, diffuse.X, specular.X);

        var own = tracked == MaterialColors.None ? default : Wide.Load((Vector4*)&store->Colors + slot);
        var color = Pick(tracked & MaterialColors.Emission, own, in material.Emission)
            + ambient * Pick(tracked & MaterialColors.Ambient, own, in material.Ambient)
            + diffuse * Pick(tracked & MaterialColors.Diffuse, own, in material.Diffuse);
        specular *= Pick(tracked & MaterialColors.Specular, own, in material.Specular);
        if (separatesSpecular) Secondary = specular;
        else color += specular;
        return new Wide(color.X, color.Y, color.Z, (tracked & MaterialColors.Diffuse) != 0 ? own.W : new Vector<float>(material.Diffuse.W));
    }

    [MethodImpl(AggressiveInlining)]
    private static Vector<float> Where(Vector<int> mask, Vector<float> value) => mask.As<int, float>() & value;

    [MethodImpl(AggressiveInlining)]
    private static Wide3 Pick(MaterialColors tracked, Wide own, in Vector4 stored) => tracked != MaterialColors.None ? own.Xyz : Wide3.Repeat(in stored);

    [MethodImpl(AggressiveInlining)]
    private static Wide Index(Vector3 indexes, Vector<float> diffuse, Vector<float> specular)
    {
        specular = Lanes.Min(specular, Vector<float>.One);
        var index = new Vector<float>(indexes.X) + diffuse * (Vector<float>.One - specular) * (indexes.Y - indexes.X) + specular * (indexes.Z - indexes.X);
        return new Wide(Lanes.Min(index, new Vector<float>(indexes.Z)), default, default, default);
    }

    /// <summary>An enabled light, with what is the same for every vertex worked out.</summary>
    private readonly struct Source
    {
        public readonly Vector4 Ambient, Diffuse, Specular;

        /// <summary>A point, or else a unit vector towards the light.</summary>
        public readonly Vector4 Position;
        public readonly Vector4 Halfway, TowardsSpot, Attenuation;
        public readonly float CosineOfCutoff, SpotExponent;
        public readonly bool IsLocal, IsSpot, Attenuates, Shines;

        public Source(in Light light, bool isIndex)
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
}
