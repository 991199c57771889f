using OpenGL32.Core.Rendering;
using OpenGL32.Core.Surfaces;

namespace OpenGL32.Core.State;

/// <summary>The stencil test of one side of polygons.</summary>
public struct StencilFace()
{
    public GlEnum Function = GlEnum.Always;

    /// <summary>As given: what it is clamped to depends on the draw target.</summary>
    public int Reference;
    public uint ValueMask = uint.MaxValue;
    public GlEnum Fail = GlEnum.Keep;
    public GlEnum DepthFail = GlEnum.Keep;
    public GlEnum DepthPass = GlEnum.Keep;
    public uint WriteMask = uint.MaxValue;

    public readonly int ReferenceFor(int stencilBits) => Math.Clamp(Reference, 0, (1 << stencilBits) - 1);
}

public struct StencilState()
{
    public StencilFace Front = new();
    public StencilFace Back = new();

    [GlState(GlEnum.ActiveStencilFace, Changes = StateGroup.None)]
    public GlEnum ActiveFace = GlEnum.Front;

    /// <summary>As given: not yet masked.</summary>
    [GlState(GlEnum.StencilClearValue, Changes = StateGroup.None)]
    public int ClearValue;

    /// <summary>The mask for clears and for pixel rectangles.</summary>
    public readonly uint WriteMask => Front.WriteMask;
}

/// <summary>GL 1.5, 4.1.5, with EXT_stencil_two_side, and the stencil buffer's mask and clear value.</summary>
[GlCapability(GlEnum.StencilTest, GlEnum.StencilBufferBit, StateGroup.Fragment)]
[GlCapability(GlEnum.StencilTestTwoSide, GlEnum.StencilBufferBit, StateGroup.Fragment)]
public sealed class Stencil(StateChanges changes, ErrorState errors, Drawables drawables)
{
    [GlAttributeGroup(GlEnum.StencilBufferBit, StateGroup.Fragment)]
    public StencilState State = new();

    private ref StencilFace Active => ref State.ActiveFace == GlEnum.Front ? ref State.Front : ref State.Back;

    [GlCommand("glActiveStencilFaceEXT", Listable = true)]
    public void ChooseFace(GlEnum face)
    {
        if (face is GlEnum.Front or GlEnum.Back) State.ActiveFace = face;
        else errors.InvalidEnum("the face is neither GL_FRONT nor GL_BACK", face);
    }

    [GlCommand("glStencilFunc", Listable = true)]
    public void Function(GlEnum function, int reference, uint mask)
    {
        if (!function.IsComparison()) { errors.InvalidEnum("the comparison is unknown", function); return; }

        ref var face = ref Active;
        changes.Store(StateGroup.Fragment, ref face.Function, function);
        changes.Store(StateGroup.Fragment, ref face.Reference, reference);
        changes.Store(StateGroup.Fragment, ref face.ValueMask, mask);
    }

    [GlCommand("glStencilOp", Listable = true)]
    public void Operations(GlEnum fail, GlEnum depthFail, GlEnum depthPass)
    {
        if (!CheckOperation(fail) || !CheckOperation(depthFail) || !CheckOperation(depthPass)) return;

        ref var face = ref Active;
        changes.Store(StateGroup.Fragment, ref face.Fail, fail);
        changes.Store(StateGroup.Fragment, ref face.DepthFail, depthFail);
        changes.Store(StateGroup.Fragment, ref face.DepthPass, depthPass);
    }

    [GlCommand("glStencilMask", Listable = true)]
    public void Mask(uint mask) => changes.Store(StateGroup.Fragment, ref Active.WriteMask, mask);

    [GlCommand("glClearStencil", Listable = true)]
    public void ClearValue(int value) => State.ClearValue = value;

    [GlState]
    internal bool TryGet(GlEnum name, GlResult result)
    {
        switch (name)
        {
            case GlEnum.StencilFunc: result.Add(Active.Function); return true;
            case GlEnum.StencilRef: result.Add(Active.ReferenceFor(drawables.DrawFormat.StencilBits)); return true;
            case GlEnum.StencilValueMask: result.Add(Active.ValueMask); return true;
            case GlEnum.StencilFail: result.Add(Active.Fail); return true;
            case GlEnum.StencilPassDepthFail: result.Add(Active.DepthFail); return true;
            case GlEnum.StencilPassDepthPass: result.Add(Active.DepthPass); return true;
            case GlEnum.StencilWritemask: result.Add(Active.WriteMask); return true;
            default: return false;
        }
    }

    private bool CheckOperation(GlEnum operation)
    {
        if (operation is GlEnum.Zero or GlEnum.Invert or (>= GlEnum.Keep and <= GlEnum.Decr)) return true;
        if (operation is GlEnum.IncrWrap or GlEnum.DecrWrap && Profiles.Offers(operation)) return true;

        errors.InvalidEnum("the stencil operation is unknown", operation);
        return false;
    }
}
