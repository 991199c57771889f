using System.Numerics;
using CsCheck;
using OpenGL32.NativeTests.Randomized;

namespace OpenGL32.NativeTests.Fragments;

public sealed class TextureEnvironmentTests : FragmentTest
{
    private static readonly Rgba Primary = new(200, 90, 33, 170);
    private static readonly Rgba[] Texels = [new(60, 150, 240, 110), new(220, 30, 120, 200), new(90, 250, 10, 40), new(130, 70, 180, 230)];
    private static readonly Vector4 EnvironmentColor = new(0.8f, 0.2f, 0.6f, 0.4f);

    [Test]
    public void Follows_the_table_of_texture_functions(
        [Values(GL_REPLACE, GL_MODULATE, GL_DECAL, GL_BLEND, GL_ADD)] int mode,
        [Values(GL_ALPHA, GL_LUMINANCE, GL_LUMINANCE_ALPHA, GL_INTENSITY, GL_RGB, GL_RGBA)] int format)
    {
        UseTexture(0, format, mode);
        Cover(Primary);
        // Decals of the other formats are undefined; they need only be harmless.
        if (mode != GL_DECAL || format is GL_RGB or GL_RGBA) AssertAllPixels(ToPixel(Apply(mode, format, ToVector(Primary), ToVector(Texels[0]))), 1);
    }

    [Test]
    public void Passes_the_colour_from_unit_to_unit_and_skips_disabled_ones([Range(1, 15)] int enabled)
    {
        int[] modes = [GL_MODULATE, GL_ADD, GL_BLEND, GL_DECAL];
        var expected = ToVector(Primary);
        for (var unit = 0; unit < modes.Length; unit++)
        {
            UseTexture(unit, GL_RGBA, modes[unit]);
            if ((enabled >> unit & 1) == 0) glDisable(GL_TEXTURE_2D);
            else expected = Apply(modes[unit], GL_RGBA, expected, ToVector(Texels[unit]));
        }

        Cover(Primary);
        AssertAllPixels(ToPixel(expected), 2);
    }

    [Test]
    public void Samples_each_unit_at_its_own_coordinates()
    {
        for (var unit = 0; unit < Texels.Length; unit++)
        {
            UseTexture(unit, GL_RGBA, unit == 0 ? GL_REPLACE : GL_ADD);
            var texels = new uint[4];
            texels[unit] = 0x01010101u << unit;
            glTexImage2D(GL_TEXTURE_2D, 0, GL_INTENSITY, 2, 2, 0, GL_RED, GL_UNSIGNED_INT, texels);
            glMultiTexCoord4fARB(GL_TEXTURE0 + unit, 0.5f + unit % 2, 0.5f + unit / 2, 0, 2);
        }

        Cover(Primary);
        AssertAllPixels(new Rgba(15, 15, 15, 15));
    }

    [Test]
    public void Prefers_two_dimensions_and_treats_an_incomplete_texture_as_none()
    {
        glTexImage1D(GL_TEXTURE_1D, 0, GL_RGBA, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, [Rgba.Green]);
        glEnable(GL_TEXTURE_1D);
        Cover(Rgba.White);
        AssertAllPixels(Rgba.Green);

        glEnable(GL_TEXTURE_2D);
        Cover(Primary);
        AssertAllPixels(Primary);
    }

    [Test]
    public void Combines_any_sources_operands_and_scales([Values(GL_RGBA, GL_RGB, GL_ALPHA, GL_LUMINANCE_ALPHA, GL_INTENSITY)] int format)
    {
        UseTexture(0, GL_RGBA, GL_REPLACE);
        UseTexture(3, GL_ALPHA, GL_COMBINE);
        KeepPrevious();
        UseTexture(1, format, GL_COMBINE);
        var inputs = new Dictionary<int, Vector4>
        {
            [GL_TEXTURE] = Expand(format, ToVector(Texels[1])),
            [GL_PREVIOUS] = ToVector(Texels[0]),
            [GL_PRIMARY_COLOR] = ToVector(Primary),
            [GL_CONSTANT] = EnvironmentColor,
            [GL_ZERO] = Vector4.Zero,
            [GL_ONE] = Vector4.One,
            [GL_TEXTURE0] = ToVector(Texels[0]),
            [GL_TEXTURE1] = Expand(format, ToVector(Texels[1])),
            [GL_TEXTURE3] = Expand(GL_ALPHA, ToVector(Texels[3])),
        };
        Seeded.Check(Gen.Select(Combiner.Any(GL_SRC_COLOR), Combiner.Any(GL_SRC_ALPHA)), 400, each =>
        {
            var (rgb, alpha) = each;
            rgb.Apply(GL_COMBINE_RGB, GL_SOURCE0_RGB, GL_OPERAND0_RGB, GL_RGB_SCALE);
            alpha.Apply(GL_COMBINE_ALPHA, GL_SOURCE0_ALPHA, GL_OPERAND0_ALPHA, GL_ALPHA_SCALE);
            Cover(Primary);
            var color = rgb.Evaluate(inputs);
            var isAlphaReplaced = rgb.Function is GL_DOT3_RGBA or GL_DOT3_RGBA_EXT;
            AssertAllPixels(ToPixel(isAlphaReplaced ? color : color with { W = alpha.Evaluate(inputs).W }), 1);
        });
    }

