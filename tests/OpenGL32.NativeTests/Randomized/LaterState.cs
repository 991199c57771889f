namespace OpenGL32.NativeTests.Randomized;

/// <summary>Random, valid settings of the extensions that piglit's lists leave out.</summary>
internal static class LaterState
{
    private static readonly int[] Comparisons = [GL_LESS, GL_LEQUAL, GL_GREATER, GL_GEQUAL, GL_EQUAL, GL_NOTEQUAL, GL_ALWAYS];
    private static readonly int[] StencilOperations = [GL_KEEP, GL_ZERO, GL_REPLACE, GL_INCR, GL_DECR, GL_INVERT, GL_INCR_WRAP, GL_DECR_WRAP];
    private static readonly int[] Equations = [GL_FUNC_ADD, GL_FUNC_SUBTRACT, GL_FUNC_REVERSE_SUBTRACT, GL_MIN, GL_MAX];
    private static readonly int[] Combiners = [GL_MODULATE_ADD_ATI, GL_MODULATE_SIGNED_ADD_ATI, GL_MODULATE_SUBTRACT_ATI];

    private static readonly int[] Factors =
    [
        GL_ZERO, GL_ONE, GL_SRC_COLOR, GL_ONE_MINUS_SRC_COLOR, GL_DST_COLOR, GL_ONE_MINUS_DST_COLOR, GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA,
        GL_DST_ALPHA, GL_ONE_MINUS_DST_ALPHA, GL_CONSTANT_COLOR, GL_ONE_MINUS_CONSTANT_COLOR, GL_CONSTANT_ALPHA, GL_ONE_MINUS_CONSTANT_ALPHA,
    ];

    public static void SetTwoSidedStencil(Dice dice)
    {
        glEnable(GL_STENCIL_TEST);
        glEnable(GL_STENCIL_TEST_TWO_SIDE_EXT);
        foreach (var face in new[] { GL_BACK, GL_FRONT })
        {
            glActiveStencilFaceEXT(face);
            glStencilFunc(dice.Pick(Comparisons), dice.Integer(0, 2), dice.Pick(1u, 3u, 255u));
            glStencilOp(dice.Pick(StencilOperations), dice.Pick(StencilOperations), dice.Pick(StencilOperations));
            glStencilMask(dice.Pick(3u, 255u));
        }
    }

    public static void SetSeparateBlending(Dice dice)
    {
        glEnable(GL_BLEND);
        glBlendColor(dice.Real(), dice.Real(), dice.Real(), dice.Real());
        glBlendEquationSeparateEXT(dice.Pick(Equations), dice.Pick(Equations));
        glBlendFuncSeparate(dice.Pick(Factors), dice.Pick(Factors), dice.Pick(Factors), dice.Pick(Factors));
    }

    /// <summary>Gives the active unit a function of dot3 or combine3.</summary>
    public static void SetCombiner(Dice dice, bool isDot3)
    {
        glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_COMBINE);
        glTexEnvfv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, dice.Reals(4));
        glTexEnvi(GL_TEXTURE_ENV, GL_COMBINE_RGB, isDot3 ? dice.Pick(GL_DOT3_RGB, GL_DOT3_RGBA, GL_DOT3_RGB_EXT) : dice.Pick(Combiners));
        glTexEnvi(GL_TEXTURE_ENV, GL_COMBINE_ALPHA, dice.Pick(Combiners));
        for (var argument = 0; argument < 3; argument++)
        {
            glTexEnvi(GL_TEXTURE_ENV, GL_SOURCE0_RGB + argument, argument == 0 ? GL_TEXTURE : dice.Pick(GL_CONSTANT, GL_PRIMARY_COLOR, GL_PREVIOUS));
            glTexEnvi(GL_TEXTURE_ENV, GL_SOURCE0_ALPHA + argument, dice.Pick(GL_TEXTURE, GL_CONSTANT, GL_PRIMARY_COLOR, GL_ZERO, GL_ONE));
            glTexEnvi(GL_TEXTURE_ENV, GL_OPERAND0_RGB + argument, dice.Integer(GL_SRC_COLOR, GL_ONE_MINUS_SRC_ALPHA));
        }
    }
}
