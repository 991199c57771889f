using System.Numerics;
using OpenGL32.NativeTests.Feedback;

namespace OpenGL32.NativeTests.Evaluators;

public sealed class EvaluatorTests : FeedbackTest
{
    // The square from (0, 0) to (16, 8): x follows u, and y follows v.
    private static readonly float[] Square = [0, 0, 0, 0, 8, 0, 16, 0, 0, 16, 8, 0];

    [TestCase("COLOR_4", 1, 1, 1, 1)]
    [TestCase("INDEX", 1)]
    [TestCase("NORMAL", 0, 0, 1)]
    [TestCase("TEXTURE_COORD_1", 0)]
    [TestCase("TEXTURE_COORD_2", 0, 0)]
    [TestCase("TEXTURE_COORD_3", 0, 0, 0)]
    [TestCase("TEXTURE_COORD_4", 0, 0, 0, 1)]
    [TestCase("VERTEX_3", 0, 0, 0)]
    [TestCase("VERTEX_4", 0, 0, 0, 1)]
    public void A_map_starts_as_a_constant(string kind, params int[] point)
    {
        foreach (var dimensions in new[] { 1, 2 })
        {
            var target = Constant($"GL_MAP{dimensions}_{kind}");
            Assert.That(GetMap(target, GL_COEFF, point.Length), Is.EqualTo(point));
            Assert.That(GetMap(target, GL_ORDER, 2), Is.EqualTo(new[] { 1, dimensions - 1 }));
            Assert.That(GetMap(target, GL_DOMAIN, 4), Is.EqualTo(new[] { 0, 1, 0, dimensions - 1 }));
        }
    }

    [Test]
    public void Copies_strided_points_at_once([Values] bool inList)
    {
        double[] points = [1, 2, -1, 3, 4, -1, 5, 6.75, -1, 7, 8, -1, 9, 10, -1, 11, 12];
        if (inList) glNewList(1, GL_COMPILE);
        glMap2d(GL_MAP2_TEXTURE_COORD_2, 2, 3, 3, 2, 5, 4, 6, 3, points);
        glMap1d(GL_MAP1_INDEX, -1, 1, 6, 3, points);
        Array.Clear(points);
        if (inList) glEndList();
        glCallList(1);

        Assert.That(GetMap(GL_MAP2_TEXTURE_COORD_2, GL_COEFF, 12), Is.EqualTo(new[] { 1, 2, 5, 6.75, 9, 10, 3, 4, 7, 8, 11, 12 }));
        Assert.That(Query<int>(4, values => glGetMapiv(GL_MAP2_TEXTURE_COORD_2, GL_COEFF, values)), Is.EqualTo(new[] { 1, 2, 5, 7 }));
        Assert.That(Query<float>(4, values => glGetMapfv(GL_MAP2_TEXTURE_COORD_2, GL_DOMAIN, values)), Is.EqualTo(new[] { 2, 3, 5, 4 }));
        Assert.That(GetMap(GL_MAP2_TEXTURE_COORD_2, GL_ORDER, 2), Is.EqualTo(new[] { 2, 3 }));
        Assert.That(GetMap(GL_MAP1_INDEX, GL_COEFF, 3), Is.EqualTo(new[] { 1, 5, 9 }));
    }

    [Test]
    public void A_curve_is_the_Bernstein_sum_of_its_points([Values(1, 2, 4, 30)] int order, [Values("f", "d", "fv", "dv")] string form)
    {
        var points = RandomPoints(order);
        glMap1f(GL_MAP1_VERTEX_3, 2, 6, 4, order, [.. points.SelectMany(Components)]);
        glEnable(GL_MAP1_VERTEX_3);

        var vertex = FeedPoints(() => Call("glEvalCoord1" + form, form.Length == 1 ? 3.25 : new[] { 3.25 })).Single();
        AssertNear(vertex.Window, Bernstein(points, 1.25 / 4));
    }

