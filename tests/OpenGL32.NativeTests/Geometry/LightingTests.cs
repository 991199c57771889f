using System.Numerics;
using CsCheck;
using OpenGL32.NativeTests.Feedback;
using OpenGL32.NativeTests.Randomized;

namespace OpenGL32.NativeTests.Geometry;

public sealed class LightingTests : FeedbackTest
{
    private const double Tolerance = 2e-3;

    // The offset keeps directions from being exactly at right angles, where the equation jumps.
    private static readonly Gen<Vector3> Direction = Gen.Int[-9, 9].Array[3]
        .Select(values => Vector3.Normalize(new Vector3(values[0], values[1], values[2]) + new Vector3(0.137f, 0.291f, 0.413f)));

    private static readonly Gen<Vector4> Color = Gen.Int[0, 60].Array[4].Select(values => new Vector4([.. values.Select(each => each / 100f)]));

    private static readonly Gen<Source> AnySource = Gen.Select(
        Color.Array[3], Direction.Array[2], Gen.OneOf(0f, 1, 2), Gen.OneOf(180f, 90, 60), Gen.OneOf(0f, 1, 5.5f),
        Gen.OneOf(Vector3.UnitX, new Vector3(0.5f, 0.02f, 0.001f)),
        (colors, directions, w, cutoff, exponent, attenuation) =>
            new Source(colors, new Vector4(directions[0] * 30, w), directions[1], cutoff, exponent, attenuation));

    [SetUp]
    public void SwitchLightingOn() => glEnable(GL_LIGHTING);

    [Test]
    public void Follows_the_lighting_equation()
    {
        var scenes = Gen.Select(AnySource.Array[0, 8], Color.Array[5], Direction, Gen.OneOf(0f, 1, 7.3f, 40, 128), Gen.Bool);
        Seeded.Check(scenes, 400, each =>
        {
            var (sources, colors, normal, shininess, isLocal) = each;
            var (ambient, diffuse, specular, emission, sceneAmbient) = (colors[0], colors[1], colors[2], colors[3] / 4, colors[4]);
            glMaterialfv(GL_FRONT, GL_AMBIENT, Components(ambient));
            glMaterialfv(GL_FRONT, GL_DIFFUSE, Components(diffuse));
            glMaterialfv(GL_FRONT, GL_SPECULAR, Components(specular));
            glMaterialfv(GL_FRONT, GL_EMISSION, Components(emission));
            glMaterialf(GL_FRONT, GL_SHININESS, shininess);
            glLightModelfv(GL_LIGHT_MODEL_AMBIENT, Components(sceneAmbient));
            glLightModeli(GL_LIGHT_MODEL_LOCAL_VIEWER, isLocal ? 1 : 0);
            for (var index = 0; index < 8; index++) glDisable(GL_LIGHT0 + index);
            for (var index = 0; index < sources.Length; index++) sources[index].Apply(GL_LIGHT7 - index);
            glNormal3f(normal.X, normal.Y, normal.Z);

            var position = new Vector3(3, 2, 0.5f);
            var toEye = isLocal ? -Vector3.Normalize(position) : Vector3.UnitZ;
            var expected = emission + ambient * sceneAmbient;
            foreach (var source in sources)
            {
                var (toLight, strength) = source.At(position);
                var facing = Math.Max(Vector3.Dot(normal, toLight), 0);
                var highlight = facing > 0 ? MathF.Pow(Math.Max(Vector3.Dot(normal, Vector3.Normalize(toLight + toEye)), 0), shininess) : 0;
                expected += strength * (ambient * source.Colors[0] + facing * diffuse * source.Colors[1] + highlight * specular * source.Colors[2]);
            }

            expected = Vector4.Min(expected, Vector4.One) with { W = diffuse.W };
            AssertNear(FeedPoint(position.X, position.Y, position.Z).Color, expected, Tolerance);
            glRasterPos3f(position.X, position.Y, position.Z);
            AssertNear(GetVector(GL_CURRENT_RASTER_COLOR), expected, Tolerance, "the raster colour");
        });
    }

    [TestCase(false, 0.25f)]
    [TestCase(true, 0.4472136f)]
    public void Transforms_normals_by_the_inverse_transpose(bool normalizes, float facing)
    {
        UseWhiteLight();
        if (normalizes) glEnable(GL_NORMALIZE);
        glRotatef(90, 0, 0, 1);
        glScalef(2, -1, 4);
        glNormal3f(1, 0, 1);
        Assert.That(FeedPoint(1, 1, 0.125f).Color.X, Is.EqualTo(facing).Within(1e-4));
    }

