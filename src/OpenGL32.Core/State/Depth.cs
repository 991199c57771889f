using OpenGL32.Core.Rendering;

namespace OpenGL32.Core.State;

public struct DepthState()
{
    [GlState(GlEnum.DepthFunc)]
    public GlEnum Function = GlEnum.Less;

    [GlState(GlEnum.DepthClearValue, Normalized = true, Changes = StateGroup.None)]
    public float ClearValue = 1;

    [GlState(GlEnum.DepthWritemask)]
    public bool WriteMask = true;
}

/// <summary>GL 1.1, 4.1.5, with the depth buffer's mask and clear value.</summary>
[GlCapability(GlEnum.DepthTest, GlEnum.DepthBufferBit, StateGroup.Fragment)]
public sealed class Depth(StateChanges changes, ErrorState errors)
{
    [GlAttributeGroup(GlEnum.DepthBufferBit, StateGroup.Fragment)]
    public DepthState State = new();

    [GlCommand("glDepthFunc", Listable = true)]
    public void Function(GlEnum function)
    {
        if (function.IsComparison()) changes.Store(StateGroup.Fragment, ref State.Function, function);
        else errors.InvalidEnum("the comparison is unknown", function);
    }

    [GlCommand("glDepthMask", Listable = true)]
    public void Mask(bool writes) => changes.Store(StateGroup.Fragment, ref State.WriteMask, writes);

    [GlCommand("glClearDepth", Listable = true)]
    public void ClearValue(double depth) => State.ClearValue = Arguments.Saturate((float)depth);
}
