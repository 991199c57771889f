using System.Numerics;
using OpenGL32.NativeTests.Feedback;

namespace OpenGL32.NativeTests.Geometry;

/// <summary>GL 1.1, 2.8 defines arrays by the immediate calls that they stand for.</summary>
public sealed unsafe class VertexArrayTests : FeedbackTest
{
    private const int Count = 11;

    private static IEnumerable<TestCaseData> Layouts =>
        from array in new[]
        {
            (Name: "Vertex", Sizes: "234", Types: "s i f d"), (Name: "TexCoord", Sizes: "1234", Types: "s i f d"),
            (Name: "Color", Sizes: "34", Types: "b ub s us i ui f d"), (Name: "Normal", Sizes: "3", Types: "b s i f d"),
            (Name: "Index", Sizes: "1", Types: "ub s i f d"),
        }
        from size in array.Sizes
        from type in array.Types.Split(' ')
        select new TestCaseData(array.Name, size - '0', ComponentType.Of(type));

    [TestCaseSource(nameof(Layouts))]
    public void An_array_equals_the_immediate_calls(string attribute, int size, ComponentType type)
    {
        if (attribute == "Index") Reopen(newFormat: SurfaceFormat.ColorIndex);
        UseWindowCoordinates();
        if (attribute == "Normal") Array.ForEach([GL_LIGHTING, GL_LIGHT0], glEnable);
        glLightfv(GL_LIGHT0, GL_POSITION, [3, 1, 2, 0]);

        double[][] elements = [.. Enumerable.Range(0, Count).Select(index => Element(attribute, type, index)[..size])];
        var expected = FeedPoints(() => Array.ForEach(elements, element =>
        {
            Call($"gl{attribute}{(attribute == "Index" ? "" : size)}{type}v", element);
            if (attribute != "Vertex") glVertex2f(1, 1);
        }));
        Assert.That(expected.Distinct().ToList(), Has.Count.EqualTo(Count));

        UsePositions([.. Enumerable.Repeat(1f, 2 * Count)]);
        glEnableClientState(Constant($"GL_{attribute.Replace("TexCoord", "TEXTURE_COORD", StringComparison.Ordinal).ToUpperInvariant()}_ARRAY"));
        foreach (var stride in new[] { 0, size * type.Bytes + 1, 40 })
        {
            object[] sizeArgument = attribute is "Normal" or "Index" ? [] : [size];
            Call($"gl{attribute}Pointer", [.. sizeArgument, type.Name, stride, (nint)Pin(type.Pack(elements, stride))]);
            foreach (var (way, draw) in WaysToDraw()) Assert.That(FeedVertices(draw), Is.EqualTo(expected), $"{way}, stride {stride}");
        }
    }

    [Test]
    public void An_interleaved_format_lays_its_arrays_out_as_its_name_says([Range(GL_V2F, GL_T4F_C4F_N3F_V4F)] int format, [Values(0, 64)] int stride)
    {
        var parts = NameOf(format).Split('_')[1..];
        int BytesOf(string part) => (part[1] - '0') * (part.EndsWith('F') ? sizeof(float) : 1);
        Array.ForEach(State.StateCatalog.Run(GL_VERTEX_ARRAY, GL_EDGE_FLAG_ARRAY), glEnableClientState);
        var start = (nint)Pin(new byte[64]);
        glInterleavedArrays(format, stride, (void*)start);

        Assert.That(new[] { glIsEnabled(GL_INDEX_ARRAY), glIsEnabled(GL_EDGE_FLAG_ARRAY) }, Is.All.Zero);
        foreach (var array in new[] { "TEXTURE_COORD", "COLOR", "NORMAL", "VERTEX" })
        {
            var place = Array.FindIndex(parts, part => part[0] == array[0]);
            Assert.That(glIsEnabled(Constant($"GL_{array}_ARRAY")) != 0, Is.EqualTo(place >= 0), array);
            if (place < 0) continue;

            int Get(string property) => GetInteger(Constant($"GL_{array}_ARRAY_{property}"));
            var pointer = Query<nint>(1, values => Call("glGetPointerv", Constant($"GL_{array}_ARRAY_POINTER"), values))[0];
            Assert.That((int)(pointer - start), Is.EqualTo(parts[..place].Sum(BytesOf)), array);
            Assert.That(Get("STRIDE"), Is.EqualTo(stride == 0 ? parts.Sum(BytesOf) : stride), array);
            Assert.That(Get("TYPE"), Is.EqualTo(parts[place].EndsWith('F') ? GL_FLOAT : GL_UNSIGNED_BYTE), array);
            if (array != "NORMAL") Assert.That(Get("SIZE"), Is.EqualTo(parts[place][1] - '0'), array);
        }
    }

