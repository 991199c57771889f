namespace OpenGL32.NativeTests.Feedback;

public sealed unsafe class SelectionTests : FeedbackTest
{
    private const double DepthTolerance = 1024;

    private readonly uint[] buffer = new uint[64];

    [Test]
    public void Writes_a_record_when_the_names_change_after_a_hit()
    {
        Select();
        glInitNames();
        glPushName(7);
        Draw(GL_POINTS, 1, 1);
        Draw(GL_POINTS, 2, 2);
        glPushName(8);
        Draw(GL_POINTS, -5, 1);
        glLoadName(9);
        Draw(GL_LINES, 1, 1, 2, 2);
        glPopName();
        glInitNames();
        glRectf(1, 1, 2, 2);

        Assert.That(glRenderMode(GL_RENDER), Is.EqualTo(3));
        Assert.That(buffer[..12], Is.EqualTo(new[] { 1, 0, 0, 7, 2, 0, 0, 7, 9, 0, 0, 0 }));
        Assert.That(ReadPicture().Covered(), Is.Empty);
    }

    [Test]
    public void Gives_the_depths_of_what_is_left_after_clipping()
    {
        Select();
        glBegin(GL_LINES);
        glVertex3f(-32, 1, 0);
        glVertex3f(32, 1, 0.5f);
        glEnd();
        glPushName(1);
        glRasterPos3f(1, 1, 1);

        Assert.That(glRenderMode(GL_RENDER), Is.EqualTo(2));
        Assert.That(buffer[1..3], Is.EqualTo(new[] { uint.MaxValue * 0.25, uint.MaxValue * 0.5 }).Within(DepthTolerance));
        Assert.That(buffer[4..6], Is.All.EqualTo(uint.MaxValue));
    }

    [Test]
    public void Hits_whatever_the_fragment_tests_say_but_not_what_is_culled()
    {
        glEnable(GL_SCISSOR_TEST);
        glScissor(0, 0, 0, 0);
        glEnable(GL_CULL_FACE);
        Select();
        glRectf(1, 1, 1.01f, 1.01f);
        Assert.That(glRenderMode(GL_SELECT), Is.EqualTo(1));
        glRectf(5, 1, 1, 5);
        Assert.That(glRenderMode(GL_RENDER), Is.Zero);
    }

    [Test]
    public void Writes_as_much_as_fits_and_reports_the_overflow()
    {
        Select(size: 4);
        glPushName(5);
        glPushName(6);
        Draw(GL_POINTS, 1, 1);

        Assert.That(glRenderMode(GL_RENDER), Is.EqualTo(-1));
        Assert.That(buffer[..5], Is.EqualTo(new[] { 2, 0, 0, 5, 0 }));
        Assert.That(GetInteger(GL_NAME_STACK_DEPTH), Is.Zero);
    }

    [Test]
    public void Guards_both_ends_of_the_name_stack()
    {
        Select();
        AssertError(GL_STACK_UNDERFLOW, glPopName);
        AssertError(GL_INVALID_OPERATION, () => glLoadName(1));
        AssertError(GL_INVALID_OPERATION, () => glSelectBuffer(1, Pin(0u)));
        for (var depth = 0; depth < GetInteger(GL_MAX_NAME_STACK_DEPTH); depth++) glPushName(1);
        AssertError(GL_STACK_OVERFLOW, () => glPushName(1));
        Assert.That(GetInteger(GL_NAME_STACK_DEPTH), Is.EqualTo(GetInteger(GL_MAX_NAME_STACK_DEPTH)));
    }

    [Test]
    public void Ignores_names_while_rendering()
    {
        glPopName();
        glLoadName(1);
        glPushName(1);
        Assert.That(GetInteger(GL_NAME_STACK_DEPTH), Is.Zero);
    }

    [Test]
    public void Takes_names_from_a_list()
    {
        glNewList(1, GL_COMPILE);
        glPushName(42);
        glRectf(1, 1, 2, 2);
        glPopName();
        glEndList();
        Select();
        glCallList(1);

        Assert.That(glRenderMode(GL_RENDER), Is.EqualTo(1));
        Assert.That(buffer[3], Is.EqualTo(42));
    }

    private void Select(int size = 64)
    {
        Array.Clear(buffer);
        glSelectBuffer(size, Pin(buffer));
        _ = glRenderMode(GL_SELECT);
    }
}
