namespace OpenGL32.NativeTests.Randomized;

/// <summary>Draws random primitives under random, valid states.</summary>
/// <param name="seed">Decides the scene.</param>
/// <param name="isPortable">Keep to what the specification pins down closely enough for two implementations to be compared.</param>
internal sealed class RandomScene(int seed, bool isPortable)
{
    private static readonly int[] Polygons = [GL_TRIANGLES, GL_TRIANGLE_STRIP, GL_TRIANGLE_FAN];
    private static readonly int[] Inequalities = [GL_LESS, GL_LEQUAL, GL_GREATER, GL_GEQUAL, GL_ALWAYS, GL_NOTEQUAL];
    private static readonly int[] Factors = [GL_ZERO, GL_ONE, GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA, GL_DST_ALPHA, GL_ONE_MINUS_DST_ALPHA];
    private static readonly int[] StencilOperations = [GL_KEEP, GL_ZERO, GL_REPLACE, GL_INCR, GL_DECR, GL_INVERT];

    private readonly Dice dice = new(seed);
    private readonly List<string> features = [];

    /// <summary>What each layer turned on, for the report of a failure.</summary>
    public string Description => string.Join(' ', features);

    public void Draw(int layers)
    {
        glClearColor(dice.Real(), dice.Real(), dice.Real(), dice.Real());
        glClearDepth(dice.Pick(1, 0.9));
        glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
        for (var layer = 0; layer < layers; layer++)
        {
            glPushAttrib(GL_ALL_ATTRIB_BITS);
            SetState();
            DrawPrimitives(() => dice.Real(-1.4f, 1.4f));
            glPopAttrib();
            features.Add("|");
        }
    }

    public void SetState()
    {
        SetTransformation();
        if (Maybe(GL_LIGHTING, 4)) SetLighting();
        SetRasterization();
        SetFragmentOperations();
        for (var unit = 0; unit < (isPortable ? 2 : 4); unit++)
        {
            glActiveTextureARB(GL_TEXTURE0 + unit);
            if (Maybe(GL_TEXTURE_2D, unit == 0 ? 2 : 5)) features.Add(RandomTexture.Define(dice, isPortable));
        }

        glActiveTextureARB(GL_TEXTURE0);
    }

    public void DrawPrimitives(Func<float> coordinate)
    {
        // How a quadrilateral or polygon is split is the implementation's choice, and shows in its colours.
        var mode = isPortable ? dice.Pick(Polygons) : dice.Integer(GL_POINTS, GL_POLYGON);
        var isSmall = !isPortable && dice.OneIn(3);
        var (centerX, centerY, scale) = isSmall ? (dice.Real(-1, 1), dice.Real(-1, 1), 0.05f) : (0, 0, 1);
        features.Add($"mode={mode}");
        glBegin(mode);
        for (var count = dice.Integer(3, isSmall ? 200 : 9); count > 0; count--)
        {
            glColor4fv(dice.Reals(4));
            glNormal3fv(dice.Reals(3, -1));
            glTexCoord4f(dice.Real(-0.5f, 1.5f), dice.Real(-0.5f, 1.5f), 0, isPortable ? 1 : dice.Real(0.5f, 2));
            for (var unit = 1; unit < 4; unit++) glMultiTexCoord2fvARB(GL_TEXTURE0 + unit, dice.Reals(2, -0.5f, 1.5f));
            if (!isPortable) glEdgeFlag(dice.OneIn(5) ? (byte)GL_FALSE : (byte)GL_TRUE);
            glVertex4f(centerX + coordinate() * scale, centerY + coordinate() * scale, coordinate() * scale, isPortable ? 1 : 1 + coordinate() / 2);
        }

        glEnd();
    }

    private bool Maybe(int capability, int oneIn)
    {
        if (!dice.OneIn(oneIn)) return false;
        glEnable(capability);
        features.Add(capability == GL_LIGHT0 ? nameof(GL_LIGHT0) : NameOf(capability));
        return true;
    }

    private void SetTransformation()
    {
        glMatrixMode(GL_PROJECTION);
        glLoadIdentity();
        if (dice.OneIn(3)) glOrtho(-1, 1, -1, 1, 1, 4);
        else glFrustum(-0.5, 0.5, -0.5, 0.5, 1.25, 3.75);
        glMatrixMode(GL_MODELVIEW);
        glLoadIdentity();
        glTranslatef(0, 0, -2.5f);
        glRotatef(dice.Real(-40, 40), dice.Real(), dice.Real(), 1);
        if (Maybe(GL_CLIP_PLANE0 + dice.Integer(0, 1), 5))
        {
            glClipPlane(GL_CLIP_PLANE0, [dice.Real(-1), dice.Real(-1), dice.Real(-1), 0.3]);
            glClipPlane(GL_CLIP_PLANE1, [dice.Real(-1), dice.Real(-1), 0, 0.5]);
        }
    }

