using OpenGL32.Core.Rendering;

namespace OpenGL32.Core.State;

public struct PointState()
{
    /// <summary>As given: neither rounded nor clamped.</summary>
    [GlState(GlEnum.PointSize)]
    public float Size = 1;

    [GlState(GlEnum.PointSizeMin)]
    public float MinSize;

    [GlState(GlEnum.PointSizeMax)]
    public float MaxSize = GlLimits.MaxPointSize;

    /// <summary>It has an effect only with multisampling.</summary>
    [GlState(GlEnum.PointFadeThresholdSize)]
    public float FadeThreshold = 1;

    /// <summary>The constant, linear and quadratic coefficient, and 0.</summary>
    [GlState(GlEnum.PointDistanceAttenuation, Count = 3)]
    public Vector4 Attenuation = Vector4.UnitX;

    /// <summary>A bit for each texture unit whose coordinates a sprite replaces.</summary>
    public uint ReplacedUnits;
}

/// <summary>GL 1.1, 3.3, with ARB_point_parameters and ARB_point_sprite.</summary>
[GlCapability(GlEnum.PointSmooth, GlEnum.PointBit, StateGroup.Rasterization)]
[GlCapability(GlEnum.PointSprite, GlEnum.PointBit, StateGroup.Rasterization)]
public sealed class Points(StateChanges changes, ErrorState errors, TextureSelector selector)
{
    [GlAttributeGroup(GlEnum.PointBit, StateGroup.Rasterization)]
    public PointState State = new();

    [GlCommand("glPointSize", Listable = true)]
    public void Size(float size)
    {
        if (size > 0) changes.Store(StateGroup.Rasterization, ref State.Size, size);
        else errors.InvalidValue("the size is not positive", size);
    }

    [GlCommand("glPointParameter{f,i}{,v}", Listable = true)]
    [GlCommand("glPointParameter{f}{,v}{ARB,EXT}")]
    public void SetParameter(GlEnum name, GlValues values)
    {
        switch (Profiles.Offers(name) ? name : GlEnum.None)
        {
            case GlEnum.PointSizeMin: StoreSize(ref State.MinSize, values.Float); break;
            case GlEnum.PointSizeMax: StoreSize(ref State.MaxSize, values.Float); break;
            case GlEnum.PointFadeThresholdSize: StoreSize(ref State.FadeThreshold, values.Float); break;
            case GlEnum.PointDistanceAttenuation when !values.IsScalar:
                changes.Store(StateGroup.Rasterization, ref State.Attenuation, values.Vector);
                break;
            default: errors.InvalidEnum("this command does not set such a parameter", name); break;
        }
    }

    /// <summary>GL_COORD_REPLACE of the active texture unit.</summary>
    internal bool ReplacesCoordinates
    {
        get => (State.ReplacedUnits >> selector.Unit & 1) != 0;
        set
        {
            var bit = 1u << selector.Unit;
            changes.Store(StateGroup.Rasterization, ref State.ReplacedUnits, value ? State.ReplacedUnits | bit : State.ReplacedUnits & ~bit);
        }
    }

    private void StoreSize(ref float field, float size)
    {
        if (size >= 0) changes.Store(StateGroup.Rasterization, ref field, size);
        else errors.InvalidValue("the size is negative", size);
    }
}
