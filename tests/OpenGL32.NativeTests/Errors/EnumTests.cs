using System.Runtime.CompilerServices;
using static OpenGL32.NativeTests.State.StateCatalog;

namespace OpenGL32.NativeTests.Errors;

/// <summary>Tries every number as each enumerated argument, and compares those accepted with the reference pages' lists.</summary>
public sealed unsafe class EnumTests : GlTest
{
    private static readonly int[] Candidates = [.. Run(0, 0x8FFF), 0x10000, 0x10B71, int.MaxValue, int.MinValue, -1];
    private static readonly int[] Faces = [GL_FRONT, GL_BACK, GL_FRONT_AND_BACK];
    private static readonly int[] Comparisons = Run(GL_NEVER, GL_ALWAYS);
    private static readonly int[] Arrays = [.. State.StateCatalog.Arrays];
    private static readonly int[] CoordinateTypes = [GL_SHORT, GL_INT, GL_FLOAT, GL_DOUBLE];
    private static readonly int[] MaterialColors = [GL_AMBIENT, GL_DIFFUSE, GL_SPECULAR, GL_EMISSION];
    private static readonly int[] CurveMaps = Run(GL_MAP1_COLOR_4, GL_MAP1_VERTEX_4);
    private static readonly int[] PatchMaps = Run(GL_MAP2_COLOR_4, GL_MAP2_VERTEX_4);

    private readonly float[] ones = [1, 1, 1, 1];
    private readonly float[] output = new float[16];

    /// <summary>Checks that every other number raises GL_INVALID_ENUM and changes no state, and that these do not raise it.</summary>
    public static void AssertAccepts(Action<int> call, int[] accepted, [CallerArgumentExpression(nameof(call))] string what = "")
    {
        AssertNoError();
        var before = Snapshot();
        foreach (var name in Candidates.Except(accepted))
        {
            call(name);
            if (glGetError() != GL_INVALID_ENUM) Assert.Fail($"{what} does not refuse {NameOf(name)}.");
        }

        AssertState(before, what);
        foreach (var name in accepted)
        {
            call(name);
            if (glGetError() == GL_INVALID_ENUM) Assert.Fail($"{what} refuses {NameOf(name)}.");
        }
    }

    [Test]
    public void Switches_take_only_capabilities()
    {
        int[] names = [.. Capabilities.Select(each => each.Name), .. Arrays];
        AssertAccepts(glEnable, names);
        AssertAccepts(glDisable, names);
        AssertAccepts(name => glIsEnabled(name), names);
        AssertAccepts(glEnableClientState, Arrays);
        AssertAccepts(glDisableClientState, Arrays);
    }

    [Test]
    public void Transformation_commands_take_only_their_names()
    {
        int[] parameters = [GL_TEXTURE_GEN_MODE, GL_OBJECT_PLANE, GL_EYE_PLANE];
        AssertAccepts(glMatrixMode, [GL_MODELVIEW, GL_PROJECTION, GL_TEXTURE]);
        AssertAccepts(plane => glClipPlane(plane, [1, 2, 3, 4]), Run(GL_CLIP_PLANE0, GL_CLIP_PLANE5));
        AssertAccepts(plane => glGetClipPlane(plane, new double[4]), Run(GL_CLIP_PLANE0, GL_CLIP_PLANE5));
        AssertAccepts(coordinate => glTexGeni(coordinate, GL_TEXTURE_GEN_MODE, GL_OBJECT_LINEAR), Run(GL_S, GL_Q));
        AssertAccepts(coordinate => glTexGeni(coordinate, GL_TEXTURE_GEN_MODE, GL_SPHERE_MAP), [GL_S, GL_T]);
        AssertAccepts(mode => glTexGeni(GL_S, GL_TEXTURE_GEN_MODE, mode), [GL_EYE_LINEAR, GL_OBJECT_LINEAR, GL_SPHERE_MAP, GL_NORMAL_MAP, GL_REFLECTION_MAP]);
        AssertAccepts(coordinate => glTexGeni(coordinate, GL_TEXTURE_GEN_MODE, GL_NORMAL_MAP), [GL_S, GL_T, GL_R]);
        AssertAccepts(name => glTexGenf(GL_S, name, GL_EYE_LINEAR), [GL_TEXTURE_GEN_MODE]);
        AssertAccepts(name => glTexGenfv(GL_S, name, [GL_EYE_LINEAR, 0, 0, 0]), parameters);
        AssertAccepts(name => glGetTexGenfv(GL_S, name, output), parameters);
        AssertAccepts(coordinate => glGetTexGenfv(coordinate, GL_EYE_PLANE, output), Run(GL_S, GL_Q));
    }