    private void SetLighting()
    {
        Maybe(GL_NORMALIZE, 1);
        Maybe(GL_COLOR_MATERIAL, 2);
        glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, dice.Integer(0, 1));
        glLightModeli(GL_LIGHT_MODEL_LOCAL_VIEWER, dice.Integer(0, 1));
        glLightModeli(GL_LIGHT_MODEL_COLOR_CONTROL, dice.Pick(GL_SINGLE_COLOR, GL_SEPARATE_SPECULAR_COLOR));
        glMaterialfv(dice.Pick(GL_FRONT, GL_BACK, GL_FRONT_AND_BACK), GL_SPECULAR, dice.Reals(4));
        glMaterialf(GL_FRONT_AND_BACK, GL_SHININESS, dice.Real(1, 30));
        for (var light = GL_LIGHT0; light < GL_LIGHT3 && Maybe(light, light == GL_LIGHT0 ? 1 : 2); light++)
        {
            glLightfv(light, GL_POSITION, [.. dice.Reals(3, -2, 2), dice.Integer(0, 1)]);
            glLightfv(light, GL_DIFFUSE, dice.Reals(4));
            glLightfv(light, GL_SPECULAR, dice.Reals(4));
            glLightf(light, GL_LINEAR_ATTENUATION, dice.Real(0, 0.3f));
        }
    }

    private void SetRasterization()
    {
        glShadeModel(dice.OneIn(4) ? GL_FLAT : GL_SMOOTH);
        if (Maybe(GL_CULL_FACE, 5)) glCullFace(dice.Pick(GL_FRONT, GL_BACK));
        if (Maybe(GL_POLYGON_STIPPLE, 8)) glPolygonStipple(dice.Bytes(128));
        if (Maybe(GL_FOG, 4))
        {
            glFogi(GL_FOG_MODE, dice.Pick(GL_LINEAR, GL_EXP, GL_EXP2));
            glFogf(GL_FOG_DENSITY, dice.Real(0, 0.6f));
            glFogf(GL_FOG_END, dice.Real(2, 6));
            glFogfv(GL_FOG_COLOR, dice.Reals(4));
        }

        if (isPortable) return;
        glPointSize(dice.Pick(1, 1, 2, 4.5f, 17));
        if (dice.OneIn(3)) glPointParameterfvARB(GL_POINT_DISTANCE_ATTENUATION, dice.Reals(3, 0, 0.3f));
        if (Maybe(GL_POINT_SPRITE_ARB, 3)) glTexEnvi(GL_POINT_SPRITE_ARB, GL_COORD_REPLACE_ARB, GL_TRUE);
        glLineWidth(dice.Pick(1, 1, 2, 3.5f, 9));
        if (Maybe(GL_LINE_STIPPLE, 4)) glLineStipple(dice.Integer(1, 3), (ushort)dice.Integer(1, ushort.MaxValue));
        if (dice.OneIn(4))
        {
            glPolygonMode(dice.Pick(GL_FRONT, GL_FRONT_AND_BACK), dice.Pick(GL_POINT, GL_LINE));
            features.Add("outlines");
        }

        if (Maybe(dice.Pick(GL_POLYGON_OFFSET_FILL, GL_POLYGON_OFFSET_LINE), 4)) glPolygonOffset(dice.Real(-2, 2), dice.Real(-9, 9));
        foreach (var smoothing in new[] { GL_POINT_SMOOTH, GL_LINE_SMOOTH, GL_POLYGON_SMOOTH }) Maybe(smoothing, 5);
    }

    private void SetFragmentOperations()
    {
        if (Maybe(GL_SCISSOR_TEST, 5)) glScissor(dice.Integer(-5, 30), dice.Integer(-5, 30), dice.Integer(20, 120), dice.Integer(20, 120));
        if (Maybe(GL_ALPHA_TEST, 5)) glAlphaFunc(dice.Pick(GL_LESS, GL_GREATER), dice.Real(0.2f, 0.8f));
        if (Maybe(GL_DEPTH_TEST, 2)) glDepthFunc(dice.OneIn(2) ? GL_LESS : dice.Pick(Inequalities));
        if (Maybe(GL_STENCIL_TEST, 4))
        {
            glStencilFunc(dice.Pick([GL_EQUAL, .. Inequalities]), dice.Integer(0, 2), dice.Pick(1u, 255u));
            glStencilOp(dice.Pick(StencilOperations), dice.Pick(StencilOperations), dice.Pick(StencilOperations));
        }

        if (Maybe(GL_BLEND, 2))
        {
            glBlendFunc(
                dice.Pick([GL_DST_COLOR, GL_ONE_MINUS_DST_COLOR, GL_SRC_ALPHA_SATURATE, .. Factors]),
                dice.Pick([GL_SRC_COLOR, GL_ONE_MINUS_SRC_COLOR, .. Factors]));
        }

        if (dice.OneIn(6)) glColorMask((byte)dice.Integer(0, 1), (byte)dice.Integer(0, 1), GL_TRUE, (byte)dice.Integer(0, 1));
        if (dice.OneIn(6)) glDepthMask(GL_FALSE);
        if (!isPortable && dice.OneIn(4)) LaterState.SetTwoSidedStencil(dice);
        if (!isPortable && dice.OneIn(4)) LaterState.SetSeparateBlending(dice);
        // A logic operation turns a difference of one into any difference.
        if (!isPortable && Maybe(GL_COLOR_LOGIC_OP, 8)) glLogicOp(dice.Integer(GL_CLEAR, GL_SET));
    }
}
