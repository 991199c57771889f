using OpenGL32.Core.Rendering;

namespace OpenGL32.Core.State;

public struct LineState()
{
    /// <summary>As given: neither rounded nor clamped.</summary>
    [GlState(GlEnum.LineWidth)]
    public float Width = 1;

    [GlState(GlEnum.LineStippleRepeat)]
    public int StippleRepeat = 1;

    [GlState(GlEnum.LineStipplePattern)]
    public int StipplePattern = ushort.MaxValue;
}

/// <summary>GL 1.1, 3.4.</summary>
[GlCapability(GlEnum.LineSmooth, GlEnum.LineBit, StateGroup.Rasterization)]
[GlCapability(GlEnum.LineStipple, GlEnum.LineBit, StateGroup.Rasterization)]
public sealed class Lines(StateChanges changes, ErrorState errors)
{
    [GlAttributeGroup(GlEnum.LineBit, StateGroup.Rasterization)]
    public LineState State = new();

    private const int MaxStippleRepeat = 256;

    [GlCommand("glLineWidth", Listable = true)]
    public void Width(float width)
    {
        if (width > 0) changes.Store(StateGroup.Rasterization, ref State.Width, width);
        else errors.InvalidValue("the width is not positive", width);
    }

    [GlCommand("glLineStipple", Listable = true)]
    public void Stipple(int repeat, ushort pattern)
    {
        changes.Store(StateGroup.Rasterization, ref State.StippleRepeat, Math.Clamp(repeat, 1, MaxStippleRepeat));
        changes.Store(StateGroup.Rasterization, ref State.StipplePattern, pattern);
    }
}