    [Test]
    public void Lighting_commands_take_only_their_names()
    {
        AssertAccepts(light => glLightfv(light, GL_AMBIENT, ones), Run(GL_LIGHT0, GL_LIGHT7));
        AssertAccepts(light => glGetLightfv(light, GL_AMBIENT, output), Run(GL_LIGHT0, GL_LIGHT7));
        AssertAccepts(name => glLightfv(GL_LIGHT1, name, ones), Run(GL_AMBIENT, GL_QUADRATIC_ATTENUATION));
        AssertAccepts(name => glGetLightfv(GL_LIGHT1, name, output), Run(GL_AMBIENT, GL_QUADRATIC_ATTENUATION));
        AssertAccepts(name => glLightf(GL_LIGHT2, name, 2), Run(GL_SPOT_EXPONENT, GL_QUADRATIC_ATTENUATION));
        AssertAccepts(name => glLightModeli(name, 1), [GL_LIGHT_MODEL_LOCAL_VIEWER, GL_LIGHT_MODEL_TWO_SIDE]);
        AssertAccepts(control => glLightModeli(GL_LIGHT_MODEL_COLOR_CONTROL, control), [GL_SINGLE_COLOR, GL_SEPARATE_SPECULAR_COLOR]);
        AssertAccepts(name => glPointParameterfARB(name, 1), Run(GL_POINT_SIZE_MIN, GL_POINT_FADE_THRESHOLD_SIZE));
        AssertAccepts(name => glLightModelfv(name, ones), Run(GL_LIGHT_MODEL_LOCAL_VIEWER, GL_LIGHT_MODEL_AMBIENT));
        AssertAccepts(face => glMaterialf(face, GL_SHININESS, 2), Faces);
        AssertAccepts(name => glMaterialf(GL_FRONT, name, 3), [GL_SHININESS]);
        AssertAccepts(name => glMaterialfv(GL_FRONT, name, ones), [.. MaterialColors, GL_AMBIENT_AND_DIFFUSE, GL_SHININESS, GL_COLOR_INDEXES]);
        AssertAccepts(face => glGetMaterialfv(face, GL_AMBIENT, output), [GL_FRONT, GL_BACK]);
        AssertAccepts(name => glGetMaterialfv(GL_FRONT, name, output), [.. MaterialColors, GL_SHININESS, GL_COLOR_INDEXES]);
        AssertAccepts(face => glColorMaterial(face, GL_EMISSION), Faces);
        AssertAccepts(name => glColorMaterial(GL_FRONT, name), [.. MaterialColors, GL_AMBIENT_AND_DIFFUSE]);
        AssertAccepts(glShadeModel, [GL_FLAT, GL_SMOOTH]);
    }

    [Test]
    public void Rasterization_commands_take_only_their_names()
    {
        AssertAccepts(glCullFace, Faces);
        AssertAccepts(glFrontFace, [GL_CW, GL_CCW]);
        AssertAccepts(face => glPolygonMode(face, GL_LINE), Faces);
        AssertAccepts(mode => glPolygonMode(GL_FRONT, mode), [GL_POINT, GL_LINE, GL_FILL]);
        AssertAccepts(name => glFogf(name, GL_EXP2), Run(GL_FOG_INDEX, GL_FOG_MODE));
        AssertAccepts(name => glFogfv(name, [GL_EXP, 0, 0, 0]), Run(GL_FOG_INDEX, GL_FOG_COLOR));
        AssertAccepts(mode => glFogi(GL_FOG_MODE, mode), [GL_LINEAR, GL_EXP, GL_EXP2]);
        AssertAccepts(source => glFogi(GL_FOG_COORD_SRC, source), [GL_FOG_COORD, GL_FRAGMENT_DEPTH]);
        AssertAccepts(
            hint => glHint(hint, GL_FASTEST), [.. Run(GL_PERSPECTIVE_CORRECTION_HINT, GL_FOG_HINT), GL_GENERATE_MIPMAP_HINT, GL_TEXTURE_COMPRESSION_HINT]);
        AssertAccepts(mode => glHint(GL_FOG_HINT, mode), [GL_DONT_CARE, GL_FASTEST, GL_NICEST]);
    }

