namespace OpenGL32.NativeTests.Randomized;

/// <summary>Gives the active unit a random texture and environment.</summary>
internal static class RandomTexture
{
    /// <summary>Returns a description of what it chose.</summary>
    public static string Define(Dice dice, bool isPortable)
    {
        var format = dice.Pick(GL_RGBA8, GL_RGB8, GL_RGBA8, GL_LUMINANCE8, GL_ALPHA8, GL_LUMINANCE8_ALPHA8, GL_INTENSITY8);
        var filter = dice.Pick(GL_NEAREST, GL_LINEAR);
        var wrap = dice.Pick(GL_REPEAT, GL_REPEAT, GL_CLAMP, GL_CLAMP_TO_EDGE);
        // The specification lets the level of detail be approximated, so a portable texture has one level and one filter.
        var minification = isPortable || dice.OneIn(3) ? filter : dice.Integer(GL_NEAREST_MIPMAP_NEAREST, GL_LINEAR_MIPMAP_LINEAR);
        var (width, height) = isPortable ? (dice.Pick(2, 4, 8), dice.Pick(2, 4, 5)) : (dice.Pick(1, 8, 64, 23), dice.Pick(2, 32, 128, 11));
        glBindTexture(GL_TEXTURE_2D, (uint)dice.Integer(1, 1 << 20));
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, filter);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, minification);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, wrap);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, dice.OneIn(4) ? GL_REPEAT : wrap);
        glTexParameterfv(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, dice.Reals(4));
        glTexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, isPortable ? GL_FALSE : GL_TRUE);
        glTexImage2D(GL_TEXTURE_2D, 0, format, width, height, 0, GL_RGBA, GL_UNSIGNED_BYTE, dice.Bytes(width * height * 4));

        // GL_DECAL is defined for RGB and RGBA only.
        var mode = dice.Pick(GL_MODULATE, GL_MODULATE, GL_REPLACE, GL_BLEND, GL_ADD, GL_COMBINE, format is GL_RGBA8 or GL_RGB8 ? GL_DECAL : GL_MODULATE);
        glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, mode);
        glTexEnvfv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, dice.Reals(4));
        if (mode == GL_COMBINE) SetCombiner(dice);
        if (mode == GL_COMBINE && !isPortable && dice.OneIn(2)) LaterState.SetCombiner(dice, isDot3: dice.OneIn(2));
        var generation = dice.OneIn(5) ? dice.Pick(GL_OBJECT_LINEAR, GL_EYE_LINEAR, GL_SPHERE_MAP) : 0;
        if (generation != 0) Generate(dice, generation);
        return $"({width}x{height} {string.Join(' ', new[] { format, minification, wrap, mode, generation }.Where(name => name != 0).Select(NameOf))})";
    }

    private static void SetCombiner(Dice dice)
    {
        foreach (var function in new[] { GL_COMBINE_RGB, GL_COMBINE_ALPHA })
            glTexEnvi(GL_TEXTURE_ENV, function, dice.Pick(GL_REPLACE, GL_MODULATE, GL_ADD, GL_ADD_SIGNED, GL_INTERPOLATE, GL_SUBTRACT));
        for (var argument = 0; argument < 3; argument++)
        {
            glTexEnvi(GL_TEXTURE_ENV, GL_SOURCE0_RGB + argument, dice.Pick(GL_TEXTURE, GL_CONSTANT, GL_PRIMARY_COLOR, GL_PREVIOUS));
            glTexEnvi(GL_TEXTURE_ENV, GL_OPERAND0_RGB + argument, dice.Integer(GL_SRC_COLOR, GL_ONE_MINUS_SRC_ALPHA));
            glTexEnvi(GL_TEXTURE_ENV, GL_OPERAND0_ALPHA + argument, dice.Pick(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA));
        }

        glTexEnvf(GL_TEXTURE_ENV, GL_RGB_SCALE, dice.Pick(1, 1, 2));
    }

    private static void Generate(Dice dice, int mode)
    {
        for (var axis = 0; axis < 2; axis++)
        {
            glEnable(GL_TEXTURE_GEN_S + axis);
            glTexGeni(GL_S + axis, GL_TEXTURE_GEN_MODE, mode);
            glTexGenfv(GL_S + axis, mode == GL_EYE_LINEAR ? GL_EYE_PLANE : GL_OBJECT_PLANE, dice.Reals(4, -0.5f, 0.5f));
        }
    }
}
