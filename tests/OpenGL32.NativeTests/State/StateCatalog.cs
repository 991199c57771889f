namespace OpenGL32.NativeTests.State;

/// <summary>The state tables of GL 1.1 and of the extensions, apart from texture objects and pixel maps.</summary>
public static unsafe class StateCatalog
{
    public const int TextureUnits = 4;

    private const int NoGroup = 0;

    public static IReadOnlyList<int> Arrays { get; } = [.. Run(GL_VERTEX_ARRAY, GL_EDGE_FLAG_ARRAY), GL_SECONDARY_COLOR_ARRAY, GL_FOG_COORD_ARRAY];

    public static IReadOnlyList<(int Name, int Group)> Capabilities { get; } =
    [
        .. Group(GL_COLOR_BUFFER_BIT, GL_ALPHA_TEST, GL_BLEND, GL_DITHER, GL_INDEX_LOGIC_OP, GL_COLOR_LOGIC_OP),
        .. Group(GL_TRANSFORM_BIT, [GL_NORMALIZE, GL_RESCALE_NORMAL, .. Run(GL_CLIP_PLANE0, GL_CLIP_PLANE5)]),
        .. Group(GL_LIGHTING_BIT, [GL_LIGHTING, GL_COLOR_MATERIAL, .. Run(GL_LIGHT0, GL_LIGHT7)]),
        .. Group(GL_EVAL_BIT, [GL_AUTO_NORMAL, .. Run(GL_MAP1_COLOR_4, GL_MAP1_VERTEX_4), .. Run(GL_MAP2_COLOR_4, GL_MAP2_VERTEX_4)]),
        .. Group(GL_POLYGON_BIT, GL_CULL_FACE, GL_POLYGON_SMOOTH, GL_POLYGON_STIPPLE),
        .. Group(GL_POLYGON_BIT, GL_POLYGON_OFFSET_POINT, GL_POLYGON_OFFSET_LINE, GL_POLYGON_OFFSET_FILL),
        .. Group(GL_TEXTURE_BIT, [GL_TEXTURE_1D, GL_TEXTURE_2D, GL_SHARED_TEXTURE_PALETTE_EXT, .. Run(GL_TEXTURE_GEN_S, GL_TEXTURE_GEN_Q)]),
        .. Group(GL_TEXTURE_BIT, GL_TEXTURE_3D, GL_TEXTURE_CUBE_MAP, GL_TEXTURE_RECTANGLE_ARB),
        .. Group(GL_MULTISAMPLE_BIT, Run(GL_MULTISAMPLE, GL_SAMPLE_COVERAGE)),
        .. Group(GL_LINE_BIT, GL_LINE_SMOOTH, GL_LINE_STIPPLE),
        (GL_POINT_SMOOTH, GL_POINT_BIT), (GL_POINT_SPRITE_ARB, GL_POINT_BIT), (GL_FOG, GL_FOG_BIT), (GL_SCISSOR_TEST, GL_SCISSOR_BIT),
        (GL_STENCIL_TEST, GL_STENCIL_BUFFER_BIT), (GL_DEPTH_TEST, GL_DEPTH_BUFFER_BIT), (GL_COLOR_SUM, GL_FOG_BIT),
        (GL_STENCIL_TEST_TWO_SIDE_EXT, GL_STENCIL_BUFFER_BIT),
    ];

    public static IReadOnlyList<StateVariable> All { get; } =
    [
        .. Switches(), .. CurrentValues(), .. Transformation(), .. Coloring(), .. Lighting(), .. Rasterization(), .. Texturing(),
        .. Fragments(), .. PixelModes(), .. Miscellaneous(), .. ClientState().Select(variable => variable with { IsClient = true }),
    ];

    /// <summary>Every value, as text that compares well.</summary>
    public static string[] Snapshot() => [.. All.Select(variable => string.Join(' ', variable.Read()))];

    public static void AssertState(string[] expected, string? what = null)
    {
        var actual = Snapshot();
        for (var row = 0; row < actual.Length; row++)
        {
            if (actual[row] != expected[row]) Assert.Fail($"{what}: {All[row]} is \"{actual[row]}\", not \"{expected[row]}\".");
        }
    }

    public static int[] Run(int first, int last) => [.. Enumerable.Range(first, last - first + 1)];

    private static IEnumerable<(int, int)> Group(int group, params int[] names) => names.Select(name => (name, group));

    private static StateVariable Row(int name, int groups, double[] initial, Action change, params double[] changed) =>
        new([name], groups, initial, change, changed);

    private static StateVariable Unit(int name, int groups, double[] initial, Action change, params double[] changed) =>
        Row(name, groups, initial, change, changed) with { IsNormalized = true };

