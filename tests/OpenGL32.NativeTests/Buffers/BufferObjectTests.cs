namespace OpenGL32.NativeTests.Buffers;

/// <summary>ARB_vertex_buffer_object.</summary>
public sealed unsafe class BufferObjectTests : GlTest
{
    private const uint Vertices = 1, Indices = 2;

    // A float that is not part of the array, then a square over the whole surface.
    private static readonly float[] Square = [99, -1, -1, 1, -1, 1, 1, -1, 1];

    private static IEnumerable<TestCaseData> Draws =>
    [
        new TestCaseData(() => glDrawArrays(GL_QUADS, 0, 4)).SetArgDisplayNames("arrays"),
        new TestCaseData(() => glDrawElements(GL_QUADS, 4, GL_UNSIGNED_SHORT, (void*)2)).SetArgDisplayNames("elements"),
        new TestCaseData(() => glDrawRangeElementsEXT(GL_QUADS, 0, 3, 4, GL_UNSIGNED_SHORT, (void*)2)).SetArgDisplayNames("range"),
        new TestCaseData(() =>
        {
            glBegin(GL_QUADS);
            for (var index = 0; index < 4; index++) glArrayElement(index);
            glEnd();
        }).SetArgDisplayNames("one by one"),
    ];

    [SetUp]
    public void FillBuffers()
    {
        glBindBufferARB(GL_ARRAY_BUFFER, Vertices);
        glBufferDataARB(GL_ARRAY_BUFFER, Square.Length * sizeof(float), Square, GL_DYNAMIC_DRAW);
        glBindBufferARB(GL_ELEMENT_ARRAY_BUFFER, Indices);
        glBufferDataARB<ushort>(GL_ELEMENT_ARRAY_BUFFER, 10, [500, 0, 1, 2, 3], GL_STATIC_DRAW);
        glVertexPointer(2, GL_FLOAT, 0, (void*)sizeof(float));
        glEnableClientState(GL_VERTEX_ARRAY);
    }

    [TestCaseSource(nameof(Draws))]
    public void An_array_keeps_the_buffer_that_was_bound_when_it_was_set(Action draw)
    {
        glBindBufferARB(GL_ARRAY_BUFFER, 0);
        glColorPointer(3, GL_UNSIGNED_BYTE, 0, Pin<byte>(0, 255, 0, 0, 255, 0, 0, 255, 0, 0, 255, 0));
        glEnableClientState(GL_COLOR_ARRAY);
        draw();
        AssertAllPixels(Rgba.Green);
    }

    [TestCaseSource(nameof(Draws))]
    public void A_list_keeps_the_vertices_and_not_the_buffer(Action draw)
    {
        glNewList(1, GL_COMPILE);
        draw();
        glDeleteBuffersARB(2, [Vertices, Indices]);
        glEndList();
        Assert.That(glIsBufferARB(Vertices), Is.EqualTo(GL_FALSE));
        glCallList(1);
        AssertAllPixels(Rgba.White);
    }

    [TestCaseSource(nameof(Draws))]
    public void Nothing_is_drawn_from_a_mapped_buffer(Action draw)
    {
        glMapBufferARB(GL_ARRAY_BUFFER, GL_READ_ONLY);
        AssertError(GL_INVALID_OPERATION, draw);
        AssertAllPixels(Rgba.Transparent);
    }

    [Test]
    public void A_draw_has_the_data_of_the_moment()
    {
        glDrawArrays(GL_QUADS, 0, 4);
        glBufferDataARB<float>(GL_ARRAY_BUFFER, 36, [0, -1, -1, 0, -1, 0, 0, -1, 0], GL_STREAM_DRAW);
        glColor3f(1, 0, 0);
        glDrawArrays(GL_QUADS, 0, 4);
        AssertRectangle(0, 0, 16, 16, Rgba.Red);
        AssertRectangle(16, 0, 16, 32, Rgba.White);
    }

    [Test]
    public void Nothing_outside_a_buffer_is_read()
    {
        glDrawArrays(GL_QUADS, int.MaxValue - 4, 4);
        glDrawElements(GL_QUADS, 4, GL_UNSIGNED_SHORT, null);
        AssertError(GL_INVALID_OPERATION, () => glDrawElements(GL_QUADS, 4, GL_UNSIGNED_SHORT, (void*)4));
        glDeleteBuffersARB(1, [Vertices]);
        glDrawArrays(GL_QUADS, 0, 4);
        AssertAllPixels(Rgba.Transparent);
    }

