using CsCheck;
using OpenGL32.NativeTests.Feedback;
using OpenGL32.NativeTests.Randomized;

namespace OpenGL32.NativeTests.Lists;

public sealed unsafe class DisplayListTests : FeedbackTest
{
    [Test]
    public void Reserves_runs_of_unused_names()
    {
        Define(2, () => { });
        var first = glGenLists(3);
        var second = glGenLists(2);
        uint[] names = [2, first, first + 1, first + 2, second, second + 1];

        Assert.That(names, Is.Unique.And.All.Positive);
        Assert.That(names.Select(name => glIsList(name)), Is.All.EqualTo(GL_TRUE));
        Assert.That(glGenLists(0), Is.Zero);
        Assert.That(glIsList(0), Is.EqualTo(GL_FALSE));
    }

    [Test]
    public void Deletes_a_range_however_large()
    {
        uint[] names = [1, 5, 1 << 30, uint.MaxValue];
        Array.ForEach(names, DefineMarker);
        glDeleteLists(2, int.MaxValue);
        glDeleteLists(uint.MaxValue, 9);
        Assert.That(names.Select(name => glIsList(name)), Is.EqualTo(new[] { 1, 0, 0, 0 }));
        Assert.That(Markers(() => glCallList(5)), Is.Empty);
    }

    [Test]
    public void Replaces_a_list_only_when_its_definition_ends()
    {
        DefineMarker(1);
        var whileCompiling = Markers(() =>
        {
            glNewList(1, GL_COMPILE_AND_EXECUTE);
            Assert.That(new[] { GetInteger(GL_LIST_INDEX), GetInteger(GL_LIST_MODE) }, Is.EqualTo(new[] { 1, GL_COMPILE_AND_EXECUTE }));
            AssertError(GL_INVALID_OPERATION, () => glNewList(2, GL_COMPILE));
            glCallList(1);
            glPassThrough(7);
            glEndList();
        });

        Assert.That(whileCompiling, Is.EqualTo(new[] { 1, 7 }));
        Assert.That(GetInteger(GL_LIST_INDEX), Is.Zero);
        Assert.That(Markers(() => glCallList(1)), Is.EqualTo(Enumerable.Repeat(7, GetInteger(GL_MAX_LIST_NESTING))));
    }

    [Test]
    public void Looks_a_called_list_up_when_it_runs()
    {
        DefineMarker(2);
        glNewList(1, GL_COMPILE_AND_EXECUTE);
        glCallList(2);
        glEndList();
        Define(2, () => glPassThrough(9));
        Assert.That(Markers(() => glCallList(1)), Is.EqualTo(new[] { 9 }));
    }

    [TestCase(GL_BYTE, new byte[] { 0xFE, 3 }, -2)]
    [TestCase(GL_UNSIGNED_BYTE, new byte[] { 0xFE, 3 }, 254)]
    [TestCase(GL_SHORT, new byte[] { 0xFE, 0xFF, 3, 0 }, -2)]
    [TestCase(GL_UNSIGNED_SHORT, new byte[] { 0xFE, 0xFF, 3, 0 }, 65534)]
    [TestCase(GL_INT, new byte[] { 0xFE, 0xFF, 0xFF, 0xFF, 3, 0, 0, 0 }, -2)]
    [TestCase(GL_UNSIGNED_INT, new byte[] { 0, 0, 1, 0, 3, 0, 0, 0 }, 65536)]
    [TestCase(GL_FLOAT, new byte[] { 0, 0, 0, 0xC0, 0, 0, 0x40, 0x40 }, -2)]
    [TestCase(GL_2_BYTES, new byte[] { 0x81, 2, 0, 3 }, 0x8102)]
    [TestCase(GL_3_BYTES, new byte[] { 1, 2, 3, 0, 0, 3 }, 0x010203)]
    [TestCase(GL_4_BYTES, new byte[] { 0, 2, 3, 4, 0, 0, 0, 3 }, 0x020304)]
    public void Calls_lists_by_offsets_of_every_type(int type, byte[] offsets, int firstOffset)
    {
        int[] expected = [100 + firstOffset, 103];
        Array.ForEach(expected, name => DefineMarker((uint)name));
        byte[] scratch = [.. offsets];
        Define(1, () => glCallLists(2, type, scratch));
        Array.Clear(scratch);
        glListBase(100);

        Assert.That(Markers(() => glCallLists(2, type, offsets)), Is.EqualTo(expected));
        Assert.That(Markers(() => glCallList(1)), Is.EqualTo(expected));
    }

