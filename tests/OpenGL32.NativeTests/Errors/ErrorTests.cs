using System.Runtime.CompilerServices;
using OpenGL32.NativeTests.State;

namespace OpenGL32.NativeTests.Errors;

public sealed unsafe class ErrorTests : GlTest
{
    private static readonly float[] Points = new float[4096];

    private static TestCaseData[] ListableFaults =>
    [
        Value(() => glPointParameterfARB(GL_POINT_SIZE_MIN, -1)), Value(() => glTexEnvi(GL_POINT_SPRITE_ARB, GL_COORD_REPLACE_ARB, 2)),
        Value(() => glPointSize(0)), Value(() => glPointSize(float.NaN)), Value(() => glLineWidth(-1)), Value(() => glLineWidth(0)),
        Value(() => glViewport(1, 1, -1, 1)), Value(() => glViewport(1, 1, 1, -1)),
        Value(() => glScissor(1, 1, -1, 1)), Value(() => glScissor(1, 1, 1, -1)),
        Value(() => glFrustum(0, 1, 0, 1, 0, 1)), Value(() => glFrustum(0, 1, 0, 1, 1, -1)), Value(() => glFrustum(0, 1, 0, 1, 1, 1)),
        Value(() => glFrustum(1, 1, 0, 1, 1, 2)), Value(() => glFrustum(0, 1, 1, 1, 1, 2)),
        Value(() => glOrtho(1, 1, 0, 1, 0, 1)), Value(() => glOrtho(0, 1, 1, 1, 0, 1)), Value(() => glOrtho(0, 1, 0, 1, 1, 1)),
        Value(() => glLightf(GL_LIGHT0, GL_SPOT_EXPONENT, -0.1f)), Value(() => glLightf(GL_LIGHT0, GL_SPOT_EXPONENT, 128.1f)),
        Value(() => glLighti(GL_LIGHT0, GL_SPOT_CUTOFF, -1)), Value(() => glLighti(GL_LIGHT0, GL_SPOT_CUTOFF, 91)),
        Value(() => glLighti(GL_LIGHT0, GL_SPOT_CUTOFF, 181)), Value(() => glLighti(GL_LIGHT0, GL_CONSTANT_ATTENUATION, -1)),
        Value(() => glLighti(GL_LIGHT0, GL_LINEAR_ATTENUATION, -1)), Value(() => glLighti(GL_LIGHT0, GL_QUADRATIC_ATTENUATION, -1)),
        Value(() => glMateriali(GL_FRONT, GL_SHININESS, -1)), Value(() => glMateriali(GL_FRONT, GL_SHININESS, 129)),
        Value(() => glFogf(GL_FOG_DENSITY, -1)), Value(() => glClear(GL_COLOR_BUFFER_BIT | GL_FOG_BIT)),
        Value(() => glTexEnvf(GL_TEXTURE_ENV, GL_RGB_SCALE, 3)), Value(() => glTexEnvf(GL_TEXTURE_ENV, GL_ALPHA_SCALE, 1.1f)),
        Value(() => glMapGrid1f(0, 2, 3)), Value(() => glMapGrid2f(0, 2, 3, 1, 2, 3)), Value(() => glMapGrid2f(1, 2, 3, -1, 2, 3)),
        Value(() => glMap1f(GL_MAP1_VERTEX_3, 1, 1, 3, 2, Points)), Value(() => glMap1f(GL_MAP1_VERTEX_3, 0, 1, 2, 2, Points)),
        Value(() => glMap1f(GL_MAP1_VERTEX_3, 0, 1, 3, 0, Points)), Value(() => glMap1f(GL_MAP1_VERTEX_3, 0, 1, 3, MaxOrder + 1, Points)),
        Value(() => glMap2f(GL_MAP2_NORMAL, 1, 1, 3, 2, 0, 1, 6, 2, Points)), Value(() => glMap2f(GL_MAP2_NORMAL, 0, 1, 3, 2, 1, 1, 6, 2, Points)),
        Value(() => glMap2f(GL_MAP2_NORMAL, 0, 1, 2, 2, 0, 1, 6, 2, Points)), Value(() => glMap2f(GL_MAP2_NORMAL, 0, 1, 3, 2, 0, 1, -6, 2, Points)),
        Value(() => glMap2f(GL_MAP2_NORMAL, 0, 1, 3, 0, 0, 1, 6, 2, Points)),
        Value(() => glMap2f(GL_MAP2_NORMAL, 0, 1, 3, 2, 0, 1, 6, int.MaxValue, Points)),
        Value(() => glCallLists(-1, GL_INT, [1])), Value(() => glDrawArrays(GL_POINTS, 0, -1)),
        Value(() => glDrawElements(GL_POINTS, -1, GL_UNSIGNED_INT, [0u])),
        Value(() => glDrawRangeElementsEXT(GL_POINTS, 2, 1, 1, GL_UNSIGNED_INT, [0u])),
        Operation(glEnd), Operation(() => glDrawBuffer(GL_BACK)), Operation(() => glDrawBuffer(GL_RIGHT)), Operation(() => glDrawBuffer(GL_AUX0)),
        Operation(() => glReadBuffer(GL_BACK_LEFT)), Operation(() => glReadBuffer(GL_FRONT_RIGHT)),
        Fault(GL_STACK_UNDERFLOW, glPopMatrix), Fault(GL_STACK_UNDERFLOW, glPopAttrib),
        Fault(GL_INVALID_ENUM, () => glEnable(GL_RED)), Fault(GL_INVALID_ENUM, () => glLightfv(GL_LIGHT0, GL_RED, [1])),
        Fault(GL_INVALID_ENUM, () => glMap1f(GL_MAP2_INDEX, 0, 1, 1, 1, Points)), Fault(GL_INVALID_ENUM, () => glCallLists(1, GL_DOUBLE, [1.0])),
        Fault(GL_INVALID_ENUM, () => glBegin(GL_POLYGON + 1)), Fault(GL_INVALID_ENUM, () => glDrawArrays(GL_POLYGON + 1, 0, 1)),
    ];

