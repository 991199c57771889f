using OpenGL32.Core.Rendering;

namespace OpenGL32.Core.State;

public struct PointState
{
    /// <summary>As given: neither rounded nor clamped.</summary>
    public float Size;
    public float MinSize, MaxSize;

    /// <summary>It has an effect only with multisampling.</summary>
    public float FadeThreshold;

    /// <summary>The constant, linear and quadratic coefficient, and 0.</summary>
    public Vector4 Attenuation;

    /// <summary>A bit for each texture unit whose coordinates a sprite replaces.</summary>
    public uint ReplacedUnits;

    public readonly bool Attenuates => Attenuation != Vector4.UnitX;

    /// <summary>ARB_point_parameters: a size held between the program's limits. The upper one wins if they cross.</summary>
    public readonly float Limit(float size) => Math.Min(size > MinSize ? size : MinSize, MaxSize);
}

/// <summary>GL 1.1, 3.3, with ARB_point_parameters and ARB_point_sprite.</summary>
public sealed class Points(GlContext context)
{
    public PointState State = new() { Size = 1, MaxSize = GlLimits.MaxPointSize, FadeThreshold = 1, Attenuation = Vector4.UnitX };

    [GlCommand("glPointSize", Listable = true)]
    public void Size(float size)
    {
        if (size > 0) context.Change(StateGroup.Rasterization, ref State.Size, size);
        else context.Errors.InvalidValue("the size is not positive");
    }

    [GlCommand("glPointParameter{f}{,v}ARB", Listable = true)]
    public void SetParameter(GlEnum name, GlValues values)
    {
        if (name == GlEnum.PointDistanceAttenuation && !values.IsScalar) context.Change(StateGroup.Rasterization, ref State.Attenuation, values.Vector);
        else if (name is < GlEnum.PointSizeMin or > GlEnum.PointFadeThresholdSize) context.Errors.InvalidEnum("this command does not set such a parameter");
        else if (!(values.Float >= 0)) context.Errors.InvalidValue("the size is negative");
        else if (name == GlEnum.PointFadeThresholdSize) State.FadeThreshold = values.Float;
        else context.Change(StateGroup.Rasterization, ref name == GlEnum.PointSizeMin ? ref State.MinSize : ref State.MaxSize, values.Float);
    }

    /// <summary>GL_COORD_REPLACE of the active texture unit.</summary>
    internal bool ReplacesCoordinates
    {
        get => (State.ReplacedUnits >> context.State.ActiveTexture & 1) != 0;
        set
        {
            var bit = 1u << context.State.ActiveTexture;
            context.Change(StateGroup.Rasterization, ref State.ReplacedUnits, value ? State.ReplacedUnits | bit : State.ReplacedUnits & ~bit);
        }
    }
}
