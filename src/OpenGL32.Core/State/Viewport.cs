using OpenGL32.Core.Rendering;
using OpenGL32.Core.Surfaces;

namespace OpenGL32.Core.State;

/// <summary>A rectangle as glViewport and glScissor take it.</summary>
public readonly record struct WindowBox(int X, int Y, int Width, int Height);

public struct ViewportState()
{
    [GlState(GlEnum.Viewport)]
    public WindowBox Box;

    public float Near;
    public float Far = 1;

    [GlState(GlEnum.DepthRange, Normalized = true, Count = 2)]
    public readonly Vector4 Range => new(Near, Far, 0, 0);
}

/// <summary>GL 1.1, 2.10.1.</summary>
public sealed class Viewport(StateChanges changes, ErrorState errors, Drawables drawables)
{
    [GlAttributeGroup(GlEnum.ViewportBit, StateGroup.Viewport)]
    public ViewportState State = new();

    [GlCommand("glViewport", Listable = true)]
    public void SetBox(int x, int y, int width, int height)
    {
        if (width < 0 || height < 0) { errors.InvalidValue("the width or height is negative", width, height); return; }

        drawables.OnViewport(Raster.PixelRect.FromSize(x, y, width, height));
        var box = new WindowBox(x, y, Math.Min(width, GlLimits.ViewportSize), Math.Min(height, GlLimits.ViewportSize));
        changes.Store(StateGroup.Viewport, ref State.Box, box);
    }

    [GlCommand("glDepthRange", Listable = true)]
    public void DepthRange(double near, double far)
    {
        changes.Store(StateGroup.Viewport, ref State.Near, Arguments.Saturate((float)near));
        changes.Store(StateGroup.Viewport, ref State.Far, Arguments.Saturate((float)far));
    }
}
