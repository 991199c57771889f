namespace OpenGL32.NativeTests.Lists;

/// <summary>Each list draws one fragment, so a query counts the lists that ran.</summary>
public sealed class RecursionTests : GlTest
{
    private const int Nesting = 64;

    [TestCase(1, 2)]
    [TestCase(2, 2)]
    [TestCase(5, 3)]
    [TestCase(100, 2)]
    [TestCase(1, 1000)]
    public void A_ring_of_lists_that_branch_is_ended(int ringLength, int branches)
    {
        for (var list = 1; list <= ringLength; list++) Define(list, [.. Enumerable.Repeat(list % ringLength + 1, branches)]);

        var first = CountLists(1);
        Assert.That(first, Is.InRange(Nesting, 4 * Nesting));
        Assert.That(CountLists(1), Is.EqualTo(first));
    }

    [Test]
    public void Spirals_run_to_the_full_depth_however_many_there_are()
    {
        Define(1, [1]);
        Define(2, [.. Enumerable.Repeat(1, 500)]);
        Assert.That(CountLists(2), Is.EqualTo(1 + 500 * (Nesting - 1)));
    }

    [Test]
    public void The_caller_of_an_endless_list_goes_on()
    {
        Define(1, [1, 1]);
        Define(2, []);
        Define(3, [1]);
        Define(4, [1, 2, 2]);
        Assert.That(CountLists(4), Is.EqualTo(CountLists(3) + 2));
    }

    [Test]
    public void A_fractal_of_a_quarter_million_lists_is_drawn_whole()
    {
        const int Levels = 18;
        for (var list = 1; list <= Levels; list++) Define(list, list < Levels ? [list + 1, list + 1] : []);
        Assert.That(CountLists(1), Is.EqualTo((1 << Levels) - 1));
    }

    [Test]
    public void Sixty_levels_that_double_are_ended()
    {
        for (var list = 1u; list < 60; list++)
        {
            glNewList(list, GL_COMPILE);
            glCallList(list + 1);
            glCallList(list + 1);
            glEndList();
        }

        Define(100, []);
        Define(101, [1]);
        Assert.That(CountLists(101), Is.EqualTo(1));
        Assert.That(CountLists(100), Is.EqualTo(1));
    }

    private static void Define(int list, int[] called)
    {
        glNewList((uint)list, GL_COMPILE);
        Draw(GL_POINTS, 0.01f, 0.01f);
        glCallLists(called.Length, GL_INT, called.AsSpan());
        glEndList();
    }

    private static int CountLists(uint list) => Fragments.OcclusionQueryTests.Count(() => glCallList(list));
}