    [Test]
    public void A_combiner_scales_before_it_rounds([Values(GL_MODULATE, GL_INTERPOLATE, GL_MODULATE_ADD_ATI)] int function, [Values(2, 4)] int scale)
    {
        // Each function multiplies the texel by the primary colour here.
        UseTexture(0, GL_RGBA, GL_COMBINE);
        int[] sources = [GL_TEXTURE, function == GL_MODULATE ? GL_PRIMARY_COLOR : GL_ZERO, GL_PRIMARY_COLOR];
        var combiner = new Combiner(function, sources, [GL_SRC_ALPHA, GL_SRC_ALPHA, GL_SRC_ALPHA], scale);
        combiner.Apply(GL_COMBINE_RGB, GL_SOURCE0_RGB, GL_OPERAND0_RGB, GL_RGB_SCALE);
        combiner.Apply(GL_COMBINE_ALPHA, GL_SOURCE0_ALPHA, GL_OPERAND0_ALPHA, GL_ALPHA_SCALE);
        for (var shade = 0; shade <= byte.MaxValue; shade++)
        {
            Cover(new Rgba(0, 0, 0, (byte)shade));
            AssertPixel(0, 0, ToPixel(new Vector4(Texels[0].A * shade * scale / (255f * 255))));
        }
    }

    [Test]
    public void A_unit_that_reads_a_disabled_one_changes_nothing()
    {
        UseTexture(1, GL_RGBA, GL_COMBINE);
        glTexEnvi(GL_TEXTURE_ENV, GL_SOURCE1_ALPHA, GL_TEXTURE2);
        Cover(Primary);
        AssertAllPixels(Primary);

        // The third source is not one of this function's.
        glTexEnvi(GL_TEXTURE_ENV, GL_SOURCE1_ALPHA, GL_PREVIOUS);
        glTexEnvi(GL_TEXTURE_ENV, GL_SOURCE2_RGB, GL_TEXTURE2);
        Cover(Rgba.White);
        AssertAllPixels(Texels[1]);
    }

    private static void KeepPrevious()
    {
        foreach (var name in new[] { GL_COMBINE_RGB, GL_COMBINE_ALPHA }) glTexEnvi(GL_TEXTURE_ENV, name, GL_REPLACE);
        foreach (var name in new[] { GL_SOURCE0_RGB, GL_SOURCE0_ALPHA }) glTexEnvi(GL_TEXTURE_ENV, name, GL_PREVIOUS);
    }

