using OpenGL32.Core.Rendering;

namespace OpenGL32.Core.State;

public struct BlendingState()
{
    [GlState(GlEnum.BlendSrc)]
    public GlEnum Source = GlEnum.One;

    [GlState(GlEnum.BlendDst)]
    public GlEnum Destination = GlEnum.Zero;

    [GlState(GlEnum.LogicOpMode)]
    public GlEnum LogicOp = GlEnum.Copy;
}

/// <summary>GL 1.1, 4.1.6 and 4.1.8: the two ways to combine a fragment with the pixel under it.</summary>
[GlCapability(GlEnum.Blend, GlEnum.ColorBufferBit, StateGroup.Fragment)]
[GlCapability(GlEnum.ColorLogicOp, GlEnum.ColorBufferBit, StateGroup.Fragment)]
[GlCapability(GlEnum.IndexLogicOp, GlEnum.ColorBufferBit, StateGroup.Fragment)]
public sealed class Blending(StateChanges changes, ErrorState errors)
{
    [GlAttributeGroup(GlEnum.ColorBufferBit, StateGroup.Fragment)]
    public BlendingState State = new();

    [GlCommand("glBlendFunc", Listable = true)]
    public void Function(GlEnum source, GlEnum destination)
    {
        if (source is not (GlEnum.Zero or GlEnum.One or (>= GlEnum.SrcAlpha and <= GlEnum.SrcAlphaSaturate))
            || destination is not (GlEnum.Zero or GlEnum.One or (>= GlEnum.SrcColor and <= GlEnum.OneMinusDstAlpha)))
        {
            errors.InvalidEnum("GL 1.1 has no such source or destination factor", source, destination);
            return;
        }

        changes.Store(StateGroup.Fragment, ref State.Source, source);
        changes.Store(StateGroup.Fragment, ref State.Destination, destination);
    }

    [GlCommand("glLogicOp", Listable = true)]
    public void LogicOp(GlEnum operation)
    {
        if (operation is >= GlEnum.Clear and <= GlEnum.Set) changes.Store(StateGroup.Fragment, ref State.LogicOp, operation);
        else errors.InvalidEnum("the logical operation is unknown", operation);
    }
}