    [Test]
    public void Copies_what_pointers_point_to()
    {
        float[] color = [0, 1, 0, 1], positions = [0, 0, 16, 0, 16, 32, 0, 32], matrix = [2, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1];
        byte[] indexes = [0, 1, 2, 3];
        glVertexPointer(2, GL_FLOAT, 0, Pin(positions));
        glEnableClientState(GL_VERTEX_ARRAY);
        Define(1, () =>
        {
            glMultMatrixf(matrix);
            glColor4fv(color);
            glDrawElements(GL_QUADS, 4, GL_UNSIGNED_BYTE, indexes);
        });
        Array.ForEach<Array>([color, positions, matrix, indexes], Array.Clear);
        glDisableClientState(GL_VERTEX_ARRAY);

        AssertAllPixels(Rgba.Transparent);
        glCallList(1);
        AssertAllPixels(Rgba.Green);
    }

    [Test]
    public void Refuses_compiled_array_drawing_between_begin_and_end([Values(0, 3, 30)] int count, [Values] bool isEnabled)
    {
        glVertexPointer(2, GL_FLOAT, 0, Pin(new float[60]));
        if (isEnabled) glEnableClientState(GL_VERTEX_ARRAY);
        Define(1, () => glDrawArrays(GL_POINTS, 0, count));
        Define(2, () => glDrawElements(GL_POINTS, count, GL_UNSIGNED_BYTE, new byte[30]));

        foreach (var list in new uint[] { 1, 2 })
        {
            var vertices = FeedPoints(() =>
            {
                glCallList(list);
                glVertex2f(1, 1);
            });
            AssertError(GL_INVALID_OPERATION);
            Assert.That(vertices, Has.Length.EqualTo(1));
            Assert.That(Feed(() => glCallList(list)), Has.Count.EqualTo(isEnabled ? count : 0));
        }
    }

    [Test]
    public void Switches_an_array_at_once_even_through_glEnable()
    {
        glVertexPointerEXT(2, GL_FLOAT, 0, 1, Pin<float>(1, 2));
        Define(1, () =>
        {
            glEnable(GL_VERTEX_ARRAY);
            glDrawArraysEXT(GL_POINTS, 0, 1);
            glDisable(GL_VERTEX_ARRAY);
        });
        glEnableClientState(GL_VERTEX_ARRAY);

        Assert.That(Feed(() => glCallList(1)), Has.Count.EqualTo(1));
        Assert.That(glIsEnabled(GL_VERTEX_ARRAY), Is.EqualTo(GL_TRUE));
    }

    [Test]
    public void Takes_the_attributes_that_it_lacks_from_the_caller()
    {
        Define(1, () => Draw(GL_QUADS, 0, 0, 32, 0, 32, 32, 0, 32));
        foreach (var color in new[] { Rgba.Red, Rgba.Blue })
        {
            glColor3ub(color.R, color.G, color.B);
            glCallList(1);
            AssertAllPixels(color);
        }
    }

    [Test]
    public void Leaves_its_last_attributes_current()
    {
        Define(1, () =>
        {
            glBegin(GL_POINTS);
            glNormal3f(1, 0, 0);
            glVertex2f(1, 1);
            glColor3f(0, 0, 1);
            glEnd();
        });
        glCallList(1);
        Assert.That(GetFloats(GL_CURRENT_NORMAL, 3).Concat(GetFloats(GL_CURRENT_COLOR, 3)), Is.EqualTo(new[] { 1, 0, 0, 0, 0, 1 }));
    }

    [Test]
    public void Spreads_one_primitive_over_several_lists()
    {
        Define(1, () =>
        {
            glBegin(GL_TRIANGLES);
            glVertex2f(0, 0);
        });
        Define(2, () => glVertex2f(8, 0));
        Define(3, () =>
        {
            glVertex2f(0, 8);
            glEnd();
        });
        Assert.That(Area(Feed(() => glCallLists(3, GL_INT, [1, 2, 3]))), Is.EqualTo(32));
    }