    [Test]
    public void Elements_come_in_the_order_of_their_indexes([Values("ub", "us", "ui")] string suffix)
    {
        var type = ComponentType.Of(suffix);
        var last = type.Bytes == 1 ? 255 : type.Bytes == 2 ? 65535 : 70000;
        double[] indexes = [last, 0, 3, 3, 129, 1];
        UsePositions([.. Enumerable.Range(0, last + 1).SelectMany(index => new float[] { index % 31, 1 })]);

        var vertices = FeedVertices(() => glDrawElements(GL_POINTS, indexes.Length, type.Name, type.Pack([indexes], 0)));
        Assert.That(vertices.Select(vertex => vertex.Window.X), Is.EqualTo(indexes.Select(index => index % 31)));
    }

    [Test]
    public void Drawing_starts_at_the_first_element_and_needs_positions()
    {
        UsePositions(1, 1, 2, 2, 3, 3);
        Assert.That(FeedVertices(() => glDrawArrays(GL_POINTS, 2, 1)).Single().Window.X, Is.EqualTo(3));
        glDisableClientState(GL_VERTEX_ARRAY);
        Assert.That(Feed(() => glDrawArrays(GL_POINTS, 0, 3)), Is.Empty);
    }

    [Test]
    public void An_element_without_a_position_sets_the_current_values()
    {
        glClientActiveTextureARB(GL_TEXTURE3);
        glTexCoordPointer(2, GL_FLOAT, 0, Pin<float>(0, 0, 5, 6));
        glColorPointer(3, GL_FLOAT, 0, Pin<float>(0, 0, 0, 0, 1, 0));
        glEnableClientState(GL_TEXTURE_COORD_ARRAY);
        glEnableClientState(GL_COLOR_ARRAY);
        glArrayElement(1);

        glActiveTextureARB(GL_TEXTURE3);
        Assert.That(GetVector(GL_CURRENT_TEXTURE_COORDS), Is.EqualTo(new Vector4(5, 6, 0, 1)));
        Assert.That(GetVector(GL_CURRENT_COLOR), Is.EqualTo(new Vector4(0, 1, 0, 1)));
    }

    [Test]
    public void An_edge_flag_array_hides_edges()
    {
        UsePositions(1, 1, 9, 1, 9, 9, 1, 9);
        glEdgeFlagPointer(2, Pin<byte>(1, 0, 0, 1, 7, 0, 0));
        glEnableClientState(GL_EDGE_FLAG_ARRAY);
        glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
        Assert.That(Feed(() => glDrawArrays(GL_QUADS, 0, 4)).Select(line => line.Vertices[0].Window.X), Is.EquivalentTo(new[] { 1, 9 }));
    }

    [Test]
    public void The_arrays_may_change_as_soon_as_drawing_returns()
    {
        float[] positions = [0, 0, 32, 0, 32, 32, 0, 32];
        UsePositions(positions);
        glDrawArrays(GL_QUADS, 0, 4);
        Array.Clear(positions);
        AssertAllPixels(Rgba.White);
    }