    [Test]
    public void A_patch_is_the_Bernstein_sum_of_its_points([Values(1, 3, 8)] int uOrder, [Values("f", "d", "fv", "dv")] string form)
    {
        const int vOrder = 4;
        var points = RandomPoints(uOrder * vOrder);
        glMap2f(GL_MAP2_VERTEX_4, 1, 0, 4 * vOrder, uOrder, 0, 2, 4, vOrder, [.. points.SelectMany(Components)]);
        glEnable(GL_MAP2_VERTEX_4);

        var vertex = FeedPoints(() => Call("glEvalCoord2" + form, form.Length == 1 ? [0.25, 0.75] : [new[] { 0.25, 0.75 }])).Single();
        AssertNear(vertex.Window, Bernstein([.. points.Chunk(vOrder).Select(row => Bernstein(row, 0.375))], 0.75));
    }

    [Test]
    public void Takes_the_widest_maps_and_leaves_the_current_values_alone()
    {
        glMap1f(GL_MAP1_VERTEX_3, 0, 1, 3, 1, [9, 9, 0]);
        glMap1f(GL_MAP1_VERTEX_4, 0, 1, 4, 1, [4, 8, 1, 2]);
        glMap1f(GL_MAP1_TEXTURE_COORD_1, 0, 1, 1, 1, [9]);
        glMap1f(GL_MAP1_TEXTURE_COORD_2, 0, 1, 2, 2, [0, 2, 4, 6]);
        glMap1f(GL_MAP1_COLOR_4, 0, 1, 4, 2, [0, 0, 1, 1, 1, 0, 0, 1]);
        Array.ForEach([GL_MAP1_VERTEX_3, GL_MAP1_VERTEX_4, GL_MAP1_TEXTURE_COORD_1, GL_MAP1_TEXTURE_COORD_2, GL_MAP1_COLOR_4], glEnable);
        glTexCoord4f(7, 7, 7, 7);

        var vertices = FeedPoints(() =>
        {
            glEvalCoord1f(0.25f);
            glVertex2f(1, 1);
        });
        Assert.That(vertices[0], Is.EqualTo(new FedVertex(new(2, 4, 0.5f, 2), new(0.25f, 0, 0.75f, 1), new(1, 3, 0, 1))));
        Assert.That(vertices[1], Is.EqualTo(new FedVertex(new(1, 1, 0, 1), Vector4.One, new(7))));
    }

    [Test]
    public void Makes_no_vertex_without_a_vertex_map()
    {
        glEnable(GL_MAP2_COLOR_4);
        glEnable(GL_MAP1_VERTEX_3);
        Assert.That(FeedPoints(() => glEvalCoord2f(0, 0)), Is.Empty);
        Assert.That(Feed(() => glEvalMesh2(GL_FILL, 0, 1, 0, 1)), Is.Empty);
    }

    [TestCase(false, 0.5f)]
    [TestCase(true, 0.8f)]
    public void Lights_with_the_automatic_normal_before_the_mapped_one(bool isAutomatic, float normalZ)
    {
        // The plane z = 0.75 x, with weights that differ from corner to corner.
        glMap2f(GL_MAP2_VERTEX_4, 0, 1, 8, 2, 0, 1, 4, 2, [0, 0, 0, 1, 0, 2, 0, 2, 3, 0, 2.25f, 3, 1, 1, 0.75f, 1]);
        glMap2f(GL_MAP2_NORMAL, 0, 1, 3, 1, 0, 1, 3, 1, [0, 0, 0.5f]);
        glLightModelfv(GL_LIGHT_MODEL_AMBIENT, [0, 0, 0, 0]);
        Array.ForEach([GL_MAP2_VERTEX_4, GL_MAP2_NORMAL, GL_LIGHTING, GL_LIGHT0], glEnable);
        if (isAutomatic) glEnable(GL_AUTO_NORMAL);

        Assert.That(FeedPoints(() => glEvalCoord2f(0.3f, 0.6f)).Single().Color.X, Is.EqualTo(0.8f * normalZ).Within(1e-4));
        Assert.That(GetFloats(GL_CURRENT_NORMAL, 3), Is.EqualTo(new[] { 0, 0, 1 }));
    }

