using OpenGL32.Core.Rendering;
using OpenGL32.Core.Surfaces;

namespace OpenGL32.Core.State;

public struct PolygonState()
{
    [GlState(GlEnum.CullFaceMode)]
    public GlEnum CullFace = GlEnum.Back;

    [GlState(GlEnum.FrontFace)]
    public GlEnum FrontFace = GlEnum.Ccw;

    public GlEnum FrontMode = GlEnum.Fill;
    public GlEnum BackMode = GlEnum.Fill;

    [GlState(GlEnum.PolygonOffsetFactor)]
    public float OffsetFactor;

    /// <summary>In steps of the depth buffer.</summary>
    [GlState(GlEnum.PolygonOffsetUnits)]
    public float OffsetUnits;

    [GlState(GlEnum.PolygonMode)]
    public readonly (double, double) Modes => ((int)FrontMode, (int)BackMode);
}

/// <summary>Bit x of word y is the pattern at window position (x, y).</summary>
[InlineArray(Size)]
public struct PolygonStipple
{
    public const int Size = 32;

    private uint first;

    public static PolygonStipple Solid
    {
        get
        {
            var stipple = default(PolygonStipple);
            ((Span<uint>)stipple).Fill(uint.MaxValue);
            return stipple;
        }
    }
}

/// <summary>GL 1.1, 3.5.</summary>
[GlCapability(GlEnum.CullFace, GlEnum.PolygonBit, StateGroup.Rasterization)]
[GlCapability(GlEnum.PolygonSmooth, GlEnum.PolygonBit, StateGroup.Rasterization)]
[GlCapability(GlEnum.PolygonStipple, GlEnum.PolygonBit, StateGroup.Rasterization)]
[GlCapability(GlEnum.PolygonOffsetFill, GlEnum.PolygonBit, StateGroup.Rasterization)]
[GlCapability(GlEnum.PolygonOffsetLine, GlEnum.PolygonBit, StateGroup.Rasterization)]
[GlCapability(GlEnum.PolygonOffsetPoint, GlEnum.PolygonBit, StateGroup.Rasterization)]
public sealed class Polygons(StateChanges changes, ErrorState errors, Drawables drawables)
{
    [GlAttributeGroup(GlEnum.PolygonBit, StateGroup.Rasterization)]
    public PolygonState State = new();

    [GlAttributeGroup(GlEnum.PolygonStippleBit, StateGroup.Rasterization)]
    public PolygonStipple Stipple = PolygonStipple.Solid;

    /// <summary>The constant offset as EXT_polygon_offset states it: a fraction of the depth range.</summary>
    [GlState(GlEnum.PolygonOffsetBias)]
    public double OffsetBias => (double)State.OffsetUnits / drawables.DrawFormat.MaxDepth;

    public void SetStipple(in PolygonStipple stipple) => changes.Store(StateGroup.Rasterization, ref Stipple, stipple);

    [GlCommand("glCullFace", Listable = true)]
    public void CullFace(GlEnum face)
    {
        if (face.IsFace()) changes.Store(StateGroup.Rasterization, ref State.CullFace, face);
        else errors.InvalidEnum("the face is unknown", face);
    }

    [GlCommand("glFrontFace", Listable = true)]
    public void FrontFace(GlEnum winding)
    {
        if (winding is GlEnum.Cw or GlEnum.Ccw) changes.Store(StateGroup.Rasterization, ref State.FrontFace, winding);
        else errors.InvalidEnum("the winding is unknown", winding);
    }

    [GlCommand("glPolygonMode", Listable = true)]
    public void Mode(GlEnum face, GlEnum mode)
    {
        if (!face.IsFace()) { errors.InvalidEnum("the face is unknown", face); return; }
        if (mode is not (GlEnum.Point or GlEnum.Line or GlEnum.Fill)) { errors.InvalidEnum("the mode is unknown", mode); return; }

        if (face != GlEnum.Back) changes.Store(StateGroup.Rasterization, ref State.FrontMode, mode);
        if (face != GlEnum.Front) changes.Store(StateGroup.Rasterization, ref State.BackMode, mode);
    }

    [GlCommand("glPolygonOffset", Listable = true)]
    public void Offset(float factor, float units)
    {
        changes.Store(StateGroup.Rasterization, ref State.OffsetFactor, factor);
        changes.Store(StateGroup.Rasterization, ref State.OffsetUnits, units);
    }

    [GlCommand("glPolygonOffsetEXT", Listable = true)]
    public void OffsetByBias(float factor, float bias) => Offset(factor, bias * drawables.DrawFormat.MaxDepth);
}