    [Test]
    public void Locked_vertices_follow_the_state_and_each_new_lock()
    {
        float[] positions = [1, 1, 2, 2, 3, 3];
        FedVertex Second() => FeedVertices(() => glDrawElements(GL_POINTS, 1, GL_UNSIGNED_INT, [1u])).Single();
        UsePositions(positions);
        glLockArraysEXT(1, 2);
        Assert.That(Second().Window.X, Is.EqualTo(2));

        glTranslatef(10, 0, 0);
        Assert.That(Second().Window.X, Is.EqualTo(12));
        glViewport(1, 0, 32, 32);
        glColor3f(0, 1, 0);
        Assert.That((Second().Window.X, Second().Color.X), Is.EqualTo((13f, 0f)));

        glUnlockArraysEXT();
        positions[2] = 5;
        glLockArraysEXT(1, 2);
        Assert.That(Second().Window.X, Is.EqualTo(16));
        UsePositions(0, 0, 7, 7, 0, 0);
        Assert.That(Second().Window.X, Is.EqualTo(18));
    }

    [Test]
    public void Locked_passes_take_new_colours_through_the_same_pointer()
    {
        // Quake 3 refills its colour array between the passes over one lock.
        var colors = new Rgba[4];
        UsePositions(0, 0, 32, 0, 32, 32, 0, 32);
        glLockArraysEXT(0, 4);
        glColorPointer(4, GL_UNSIGNED_BYTE, 0, Pin(colors));
        glEnableClientState(GL_COLOR_ARRAY);
        foreach (var color in new[] { Rgba.Red, Rgba.Blue })
        {
            Array.Fill(colors, color);
            glDrawElements(GL_TRIANGLES, 6, GL_UNSIGNED_INT, [0u, 1u, 2u, 0u, 2u, 3u]);
            AssertAllPixels(color);
        }
    }

    private static void UsePositions(params float[] pairs)
    {
        glVertexPointer(2, GL_FLOAT, 0, Pin(pairs));
        glEnableClientState(GL_VERTEX_ARRAY);
    }

    private static double[] Element(string attribute, ComponentType type, int index) => attribute is "Color" or "Normal"
        ? [.. new[] { 0.05 * index, 0.9 - 0.03 * index, 0.7, 0.4 }.Select(type.Near)]
        : [index + 2, 20 - index, 1, 2];

    private static (string, Action)[] WaysToDraw()
    {
        ushort[] indexes = [.. Enumerable.Range(0, Count).Select(index => (ushort)index)];
        Action Singly(Action<int> element) => () =>
        {
            glBegin(GL_POINTS);
            Array.ForEach(indexes, index => element(index));
            glEnd();
        };
        Action byElements = () => glDrawElements(GL_POINTS, Count, GL_UNSIGNED_SHORT, indexes);
        Action Listed(Action draw) => (() => glNewList(1, GL_COMPILE)) + draw + glEndList + (() => glCallList(1));

        return
        [
            ("glDrawArrays", () => glDrawArrays(GL_POINTS, 0, Count)),
            ("glDrawArraysEXT", () => glDrawArraysEXT(GL_POINTS, 0, Count)),
            ("glDrawElements", byElements),
            ("glDrawRangeElementsEXT", () => glDrawRangeElementsEXT(GL_POINTS, 0, Count - 1, Count, GL_UNSIGNED_SHORT, indexes)),
            ("glArrayElement", Singly(glArrayElement)),
            ("glArrayElementEXT", Singly(glArrayElementEXT)),
            ("locked", (() => glLockArraysEXT(0, Count)) + byElements + glUnlockArraysEXT),
            ("glDrawArrays in a list", Listed(() => glDrawArrays(GL_POINTS, 0, Count))),
            ("glDrawElements in a list", Listed(byElements)),
            ("glArrayElement in a list", Listed(Singly(glArrayElement))),
        ];
    }
}
