using OpenGL32.Core.Rendering;

namespace OpenGL32.Core.State;

public struct StencilState
{
    public GlEnum Function;

    /// <summary>Clamped to what the buffer can hold.</summary>
    public int Reference;
    public uint ValueMask;
    public GlEnum Fail;
    public GlEnum DepthFail;
    public GlEnum DepthPass;
    public uint WriteMask;

    /// <summary>As given: not yet masked.</summary>
    public int ClearValue;
}

/// <summary>GL 1.1, 4.1.4, with the stencil buffer's mask and clear value.</summary>
public sealed class Stencil(GlContext context)
{
    public StencilState State = new()
    {
        Function = GlEnum.Always,
        ValueMask = uint.MaxValue,
        Fail = GlEnum.Keep,
        DepthFail = GlEnum.Keep,
        DepthPass = GlEnum.Keep,
        WriteMask = uint.MaxValue,
    };

    [GlCommand("glStencilFunc", Listable = true)]
    public void Function(GlEnum function, int reference, uint mask)
    {
        if (!function.IsComparison()) { context.Errors.InvalidEnum("the comparison is unknown"); return; }

        context.Change(StateGroup.Fragment, ref State.Function, function);
        context.Change(StateGroup.Fragment, ref State.Reference, Math.Clamp(reference, 0, (1 << context.Format.StencilBits) - 1));
        context.Change(StateGroup.Fragment, ref State.ValueMask, mask);
    }

    [GlCommand("glStencilOp", Listable = true)]
    public void Operations(GlEnum fail, GlEnum depthFail, GlEnum depthPass)
    {
        if (!IsOperation(fail) || !IsOperation(depthFail) || !IsOperation(depthPass))
        {
            context.Errors.InvalidEnum("a stencil operation is unknown");
            return;
        }

        context.Change(StateGroup.Fragment, ref State.Fail, fail);
        context.Change(StateGroup.Fragment, ref State.DepthFail, depthFail);
        context.Change(StateGroup.Fragment, ref State.DepthPass, depthPass);
    }

    [GlCommand("glStencilMask", Listable = true)]
    public void Mask(uint mask) => context.Change(StateGroup.Fragment, ref State.WriteMask, mask);

    [GlCommand("glClearStencil", Listable = true)]
    public void ClearValue(int value) => State.ClearValue = value;

    private static bool IsOperation(GlEnum operation) => operation is GlEnum.Zero or GlEnum.Invert or (>= GlEnum.Keep and <= GlEnum.Decr);
}
