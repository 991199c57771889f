using OpenGL32.Core.Rendering;

namespace OpenGL32.Core.State;

public struct AlphaTestState()
{
    [GlState(GlEnum.AlphaTestFunc)]
    public GlEnum Function = GlEnum.Always;

    [GlState(GlEnum.AlphaTestRef, Normalized = true)]
    public float Reference;
}

/// <summary>GL 1.1, 4.1.3.</summary>
[GlCapability(GlEnum.AlphaTest, GlEnum.ColorBufferBit, StateGroup.Fragment)]
public sealed class AlphaTest(StateChanges changes, ErrorState errors)
{
    [GlAttributeGroup(GlEnum.ColorBufferBit, StateGroup.Fragment)]
    public AlphaTestState State = new();

    [GlCommand("glAlphaFunc", Listable = true)]
    public void Function(GlEnum function, float reference)
    {
        if (!function.IsComparison()) { errors.InvalidEnum("the comparison is unknown", function); return; }

        changes.Store(StateGroup.Fragment, ref State.Function, function);
        changes.Store(StateGroup.Fragment, ref State.Reference, Arguments.Saturate(reference));
    }
}