    [Test]
    public void Texture_environments_take_only_their_names()
    {
        int[] sources = [.. Run(GL_SOURCE0_RGB, GL_SOURCE2_RGB), .. Run(GL_SOURCE0_ALPHA, GL_SOURCE2_ALPHA)];
        int[] operands = [.. Run(GL_OPERAND0_RGB, GL_OPERAND2_RGB), .. Run(GL_OPERAND0_ALPHA, GL_OPERAND2_ALPHA)];
        int[] functions = [GL_REPLACE, GL_MODULATE, GL_ADD, GL_ADD_SIGNED, GL_INTERPOLATE, GL_SUBTRACT, .. Run(GL_MODULATE_ADD_ATI, GL_MODULATE_SUBTRACT_ATI)];
        int[] others = [GL_TEXTURE_ENV_MODE, GL_COMBINE_RGB, GL_COMBINE_ALPHA, GL_RGB_SCALE, GL_ALPHA_SCALE];
        void AssertValues(int name, int[] values) => AssertAccepts(value => glTexEnvi(GL_TEXTURE_ENV, name, value), values, NameOf(name));

        AssertAccepts(target => glTexEnvi(target, GL_TEXTURE_ENV_MODE, GL_DECAL), [GL_TEXTURE_ENV]);
        AssertAccepts(target => glGetTexEnvfv(target, GL_TEXTURE_ENV_MODE, output), [GL_TEXTURE_ENV]);
        AssertAccepts(name => glTexEnvi(GL_TEXTURE_ENV, name, GL_ADD), others);
        AssertAccepts(name => glGetTexEnvfv(GL_TEXTURE_ENV, name, output), [.. sources, .. operands, .. others, GL_TEXTURE_ENV_COLOR]);
        AssertValues(GL_TEXTURE_ENV_MODE, [GL_MODULATE, GL_DECAL, GL_BLEND, GL_REPLACE, GL_REPLACE_EXT, GL_ADD, GL_COMBINE]);
        AssertValues(GL_COMBINE_RGB, [.. functions, GL_DOT3_RGB, GL_DOT3_RGBA, GL_DOT3_RGB_EXT, GL_DOT3_RGBA_EXT]);
        AssertValues(GL_COMBINE_ALPHA, functions);
        foreach (var name in sources)
            AssertValues(name, [GL_TEXTURE, GL_CONSTANT, GL_PRIMARY_COLOR, GL_PREVIOUS, GL_ZERO, GL_ONE, .. Run(GL_TEXTURE0, GL_TEXTURE3)]);
        foreach (var name in operands) AssertValues(name, Run(name < GL_OPERAND0_ALPHA ? GL_SRC_COLOR : GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA));
        AssertAccepts(glActiveTextureARB, Run(GL_TEXTURE0, GL_TEXTURE3));
        AssertAccepts(glClientActiveTextureARB, Run(GL_TEXTURE0, GL_TEXTURE3));
    }

    [Test]
    public void Fragment_operations_take_only_their_names()
    {
        int[] operations = [GL_KEEP, GL_ZERO, GL_REPLACE, GL_INCR, GL_DECR, GL_INVERT, GL_INCR_WRAP, GL_DECR_WRAP];
        int[] equations = [GL_FUNC_ADD, GL_FUNC_SUBTRACT, GL_FUNC_REVERSE_SUBTRACT, GL_MIN, GL_MAX];
        AssertAccepts(function => glAlphaFunc(function, 0.5f), Comparisons);
        AssertAccepts(function => glStencilFunc(function, 1, 2), Comparisons);
        AssertAccepts(glDepthFunc, Comparisons);
        AssertAccepts(operation => glStencilOp(operation, GL_INCR, GL_INCR), operations);
        AssertAccepts(operation => glStencilOp(GL_DECR, operation, GL_DECR), operations);
        AssertAccepts(operation => glStencilOp(GL_ZERO, GL_ZERO, operation), operations);
        AssertAccepts(glActiveStencilFaceEXT, [GL_FRONT, GL_BACK]);
        AssertAccepts(factor => glBlendFunc(factor, GL_ONE), Fragments.BlendingTests.SourceFactors);
        AssertAccepts(factor => glBlendFunc(GL_ZERO, factor), Fragments.BlendingTests.DestinationFactors);
        AssertAccepts(factor => glBlendFuncSeparate(GL_ONE, GL_ONE, factor, GL_ONE), Fragments.BlendingTests.SourceFactors);
        AssertAccepts(factor => glBlendFuncSeparate(GL_ZERO, GL_ZERO, GL_ZERO, factor), Fragments.BlendingTests.DestinationFactors);
        AssertAccepts(glBlendEquation, equations);
        AssertAccepts(equation => glBlendEquationSeparateEXT(GL_MIN, equation), equations);
        AssertAccepts(glLogicOp, Run(GL_CLEAR, GL_SET));
        AssertAccepts(glDrawBuffer, [GL_NONE, .. Run(GL_FRONT_LEFT, GL_AUX3), .. Run(GL_COLOR_ATTACHMENT0, GL_COLOR_ATTACHMENT15)]);
        AssertAccepts(glReadBuffer, [GL_NONE, .. Run(GL_FRONT_LEFT, GL_RIGHT), .. Run(GL_AUX0, GL_AUX3), .. Run(GL_COLOR_ATTACHMENT0, GL_COLOR_ATTACHMENT15)]);
    }

