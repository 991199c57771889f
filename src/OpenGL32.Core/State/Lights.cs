using OpenGL32.Core.Rendering;

namespace OpenGL32.Core.State;

[InlineArray(GlLimits.Lights)]
public struct LightSet
{
    private Light first;
}

/// <summary>GL 1.1, 2.13.2: the light sources.</summary>
[GlCapability(GlEnum.Light0, GlEnum.LightingBit, StateGroup.Lighting, Count = GlLimits.Lights)]
public sealed class Lights(StateChanges changes, ErrorState errors, MatrixStack modelView)
{
    public const float MaxExponent = 128;

    [GlAttributeGroup(GlEnum.LightingBit, StateGroup.Lighting)]
    public LightSet State = Initial();

    private const float MaxCutoff = 90;

    [GlCommand("glLight{f,i}{,v}", Listable = true)]
    public void Set(GlEnum source, GlEnum name, GlValues values)
    {
        if (!TryFind(source, out var index)) return;

        ref var light = ref State[index];
        var value = values.Float;
        switch (values.AreTooFewFor(name) ? GlEnum.None : name)
        {
            case GlEnum.Ambient: Store(ref light.Ambient, values.Color); break;
            case GlEnum.Diffuse: Store(ref light.Diffuse, values.Color); break;
            case GlEnum.Specular: Store(ref light.Specular, values.Color); break;
            case GlEnum.Position: Store(ref light.Position, modelView.Top.Transform(values.Vector)); break;
            case GlEnum.SpotDirection: Store(ref light.SpotDirection, modelView.Top.Transform(values.Vector) with { W = 0 }); break;
            case GlEnum.SpotExponent: Store(ref light.SpotExponent, value, value is >= 0 and <= MaxExponent); break;
            case GlEnum.SpotCutoff: Store(ref light.SpotCutoff, value, value is (>= 0 and <= MaxCutoff) or Light.NoCutoff); break;
            case GlEnum.ConstantAttenuation: Store(ref light.ConstantAttenuation, value, value >= 0); break;
            case GlEnum.LinearAttenuation: Store(ref light.LinearAttenuation, value, value >= 0); break;
            case GlEnum.QuadraticAttenuation: Store(ref light.QuadraticAttenuation, value, value >= 0); break;
            default: errors.InvalidEnum("this command does not set such a light parameter", name); break;
        }
    }

    [GlCommand("glGetLight{f,i}v")]
    public void Get(GlEnum source, GlEnum name, GlResult result)
    {
        if (!TryFind(source, out var index)) return;

        ref var light = ref State[index];
        switch (name)
        {
            case GlEnum.Ambient: result.AddNormalized(light.Ambient); break;
            case GlEnum.Diffuse: result.AddNormalized(light.Diffuse); break;
            case GlEnum.Specular: result.AddNormalized(light.Specular); break;
            case GlEnum.Position: result.Add(light.Position); break;
            case GlEnum.SpotDirection: result.Add(light.SpotDirection, count: 3); break;
            case GlEnum.SpotExponent: result.Add(light.SpotExponent); break;
            case GlEnum.SpotCutoff: result.Add(light.SpotCutoff); break;
            case GlEnum.ConstantAttenuation: result.Add(light.ConstantAttenuation); break;
            case GlEnum.LinearAttenuation: result.Add(light.LinearAttenuation); break;
            case GlEnum.QuadraticAttenuation: result.Add(light.QuadraticAttenuation); break;
            default: errors.InvalidEnum("the light parameter is unknown", name); break;
        }
    }

    private static LightSet Initial()
    {
        var lights = default(LightSet);
        ((Span<Light>)lights).Fill(new Light
        {
            Ambient = Vector4.UnitW,
            Diffuse = Vector4.UnitW,
            Specular = Vector4.UnitW,
            Position = Vector4.UnitZ,
            SpotDirection = new Vector4(0, 0, -1, 0),
            SpotCutoff = Light.NoCutoff,
            ConstantAttenuation = 1,
        });
        lights[0].Diffuse = lights[0].Specular = Vector4.One;
        return lights;
    }

    private bool TryFind(GlEnum source, out int index)
    {
        if (source.IsAmong(GlEnum.Light0, GlLimits.Lights, out index)) return true;

        errors.InvalidEnum("there is no such light", source);
        return false;
    }

    private void Store(ref Vector4 field, Vector4 value) => changes.Store(StateGroup.Lighting, ref field, value);

    private void Store(ref float field, float value, bool isInRange)
    {
        if (isInRange) changes.Store(StateGroup.Lighting, ref field, value);
        else errors.InvalidValue("the light parameter is out of range", value);
    }
}