    private static void UseTexture(int unit, int format, int mode)
    {
        glActiveTextureARB(GL_TEXTURE0 + unit);
        glBindTexture(GL_TEXTURE_2D, (uint)unit + 1);
        glTexImage2D(GL_TEXTURE_2D, 0, format, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, [Texels[unit]]);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
        glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, mode);
        glTexEnvfv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, [EnvironmentColor.X, EnvironmentColor.Y, EnvironmentColor.Z, EnvironmentColor.W]);
        glEnable(GL_TEXTURE_2D);
    }

    // ARB_texture_env_combine, table 3.23.
    private static Vector4 Expand(int format, Vector4 texel) => format switch
    {
        GL_ALPHA => new Vector4(0, 0, 0, texel.W),
        GL_LUMINANCE => new Vector4(texel.X) with { W = 1 },
        GL_LUMINANCE_ALPHA => new Vector4(texel.X) with { W = texel.W },
        GL_INTENSITY => new Vector4(texel.X),
        GL_RGB => texel with { W = 1 },
        _ => texel,
    };

    // GL 1.1, tables 3.10 and 3.11, and ARB_texture_env_add.
    private static Vector4 Apply(int mode, int format, Vector4 fragment, Vector4 stored)
    {
        var texel = Expand(format, stored);
        var result = Vector4.Min(Vector4.One, mode switch
        {
            GL_REPLACE => texel,
            GL_MODULATE => fragment * texel,
            GL_DECAL => Vector4.Lerp(fragment, texel, texel.W) with { W = fragment.W },
            GL_BLEND => Vector4.Lerp(fragment, EnvironmentColor, texel),
            _ => fragment + texel,
        });
        if (mode is GL_BLEND or GL_ADD && format != GL_INTENSITY) result.W = fragment.W * texel.W;
        if (format is GL_LUMINANCE or GL_RGB) result.W = fragment.W;
        return format == GL_ALPHA ? fragment with { W = result.W } : result;
    }

    private sealed record Combiner(int Function, int[] Sources, int[] Operands, int Scale)
    {
        private static int[] Functions =>
        [
            GL_REPLACE, GL_MODULATE, GL_ADD, GL_ADD_SIGNED, GL_INTERPOLATE, GL_SUBTRACT,
            GL_MODULATE_ADD_ATI, GL_MODULATE_SIGNED_ADD_ATI, GL_MODULATE_SUBTRACT_ATI,
        ];

        public static Gen<Combiner> Any(int firstOperand) => Gen.Select(
            Gen.OneOf(firstOperand == GL_SRC_ALPHA ? Functions : [.. Functions, GL_DOT3_RGB, GL_DOT3_RGBA, GL_DOT3_RGB_EXT, GL_DOT3_RGBA_EXT]),
            Gen.OneOf(GL_TEXTURE, GL_PREVIOUS, GL_PRIMARY_COLOR, GL_CONSTANT, GL_ZERO, GL_ONE, GL_TEXTURE0, GL_TEXTURE1, GL_TEXTURE3).Array[3],
            Gen.Int[firstOperand, GL_ONE_MINUS_SRC_ALPHA].Array[3],
            Gen.OneOf(1, 1, 2, 4),
            (function, sources, operands, scale) => new Combiner(function, sources, operands, scale));

        public void Apply(int function, int firstSource, int firstOperand, int scale)
        {
            glTexEnvi(GL_TEXTURE_ENV, function, Function);
            glTexEnvi(GL_TEXTURE_ENV, scale, Scale);
            for (var index = 0; index < Sources.Length; index++)
            {
                glTexEnvi(GL_TEXTURE_ENV, firstSource + index, Sources[index]);
                glTexEnvi(GL_TEXTURE_ENV, firstOperand + index, Operands[index]);
            }
        }

        public Vector4 Evaluate(Dictionary<int, Vector4> inputs)
        {
            Vector4 Argument(int index)
            {
                var value = Operands[index] >= GL_SRC_ALPHA ? new Vector4(inputs[Sources[index]].W) : inputs[Sources[index]];
                return Operands[index] is GL_ONE_MINUS_SRC_COLOR or GL_ONE_MINUS_SRC_ALPHA ? Vector4.One - value : value;
            }

            var dot = new Vector4(4 * Vector3.Dot(Argument(0).AsVector3() - new Vector3(0.5f), Argument(1).AsVector3() - new Vector3(0.5f)));
            return Scale * Function switch
            {
                GL_REPLACE => Argument(0),
                GL_MODULATE => Argument(0) * Argument(1),
                GL_ADD => Argument(0) + Argument(1),
                GL_ADD_SIGNED => Argument(0) + Argument(1) - new Vector4(0.5f),
                GL_SUBTRACT => Argument(0) - Argument(1),
                GL_MODULATE_ADD_ATI => Argument(0) * Argument(2) + Argument(1),
                GL_MODULATE_SIGNED_ADD_ATI => Argument(0) * Argument(2) + Argument(1) - new Vector4(0.5f),
                GL_MODULATE_SUBTRACT_ATI => Argument(0) * Argument(2) - Argument(1),
                GL_DOT3_RGB or GL_DOT3_RGBA => dot,
                GL_DOT3_RGB_EXT or GL_DOT3_RGBA_EXT => dot / Scale,
                _ => Vector4.Lerp(Argument(1), Argument(0), Argument(2)),
            };
        }
    }
}
