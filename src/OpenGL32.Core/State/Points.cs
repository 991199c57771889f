using OpenGL32.Core.Rendering;

namespace OpenGL32.Core.State;

public struct PointState
{
    /// <summary>As given: neither rounded nor clamped.</summary>
    public float Size;
}

/// <summary>GL 1.1, 3.3.</summary>
public sealed class Points(GlContext context)
{
    public PointState State = new() { Size = 1 };

    [GlCommand("glPointSize", Listable = true)]
    public void Size(float size)
    {
        if (size > 0) context.Change(StateGroup.Rasterization, ref State.Size, size);
        else context.Errors.InvalidValue("the size is not positive");
    }
}
