using OpenGL32.Core.State;
using OpenGL32.Raster;

namespace OpenGL32.Core.Rendering;

/// <summary>GL 1.5, tables 3.21 to 3.26, in the rasterizer's terms.</summary>
/// <remarks>A channel that a texture's format lacks samples as 1, so modulating by it leaves the fragment's own.</remarks>
internal static class EnvironmentTranslator
{
    private const uint AlphaBits = 0xFF000000;

    private static CombineArgument Previous => new(CombineSource.Previous);

    private static CombineArgument Texel => new(CombineSource.Texture);

    private static Combiner Keep => new(CombineFunction.Replace, Previous);

    /// <summary>Other units that the combiners read keep GL's numbers, and are noted in SharedUnits, until <see cref="ConnectUnits"/>.</summary>
    public static void Translate(in TextureEnvironment environment, int number, GlEnum baseFormat, ref TextureUnit unit)
    {
        var hasColor = baseFormat != GlEnum.Alpha;
        unit.ArgumentMask = hasColor ? uint.MaxValue : AlphaBits;
        unit.SharedUnits = 0;
        if (environment.Mode == GlEnum.Modulate)
        {
            unit.Function = TextureFunction.Modulate;
        }
        else if (environment.Mode is GlEnum.Replace or GlEnum.ReplaceExt || (environment.Mode == GlEnum.Decal && baseFormat == GlEnum.Rgb))
        {
            unit.Function = TextureFunction.Replace;
            unit.TexelMask = (hasColor ? ~AlphaBits : 0) | (baseFormat is GlEnum.Luminance or GlEnum.Rgb ? 0 : AlphaBits);
        }
        else
        {
            unit.Function = TextureFunction.Combine;
            unit.Constant = OutputTranslator.ToPixel(environment.Color);
            (unit.Color, unit.Alpha) = environment.Mode == GlEnum.Combine
                ? (Translate(in environment.Rgb, number, isAlpha: false), Translate(in environment.Alpha, number, isAlpha: true))
                : AsCombiners(environment.Mode, baseFormat);
            if (unit.Color.Function == CombineFunction.Dot3WithAlpha) unit.Alpha = Keep;
            unit.SharedUnits = (byte)(UnitsReadBy(unit.Color) | UnitsReadBy(unit.Alpha));
        }
    }

    /// <summary>ARB_texture_env_crossbar: a unit that reads one which takes no part leaves the colour as it is.</summary>
    /// <param name="units">Those that take part.</param>
    /// <param name="present">A bit for each of them, by GL's numbers.</param>
    public static void ConnectUnits(Span<TextureUnit> units, int present)
    {
        var shared = 0;
        foreach (ref var unit in units)
        {
            if (unit.SharedUnits == 0) continue;

            var isValid = (unit.SharedUnits & ~present) == 0;
            unit.Color = isValid ? Renumber(unit.Color, present) : Keep;
            unit.Alpha = isValid ? Renumber(unit.Alpha, present) : Keep;
            shared |= UnitsReadBy(unit.Color) | UnitsReadBy(unit.Alpha);
        }

        foreach (ref var unit in units) unit.SharedUnits = (byte)shared;
    }

    private static int UnitsReadBy(in Combiner combiner) => UnitOf(combiner.First) | UnitOf(combiner.Second) | UnitOf(combiner.Third);

    private static int UnitOf(CombineArgument argument) =>
        argument.Source >= CombineSource.FirstUnit ? 1 << (argument.Source - CombineSource.FirstUnit) : 0;

    private static Combiner Renumber(in Combiner combiner, int present) => combiner with
    {
        First = Renumber(combiner.First, present),
        Second = Renumber(combiner.Second, present),
        Third = Renumber(combiner.Third, present),
    };

    private static CombineArgument Renumber(CombineArgument argument, int present) => UnitOf(argument) == 0
        ? argument
        : argument with { Source = CombineSource.FirstUnit + (byte)BitOperations.PopCount((uint)(present & (UnitOf(argument) - 1))) };

    private static (Combiner Color, Combiner Alpha) AsCombiners(GlEnum mode, GlEnum baseFormat)
    {
        if (mode == GlEnum.Decal)
            return (baseFormat == GlEnum.Rgba ? new(CombineFunction.Interpolate, Texel, Previous, Texel with { IsAlpha = true }) : Keep, Keep);

        // An alpha texture's colour is 0 here, which leaves the fragment's colour in both formulas.
        var color = mode == GlEnum.Blend
            ? new Combiner(CombineFunction.Interpolate, new(CombineSource.Constant), Previous, Texel)
            : new Combiner(CombineFunction.Add, Previous, Texel);
        return (color, baseFormat switch
        {
            GlEnum.Intensity => color,
            GlEnum.Luminance or GlEnum.Rgb => Keep,
            _ => new Combiner(CombineFunction.Modulate, Previous, Texel),
        });
    }

    private static Combiner Translate(in CombinerState state, int number, bool isAlpha)
    {
        var (function, arguments) = state.Function switch
        {
            GlEnum.Replace => (CombineFunction.Replace, 1),
            GlEnum.Modulate => (CombineFunction.Modulate, 2),
            GlEnum.Add => (CombineFunction.Add, 2),
            GlEnum.AddSigned => (CombineFunction.AddSigned, 2),
            GlEnum.Subtract => (CombineFunction.Subtract, 2),
            GlEnum.Dot3Rgb or GlEnum.Dot3RgbExt => (CombineFunction.Dot3, 2),
            GlEnum.Dot3Rgba or GlEnum.Dot3RgbaExt => (CombineFunction.Dot3WithAlpha, 2),
            GlEnum.Interpolate => (CombineFunction.Interpolate, 3),
            GlEnum.ModulateAdd => (CombineFunction.ModulateAdd, 3),
            GlEnum.ModulateSignedAdd => (CombineFunction.ModulateAddSigned, 3),
            _ => (CombineFunction.ModulateSubtract, 3),
        };

        // EXT_texture_env_dot3, unlike its successor, ignores the scale.
        var scale = state.Function is GlEnum.Dot3RgbExt or GlEnum.Dot3RgbaExt ? 1 : state.Scale;
        return new Combiner(
            function,
            Argument(in state, 0, number, isAlpha),
            arguments > 1 ? Argument(in state, 1, number, isAlpha) : default,
            arguments > 2 ? Argument(in state, 2, number, isAlpha) : default,
            (byte)(scale / 2));
    }

    private static CombineArgument Argument(in CombinerState state, int index, int number, bool isAlpha)
    {
        var (name, operand) = (state.Sources[index], state.Operands[index]);
        var source = name switch
        {
            GlEnum.Texture => CombineSource.Texture,
            GlEnum.Constant => CombineSource.Constant,
            GlEnum.PrimaryColor => CombineSource.Primary,
            GlEnum.Previous => CombineSource.Previous,
            GlEnum.Zero or GlEnum.One => CombineSource.Zero,
            _ => name - GlEnum.Texture0 == number ? CombineSource.Texture : CombineSource.FirstUnit + (byte)(name - GlEnum.Texture0),
        };
        var isComplement = operand is GlEnum.OneMinusSrcColor or GlEnum.OneMinusSrcAlpha;

        // Only the alpha of an alpha combiner's result is kept, so its arguments need not spread theirs.
        return new CombineArgument(source, !isAlpha && operand is GlEnum.SrcAlpha or GlEnum.OneMinusSrcAlpha, isComplement != (name == GlEnum.One));
    }
}
