using OpenGL32.Core.State;
using OpenGL32.Raster;

namespace OpenGL32.Core.Rendering;

/// <summary>GL 1.1, tables 3.10 and 3.11, and the env_add and env_combine extensions, in the rasterizer's terms.</summary>
/// <remarks>A channel that a texture's format lacks samples as 1, so modulating by it leaves the fragment's own.</remarks>
internal static class EnvironmentTranslator
{
    private const uint AlphaBits = 0xFF000000;

    private static CombineArgument Previous => new(CombineSource.Previous);

    private static CombineArgument Texel => new(CombineSource.Texture);

    public static void Translate(in TextureEnvironment environment, GlEnum baseFormat, ref TextureUnit unit)
    {
        var hasColor = baseFormat != GlEnum.Alpha;
        if (environment.Mode == GlEnum.Modulate)
        {
            unit.Function = TextureFunction.Modulate;
        }
        else if (environment.Mode == GlEnum.Replace || (environment.Mode == GlEnum.Decal && baseFormat == GlEnum.Rgb))
        {
            unit.Function = TextureFunction.Replace;
            unit.TexelMask = (hasColor ? ~AlphaBits : 0) | (baseFormat is GlEnum.Luminance or GlEnum.Rgb ? 0 : AlphaBits);
        }
        else
        {
            unit.Function = TextureFunction.Combine;
            unit.TexelMask = hasColor ? uint.MaxValue : AlphaBits;
            unit.Constant = OutputTranslator.ToPixel(environment.Color);
            (unit.Color, unit.Alpha) = environment.Mode == GlEnum.Combine
                ? (Translate(in environment.Rgb, isAlpha: false), Translate(in environment.Alpha, isAlpha: true))
                : AsCombiners(environment.Mode, baseFormat);
        }
    }

    private static (Combiner Color, Combiner Alpha) AsCombiners(GlEnum mode, GlEnum baseFormat)
    {
        var keep = new Combiner(CombineFunction.Replace, Previous);
        if (mode == GlEnum.Decal)
            return (baseFormat == GlEnum.Rgba ? new(CombineFunction.Interpolate, Texel, Previous, Texel with { IsAlpha = true }) : keep, keep);

        // An alpha texture's colour is 0 here, which leaves the fragment's colour in both formulas.
        var color = mode == GlEnum.Blend
            ? new Combiner(CombineFunction.Interpolate, new(CombineSource.Constant), Previous, Texel)
            : new Combiner(CombineFunction.Add, Previous, Texel);
        return (color, baseFormat switch
        {
            GlEnum.Intensity => color,
            GlEnum.Luminance or GlEnum.Rgb => keep,
            _ => new Combiner(CombineFunction.Modulate, Previous, Texel),
        });
    }

    private static Combiner Translate(in CombinerState state, bool isAlpha)
    {
        var function = state.Function switch
        {
            GlEnum.Replace => CombineFunction.Replace,
            GlEnum.Modulate => CombineFunction.Modulate,
            GlEnum.Add => CombineFunction.Add,
            GlEnum.AddSigned => CombineFunction.AddSigned,
            GlEnum.Interpolate => CombineFunction.Interpolate,
            _ => CombineFunction.Subtract,
        };
        return new Combiner(
            function,
            Argument(in state, 0, isAlpha),
            function == CombineFunction.Replace ? default : Argument(in state, 1, isAlpha),
            function == CombineFunction.Interpolate ? Argument(in state, 2, isAlpha) : default,
            (byte)(state.Scale / 2));
    }

    private static CombineArgument Argument(in CombinerState state, int index, bool isAlpha)
    {
        var source = state.Sources[index] switch
        {
            GlEnum.Texture => CombineSource.Texture,
            GlEnum.Constant => CombineSource.Constant,
            GlEnum.PrimaryColor => CombineSource.Primary,
            _ => CombineSource.Previous,
        };
        var operand = state.Operands[index];
        // Only the alpha of an alpha combiner's result is kept, so its arguments need not spread theirs.
        return new CombineArgument(source, !isAlpha && operand is GlEnum.SrcAlpha or GlEnum.OneMinusSrcAlpha,
            operand is GlEnum.OneMinusSrcColor or GlEnum.OneMinusSrcAlpha);
    }
}
