using System.Numerics;

namespace OpenGL32.NativeTests.Geometry;

/// <summary>Vertices travel in batches and jobs. Where those end, and which way the vertices were given, must not show.</summary>
public sealed unsafe class BatchingTests() : GlTest(Size, Size)
{
    private const int Size = 96, ManyVertices = 7000;

    private static readonly int[] Modes = [.. Enumerable.Range(GL_POINTS, GL_POLYGON + 1)];

    public enum Way
    {
        Arrays,
        Elements,
        Buffers,
        BuffersWithOwnIndexes,
        List,
    }

    [SetUp]
    public void Prepare() => UseWindowCoordinates();

    [Test]
    public void A_primitive_is_the_same_wherever_a_batch_ends([ValueSource(nameof(Modes))] int mode, [Values(GL_FILL, GL_LINE)] int polygonMode)
    {
        glPolygonMode(GL_FRONT_AND_BACK, polygonMode);
        glEnable(GL_CULL_FACE);
        CountOverdraw();
        var corners = Ring(9, turns: 1);
        Picture DrawAfter(int unseen)
        {
            glClear(GL_COLOR_BUFFER_BIT);
            Draw(GL_POINTS, [.. Enumerable.Repeat(-5f, 2 * unseen)]);
            Send(mode, corners);
            return ReadPicture();
        }

        var expected = DrawAfter(0);
        Assert.That(expected.Covered(), Is.Not.Empty);
        foreach (var unseen in Enumerable.Range(244, 14)) AssertSamePicture(DrawAfter(unseen), expected);
    }

    [Test]
    public void A_long_draw_is_the_same_however_it_is_given([ValueSource(nameof(Modes))] int mode, [Values] Way way)
    {
        var corners = Ring(ManyVertices, turns: mode == GL_POLYGON ? 1 : 301);
        Picture Render(string settings, Action draw) => Canvas.Render(GlLibrary.Default.With(settings), Size, Size, () =>
        {
            UseWindowCoordinates();
            CountOverdraw();
            glPolygonMode(GL_BACK, GL_LINE);
            draw();
            AssertNoError();
        });

        var expected = Render("threads=1", () => Send(mode, corners));
        Assert.That(expected.Covered(), Is.Not.Empty);
        AssertSamePicture(Render("threads=16", () => Give(way, mode, corners)), expected);
    }

    [Test]
    public void A_stipple_runs_on_through_a_strip_of_many_jobs()
    {
        Reopen(4096, 4, library: GlLibrary.Default.With("threads=16"));
        UseWindowCoordinates();
        glEnable(GL_LINE_STIPPLE);
        glLineStipple(3, 0x00FF);
        Send(GL_LINE_STRIP, [.. Enumerable.Range(0, 4096).Select(x => new Vector2(x + 0.5f, 1.5f))]);
        Assert.That(ReadPicture().Covered(), Is.EqualTo(Enumerable.Range(0, 4095).Where(x => x % 48 < 24).Select(x => (x, 1))));
    }

    [Test]
    public void Each_vertex_keeps_the_material_that_it_was_given([Values(0, 1, 250)] int unchanged)
    {
        glEnable(GL_LIGHTING);
        glLightModelfv(GL_LIGHT_MODEL_AMBIENT, [0, 0, 0, 0]);
        glMaterialfv(GL_FRONT, GL_EMISSION, [0, 1, 0, 1]);
        glBegin(GL_POINTS);
        for (var index = 0; index < 600; index++)
        {
            if (index >= unchanged) glMaterialfv(GL_FRONT, GL_EMISSION, [index % 256 / 255f, 0, 1, 1]);
            glVertex2f(index % Size + 0.5f, index / Size + 0.5f);
        }

        glEnd();
        var expected = Enumerable.Range(0, 600).Select(index => index < unchanged ? Rgba.Green : new Rgba((byte)index, 0, 255));
        Assert.That(ReadPicture().Pixels[..600], Is.EqualTo(expected));
    }