    [Test]
    public void Steps_along_a_curve_and_ends_exactly()
    {
        glMap1f(GL_MAP1_VERTEX_3, 0, 0.7f, 6, 2, Square);
        glEnable(GL_MAP1_VERTEX_3);
        glMapGrid1f(49, 0, 0.7f);

        Assert.That(FeedPoints(() => glEvalPoint1(49)).Single().Window.X, Is.EqualTo(16));
        Assert.That(FeedVertices(() => glEvalMesh1(GL_POINT, 2, 4)).Select(X), Is.EqualTo(new[] { 32 / 49.0, 48 / 49.0, 64 / 49.0 }).Within(1e-4));
        Assert.That(Feed(() => glEvalMesh1(GL_LINE, 0, 49)), Has.Count.EqualTo(49));
        Assert.That(Feed(() => glEvalMesh1(GL_LINE, 3, 2)), Is.Empty);
    }

    [Test]
    public void Meshes_a_patch_with_points_lines_and_strips()
    {
        glMap2f(GL_MAP2_VERTEX_3, 0, 1, 6, 2, 0, 1, 3, 2, Square);
        glEnable(GL_MAP2_VERTEX_3);
        glMapGrid2f(4, 0, 1, 2, 0, 1);

        AssertNear(FeedPoints(() => glEvalPoint2(3, 1)).Single().Window, new(12, 4, 0, 1));
        Assert.That(FeedVertices(() => glEvalMesh2(GL_POINT, 1, 2, 0, 1)).Select(X), Is.EqualTo(new[] { 4, 8, 4, 8 }));
        Assert.That(Feed(() => glEvalMesh2(GL_LINE, 0, 4, 0, 2)), Has.Count.EqualTo(4 * 3 + 2 * 5));
        // The strips of GL 1.1, 5.1 run clockwise in the domain.
        Assert.That(Area(Feed(() => glEvalMesh2(GL_FILL, 0, 4, 0, 2))), Is.EqualTo(-16 * 8));
        glEvalMesh2(GL_FILL, 0, 4, 0, 2);
        Assert.That(ReadPicture().Covered(), Has.Count.EqualTo(16 * 8));
    }

    [Test]
    public void Ends_a_mesh_at_the_largest_integer()
    {
        glEnable(GL_MAP1_VERTEX_3);
        glEnable(GL_MAP2_VERTEX_3);
        Assert.That(Feed(() => glEvalMesh1(GL_POINT, int.MaxValue - 1, int.MaxValue)), Has.Count.EqualTo(2));
        Assert.That(Feed(() => glEvalMesh2(GL_POINT, int.MaxValue, int.MaxValue, int.MaxValue - 2, int.MaxValue)), Has.Count.EqualTo(3));
    }

    [Test]
    public void Refuses_a_map_while_another_texture_unit_is_active()
    {
        glActiveTextureARB(GL_TEXTURE1);
        AssertError(GL_INVALID_OPERATION, () => glMap1f(GL_MAP1_TEXTURE_COORD_1, 0, 1, 1, 2, [1, 2]));
        Assert.That(GetMap(GL_MAP1_TEXTURE_COORD_1, GL_ORDER, 1), Is.EqualTo(new[] { 1 }));
    }

    private static float X(FedVertex vertex) => vertex.Window.X;

    private static double[] GetMap(int target, int query, int count) => Query<double>(count, values => glGetMapdv(target, query, values));

    private static Vector4[] RandomPoints(int count)
    {
        var random = new Random(count);
        return [.. Enumerable.Range(0, count).Select(_ => new Vector4(random.Next(32), random.Next(32), random.NextSingle(), 1))];
    }

    private static Vector4 Bernstein(Vector4[] points, double t)
    {
        var (sum, degree, binomial) = (Vector4.Zero, points.Length - 1, 1.0);
        for (var index = 0; index <= degree; index++)
        {
            sum += points[index] * (float)(binomial * Math.Pow(t, index) * Math.Pow(1 - t, degree - index));
            binomial = binomial * (degree - index) / (index + 1);
        }

        return sum;
    }
}
