using OpenGL32.Core.Rendering;

namespace OpenGL32.Core.State;

public struct AlphaTestState
{
    public GlEnum Function;
    public float Reference;
}

/// <summary>GL 1.1, 4.1.3.</summary>
public sealed class AlphaTest(GlContext context)
{
    public AlphaTestState State = new() { Function = GlEnum.Always };

    [GlCommand("glAlphaFunc", Listable = true)]
    public void Function(GlEnum function, float reference)
    {
        if (!function.IsComparison()) { context.Errors.InvalidEnum("the comparison is unknown"); return; }

        context.Change(StateGroup.Fragment, ref State.Function, function);
        context.Change(StateGroup.Fragment, ref State.Reference, Arguments.Saturate(reference));
    }
}