    [Test]
    public void A_draw_keeps_what_its_memory_held_when_it_was_called([Values] Way way, [Values("replace", "write", "map", "delete")] string change)
    {
        Reopen(Size, Size, library: GlLibrary.Default.With("threads=16"));
        UseWindowCoordinates();
        Vector2[] points = [.. Enumerable.Range(0, Size * Size).Select(index => new Vector2(index % Size + 0.5f, index / Size + 0.5f))];
        var bytes = points.Length * sizeof(Vector2);
        Give(way, GL_POINTS, points);

        Array.Clear(points);
        glDeleteLists(1, 1);
        if (way is Way.Buffers or Way.BuffersWithOwnIndexes)
        {
            if (change == "replace") glBufferData(GL_ARRAY_BUFFER, bytes, points, GL_STREAM_DRAW);
            else if (change == "write") glBufferSubData(GL_ARRAY_BUFFER, 0, bytes, points);
            else if (change == "map") new Span<byte>(glMapBuffer(GL_ARRAY_BUFFER, GL_WRITE_ONLY), bytes).Clear();
            else glDeleteBuffers(2, [1u, 2u]);
        }

        AssertAllPixels(Rgba.White);
    }

    [Test]
    public void A_large_draw_keeps_the_current_values_that_it_had([Values] Way way)
    {
        glColor3f(1, 0, 0);
        Give(way, GL_POINTS, [.. Enumerable.Range(0, Size * Size).Select(index => new Vector2(index % Size + 0.5f, index / Size + 0.5f))]);
        glColor3f(0, 1, 0);
        AssertAllPixels(Rgba.Red);
    }

    [Test]
    public void A_list_is_skipped_only_if_all_of_it_is_outside_the_view([Range(0, 2)] int axis, [Values(-1, 1)] int side)
    {
        glMatrixMode(GL_PROJECTION);
        glLoadIdentity();
        glPointSize(3);
        glNewList(1, GL_COMPILE);
        glBegin(GL_POINTS);
        for (var step = 0; step < 20; step++)
        {
            var position = Vector3.Zero;
            position[axis] = side * (1 + step);
            glVertex3f(position.X, position.Y, position.Z);
        }

        glEnd();
        glEndList();

        glScalef(1.01f, 1.01f, 1.01f);
        glCallList(1);
        Assert.That(ReadPicture().Covered(), Is.Empty);
        glLoadIdentity();
        glCallList(1);
        Assert.That(ReadPicture().Covered(), Is.Not.Empty, "its first point lies on the view volume's side");
    }

    /// <summary>Makes a pixel show how often it was drawn, and where in a line's pattern.</summary>
    private static void CountOverdraw()
    {
        glEnable(GL_BLEND);
        glBlendFunc(GL_ONE, GL_ONE);
        glColor4ub(1, 1, 1, 1);
        glEnable(GL_LINE_STIPPLE);
        glLineStipple(2, 0x7BD7);
    }

    private static Vector2[] Ring(int count, int turns) => [.. Enumerable.Range(0, count).Select(index =>
    {
        var (sine, cosine) = MathF.SinCos(index * turns * MathF.Tau / count);
        return new Vector2(Size / 2f) + new Vector2(cosine, sine) * (turns == 1 ? 45 : 30 + index % 7 * 2);
    })];

    private static void Send(int mode, Vector2[] corners)
    {
        glBegin(mode);
        foreach (var corner in corners) glVertex2f(corner.X, corner.Y);
        glEnd();
    }

    private static void Give(Way way, int mode, Vector2[] corners)
    {
        var indexes = Enumerable.Range(0, corners.Length).Select(index => (ushort)index).ToArray();
        glEnableClientState(GL_VERTEX_ARRAY);
        if (way is Way.Buffers or Way.BuffersWithOwnIndexes)
        {
            glBindBuffer(GL_ARRAY_BUFFER, 1);
            glBufferData(GL_ARRAY_BUFFER, corners.Length * sizeof(Vector2), corners, GL_STATIC_DRAW);
            glVertexPointer(2, GL_FLOAT, 0, null);
        }
        else
        {
            glVertexPointer(2, GL_FLOAT, 0, Pin(corners));
        }

        switch (way)
        {
            case Way.Arrays:
                glDrawArrays(mode, 0, corners.Length);
                break;
            case Way.Buffers:
                glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, 2);
                glBufferData(GL_ELEMENT_ARRAY_BUFFER, indexes.Length * sizeof(ushort), indexes, GL_STATIC_DRAW);
                glDrawElements(mode, indexes.Length, GL_UNSIGNED_SHORT, null);
                break;
            case Way.List:
                glNewList(1, GL_COMPILE);
                Send(mode, corners);
                glEndList();
                glCallList(1);
                break;
            default:
                glDrawElements(mode, indexes.Length, GL_UNSIGNED_SHORT, Pin(indexes));
                Array.Clear(indexes);
                break;
        }
    }
}
