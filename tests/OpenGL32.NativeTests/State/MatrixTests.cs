using System.Numerics;
using CsCheck;
using OpenGL32.NativeTests.Randomized;

namespace OpenGL32.NativeTests.State;

public sealed class MatrixTests : GlTest
{
    private static float[] ModelView => GetFloats(GL_MODELVIEW_MATRIX, 16);

    [Test]
    public void Multiplies_on_the_right()
    {
        glTranslatef(1, 2, 3);
        glScaled(2, 3, 4);
        glTranslated(1, 1, 1);
        glScalef(1, 1, -1);
        Assert.That(ModelView, Is.EqualTo(new float[] { 2, 0, 0, 0, 0, 3, 0, 0, 0, 0, -4, 0, 3, 5, 7, 1 }));
    }

    [Test]
    public void Loads_and_multiplies_in_column_major_order()
    {
        glLoadMatrixf([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16]);
        glMultMatrixd([0, 1, 0, 0, 1, 0, 0, 0, 0, 0, 2, 0, 1, 0, 0, 1]);
        glMultMatrixf([1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, -1]);
        Assert.That(ModelView, Is.EqualTo(new float[] { 5, 6, 7, 8, 1, 2, 3, 4, 18, 20, 22, 24, -14, -16, -18, -20 }));
    }

    [TestCase(90, 0, 1)]
    [TestCase(180, -1, 0)]
    [TestCase(-90, 0, -1)]
    [TestCase(360 * 1000 + 270, 0, -1)]
    public void Rotates_exactly_by_right_angles(int degrees, int cosine, int sine)
    {
        glRotatef(degrees, 0, 0, 5);
        Assert.That(ModelView, Is.EqualTo(new float[] { cosine, sine, 0, 0, -sine, cosine, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1 }));
    }

    [Test]
    public void Rotates_about_any_axis()
    {
        Seeded.Check(Gen.Select(Gen.Double[-1000, 1000], Gen.Int[-9, 9], Gen.Int[-9, 9], Gen.Int[1, 9]), 200, each =>
        {
            var (degrees, x, y, z) = each;
            glLoadIdentity();
            glRotated(degrees, x, y, z);
            var expected = Matrix4x4.CreateFromAxisAngle(Vector3.Normalize(new(x, y, z)), (float)(degrees % 360 * Math.PI / 180));
            Assert.That(ModelView, Is.EqualTo(Enumerable.Range(0, 16).Select(index => expected[index / 4, index % 4])).Within(2e-6));
        });
    }

    [Test]
    public void Ignores_a_rotation_without_an_axis()
    {
        var before = ModelView;
        glRotatef(30, 0, 0, 0);
        Assert.That(ModelView, Is.EqualTo(before));
    }

    [Test]
    public void Builds_the_frustum_of_the_specification()
    {
        glFrustum(-1, 3, -2, 6, 2, 10);
        Assert.That(ModelView, Is.EqualTo(new[] { 1, 0, 0, 0, 0, 0.5, 0, 0, 0.5, 0.5, -1.5, -1, 0, 0, -5, 0 }));
    }

    [Test]
    public void Builds_the_parallel_projection_of_the_specification()
    {
        glOrtho(-1, 3, -2, 6, 2, 10);
        Assert.That(ModelView, Is.EqualTo(new[] { 0.5, 0, 0, 0, 0, 0.25, 0, 0, 0, 0, -0.25, 0, -0.5, -0.5, -1.5, 1 }));
    }

    [TestCase(GL_MODELVIEW, GL_MAX_MODELVIEW_STACK_DEPTH, GL_MODELVIEW_MATRIX)]
    [TestCase(GL_PROJECTION, GL_MAX_PROJECTION_STACK_DEPTH, GL_PROJECTION_MATRIX)]
    [TestCase(GL_TEXTURE, GL_MAX_TEXTURE_STACK_DEPTH, GL_TEXTURE_MATRIX)]
    public void Keeps_every_level_of_a_full_stack(int mode, int limit, int matrix)
    {
        glMatrixMode(mode);
        for (var level = 1; level < GetInteger(limit); level++)
        {
            glPushMatrix();
            glTranslatef(1, 0, 0);
        }

        AssertError(GL_STACK_OVERFLOW, glPushMatrix);
        for (var level = GetInteger(limit) - 2; level >= 0; level--)
        {
            glPopMatrix();
            Assert.That(GetFloats(matrix, 16)[12], Is.EqualTo(level));
        }

        AssertError(GL_STACK_UNDERFLOW, glPopMatrix);
    }

    [Test]
    public void Keeps_lights_in_eye_coordinates()
    {
        glTranslatef(10, 0, 0);
        glScalef(2, 3, 4);
        glLightiv(GL_LIGHT2, GL_POSITION, [1, 1, 1, 1]);
        glLightfv(GL_LIGHT2, GL_SPOT_DIRECTION, [1, 1, 1]);
        glLoadIdentity();

        Assert.That(Query<float>(4, values => glGetLightfv(GL_LIGHT2, GL_POSITION, values)), Is.EqualTo(new[] { 12, 3, 4, 1 }));
        Assert.That(Query<float>(3, values => glGetLightfv(GL_LIGHT2, GL_SPOT_DIRECTION, values)), Is.EqualTo(new[] { 2, 3, 4 }));
    }

    [Test]
    public void Keeps_planes_multiplied_by_the_inverse_of_the_modelview_matrix()
    {
        double[] matrix = [2, 1, 0, 0.5, -1, 3, 1, 0.25, 0, 1, 4, -1, 5, 6, 7, 2], plane = [1, -2, 3, 4];
        glLoadMatrixd(matrix);
        glClipPlane(GL_CLIP_PLANE3, plane);
        glTexGendv(GL_R, GL_EYE_PLANE, plane);
        glTexGeniv(GL_R, GL_OBJECT_PLANE, [1, -2, 3, 4]);
        double[] TimesMatrix(double[] row) => [.. matrix.Chunk(4).Select(column => column.Zip(row, (a, b) => a * b).Sum())];

        Assert.That(TimesMatrix(Query<double>(4, values => glGetClipPlane(GL_CLIP_PLANE3, values))), Is.EqualTo(plane).Within(1e-5));
        Assert.That(TimesMatrix(Query<double>(4, values => glGetTexGendv(GL_R, GL_EYE_PLANE, values))), Is.EqualTo(plane).Within(1e-5));
        Assert.That(Query<double>(4, values => glGetTexGendv(GL_R, GL_OBJECT_PLANE, values)), Is.EqualTo(plane));
    }

    [Test]
    public void Clamps_the_viewport_to_its_limit()
    {
        glViewport(int.MinValue, int.MaxValue, int.MaxValue, int.MaxValue);
        Assert.That(GetIntegers(GL_VIEWPORT, 4)[2..], Is.EqualTo(GetIntegers(GL_MAX_VIEWPORT_DIMS, 2)));
    }
}
