using OpenGL32.Core.Rendering;

namespace OpenGL32.Core.State;

/// <summary>A rectangle as glViewport and glScissor take it.</summary>
public readonly record struct WindowBox(int X, int Y, int Width, int Height);

public struct ViewportState
{
    public WindowBox Box;
    public float Near;
    public float Far;
}

/// <summary>GL 1.1, 2.10.1.</summary>
public sealed class Viewport(GlContext context)
{
    public ViewportState State = new() { Far = 1 };

    [GlCommand("glViewport", Listable = true)]
    public void SetBox(int x, int y, int width, int height)
    {
        if (width < 0 || height < 0) { context.Errors.InvalidValue("the width or height is negative"); return; }

        var surface = context.Drawables.Draw;
        context.Drawables.CheckSize(force: (long)x + width > surface.Width || (long)y + height > surface.Height);
        var box = new WindowBox(x, y, Math.Min(width, GlLimits.ViewportSize), Math.Min(height, GlLimits.ViewportSize));
        context.Change(StateGroup.Viewport, ref State.Box, box);
    }

    [GlCommand("glDepthRange", Listable = true)]
    public void DepthRange(double near, double far)
    {
        context.Change(StateGroup.Viewport, ref State.Near, Arguments.Saturate((float)near));
        context.Change(StateGroup.Viewport, ref State.Far, Arguments.Saturate((float)far));
    }
}