    [Test]
    public void Data_can_be_written_and_read_in_parts_and_through_a_mapping()
    {
        glBufferSubDataARB<float>(GL_ARRAY_BUFFER, 4, 4, [5]);
        var mapped = (float*)glMapBufferARB(GL_ARRAY_BUFFER, GL_WRITE_ONLY);
        mapped[2] = 6;
        void* reported;
        glGetBufferPointervARB(GL_ARRAY_BUFFER, GL_BUFFER_MAP_POINTER, &reported);
        Assert.That((nint)reported, Is.EqualTo((nint)mapped));
        Assert.That(Parameters(), Is.EqualTo(new[] { 36, GL_DYNAMIC_DRAW, GL_WRITE_ONLY, GL_TRUE }));

        Assert.That(glUnmapBufferARB(GL_ARRAY_BUFFER), Is.EqualTo(GL_TRUE));
        Assert.That(Query<float>(3, values => glGetBufferSubDataARB(GL_ARRAY_BUFFER, 4, 12, values)), Is.EqualTo(new float[] { 5, 6, 1 }));
    }

    [Test]
    public void A_name_becomes_an_empty_buffer_when_it_is_bound()
    {
        var names = Query<uint>(2, values => glGenBuffersARB(2, values));
        Assert.That(names.Concat([0u, Vertices, Indices]), Is.Unique);
        Assert.That(glIsBufferARB(names[0]), Is.EqualTo(GL_FALSE));
        glBindBufferARB(GL_ARRAY_BUFFER, names[0]);
        Assert.That(glIsBufferARB(names[0]), Is.EqualTo(GL_TRUE));
        Assert.That(Parameters(), Is.EqualTo(new[] { 0, GL_STATIC_DRAW, GL_READ_WRITE, GL_FALSE }));
    }

    [Test]
    public void Bindings_are_vertex_array_state_and_end_with_their_buffer()
    {
        int[] bindings = [GL_ARRAY_BUFFER_BINDING, GL_ELEMENT_ARRAY_BUFFER_BINDING, GL_VERTEX_ARRAY_BUFFER_BINDING, GL_NORMAL_ARRAY_BUFFER_BINDING];
        glPushClientAttrib(GL_CLIENT_VERTEX_ARRAY_BIT);
        glBindBufferARB(GL_ARRAY_BUFFER, 7);
        glInterleavedArrays(GL_N3F_V3F, 0, null);
        Assert.That(bindings.Select(GetInteger), Is.EqualTo(new[] { 7, 2, 7, 7 }));
        glPopClientAttrib();
        glDrawArrays(GL_QUADS, 0, 4);
        void* offset;
        glGetPointerv(GL_VERTEX_ARRAY_POINTER, &offset);
        Assert.That((int)offset, Is.EqualTo(sizeof(float)));
        Assert.That(bindings.Select(GetInteger), Is.EqualTo(new[] { 1, 2, 1, 0 }));

        glDeleteBuffersARB(2, [Vertices, Indices]);
        Assert.That(bindings.Select(GetInteger), Is.All.Zero);
    }

    [Test]
    public void Contexts_that_share_lists_share_buffers()
    {
        using var other = new Canvas(share: Canvas);
        glBindBufferARB(GL_ARRAY_BUFFER, Vertices);
        Assert.That(Parameters()[0], Is.EqualTo(36));
    }

    [Test]
    public void Bad_arguments_change_nothing()
    {
        AssertError(GL_INVALID_ENUM, () => glBindBufferARB(GL_TEXTURE_2D, 3));
        AssertError(GL_INVALID_VALUE, () => glGenBuffersARB(-1, null));
        AssertError(GL_INVALID_VALUE, () => glBufferDataARB(GL_ARRAY_BUFFER, -1, null, GL_STATIC_DRAW));
        AssertError(GL_INVALID_ENUM, () => glBufferDataARB(GL_ARRAY_BUFFER, 1, null, GL_STATIC_DRAW - 1));
        AssertError(GL_OUT_OF_MEMORY, () => glBufferDataARB(GL_ARRAY_BUFFER, nint.MaxValue, null, GL_STATIC_DRAW));
        AssertError(GL_INVALID_VALUE, () => glBufferSubDataARB(GL_ARRAY_BUFFER, 33, 4, Square));
        AssertError(GL_INVALID_VALUE, () => glBufferSubDataARB(GL_ARRAY_BUFFER, -1, 4, Square));
        AssertError(GL_INVALID_ENUM, () => glMapBufferARB(GL_ARRAY_BUFFER, GL_STATIC_DRAW));
        AssertError(GL_INVALID_OPERATION, () => glUnmapBufferARB(GL_ARRAY_BUFFER));
        Assert.That(Parameters(), Is.EqualTo(new[] { 36, GL_DYNAMIC_DRAW, GL_READ_WRITE, GL_FALSE }));

        glBindBufferARB(GL_ARRAY_BUFFER, 0);
        AssertError(GL_INVALID_OPERATION, () => glBufferDataARB(GL_ARRAY_BUFFER, 1, null, GL_STATIC_DRAW));
    }

    private static int[] Parameters() => [.. new[] { GL_BUFFER_SIZE, GL_BUFFER_USAGE, GL_BUFFER_ACCESS, GL_BUFFER_MAPPED }
        .Select(name => Query<int>(1, values => glGetBufferParameterivARB(GL_ARRAY_BUFFER, name, values))[0])];
}