    [Test]
    public void Arrays_take_only_their_types()
    {
        AssertAccepts(type => glVertexPointer(2, type, 4, null), CoordinateTypes);
        AssertAccepts(type => glTexCoordPointer(2, type, 4, null), CoordinateTypes);
        AssertAccepts(type => glNormalPointer(type, 4, null), [GL_BYTE, .. CoordinateTypes]);
        AssertAccepts(type => glIndexPointer(type, 4, null), [GL_UNSIGNED_BYTE, .. CoordinateTypes]);
        AssertAccepts(type => glColorPointer(3, type, 4, null), [.. Run(GL_BYTE, GL_FLOAT), GL_DOUBLE]);
        AssertAccepts(type => glSecondaryColorPointer(3, type, 4, null), [.. Run(GL_BYTE, GL_FLOAT), GL_DOUBLE]);
        AssertAccepts(type => glFogCoordPointer(type, 4, null), [GL_FLOAT, GL_DOUBLE]);
        AssertAccepts(format => glInterleavedArrays(format, 0, null), Run(GL_V2F, GL_T4F_C4F_N3F_V4F));
    }

    [Test]
    public void Drawing_commands_take_only_their_names()
    {
        var modes = Run(GL_POINTS, GL_POLYGON);
        int[] indexTypes = [GL_UNSIGNED_BYTE, GL_UNSIGNED_SHORT, GL_UNSIGNED_INT];
        AssertAccepts(mode => Draw(mode), modes);
        AssertAccepts(mode => glDrawArrays(mode, 0, 0), modes);
        AssertAccepts(mode => glDrawElements(mode, 0, GL_UNSIGNED_INT, [0u]), modes);
        AssertAccepts(mode => glDrawRangeElementsEXT(mode, 0, 0, 0, GL_UNSIGNED_INT, [0u]), modes);
        AssertAccepts(type => glDrawElements(GL_POINTS, 1, type, [0u]), indexTypes);
        AssertAccepts(type => glDrawRangeElementsEXT(GL_POINTS, 0, 0, 1, type, [0u]), indexTypes);
        AssertAccepts(type => glCallLists(1, type, [0u]), Run(GL_BYTE, GL_4_BYTES));
        AssertAccepts(Compile, [GL_COMPILE, GL_COMPILE_AND_EXECUTE]);

        static void Compile(int mode)
        {
            glNewList(1, mode);
            glEndList();
        }
    }

    [Test]
    public void Evaluators_take_only_their_names()
    {
        AssertAccepts(target => glMap1f(target, 0, 1, 4, 1, ones), CurveMaps);
        AssertAccepts(target => glMap2f(target, 0, 1, 4, 1, 0, 1, 4, 1, ones), PatchMaps);
        AssertAccepts(target => glGetMapfv(target, GL_ORDER, output), [.. CurveMaps, .. PatchMaps]);
        AssertAccepts(query => glGetMapfv(GL_MAP1_INDEX, query, output), [GL_COEFF, GL_ORDER, GL_DOMAIN]);
        AssertAccepts(mode => glEvalMesh1(mode, 0, 1), [GL_POINT, GL_LINE]);
        AssertAccepts(mode => glEvalMesh2(mode, 0, 1, 0, 1), [GL_POINT, GL_LINE, GL_FILL]);
    }

    [Test]
    public void Queries_and_render_modes_take_only_their_names()
    {
        var pointer = (void**)Pin(new nint[1]);
        int[] pointers =
        [
            .. Run(GL_VERTEX_ARRAY_POINTER, GL_EDGE_FLAG_ARRAY_POINTER), GL_SECONDARY_COLOR_ARRAY_POINTER, GL_FOG_COORD_ARRAY_POINTER,
            GL_FEEDBACK_BUFFER_POINTER, GL_SELECTION_BUFFER_POINTER,
        ];
        AssertAccepts(name => glGetPointerv(name, pointer), pointers);
        AssertAccepts(name => glGetString(name), Run(GL_VENDOR, GL_EXTENSIONS));
        AssertAccepts(mode => _ = glRenderMode(mode), [GL_RENDER, GL_SELECT, GL_FEEDBACK]);
        AssertAccepts(type => glFeedbackBuffer(1, type, (float*)pointer), Run(GL_2D, GL_4D_COLOR_TEXTURE));
    }
}