    [TestCase(GL_CCW, 0, 1, 0)]
    [TestCase(GL_CW, 0, 1, 0)]
    [TestCase(GL_CCW, 1, 1, 0)]
    [TestCase(GL_CW, 1, 0, 0.5f)]
    public void Lights_a_back_face_with_its_material_and_the_reversed_normal(int frontFace, int twoSided, float red, float green)
    {
        UseWhiteLight();
        glLightfv(GL_LIGHT1, GL_POSITION, [0, 0, -1, 0]);
        glLightfv(GL_LIGHT1, GL_DIFFUSE, [0.5f, 0.5f, 0.5f, 1]);
        glEnable(GL_LIGHT1);
        glMaterialfv(GL_FRONT, GL_DIFFUSE, [1, 0, 0, 1]);
        glMaterialfv(GL_BACK, GL_DIFFUSE, [0, 1, 0, 1]);
        glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, twoSided);
        glFrontFace(frontFace);

        glRectf(-8, -8, 40, 40);
        AssertAllPixels(Rgba.FromUnit(red, green, 0), 1);
        AssertNear(FeedPoint().Color, new Vector4(1, 0, 0, 1), what: "a point has only a front");
    }

    [TestCase(GL_EMISSION, 0.4f + 0.04f + 0.8f * 0.5f, 1)]
    [TestCase(GL_AMBIENT, 0.4f * 0.2f + 0.8f * 0.5f, 1)]
    [TestCase(GL_DIFFUSE, 0.04f + 0.4f * 0.5f, 0.6f)]
    [TestCase(GL_SPECULAR, 0.04f + 0.8f * 0.5f + 0.4f, 1)]
    [TestCase(GL_AMBIENT_AND_DIFFUSE, 0.4f * 0.2f + 0.4f * 0.5f, 0.6f)]
    public void Takes_a_material_colour_from_each_vertex(int parameter, float red, float alpha)
    {
        glEnable(GL_LIGHT0);
        glNormal3f(0, 0, 0.5f);
        glColorMaterial(GL_FRONT, parameter);
        glEnable(GL_COLOR_MATERIAL);
        var color = FeedPoints(() =>
        {
            glColor4f(0.4f, 0, 0, 0.6f);
            glVertex2f(1, 1);
            glColor4f(0, 1, 1, 0);
            glVertex2f(2, 2);
        })[0].Color;
        Assert.That(new[] { color.X, color.W }, Is.EqualTo(new[] { red, alpha }).Within(1e-4));
    }

    [Test]
    public void Changes_the_material_between_the_vertices_of_a_primitive(
        [Values(GL_LINE_LOOP, GL_TRIANGLES, GL_TRIANGLE_STRIP, GL_TRIANGLE_FAN, GL_QUADS, GL_QUAD_STRIP, GL_POLYGON)] int mode)
    {
        UseWhiteLight();
        var vertices = FeedVertices(() =>
        {
            glBegin(mode);
            for (var index = 0; index < 12; index++)
            {
                glMaterialfv(GL_FRONT, GL_DIFFUSE, [index / 16f, 0, 0, 1]);
                glVertex2f(index, index * index / 4f);
            }

            glEnd();
        });
        Assert.That(vertices.Select(vertex => vertex.Window.X).Distinct().ToList(), Has.Count.EqualTo(12));
        Assert.That(vertices.Select(vertex => vertex.Color.X * 16 - vertex.Window.X), Is.All.EqualTo(0).Within(1e-3));
    }

    private static void UseWhiteLight()
    {
        glEnable(GL_LIGHT0);
        glLightModelfv(GL_LIGHT_MODEL_AMBIENT, [0, 0, 0, 0]);
        glMaterialfv(GL_FRONT, GL_DIFFUSE, [1, 1, 1, 1]);
    }

    /// <summary>A light; its colours are the ambient, diffuse and specular one.</summary>
    private sealed record Source(Vector4[] Colors, Vector4 Position, Vector3 Spot, float Cutoff, float Exponent, Vector3 Attenuation)
    {
        public void Apply(int light)
        {
            glEnable(light);
            for (var index = 0; index < 3; index++)
            {
                glLightfv(light, GL_AMBIENT + index, Components(Colors[index]));
                glLightf(light, GL_CONSTANT_ATTENUATION + index, Attenuation[index]);
            }

            glLightfv(light, GL_POSITION, Components(Position));
            glLightfv(light, GL_SPOT_DIRECTION, Components(new Vector4(Spot * 3, 0)));
            glLightf(light, GL_SPOT_CUTOFF, Cutoff);
            glLightf(light, GL_SPOT_EXPONENT, Exponent);
        }

        // GL 1.1, equations 2.4 and 2.5.
        public (Vector3 ToLight, float Strength) At(Vector3 vertex)
        {
            var offset = Position.W == 0 ? Position.AsVector3() : Position.AsVector3() / Position.W - vertex;
            var (toLight, distance) = (Vector3.Normalize(offset), offset.Length());
            var attenuation = Position.W == 0 ? 1 : 1 / Vector3.Dot(Attenuation, new Vector3(1, distance, distance * distance));
            var aim = Vector3.Dot(-toLight, Spot);
            var spot = Cutoff == 180 ? 1 : aim >= MathF.Cos(float.DegreesToRadians(Cutoff)) ? MathF.Pow(aim, Exponent) : 0;
            return (toLight, attenuation * spot);
        }
    }
}
