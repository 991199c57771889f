using OpenGL32.Core.Rendering;

namespace OpenGL32.Core.State;

/// <summary>The four coefficients that glClipPlane points to.</summary>
public readonly struct PlaneEquation(Vector4 coefficients)
{
    public Vector4 Coefficients => coefficients;

    public static unsafe PlaneEquation From(double* values) => new(Matrix4.Narrow(values));
}

/// <summary>GL 1.1, 2.11.</summary>
[GlCapability(GlEnum.ClipPlane0, GlEnum.TransformBit, StateGroup.ClipPlanes, Count = GlLimits.ClipPlanes)]
public sealed class ClipPlanes(StateChanges changes, ErrorState errors, MatrixStack modelView)
{
    [GlAttributeGroup(GlEnum.TransformBit, StateGroup.ClipPlanes)]
    public ClipPlaneSet State;

    [GlCommand("glClipPlane", Listable = true)]
    public void Set(GlEnum plane, PlaneEquation equation)
    {
        if (!TryFind(plane, out var index)) return;
        changes.Store(StateGroup.ClipPlanes, ref State[index], modelView.Top.TransformPlane(equation.Coefficients));
    }

    [GlCommand("glGetClipPlane")]
    public unsafe void Get(GlEnum plane, double* equation)
    {
        if (TryFind(plane, out var index)) GlResult.From(equation).Add(State[index]);
    }

    private bool TryFind(GlEnum plane, out int index)
    {
        if (plane.IsAmong(GlEnum.ClipPlane0, GlLimits.ClipPlanes, out index)) return true;

        errors.InvalidEnum("there is no such clip plane", plane);
        return false;
    }
}
