using OpenGL32.Core.Rendering;
using OpenGL32.Core.Surfaces;

namespace OpenGL32.Core.State;

public struct StencilState()
{
    [GlState(GlEnum.StencilFunc)]
    public GlEnum Function = GlEnum.Always;

    [GlState(GlEnum.StencilRef)]
    public int Reference;

    [GlState(GlEnum.StencilValueMask)]
    public uint ValueMask = uint.MaxValue;

    [GlState(GlEnum.StencilFail)]
    public GlEnum Fail = GlEnum.Keep;

    [GlState(GlEnum.StencilPassDepthFail)]
    public GlEnum DepthFail = GlEnum.Keep;

    [GlState(GlEnum.StencilPassDepthPass)]
    public GlEnum DepthPass = GlEnum.Keep;

    [GlState(GlEnum.StencilWritemask)]
    public uint WriteMask = uint.MaxValue;

    [GlState(GlEnum.StencilClearValue, Changes = StateGroup.None)]
    public int ClearValue;
}

/// <summary>GL 1.1, 4.1.4, with the stencil buffer's mask and clear value.</summary>
[GlCapability(GlEnum.StencilTest, GlEnum.StencilBufferBit, StateGroup.Fragment)]
public sealed class Stencil(StateChanges changes, ErrorState errors, Drawables drawables)
{
    [GlAttributeGroup(GlEnum.StencilBufferBit, StateGroup.Fragment)]
    public StencilState State = new();

    [GlCommand("glStencilFunc", Listable = true)]
    public void Function(GlEnum function, int reference, uint mask)
    {
        if (!function.IsComparison()) { errors.InvalidEnum("the comparison is unknown", function); return; }

        changes.Store(StateGroup.Fragment, ref State.Function, function);
        changes.Store(StateGroup.Fragment, ref State.Reference, Math.Clamp(reference, 0, (1 << drawables.DrawFormat.StencilBits) - 1));
        changes.Store(StateGroup.Fragment, ref State.ValueMask, mask);
    }

    [GlCommand("glStencilOp", Listable = true)]
    public void Operations(GlEnum fail, GlEnum depthFail, GlEnum depthPass)
    {
        if (!IsOperation(fail) || !IsOperation(depthFail) || !IsOperation(depthPass))
        {
            errors.InvalidEnum("a stencil operation is unknown");
            return;
        }

        changes.Store(StateGroup.Fragment, ref State.Fail, fail);
        changes.Store(StateGroup.Fragment, ref State.DepthFail, depthFail);
        changes.Store(StateGroup.Fragment, ref State.DepthPass, depthPass);
    }

    [GlCommand("glStencilMask", Listable = true)]
    public void Mask(uint mask) => changes.Store(StateGroup.Fragment, ref State.WriteMask, mask);

    [GlCommand("glClearStencil", Listable = true)]
    public void ClearValue(int value) => State.ClearValue = value;

    private static bool IsOperation(GlEnum operation) => operation is GlEnum.Zero or GlEnum.Invert or (>= GlEnum.Keep and <= GlEnum.Decr);
}
