using OpenGL32.Core.Rendering;

namespace OpenGL32.Core.State;

public struct LineState
{
    /// <summary>As given: neither rounded nor clamped.</summary>
    public float Width;
    public int StippleRepeat;
    public int StipplePattern;
}

/// <summary>GL 1.1, 3.4.</summary>
public sealed class Lines(GlContext context)
{
    public LineState State = new() { Width = 1, StippleRepeat = 1, StipplePattern = ushort.MaxValue };

    private const int MaxStippleRepeat = 256;

    [GlCommand("glLineWidth", Listable = true)]
    public void Width(float width)
    {
        if (width > 0) context.Change(StateGroup.Rasterization, ref State.Width, width);
        else context.Errors.InvalidValue("the width is not positive");
    }

    [GlCommand("glLineStipple", Listable = true)]
    public void Stipple(int repeat, ushort pattern)
    {
        context.Change(StateGroup.Rasterization, ref State.StippleRepeat, Math.Clamp(repeat, 1, MaxStippleRepeat));
        context.Change(StateGroup.Rasterization, ref State.StipplePattern, pattern);
    }
}
