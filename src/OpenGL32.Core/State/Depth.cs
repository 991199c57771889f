using OpenGL32.Core.Rendering;

namespace OpenGL32.Core.State;

public struct DepthState
{
    public GlEnum Function;
    public float ClearValue;
    public bool WriteMask;
}

/// <summary>GL 1.1, 4.1.5, with the depth buffer's mask and clear value.</summary>
public sealed class Depth(GlContext context)
{
    public DepthState State = new() { Function = GlEnum.Less, ClearValue = 1, WriteMask = true };

    [GlCommand("glDepthFunc", Listable = true)]
    public void Function(GlEnum function)
    {
        if (function.IsComparison()) context.Change(StateGroup.Fragment, ref State.Function, function);
        else context.Errors.InvalidEnum("the comparison is unknown");
    }

    [GlCommand("glDepthMask", Listable = true)]
    public void Mask(bool writes) => context.Change(StateGroup.Fragment, ref State.WriteMask, writes);

    [GlCommand("glClearDepth", Listable = true)]
    public void ClearValue(double depth) => State.ClearValue = Arguments.Saturate((float)depth);
}
