using OpenGL32.Core.State;
using OpenGL32.Core.Surfaces;
using OpenGL32.Raster;

namespace OpenGL32.Core.Rendering;

internal static class WritableArea
{
    /// <summary>The pixels of the draw target that pass the scissor test.</summary>
    public static PixelRect Of(Drawables drawables, FixedState state)
    {
        var all = drawables.Draw.Bounds;
        return state.Enables[Capability.ScissorTest] ? all.Intersect(state.Scissor.Area) : all;
    }
}