    private static TestCaseData[] ImmediateFaults =>
    [
        Value(() => glVertexPointer(1, GL_INT, 0, null)), Value(() => glVertexPointer(5, GL_INT, 0, null)),
        Value(() => glVertexPointer(2, GL_INT, -1, null)), Value(() => glVertexPointerEXT(2, GL_INT, 0, -1, null)),
        Value(() => glColorPointer(2, GL_INT, 0, null)), Value(() => glColorPointer(5, GL_INT, 0, null)),
        Value(() => glColorPointer(3, GL_INT, -1, null)), Value(() => glNormalPointer(GL_INT, -1, null)),
        Value(() => glTexCoordPointer(0, GL_INT, 0, null)), Value(() => glTexCoordPointer(5, GL_INT, 0, null)),
        Value(() => glTexCoordPointer(1, GL_INT, -1, null)), Value(() => glIndexPointer(GL_INT, -1, null)),
        Value(() => glEdgeFlagPointer(-1, null)), Value(() => glInterleavedArrays(GL_V2F, -1, null)),
        Value(() => glLockArraysEXT(-1, 1)), Value(() => glLockArraysEXT(1, 0)), Operation(glUnlockArraysEXT),
        Value(() => glSelectBuffer(-1, Pin(0u))), Value(() => glFeedbackBuffer(-1, GL_2D, Pin(0f))),
        Operation(() => _ = glRenderMode(GL_SELECT)), Operation(() => _ = glRenderMode(GL_FEEDBACK)),
        Value(() => glNewList(0, GL_COMPILE)), Operation(glEndList), Value(() => _ = glGenLists(-1)), Value(() => glDeleteLists(1, -1)),
        Fault(GL_STACK_UNDERFLOW, glPopClientAttrib),
    ];

    private static int MaxOrder => GetInteger(GL_MAX_EVAL_ORDER);

    [TestCaseSource(nameof(ListableFaults))]
    [TestCaseSource(nameof(ImmediateFaults))]
    public void Raises_the_error_and_changes_no_state(int error, Action call)
    {
        var before = StateCatalog.Snapshot();
        AssertError(error, call);
        StateCatalog.AssertState(before);
    }

    [TestCaseSource(nameof(ListableFaults))]
    public void Raises_a_compiled_error_at_each_execution(int error, Action call)
    {
        glNewList(1, GL_COMPILE);
        call();
        glEndList();
        AssertError(error, () => glCallList(1));
        AssertError(error, () => glCallList(1));
    }

    [Test]
    public void Keeps_the_first_error_until_it_is_read()
    {
        glLineWidth(0);
        glEnable(GL_RED);
        AssertError(GL_INVALID_VALUE);
        AssertNoError();
    }

    [Test]
    public void Refuses_a_second_lock()
    {
        glLockArraysEXT(0, 4);
        AssertError(GL_INVALID_OPERATION, () => glLockArraysEXT(1, 2));
        Assert.That(GetInteger(GL_ARRAY_ELEMENT_LOCK_COUNT_EXT), Is.EqualTo(4));
    }

    [Test]
    public void Refuses_a_null_pointer()
    {
        var before = StateCatalog.Snapshot();
        AssertError(GL_INVALID_VALUE, () => glLoadMatrixf(null));
        AssertError(GL_INVALID_VALUE, () => glLightfv(GL_LIGHT0, GL_AMBIENT, null));
        AssertError(GL_INVALID_VALUE, () => glClipPlane(GL_CLIP_PLANE0, null));
        AssertError(GL_INVALID_VALUE, () => glMap1f(GL_MAP1_INDEX, 0, 1, 1, 2, null));
        AssertError(GL_INVALID_VALUE, () => glGetFloatv(GL_VIEWPORT, null));
        StateCatalog.AssertState(before);
    }

    private static TestCaseData Fault(int error, Action call, [CallerArgumentExpression(nameof(call))] string text = "") =>
        new TestCaseData(error, call).SetArgDisplayNames(text.Replace("() => ", "", StringComparison.Ordinal).Replace('.', '_'));

    private static TestCaseData Value(Action call, [CallerArgumentExpression(nameof(call))] string text = "") =>
        Fault(GL_INVALID_VALUE, call, text);

    private static TestCaseData Operation(Action call, [CallerArgumentExpression(nameof(call))] string text = "") =>
        Fault(GL_INVALID_OPERATION, call, text);
}
