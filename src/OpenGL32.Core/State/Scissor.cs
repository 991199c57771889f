using OpenGL32.Core.Rendering;

namespace OpenGL32.Core.State;

/// <summary>GL 1.1, 4.1.2.</summary>
[GlCapability(GlEnum.ScissorTest, GlEnum.ScissorBit, StateGroup.Fragment)]
public sealed class Scissor(StateChanges changes, ErrorState errors)
{
    [GlAttributeGroup(GlEnum.ScissorBit, StateGroup.Fragment)]
    [GlState(GlEnum.ScissorBox)]
    public WindowBox State;

    public Raster.PixelRect Area => Raster.PixelRect.FromSize(State.X, State.Y, State.Width, State.Height);

    [GlCommand("glScissor", Listable = true)]
    public void SetBox(int x, int y, int width, int height)
    {
        if (width < 0 || height < 0) errors.InvalidValue("the width or height is negative", width, height);
        else changes.Store(StateGroup.Fragment, ref State, new WindowBox(x, y, width, height));
    }
}
