using OpenGL32.Core.Rendering;

namespace OpenGL32.Core.State;

public struct BlendingState()
{
    [GlState(GlEnum.BlendColor, Normalized = true)]
    public Vector4 Color;

    [GlState(GlEnum.BlendSrc)]
    [GlState(GlEnum.BlendSrcRgb)]
    public GlEnum Source = GlEnum.One;

    [GlState(GlEnum.BlendDst)]
    [GlState(GlEnum.BlendDstRgb)]
    public GlEnum Destination = GlEnum.Zero;

    [GlState(GlEnum.BlendSrcAlpha)]
    public GlEnum AlphaSource = GlEnum.One;

    [GlState(GlEnum.BlendDstAlpha)]
    public GlEnum AlphaDestination = GlEnum.Zero;

    [GlState(GlEnum.BlendEquationRgb)]
    public GlEnum Equation = GlEnum.FuncAdd;

    [GlState(GlEnum.BlendEquationAlpha)]
    public GlEnum AlphaEquation = GlEnum.FuncAdd;

    [GlState(GlEnum.LogicOpMode)]
    public GlEnum LogicOp = GlEnum.Copy;
}

/// <summary>GL 1.5, 4.1.8 and 4.1.10, with EXT_blend_equation_separate: the two ways to combine a fragment with the pixel under it.</summary>
[GlCapability(GlEnum.Blend, GlEnum.ColorBufferBit, StateGroup.Fragment)]
[GlCapability(GlEnum.ColorLogicOp, GlEnum.ColorBufferBit, StateGroup.Fragment)]
[GlCapability(GlEnum.IndexLogicOp, GlEnum.ColorBufferBit, StateGroup.Fragment)]
public sealed class Blending(StateChanges changes, ErrorState errors)
{
    [GlAttributeGroup(GlEnum.ColorBufferBit, StateGroup.Fragment)]
    public BlendingState State = new();

    [GlCommand("glBlendFunc", Listable = true)]
    public void Function(GlEnum source, GlEnum destination) => SeparateFunction(source, destination, source, destination);

    [GlCommand("glBlendFuncSeparate{,EXT}", Listable = true)]
    public void SeparateFunction(GlEnum source, GlEnum destination, GlEnum alphaSource, GlEnum alphaDestination)
    {
        if (!CheckFactors(source, destination) || !CheckFactors(alphaSource, alphaDestination)) return;

        changes.Store(StateGroup.Fragment, ref State.Source, source);
        changes.Store(StateGroup.Fragment, ref State.Destination, destination);
        changes.Store(StateGroup.Fragment, ref State.AlphaSource, alphaSource);
        changes.Store(StateGroup.Fragment, ref State.AlphaDestination, alphaDestination);
    }

    [GlCommand("glBlendEquation{,EXT}", Listable = true)]
    public void Equation(GlEnum equation) => SeparateEquation(equation, equation);

    [GlCommand("glBlendEquationSeparateEXT", Listable = true)]
    public void SeparateEquation(GlEnum equation, GlEnum alphaEquation)
    {
        if (!CheckEquation(equation) || !CheckEquation(alphaEquation)) return;

        changes.Store(StateGroup.Fragment, ref State.Equation, equation);
        changes.Store(StateGroup.Fragment, ref State.AlphaEquation, alphaEquation);
    }

    [GlCommand("glBlendColor{,EXT}", Listable = true)]
    public void Color(float red, float green, float blue, float alpha) =>
        changes.Store(StateGroup.Fragment, ref State.Color, Arguments.Saturate(new Vector4(red, green, blue, alpha)));

    [GlCommand("glLogicOp", Listable = true)]
    public void LogicOp(GlEnum operation)
    {
        if (operation is >= GlEnum.Clear and <= GlEnum.Set) changes.Store(StateGroup.Fragment, ref State.LogicOp, operation);
        else errors.InvalidEnum("the logical operation is unknown", operation);
    }

    /// <param name="factor">The name to check.</param>
    /// <param name="own">The name of the colour that it weighs. Before GL 1.4 that could not be its own factor.</param>
    private static bool IsFactor(GlEnum factor, GlEnum own) => factor switch
    {
        _ when factor == own || factor == own + 1 => !Settings.Current.GenericProfile,
        GlEnum.Zero or GlEnum.One or (>= GlEnum.SrcColor and <= GlEnum.OneMinusDstColor) => true,
        >= GlEnum.ConstantColor and <= GlEnum.OneMinusConstantAlpha => Profiles.Offers(factor),
        _ => false,
    };

    private bool CheckFactors(GlEnum source, GlEnum destination)
    {
        if (source != GlEnum.SrcAlphaSaturate && !IsFactor(source, GlEnum.SrcColor)) errors.InvalidEnum("there is no such source factor", source);
        else if (!IsFactor(destination, GlEnum.DstColor)) errors.InvalidEnum("there is no such destination factor", destination);
        else return true;
        return false;
    }

    private bool CheckEquation(GlEnum equation)
    {
        var isKnown = equation is GlEnum.FuncAdd or GlEnum.FuncSubtract or GlEnum.FuncReverseSubtract or GlEnum.Min or GlEnum.Max;
        if (isKnown && Profiles.Offers(equation)) return true;

        errors.InvalidEnum("there is no such equation", equation);
        return false;
    }
}
