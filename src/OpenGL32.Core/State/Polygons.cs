using OpenGL32.Core.Rendering;

namespace OpenGL32.Core.State;

public struct PolygonState
{
    public GlEnum CullFace;
    public GlEnum FrontFace;
    public GlEnum FrontMode;
    public GlEnum BackMode;
    public float OffsetFactor;

    /// <summary>In steps of the depth buffer.</summary>
    public float OffsetUnits;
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
public sealed class Polygons(GlContext context)
{
    public PolygonState State = new() { CullFace = GlEnum.Back, FrontFace = GlEnum.Ccw, FrontMode = GlEnum.Fill, BackMode = GlEnum.Fill };

    public PolygonStipple Stipple = PolygonStipple.Solid;

    /// <summary>The constant offset as EXT_polygon_offset states it: a fraction of the depth range.</summary>
    public double OffsetBias => (double)State.OffsetUnits / context.Format.MaxDepth;

    public void SetStipple(in PolygonStipple stipple) => context.Change(StateGroup.Rasterization, ref Stipple, stipple);

    [GlCommand("glCullFace", Listable = true)]
    public void CullFace(GlEnum face)
    {
        if (face.IsFace()) context.Change(StateGroup.Rasterization, ref State.CullFace, face);
        else context.Errors.InvalidEnum("the face is unknown");
    }

    [GlCommand("glFrontFace", Listable = true)]
    public void FrontFace(GlEnum winding)
    {
        if (winding is GlEnum.Cw or GlEnum.Ccw) context.Change(StateGroup.Rasterization, ref State.FrontFace, winding);
        else context.Errors.InvalidEnum("the winding is unknown");
    }

    [GlCommand("glPolygonMode", Listable = true)]
    public void Mode(GlEnum face, GlEnum mode)
    {
        if (!face.IsFace()) { context.Errors.InvalidEnum("the face is unknown"); return; }
        if (mode is not (GlEnum.Point or GlEnum.Line or GlEnum.Fill)) { context.Errors.InvalidEnum("the mode is unknown"); return; }

        if (face != GlEnum.Back) context.Change(StateGroup.Rasterization, ref State.FrontMode, mode);
        if (face != GlEnum.Front) context.Change(StateGroup.Rasterization, ref State.BackMode, mode);
    }

    [GlCommand("glPolygonOffset", Listable = true)]
    public void Offset(float factor, float units)
    {
        context.Change(StateGroup.Rasterization, ref State.OffsetFactor, factor);
        context.Change(StateGroup.Rasterization, ref State.OffsetUnits, units);
    }

    [GlCommand("glPolygonOffsetEXT", Listable = true)]
    public void OffsetByBias(float factor, float bias) => Offset(factor, bias * context.Format.MaxDepth);
}