    /// <summary>A parameter that glXfv sets and glGetX returns.</summary>
    private static StateVariable Parameter(string topic, int target, int name, int groups, double[] initial, params double[] changed) =>
        new([target, name], groups, initial, () => Call($"gl{topic}fv", target, name, changed), changed)
        {
            Getter = $"glGet{topic}",
            IsNormalized = name is GL_AMBIENT or GL_DIFFUSE or GL_SPECULAR or GL_EMISSION or GL_TEXTURE_ENV_COLOR,
        };

    private static IEnumerable<StateVariable> Switches() => Capabilities.Select(each => each.Name is GL_DITHER or GL_MULTISAMPLE
        ? Row(each.Name, each.Group | GL_ENABLE_BIT, [1], () => glDisable(each.Name), 0)
        : Row(each.Name, each.Group | GL_ENABLE_BIT, [0], () => glEnable(each.Name), 1));

    private static StateVariable[] CurrentValues() =>
    [
        Unit(GL_CURRENT_COLOR, GL_CURRENT_BIT, [1, 1, 1, 1], () => glColor4f(0.25f, 0.5f, -1, 0), 0.25, 0.5, -1, 0),
        Unit(GL_CURRENT_SECONDARY_COLOR, GL_CURRENT_BIT, [0, 0, 0, 1], () => glSecondaryColor3f(0.25f, 0.5f, -1), 0.25, 0.5, -1, 1),
        Row(GL_CURRENT_FOG_COORD, GL_CURRENT_BIT, [0], () => glFogCoordf(-6.75f), -6.75),
        Row(GL_CURRENT_INDEX, GL_CURRENT_BIT, [1], () => glIndexf(6.75f), 6.75),
        Row(GL_CURRENT_TEXTURE_COORDS, GL_CURRENT_BIT, [0, 0, 0, 1], () => glTexCoord4f(2.25f, -3.75f, 4, 5), 2.25, -3.75, 4, 5),
        Unit(GL_CURRENT_NORMAL, GL_CURRENT_BIT, [0, 0, 1], () => glNormal3f(-1, 0.5f, 0), -1, 0.5, 0),
        Row(GL_EDGE_FLAG, GL_CURRENT_BIT, [1], () => glEdgeFlag(GL_FALSE), 0),
        Row(GL_CURRENT_RASTER_POSITION, GL_CURRENT_BIT, [0, 0, 0, 1], () => glRasterPos4f(1, -1, 1, 2), 24, 8, 0.75, 2),
        Row(GL_CURRENT_RASTER_DISTANCE, GL_CURRENT_BIT, [0], () => glRasterPos3f(0, 0, -0.75f), 0.75),
        Unit(GL_CURRENT_RASTER_COLOR, GL_CURRENT_BIT, [1, 1, 1, 1], ThenRasterPosition(() => glColor3f(0, 1, 0)), 0, 1, 0, 1),
        Row(GL_CURRENT_RASTER_TEXTURE_COORDS, GL_CURRENT_BIT, [0, 0, 0, 1], ThenRasterPosition(() => glTexCoord2f(2, 3)), 2, 3, 0, 1),
        Row(GL_CURRENT_RASTER_POSITION_VALID, GL_CURRENT_BIT, [1], () => glRasterPos2f(9, 9), 0),
    ];

    private static Action ThenRasterPosition(Action change) => change + (() => glRasterPos2f(0, 0));

    private static IEnumerable<StateVariable> Transformation()
    {
        double[] identity = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1], other = [2, 1, 0, 0, 0, 3, 0, 0, 0, 0, 4, 0, 5, 6, 7, 1];
        for (var stack = 0; stack < 3; stack++)
        {
            var mode = GL_MODELVIEW + stack;
            Action choose = () => glMatrixMode(mode);
            yield return Row(GL_MODELVIEW_MATRIX + stack, NoGroup, identity, choose + (() => glLoadMatrixd(other)), other);
            yield return Row(GL_TRANSPOSE_MODELVIEW_MATRIX + stack, NoGroup, identity, choose + (() => glLoadTransposeMatrixd(other)), other);
            yield return Row(GL_MODELVIEW_STACK_DEPTH + stack, NoGroup, [1], choose + glPushMatrix, 2);
        }

