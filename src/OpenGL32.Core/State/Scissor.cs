using OpenGL32.Core.Rendering;

namespace OpenGL32.Core.State;

/// <summary>GL 1.1, 4.1.2.</summary>
public sealed class Scissor(GlContext context)
{
    public WindowBox State;

    public Raster.PixelRect Area => Raster.PixelRect.FromSize(State.X, State.Y, State.Width, State.Height);

    [GlCommand("glScissor", Listable = true)]
    public void SetBox(int x, int y, int width, int height)
    {
        if (width < 0 || height < 0) context.Errors.InvalidValue("the width or height is negative");
        else context.Change(StateGroup.Fragment, ref State, new WindowBox(x, y, width, height));
    }
}
