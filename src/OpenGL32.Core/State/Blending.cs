using OpenGL32.Core.Rendering;

namespace OpenGL32.Core.State;

public struct BlendingState
{
    public GlEnum Source;
    public GlEnum Destination;
    public GlEnum LogicOp;
}

/// <summary>GL 1.1, 4.1.6 and 4.1.8: the two ways to combine a fragment with the pixel under it.</summary>
public sealed class Blending(GlContext context)
{
    public BlendingState State = new() { Source = GlEnum.One, Destination = GlEnum.Zero, LogicOp = GlEnum.Copy };

    [GlCommand("glBlendFunc", Listable = true)]
    public void Function(GlEnum source, GlEnum destination)
    {
        if (source is not (GlEnum.Zero or GlEnum.One or (>= GlEnum.SrcAlpha and <= GlEnum.SrcAlphaSaturate))
            || destination is not (GlEnum.Zero or GlEnum.One or (>= GlEnum.SrcColor and <= GlEnum.OneMinusDstAlpha)))
        {
            context.Errors.InvalidEnum("GL 1.1 has no such source or destination factor");
            return;
        }

        context.Change(StateGroup.Fragment, ref State.Source, source);
        context.Change(StateGroup.Fragment, ref State.Destination, destination);
    }

    [GlCommand("glLogicOp", Listable = true)]
    public void LogicOp(GlEnum operation)
    {
        if (operation is >= GlEnum.Clear and <= GlEnum.Set) context.Change(StateGroup.Fragment, ref State.LogicOp, operation);
        else context.Errors.InvalidEnum("the logical operation is unknown");
    }
}