        yield return Row(GL_VIEWPORT, GL_VIEWPORT_BIT, [0, 0, 32, 32], () => glViewport(-1, 2, 3, 40), -1, 2, 3, 40);
        yield return Unit(GL_DEPTH_RANGE, GL_VIEWPORT_BIT, [0, 1], () => glDepthRange(7, 0.25), 1, 0.25);
        yield return Row(GL_MATRIX_MODE, GL_TRANSFORM_BIT, [GL_MODELVIEW], () => glMatrixMode(GL_TEXTURE), GL_TEXTURE);
        foreach (var plane in Run(GL_CLIP_PLANE0, GL_CLIP_PLANE5))
        {
            var row = Row(plane, GL_TRANSFORM_BIT, [0, 0, 0, 0], () => glClipPlane(plane, [1, -2, 3, plane]), 1, -2, 3, plane);
            yield return row with { Getter = "glGetClipPlane" };
        }
    }

    private static StateVariable[] Coloring() =>
    [
        Unit(GL_FOG_COLOR, GL_FOG_BIT, [0, 0, 0, 0], () => glFogfv(GL_FOG_COLOR, [2, 0.5f, -1, 0.25f]), 1, 0.5, 0, 0.25),
        Row(GL_FOG_INDEX, GL_FOG_BIT, [0], () => glFogi(GL_FOG_INDEX, 5), 5),
        Row(GL_FOG_DENSITY, GL_FOG_BIT, [1], () => glFogf(GL_FOG_DENSITY, 0.25f), 0.25),
        Row(GL_FOG_START, GL_FOG_BIT, [0], () => glFogiv(GL_FOG_START, [-3]), -3),
        Row(GL_FOG_END, GL_FOG_BIT, [1], () => glFogf(GL_FOG_END, 8.75f), 8.75),
        Row(GL_FOG_MODE, GL_FOG_BIT, [GL_EXP], () => glFogf(GL_FOG_MODE, GL_LINEAR), GL_LINEAR),
        Row(GL_FOG_COORD_SRC, GL_FOG_BIT, [GL_FRAGMENT_DEPTH], () => glFogi(GL_FOG_COORD_SRC, GL_FOG_COORD), GL_FOG_COORD),
        Row(GL_SHADE_MODEL, GL_LIGHTING_BIT, [GL_SMOOTH], () => glShadeModel(GL_FLAT), GL_FLAT),
        Row(GL_COLOR_MATERIAL_PARAMETER, GL_LIGHTING_BIT, [GL_AMBIENT_AND_DIFFUSE], () => glColorMaterial(GL_BACK, GL_EMISSION), GL_EMISSION),
        Row(GL_COLOR_MATERIAL_FACE, GL_LIGHTING_BIT, [GL_FRONT_AND_BACK], () => glColorMaterial(GL_FRONT, GL_AMBIENT), GL_FRONT),
        Unit(GL_LIGHT_MODEL_AMBIENT, GL_LIGHTING_BIT, [0.2, 0.2, 0.2, 1], () => glLightModelfv(GL_LIGHT_MODEL_AMBIENT, [1, 0, -1, 0]), 1, 0, -1, 0),
        Row(GL_LIGHT_MODEL_LOCAL_VIEWER, GL_LIGHTING_BIT, [0], () => glLightModelf(GL_LIGHT_MODEL_LOCAL_VIEWER, 0.1f), 1),
        Row(GL_LIGHT_MODEL_COLOR_CONTROL, GL_LIGHTING_BIT, [GL_SINGLE_COLOR],
            () => glLightModeli(GL_LIGHT_MODEL_COLOR_CONTROL, GL_SEPARATE_SPECULAR_COLOR), GL_SEPARATE_SPECULAR_COLOR),
        Row(GL_LIGHT_MODEL_TWO_SIDE, GL_LIGHTING_BIT, [0], () => glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, 7), 1),
    ];

    private static IEnumerable<StateVariable> Lighting()
    {
        double[] black = [0, 0, 0, 1], color = [0.25, -0.5, 0.75, 0];
        foreach (var face in new[] { GL_FRONT, GL_BACK })
        {
            yield return Parameter("Material", face, GL_AMBIENT, GL_LIGHTING_BIT, [0.2, 0.2, 0.2, 1], color);
            yield return Parameter("Material", face, GL_DIFFUSE, GL_LIGHTING_BIT, [0.8, 0.8, 0.8, 1], color);
            yield return Parameter("Material", face, GL_SPECULAR, GL_LIGHTING_BIT, black, color);
            yield return Parameter("Material", face, GL_EMISSION, GL_LIGHTING_BIT, black, color);
            yield return Parameter("Material", face, GL_SHININESS, GL_LIGHTING_BIT, [0], 127.75);
            yield return Parameter("Material", face, GL_COLOR_INDEXES, GL_LIGHTING_BIT, [0, 1, 1], 3, 7.25, 15);
        }

        foreach (var light in new[] { GL_LIGHT0, GL_LIGHT1, GL_LIGHT7 })
        {
            double[] bright = light == GL_LIGHT0 ? [1, 1, 1, 1] : black;
            yield return Parameter("Light", light, GL_AMBIENT, GL_LIGHTING_BIT, black, color);
            yield return Parameter("Light", light, GL_DIFFUSE, GL_LIGHTING_BIT, bright, color);
            yield return Parameter("Light", light, GL_SPECULAR, GL_LIGHTING_BIT, bright, color);
            yield return Parameter("Light", light, GL_POSITION, GL_LIGHTING_BIT, [0, 0, 1, 0], 2.75, -3.75, 4, 1);
            yield return Parameter("Light", light, GL_SPOT_DIRECTION, GL_LIGHTING_BIT, [0, 0, -1], 5, 6.25, -7);
            yield return Parameter("Light", light, GL_SPOT_EXPONENT, GL_LIGHTING_BIT, [0], 128);
            yield return Parameter("Light", light, GL_SPOT_CUTOFF, GL_LIGHTING_BIT, [180], 90);
            yield return Parameter("Light", light, GL_CONSTANT_ATTENUATION, GL_LIGHTING_BIT, [1], 0);
            yield return Parameter("Light", light, GL_LINEAR_ATTENUATION, GL_LIGHTING_BIT, [0], 1.75);
            yield return Parameter("Light", light, GL_QUADRATIC_ATTENUATION, GL_LIGHTING_BIT, [0], 3);
        }
    }

    private static StateVariable[] Rasterization() =>
    [
        Row(GL_POINT_SIZE_MIN, GL_POINT_BIT, [0], () => glPointParameterfARB(GL_POINT_SIZE_MIN, 2.25f), 2.25),
        Row(GL_POINT_SIZE_MAX, GL_POINT_BIT, [255], () => glPointParameterfARB(GL_POINT_SIZE_MAX, 9), 9),
        Row(GL_POINT_FADE_THRESHOLD_SIZE, GL_POINT_BIT, [1], () => glPointParameterfvARB(GL_POINT_FADE_THRESHOLD_SIZE, [3]), 3),
        Row(GL_POINT_DISTANCE_ATTENUATION, GL_POINT_BIT, [1, 0, 0], () => glPointParameterfvARB(GL_POINT_DISTANCE_ATTENUATION, [2, 3, 4]), 2, 3, 4),
        Parameter("TexEnv", GL_POINT_SPRITE_ARB, GL_COORD_REPLACE_ARB, GL_POINT_BIT, [GL_FALSE], GL_TRUE),
        Row(GL_POINT_SIZE, GL_POINT_BIT, [1], () => glPointSize(1000.25f), 1000.25),
        Row(GL_SAMPLE_COVERAGE_VALUE, GL_MULTISAMPLE_BIT, [1], () => glSampleCoverage(-2, GL_FALSE), 0),
        Row(GL_SAMPLE_COVERAGE_INVERT, GL_MULTISAMPLE_BIT, [0], () => glSampleCoverageARB(1, GL_TRUE), 1),
        Row(GL_LINE_WIDTH, GL_LINE_BIT, [1], () => glLineWidth(2.75f), 2.75),
        Row(GL_LINE_STIPPLE_PATTERN, GL_LINE_BIT, [0xFFFF], () => glLineStipple(1, 0x8123), 0x8123),
        Row(GL_LINE_STIPPLE_REPEAT, GL_LINE_BIT, [1], () => glLineStipple(999, 1), 256),
        Row(GL_CULL_FACE_MODE, GL_POLYGON_BIT, [GL_BACK], () => glCullFace(GL_FRONT), GL_FRONT),
        Row(GL_FRONT_FACE, GL_POLYGON_BIT, [GL_CCW], () => glFrontFace(GL_CW), GL_CW),
        Row(GL_POLYGON_MODE, GL_POLYGON_BIT, [GL_FILL, GL_FILL], () => glPolygonMode(GL_BACK, GL_LINE), GL_FILL, GL_LINE),
        Row(GL_POLYGON_OFFSET_FACTOR, GL_POLYGON_BIT, [0], () => glPolygonOffset(-2, 3), -2),
        Row(GL_POLYGON_OFFSET_UNITS, GL_POLYGON_BIT, [0], () => glPolygonOffset(-2, 3), 3),
        Row(GL_POLYGON_OFFSET_BIAS_EXT, GL_POLYGON_BIT, [0], () => glPolygonOffsetEXT(1, 0.25f), 0.25),
    ];

    private static IEnumerable<StateVariable> Texturing()
    {
        foreach (var coordinate in Run(GL_S, GL_Q))
        {
            double[] plane = [coordinate == GL_S ? 1 : 0, coordinate == GL_T ? 1 : 0, 0, 0];
            yield return Parameter("TexGen", coordinate, GL_TEXTURE_GEN_MODE, GL_TEXTURE_BIT, [GL_EYE_LINEAR], GL_OBJECT_LINEAR);
            yield return Parameter("TexGen", coordinate, GL_OBJECT_PLANE, GL_TEXTURE_BIT, plane, 2, 3.25, -4, 5);
            yield return Parameter("TexGen", coordinate, GL_EYE_PLANE, GL_TEXTURE_BIT, plane, 6, -7.75, 8, 9);
        }

        (int Name, int Initial, int Changed)[] environment =
        [
            (GL_TEXTURE_ENV_MODE, GL_MODULATE, GL_COMBINE), (GL_RGB_SCALE, 1, 2), (GL_ALPHA_SCALE, 1, 4),
            (GL_COMBINE_RGB, GL_MODULATE, GL_SUBTRACT), (GL_COMBINE_ALPHA, GL_MODULATE, GL_INTERPOLATE),
            (GL_SOURCE0_RGB, GL_TEXTURE, GL_CONSTANT), (GL_SOURCE0_ALPHA, GL_TEXTURE, GL_PREVIOUS),
            (GL_SOURCE1_RGB, GL_PREVIOUS, GL_TEXTURE), (GL_SOURCE1_ALPHA, GL_PREVIOUS, GL_PRIMARY_COLOR),
            (GL_SOURCE2_RGB, GL_CONSTANT, GL_PRIMARY_COLOR), (GL_SOURCE2_ALPHA, GL_CONSTANT, GL_TEXTURE),
            (GL_OPERAND0_RGB, GL_SRC_COLOR, GL_SRC_ALPHA), (GL_OPERAND0_ALPHA, GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA),
            (GL_OPERAND1_RGB, GL_SRC_COLOR, GL_ONE_MINUS_SRC_COLOR), (GL_OPERAND1_ALPHA, GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA),
            (GL_OPERAND2_RGB, GL_SRC_ALPHA, GL_SRC_COLOR), (GL_OPERAND2_ALPHA, GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA),
        ];
        foreach (var (name, initial, changed) in environment)
            yield return Parameter("TexEnv", GL_TEXTURE_ENV, name, GL_TEXTURE_BIT, [initial], changed);

        yield return Parameter("TexEnv", GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, GL_TEXTURE_BIT, [0, 0, 0, 0], 1, 0.5, 0.25, 0.75);
        yield return Row(GL_ACTIVE_TEXTURE, GL_TEXTURE_BIT, [GL_TEXTURE0], () => glActiveTextureARB(GL_TEXTURE3), GL_TEXTURE3);
        yield return Row(GL_TEXTURE_BINDING_1D, GL_TEXTURE_BIT, [0], () => glBindTexture(GL_TEXTURE_1D, 5), 5);
        yield return Row(GL_TEXTURE_BINDING_2D, GL_TEXTURE_BIT, [0], () => glBindTexture(GL_TEXTURE_2D, 6), 6);
        yield return Parameter("TexParameter", GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_TEXTURE_BIT, [GL_REPEAT], GL_CLAMP);
        yield return Row(GL_TEXTURE_BINDING_3D, GL_TEXTURE_BIT, [0], () => glBindTexture(GL_TEXTURE_3D, 7), 7);
        yield return Row(GL_TEXTURE_BINDING_CUBE_MAP, GL_TEXTURE_BIT, [0], () => glBindTexture(GL_TEXTURE_CUBE_MAP, 8), 8);
        yield return Row(GL_TEXTURE_BINDING_RECTANGLE_ARB, GL_TEXTURE_BIT, [0], () => glBindTexture(GL_TEXTURE_RECTANGLE_ARB, 9), 9);
        yield return Parameter("TexEnv", GL_TEXTURE_FILTER_CONTROL, GL_TEXTURE_LOD_BIAS, GL_TEXTURE_BIT, [0], -1.25);

        (int Name, double Initial, double Changed)[] parameters =
        [
            (GL_TEXTURE_WRAP_R, GL_REPEAT, GL_MIRRORED_REPEAT), (GL_TEXTURE_BASE_LEVEL, 0, 2), (GL_TEXTURE_MAX_LEVEL, 1000, 3),
            (GL_TEXTURE_MIN_LOD, -1000, 0.75), (GL_TEXTURE_MAX_LOD, 1000, 4.25), (GL_TEXTURE_LOD_BIAS, 0, 1.75),
            (GL_TEXTURE_MAX_ANISOTROPY_EXT, 1, 2.25), (GL_DEPTH_TEXTURE_MODE, GL_LUMINANCE, GL_ALPHA),
            (GL_TEXTURE_COMPARE_MODE, GL_NONE, GL_COMPARE_R_TO_TEXTURE), (GL_TEXTURE_COMPARE_FUNC, GL_LEQUAL, GL_GREATER),
        ];
        foreach (var (name, initial, changed) in parameters)
            yield return Parameter("TexParameter", GL_TEXTURE_2D, name, GL_TEXTURE_BIT, [initial], changed);
    }

    private static StateVariable[] Fragments() =>
    [
        Row(GL_SCISSOR_BOX, GL_SCISSOR_BIT, [0, 0, 32, 32], () => glScissor(-5, 6, 70, 0), -5, 6, 70, 0),
        Row(GL_ALPHA_TEST_FUNC, GL_COLOR_BUFFER_BIT, [GL_ALWAYS], () => glAlphaFunc(GL_LESS, 0), GL_LESS),
        Unit(GL_ALPHA_TEST_REF, GL_COLOR_BUFFER_BIT, [0], () => glAlphaFunc(GL_LESS, 3), 1),
        Row(GL_STENCIL_FUNC, GL_STENCIL_BUFFER_BIT, [GL_ALWAYS], () => glStencilFunc(GL_EQUAL, 0, 1), GL_EQUAL),
        Row(GL_STENCIL_REF, GL_STENCIL_BUFFER_BIT, [0], () => glStencilFunc(GL_EQUAL, 300, 1), 255),
        Row(GL_STENCIL_VALUE_MASK, GL_STENCIL_BUFFER_BIT, [uint.MaxValue], () => glStencilFunc(GL_EQUAL, 0, 0x35), 0x35),
        Row(GL_STENCIL_FAIL, GL_STENCIL_BUFFER_BIT, [GL_KEEP], () => glStencilOp(GL_INCR, GL_ZERO, GL_DECR), GL_INCR),
        Row(GL_STENCIL_PASS_DEPTH_FAIL, GL_STENCIL_BUFFER_BIT, [GL_KEEP], () => glStencilOp(GL_INCR, GL_ZERO, GL_DECR), GL_ZERO),
        Row(GL_STENCIL_PASS_DEPTH_PASS, GL_STENCIL_BUFFER_BIT, [GL_KEEP], () => glStencilOp(GL_INCR, GL_ZERO, GL_DECR), GL_DECR),
        Row(GL_STENCIL_WRITEMASK, GL_STENCIL_BUFFER_BIT, [uint.MaxValue], () => glStencilMask(0x0F), 0x0F),
        Row(GL_STENCIL_CLEAR_VALUE, GL_STENCIL_BUFFER_BIT, [0], () => glClearStencil(9), 9),
        Row(GL_ACTIVE_STENCIL_FACE_EXT, GL_STENCIL_BUFFER_BIT, [GL_FRONT], () => glActiveStencilFaceEXT(GL_BACK), GL_BACK),
        Row(GL_DEPTH_FUNC, GL_DEPTH_BUFFER_BIT, [GL_LESS], () => glDepthFunc(GL_GEQUAL), GL_GEQUAL),
        Row(GL_DEPTH_WRITEMASK, GL_DEPTH_BUFFER_BIT, [1], () => glDepthMask(GL_FALSE), 0),
        Unit(GL_DEPTH_CLEAR_VALUE, GL_DEPTH_BUFFER_BIT, [1], () => glClearDepth(-2), 0),
        Row(GL_BLEND_SRC, GL_COLOR_BUFFER_BIT, [GL_ONE], () => glBlendFunc(GL_DST_COLOR, GL_SRC_COLOR), GL_DST_COLOR),
        Row(GL_BLEND_DST, GL_COLOR_BUFFER_BIT, [GL_ZERO], () => glBlendFunc(GL_DST_COLOR, GL_SRC_COLOR), GL_SRC_COLOR),
        Row(GL_BLEND_SRC_RGB, GL_COLOR_BUFFER_BIT, [GL_ONE], BlendSeparately, GL_SRC_COLOR),
        Row(GL_BLEND_DST_RGB, GL_COLOR_BUFFER_BIT, [GL_ZERO], BlendSeparately, GL_DST_COLOR),
        Row(GL_BLEND_SRC_ALPHA, GL_COLOR_BUFFER_BIT, [GL_ONE], BlendSeparately, GL_CONSTANT_ALPHA),
        Row(GL_BLEND_DST_ALPHA, GL_COLOR_BUFFER_BIT, [GL_ZERO], BlendSeparately, GL_DST_ALPHA),
        Row(GL_BLEND_EQUATION, GL_COLOR_BUFFER_BIT, [GL_FUNC_ADD], () => glBlendEquationEXT(GL_MAX), GL_MAX),
        Row(GL_BLEND_EQUATION_ALPHA_EXT, GL_COLOR_BUFFER_BIT, [GL_FUNC_ADD], () => glBlendEquationSeparateEXT(GL_MAX, GL_MIN), GL_MIN),
        Unit(GL_BLEND_COLOR, GL_COLOR_BUFFER_BIT, [0, 0, 0, 0], () => glBlendColor(2, -1, 0.5f, 0.25f), 1, 0, 0.5, 0.25),
        Row(GL_LOGIC_OP_MODE, GL_COLOR_BUFFER_BIT, [GL_COPY], () => glLogicOp(GL_XOR), GL_XOR),
        Row(GL_DRAW_BUFFER, GL_COLOR_BUFFER_BIT, [GL_FRONT], () => glDrawBuffer(GL_NONE), GL_NONE),
        Row(GL_INDEX_WRITEMASK, GL_COLOR_BUFFER_BIT, [uint.MaxValue], () => glIndexMask(0x31), 0x31),
        Row(GL_COLOR_WRITEMASK, GL_COLOR_BUFFER_BIT, [1, 1, 1, 1], () => glColorMask(0, 2, 0, 1), 0, 1, 0, 1),
        Unit(GL_COLOR_CLEAR_VALUE, GL_COLOR_BUFFER_BIT, [0, 0, 0, 0], () => glClearColor(2, -1, 0.5f, 0.25f), 1, 0, 0.5, 0.25),
        Row(GL_INDEX_CLEAR_VALUE, GL_COLOR_BUFFER_BIT, [0], () => glClearIndex(12), 12),
        Unit(GL_ACCUM_CLEAR_VALUE, GL_ACCUM_BUFFER_BIT, [0, 0, 0, 0], () => glClearAccum(2, -2, -0.5f, 0.25f), 1, -1, -0.5, 0.25),
    ];

    private static void BlendSeparately() => glBlendFuncSeparateEXT(GL_SRC_COLOR, GL_DST_COLOR, GL_CONSTANT_ALPHA, GL_DST_ALPHA);

    private static StateVariable[] PixelModes() =>
    [
        .. new[] { GL_MAP_COLOR, GL_MAP_STENCIL, GL_INDEX_SHIFT, GL_INDEX_OFFSET, GL_RED_BIAS, GL_GREEN_BIAS, GL_BLUE_BIAS, GL_ALPHA_BIAS, GL_DEPTH_BIAS }
            .Select(name => Row(name, GL_PIXEL_MODE_BIT, [0], () => glPixelTransferi(name, 1), 1)),
        .. new[] { GL_RED_SCALE, GL_GREEN_SCALE, GL_BLUE_SCALE, GL_ALPHA_SCALE, GL_DEPTH_SCALE }
            .Select(name => Row(name, GL_PIXEL_MODE_BIT, [1], () => glPixelTransferf(name, 2.25f), 2.25)),
        Row(GL_ZOOM_X, GL_PIXEL_MODE_BIT, [1], () => glPixelZoom(2, -3), 2),
        Row(GL_ZOOM_Y, GL_PIXEL_MODE_BIT, [1], () => glPixelZoom(2, -3), -3),
        Row(GL_READ_BUFFER, GL_PIXEL_MODE_BIT, [GL_FRONT], () => glReadBuffer(GL_LEFT), GL_LEFT),
    ];

    private static StateVariable[] Miscellaneous() =>
    [
        Row(GL_MAP1_GRID_DOMAIN, GL_EVAL_BIT, [0, 1], () => glMapGrid1f(7, -2, 3), -2, 3),
        Row(GL_MAP1_GRID_SEGMENTS, GL_EVAL_BIT, [1], () => glMapGrid1d(7, -2, 3), 7),
        Row(GL_MAP2_GRID_DOMAIN, GL_EVAL_BIT, [0, 1, 0, 1], () => glMapGrid2f(7, -2, 3, 8, 5, 4), -2, 3, 5, 4),
        Row(GL_MAP2_GRID_SEGMENTS, GL_EVAL_BIT, [1, 1], () => glMapGrid2d(7, -2, 3, 8, 5, 4), 7, 8),
        .. Run(GL_PERSPECTIVE_CORRECTION_HINT, GL_FOG_HINT).Concat([GL_GENERATE_MIPMAP_HINT, GL_TEXTURE_COMPRESSION_HINT])
            .Select(name => Row(name, GL_HINT_BIT, [GL_DONT_CARE], () => glHint(name, GL_NICEST), GL_NICEST)),
        Row(GL_LIST_BASE, GL_LIST_BIT, [0], () => glListBase(40), 40),
    ];

    private static StateVariable[] ClientState() =>
    [
        .. Run(GL_UNPACK_SWAP_BYTES, GL_UNPACK_SKIP_PIXELS).Concat(Run(GL_PACK_SWAP_BYTES, GL_PACK_SKIP_PIXELS))
            .Concat(Run(GL_PACK_SKIP_IMAGES, GL_UNPACK_IMAGE_HEIGHT))
            .Select(name => Row(name, GL_CLIENT_PIXEL_STORE_BIT, [0], () => glPixelStorei(name, 1), 1)),
        .. new[] { GL_UNPACK_ALIGNMENT, GL_PACK_ALIGNMENT }.Select(name => Row(name, GL_CLIENT_PIXEL_STORE_BIT, [4], () => glPixelStorei(name, 8), 8)),
        Row(GL_PIXEL_PACK_BUFFER_BINDING_ARB, GL_CLIENT_PIXEL_STORE_BIT, [0], () => glBindBuffer(GL_PIXEL_PACK_BUFFER_ARB, 21), 21),
        Row(GL_PIXEL_UNPACK_BUFFER_BINDING_ARB, GL_CLIENT_PIXEL_STORE_BIT, [0], () => glBindBuffer(GL_PIXEL_UNPACK_BUFFER_ARB, 22), 22),
        .. Arrays.Select(name => ArrayRow(name, 0, () => glEnableClientState(name), 1)),
        ArrayRow(GL_VERTEX_ARRAY_SIZE, 4, () => glVertexPointer(2, GL_SHORT, 12, null), 2),
        ArrayRow(GL_VERTEX_ARRAY_TYPE, GL_FLOAT, () => glVertexPointer(2, GL_SHORT, 12, null), GL_SHORT),
        ArrayRow(GL_VERTEX_ARRAY_STRIDE, 0, () => glVertexPointer(2, GL_SHORT, 12, null), 12),
        ArrayRow(GL_VERTEX_ARRAY_COUNT_EXT, 0, () => glVertexPointerEXT(2, GL_SHORT, 12, 5, null), 5),
        ArrayRow(GL_NORMAL_ARRAY_TYPE, GL_FLOAT, () => glNormalPointer(GL_BYTE, 7, null), GL_BYTE),
        ArrayRow(GL_NORMAL_ARRAY_STRIDE, 0, () => glNormalPointer(GL_BYTE, 7, null), 7),
        ArrayRow(GL_NORMAL_ARRAY_COUNT_EXT, 0, () => glNormalPointerEXT(GL_BYTE, 7, 6, null), 6),
        ArrayRow(GL_COLOR_ARRAY_SIZE, 4, () => glColorPointer(3, GL_INT, 20, null), 3),
        ArrayRow(GL_COLOR_ARRAY_TYPE, GL_FLOAT, () => glColorPointer(3, GL_INT, 20, null), GL_INT),
        ArrayRow(GL_COLOR_ARRAY_STRIDE, 0, () => glColorPointer(3, GL_INT, 20, null), 20),
        ArrayRow(GL_COLOR_ARRAY_COUNT_EXT, 0, () => glColorPointerEXT(3, GL_INT, 20, 8, null), 8),
        ArrayRow(GL_INDEX_ARRAY_TYPE, GL_FLOAT, () => glIndexPointer(GL_DOUBLE, 16, null), GL_DOUBLE),
        ArrayRow(GL_INDEX_ARRAY_STRIDE, 0, () => glIndexPointer(GL_DOUBLE, 16, null), 16),
        ArrayRow(GL_INDEX_ARRAY_COUNT_EXT, 0, () => glIndexPointerEXT(GL_DOUBLE, 16, 9, null), 9),
        ArrayRow(GL_TEXTURE_COORD_ARRAY_SIZE, 4, () => glTexCoordPointer(1, GL_INT, 8, null), 1),
        ArrayRow(GL_TEXTURE_COORD_ARRAY_TYPE, GL_FLOAT, () => glTexCoordPointer(1, GL_INT, 8, null), GL_INT),
        ArrayRow(GL_TEXTURE_COORD_ARRAY_STRIDE, 0, () => glTexCoordPointer(1, GL_INT, 8, null), 8),
        ArrayRow(GL_TEXTURE_COORD_ARRAY_COUNT_EXT, 0, () => glTexCoordPointerEXT(1, GL_INT, 8, 10, null), 10),
        ArrayRow(GL_EDGE_FLAG_ARRAY_STRIDE, 0, () => glEdgeFlagPointer(3, null), 3),
        ArrayRow(GL_EDGE_FLAG_ARRAY_COUNT_EXT, 0, () => glEdgeFlagPointerEXT(3, 11, null), 11),
        ArrayRow(GL_SECONDARY_COLOR_ARRAY_TYPE, GL_FLOAT, () => glSecondaryColorPointer(3, GL_SHORT, 8, null), GL_SHORT),
        ArrayRow(GL_SECONDARY_COLOR_ARRAY_STRIDE, 0, () => glSecondaryColorPointerEXT(3, GL_SHORT, 8, null), 8),
        ArrayRow(GL_FOG_COORD_ARRAY_TYPE, GL_FLOAT, () => glFogCoordPointer(GL_DOUBLE, 24, null), GL_DOUBLE),
        ArrayRow(GL_FOG_COORD_ARRAY_STRIDE, 0, () => glFogCoordPointerEXT(GL_DOUBLE, 24, null), 24),
        ArrayRow(GL_CLIENT_ACTIVE_TEXTURE, GL_TEXTURE0, () => glClientActiveTextureARB(GL_TEXTURE2), GL_TEXTURE2),
        ArrayRow(GL_ARRAY_ELEMENT_LOCK_FIRST_EXT, 0, () => glLockArraysEXT(3, 4), 3),
        ArrayRow(GL_ARRAY_ELEMENT_LOCK_COUNT_EXT, 0, () => glLockArraysEXT(3, 4), 4),
    ];

    private static StateVariable ArrayRow(int name, int initial, Action change, int changed) =>
        Row(name, GL_CLIENT_VERTEX_ARRAY_BIT, [initial], change, changed);
}