    [Test]
    public void Any_series_of_blocks_equals_its_immediate_calls()
    {
        var attribute = Gen.Select(Gen.Int[0, 3], Gen.Int[0, 2], (kind, value) => (Action)(kind switch
        {
            0 => () => glColor3f(value / 2f, 1, 0),
            1 => () => glNormal3f(0, 0.5f, value / 2f),
            2 => () => glTexCoord2i(value, 1),
            _ => () => glEdgeFlag((byte)value),
        }));
        var vertex = Gen.Select(Gen.Int[0, 3], Gen.Int[0, 3], (x, y) => (Action)(() => glVertex2i(x * 9, y * 9)));
        var block = Gen.Select(Gen.Int[GL_POINTS, GL_POLYGON], Gen.Frequency((6, vertex), (1, attribute)).Array[0, 14],
            (mode, inside) => (Action)Delegate.Combine([() => glBegin(mode), .. inside, (Action)glEnd])!);
        var other = Gen.OneOf<Action>(() => glTranslatef(0.25f, 0, 0), () => glEnable(GL_LIGHTING), () => glPolygonMode(GL_FRONT, GL_LINE));
        glEnable(GL_LIGHT0);
        glEnable(GL_COLOR_MATERIAL);

        Seeded.Check(Gen.Frequency((4, block), (4, attribute), (1, other)).Array[1, 14], 300, steps =>
        {
            var calls = (Action)Delegate.Combine(steps)!;
            Define(1, calls);
            Assert.That(Effects(() => glCallList(1)), Is.EqualTo(Effects(calls)));
        });

        static float[] Effects(Action calls)
        {
            glPushAttrib(GL_ALL_ATTRIB_BITS);
            glPushMatrix();
            float[] effects =
            [
                .. FeedValues(GL_3D_COLOR_TEXTURE, calls), .. GetFloats(GL_CURRENT_COLOR, 4), .. GetFloats(GL_CURRENT_NORMAL, 3),
                .. GetFloats(GL_CURRENT_TEXTURE_COORDS, 4), GetFloat(GL_EDGE_FLAG),
            ];
            glPopMatrix();
            glPopAttrib();
            return effects;
        }
    }

    [Test]
    public void Runs_the_commands_of_GL_1_1_section_5_4_at_once()
    {
        DefineMarker(2);
        glRectf(0, 0, 32, 32);
        Define(1, () =>
        {
            Assert.That(glIsList(glGenLists(1)), Is.EqualTo(GL_TRUE));
            glDeleteLists(2, 1);
            Assert.That(glIsList(2), Is.EqualTo(GL_FALSE));
            glPushClientAttrib(GL_CLIENT_ALL_ATTRIB_BITS);
            glSelectBuffer(1, Pin(0u));
            Assert.That(GetInteger(GL_CLIENT_ATTRIB_STACK_DEPTH) + GetInteger(GL_SELECTION_BUFFER_SIZE), Is.EqualTo(2));
            glFlush();
            glFinish();
            AssertAllPixels(Rgba.White);
        });

        glCallList(1);
        Assert.That(GetInteger(GL_CLIENT_ATTRIB_STACK_DEPTH), Is.EqualTo(1));
    }

    [Test]
    public void Runs_what_a_sharing_context_has_since_put_in_its_place()
    {
        void Define(float red)
        {
            glNewList(7, GL_COMPILE);
            glColor3f(red, 0, 0);
            glEndList();
        }

        Define(0.25f);
        glCallList(7);
        using (new Canvas(share: Canvas.Current)) Define(0.5f);
        glCallList(7);
        Assert.That(GetFloats(GL_CURRENT_COLOR, 4)[0], Is.EqualTo(0.5f));

        using (new Canvas(share: Canvas.Current)) glDeleteLists(7, 1);
        glColor3f(1, 1, 1);
        glCallList(7);
        Assert.That(GetFloats(GL_CURRENT_COLOR, 4)[0], Is.EqualTo(1));
    }

    [Test]
    public void Serves_a_sharing_context_after_its_own_is_gone()
    {
        using (new Canvas(share: Canvas)) DefineMarker(4);
        Assert.That(Markers(() => glCallList(4)), Is.EqualTo(new[] { 4 }));

        using var stranger = new Canvas();
        Assert.That(glIsList(4), Is.EqualTo(GL_FALSE));
    }

    private static void Define(uint name, Action commands)
    {
        glNewList(name, GL_COMPILE);
        commands();
        glEndList();
    }

    private static void DefineMarker(uint name) => Define(name, () => glPassThrough(name));

    private static float[] Markers(Action calls) => [.. FeedValues(GL_2D, calls).Chunk(2).Select(pair => pair[1])];
}
