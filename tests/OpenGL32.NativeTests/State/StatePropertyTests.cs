using CsCheck;
using OpenGL32.NativeTests.Randomized;

namespace OpenGL32.NativeTests.State;

public sealed class StatePropertyTests
{
    private const int Cases = 60;

    private static readonly Gen<StateVariable[]> Saved = Changes(variable => variable.Groups != 0);
    private static readonly Gen<StateVariable[]> Listable = Changes(variable => !variable.IsClient);

    [Test]
    public void Push_then_pop_restores_the_state_and_what_it_draws()
    {
        Seeded.Check(Gen.Select(Saved, Saved), Cases, each =>
        {
            var (before, between) = each;
            var expected = Outcome(() => Apply(before));
            AssertOutcome(expected, () =>
            {
                Apply(before);
                glPushAttrib(GL_ALL_ATTRIB_BITS);
                glPushClientAttrib(GL_CLIENT_ALL_ATTRIB_BITS);
                // A texture's parameters are saved only while it is bound.
                Apply([.. between.Where(variable => variable.Getter != "glGetTexParameter")]);
                DrawNothing();
                glPopClientAttrib();
                glPopAttrib();
            });
        });
    }

    [TestCase(GL_COMPILE)]
    [TestCase(GL_COMPILE_AND_EXECUTE)]
    public void A_list_equals_its_immediate_calls(int mode)
    {
        Seeded.Check(Listable, Cases, changes =>
        {
            AssertOutcome(Outcome(() => ApplyAndDraw(changes)), () =>
            {
                glNewList(1, mode);
                ApplyAndDraw(changes);
                glEndList();
                if (mode == GL_COMPILE) glCallList(1);
            });
        });
    }

    [Test]
    public void Batched_drawing_equals_drawing_that_is_finished_before_each_change()
    {
        Seeded.Check(Listable, Cases, changes => AssertOutcome(Outcome(() => ApplyAndDraw(changes, glFinish)), () => ApplyAndDraw(changes)));
    }

    private static Gen<StateVariable[]> Changes(Func<StateVariable, bool> filter) =>
        Gen.OneOf<StateVariable>([.. StateCatalog.All.Where(filter).Where(variable => variable.Selectors[0] is not (GL_ARRAY_ELEMENT_LOCK_FIRST_EXT
            or GL_ARRAY_ELEMENT_LOCK_COUNT_EXT))]).Array[1, 25];

    private static void Apply(StateVariable[] changes) => Array.ForEach(changes, variable => variable.Change());

    private static void ApplyAndDraw(StateVariable[] changes, Action? afterDrawing = null)
    {
        for (var index = 0; index < changes.Length; index++)
        {
            DrawScene(index);
            afterDrawing?.Invoke();
            changes[index].Change();
        }
    }

    // Makes the pipeline derive its state, which the pop must then replace.
    private static void DrawNothing()
    {
        glBegin(GL_POINTS);
        glVertex4f(0, 0, 1e9f, 1);
        glEnd();
    }

    private static void DrawScene(int step)
    {
        var x = step * 0.07f - 0.9f;
        glColor4f(step % 3 * 0.5f, 0.6f, step % 2, 0.7f);
        Draw(GL_TRIANGLES, x, -0.8f, x + 0.4f, -0.6f, x, 0.3f);
        Draw(GL_LINES, x, 0.4f, x + 0.2f, 0.8f);
        Draw(GL_POINTS, x, 0.9f);
    }

    private static (string[] State, Picture Picture) Outcome(Action calls)
    {
        using var canvas = new Canvas();
        glPushAttrib(GL_PIXEL_MODE_BIT);
        glPushClientAttrib(GL_CLIENT_PIXEL_STORE_BIT);
        calls();
        var state = StateCatalog.Snapshot();
        DrawScene(10);
        glPopClientAttrib();
        glPopAttrib();
        AssertNoError();
        return (state, ReadPicture());
    }

    private static void AssertOutcome((string[] State, Picture Picture) expected, Action calls)
    {
        var actual = Outcome(calls);
        Assert.That(actual.State, Is.EqualTo(expected.State));
        AssertSamePicture(actual.Picture, expected.Picture);
    }
}
