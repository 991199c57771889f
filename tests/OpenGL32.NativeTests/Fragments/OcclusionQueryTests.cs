namespace OpenGL32.NativeTests.Fragments;

/// <summary>GL 1.5, 4.1.7 and 6.1.12.</summary>
public sealed class OcclusionQueryTests : FragmentTest
{
    [Test]
    public void Counts_what_passes_the_depth_test([Values] bool writesColor, [Values] bool writesDepth)
    {
        Clear(Rgba.Blue);
        glEnable(GL_DEPTH_TEST);
        glRectf(0, 0, 7, 3);
        glDrawBuffer(writesColor ? GL_FRONT : GL_NONE);
        glDepthMask((byte)(writesDepth ? 1 : 0));
        Assert.That(Count(() => Cover(0.5f)), Is.EqualTo(Width * Height - 7 * 3));
    }

    [Test]
    public void Leaves_out_what_the_other_tests_discard([Values] bool writesColor, [Values] bool testsDepth)
    {
        Clear(Rgba.Blue);
        glDrawBuffer(writesColor ? GL_FRONT : GL_NONE);
        if (testsDepth) glEnable(GL_DEPTH_TEST);
        glEnable(GL_ALPHA_TEST);
        glAlphaFunc(GL_GREATER, 0.5f);
        Assert.That(Count(() => Cover(Rgba.White with { A = 10 })), Is.Zero);

        glEnable(GL_SCISSOR_TEST);
        glScissor(1, 1, 5, 2);
        Assert.That(Count(() => Cover(Rgba.White)), Is.EqualTo(10));

        glDisable(GL_SCISSOR_TEST);
        glEnable(GL_STENCIL_TEST);
        glStencilFunc(GL_EQUAL, 1, 1);
        Assert.That(Count(() => Cover(Rgba.White)), Is.Zero);
    }

    [Test]
    public void Counts_the_fragments_of_every_primitive_and_none_of_a_clear()
    {
        glRasterPos2i(2, 1);
        glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
        Assert.That(Count(() => Draw(GL_POINTS, 1.5f, 1.5f, 3.5f, 1.5f)), Is.EqualTo(2));
        Assert.That(Count(() => Draw(GL_LINES, 0.5f, 1.5f, 9.5f, 1.5f)), Is.EqualTo(9));
        Assert.That(Count(() => glBitmap(8, 2, 0, 0, 0, 0, [0xF1, 0x03])), Is.EqualTo(7));
        Assert.That(Count(() => glDrawPixels(3, 2, GL_RGBA, GL_UNSIGNED_BYTE, new uint[6].AsSpan())), Is.EqualTo(6));
        Assert.That(Count(() => glCopyPixels(8, 0, 4, 3, GL_COLOR)), Is.EqualTo(12));
        Assert.That(Count(() => glClear(GL_COLOR_BUFFER_BIT)), Is.Zero);
        Assert.That(Count(() => glAccum(GL_RETURN, 1)), Is.Zero);
    }

    [Test]
    public void Keeps_the_counts_of_many_queries_apart_on_many_threads()
    {
        Reopen(200, 300, library: GlLibrary.Default.With("threads=5"));
        UseWindowCoordinates();
        for (var round = 1; round <= 2; round++)
        {
            for (var query = 1u; query <= 100; query++)
            {
                Cover();
                glBeginQuery(GL_SAMPLES_PASSED, query);
                glRectf(0, 0, query * round, 300);
                glEndQuery(GL_SAMPLES_PASSED);
            }
        }

        Assert.That(Enumerable.Range(1, 100).Select(query => Result((uint)query)), Is.EqualTo(Enumerable.Range(1, 100).Select(query => query * 600)));
    }

    [Test]
    public void A_name_becomes_an_object_when_it_is_begun()
    {
        var names = Query<uint>(2, values => glGenQueries(2, values));
        Assert.That(names, Is.Unique.And.All.Positive);
        Assert.That(glIsQuery(names[0]), Is.Zero);

        glBeginQueryARB(GL_SAMPLES_PASSED, names[0]);
        Assert.That(Query<int>(1, values => glGetQueryiv(GL_SAMPLES_PASSED, GL_CURRENT_QUERY, values))[0], Is.EqualTo(names[0]));
        glEndQueryARB(GL_SAMPLES_PASSED);
        Assert.That(glIsQueryARB(names[0]), Is.EqualTo(GL_TRUE));
        Assert.That(Query<int>(1, values => glGetQueryObjectivARB(names[0], GL_QUERY_RESULT_AVAILABLE, values))[0], Is.EqualTo(GL_TRUE));
        Assert.That(Query<int>(1, values => glGetQueryivARB(GL_SAMPLES_PASSED, GL_QUERY_COUNTER_BITS, values))[0], Is.EqualTo(32));

        glDeleteQueriesARB(2, names);
        Assert.That(glIsQuery(names[0]), Is.Zero);
    }

    [Test]
    public void Deleting_the_active_query_ends_it()
    {
        glBeginQuery(GL_SAMPLES_PASSED, 4);
        Cover();
        glDeleteQueries(1, [4]);
        Cover();
        Assert.That(Count(() => Cover()), Is.EqualTo(Width * Height));
    }

    [Test]
    public void Is_compiled_into_lists_and_not_shared()
    {
        glNewList(1, GL_COMPILE);
        glBeginQuery(GL_SAMPLES_PASSED, 9);
        glRectf(0, 0, 2, 2);
        glEndQuery(GL_SAMPLES_PASSED);
        glEndList();
        Assert.That(glIsQuery(9), Is.Zero);

        glCallList(1);
        Assert.That(Result(9), Is.EqualTo(4));
        using var other = new Canvas(share: Canvas);
        Assert.That(glIsQuery(9), Is.Zero);
    }

    [Test]
    public void Refuses_misuse()
    {
        var value = new int[1];
        AssertError(GL_INVALID_VALUE, () => glGenQueriesARB(-1, new uint[1]));
        AssertError(GL_INVALID_VALUE, () => glDeleteQueries(-1, [1]));
        AssertError(GL_INVALID_ENUM, () => glBeginQuery(GL_SAMPLES, 1));
        AssertError(GL_INVALID_OPERATION, () => glBeginQuery(GL_SAMPLES_PASSED, 0));
        AssertError(GL_INVALID_OPERATION, () => glEndQuery(GL_SAMPLES_PASSED));
        AssertError(GL_INVALID_OPERATION, () => glGetQueryObjectiv(1, GL_QUERY_RESULT, value));

        glBeginQuery(GL_SAMPLES_PASSED, 1);
        AssertError(GL_INVALID_OPERATION, () => glBeginQuery(GL_SAMPLES_PASSED, 2));
        AssertError(GL_INVALID_OPERATION, () => glGetQueryObjectuivARB(1, GL_QUERY_RESULT, new uint[1]));
        glEndQuery(GL_SAMPLES_PASSED);
        AssertError(GL_INVALID_ENUM, () => glGetQueryObjectiv(1, GL_CURRENT_QUERY, value));
        AssertError(GL_INVALID_ENUM, () => glGetQueryiv(GL_SAMPLES_PASSED, GL_QUERY_RESULT, value));
    }

    internal static int Count(Action draw)
    {
        glBeginQuery(GL_SAMPLES_PASSED, 1);
        draw();
        glEndQuery(GL_SAMPLES_PASSED);
        return Result(1);
    }

    private static int Result(uint query) => (int)Query<uint>(1, values => glGetQueryObjectuiv(query, GL_QUERY_RESULT, values))[0];
}
