using System.Numerics;

namespace OpenGL32.NativeTests.Feedback;

/// <summary>A vertex of GL_4D_COLOR_TEXTURE. In colour-index mode the index is the colour's X.</summary>
public readonly record struct FedVertex(Vector4 Window, Vector4 Color, Vector4 Texture);

public sealed record FedPrimitive(int Token, FedVertex[] Vertices);

/// <summary>Starts in window coordinates, and observes the geometry stage through feedback, which no pixel grid blurs.</summary>
public abstract unsafe class FeedbackTest(SurfaceFormat? format = null) : GlTest(format: format)
{
    private const int Capacity = 1 << 13;

    [SetUp]
    public void StartInWindowCoordinates() => UseWindowCoordinates();

    protected static float[] FeedValues(int type, Action draw)
    {
        var buffer = new float[Capacity];
        fixed (float* start = buffer)
        {
            glFeedbackBuffer(buffer.Length, type, start);
            _ = glRenderMode(GL_FEEDBACK);
            draw();
            return buffer[..glRenderMode(GL_RENDER)];
        }
    }

    protected static List<FedPrimitive> Feed(Action draw)
    {
        var values = new Queue<float>(FeedValues(GL_4D_COLOR_TEXTURE, draw));
        var isIndexed = GetInteger(GL_INDEX_MODE) != 0;
        Vector4 Next() => new(values.Dequeue(), values.Dequeue(), values.Dequeue(), values.Dequeue());
        FedVertex NextVertex() => new(Next(), isIndexed ? new Vector4(values.Dequeue(), 0, 0, 0) : Next(), Next());

        List<FedPrimitive> primitives = [];
        while (values.TryDequeue(out var token))
        {
            var count = (int)token switch { GL_POLYGON_TOKEN => (int)values.Dequeue(), GL_LINE_TOKEN or GL_LINE_RESET_TOKEN => 2, _ => 1 };
            primitives.Add(new FedPrimitive((int)token, [.. Enumerable.Range(0, count).Select(_ => NextVertex())]));
        }

        return primitives;
    }

    protected static FedVertex[] FeedVertices(Action draw) => [.. Feed(draw).SelectMany(primitive => primitive.Vertices)];

    protected static FedVertex[] FeedPoints(Action vertices) => FeedVertices(() =>
    {
        glBegin(GL_POINTS);
        vertices();
        glEnd();
    });

    protected static FedVertex FeedPoint(float x = 1, float y = 1, float z = 0.5f) => FeedPoints(() => glVertex3f(x, y, z)).Single();

    protected static void AssertNear(Vector4 actual, Vector4 expected, double tolerance = 1e-4, string what = "") =>
        Assert.That(Components(actual), Is.EqualTo(Components(expected)).Within(tolerance), what);

    protected static float[] Components(Vector4 vector) => [vector.X, vector.Y, vector.Z, vector.W];

    protected static Vector4 GetVector(int name) => new(GetFloats(name, 4));

    /// <summary>The signed area of the polygons, however they were split.</summary>
    protected static double Area(IEnumerable<FedPrimitive> polygons) => polygons.Sum(polygon =>
        polygon.Vertices.Zip([.. polygon.Vertices[1..], polygon.Vertices[0]], (a, b) => a.Window.X * b.Window.Y - b.Window.X * a.Window.Y).Sum() / 2);
}
