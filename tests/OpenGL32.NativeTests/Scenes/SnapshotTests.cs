using System.Runtime.CompilerServices;
using OpenGL32.NativeTests.Randomized;

namespace OpenGL32.NativeTests.Scenes;

/// <summary>Pictures that must not change by accident. Each is also held against llvmpipe's, so a wrong one cannot be accepted.</summary>
public sealed class SnapshotTests
{
    private const int Width = 192, Height = 144;

    [Test]
    public Task Lit_torus() => Check(tolerance: 3, outlierPercent: 0.5, () =>
    {
        LookFrom(3.2f, pitch: -55);
        foreach (var capability in new[] { GL_LIGHTING, GL_LIGHT0, GL_LIGHT1, GL_CULL_FACE }) glEnable(capability);
        glLightfv(GL_LIGHT0, GL_POSITION, [-1, -1, 2, 0]);
        glLightfv(GL_LIGHT1, GL_POSITION, [2, -1, 0.5f, 1]);
        glLightfv(GL_LIGHT1, GL_DIFFUSE, [0.1f, 0.3f, 1, 1]);
        glMaterialfv(GL_FRONT, GL_AMBIENT_AND_DIFFUSE, [0.8f, 0.4f, 0.5f, 1]);
        glMaterialfv(GL_FRONT, GL_SPECULAR, [1, 1, 1, 1]);
        glMaterialf(GL_FRONT, GL_SHININESS, 30);
        DrawTorus(rings: 48, sides: 24);
    });

    [Test]
    public Task Mipmapped_floor_in_fog() => Check(tolerance: 24, outlierPercent: 3, () =>
    {
        LookFrom(2, pitch: -70);
        byte[] checks = [.. Enumerable.Range(0, 64 * 64).Select(index => (byte)((index / 16 + index / (64 * 16)) % 2 == 0 ? 230 : 90))];
        glTexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, GL_TRUE);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
        glTexImage2D(GL_TEXTURE_2D, 0, GL_LUMINANCE, 64, 64, 0, GL_LUMINANCE, GL_UNSIGNED_BYTE, checks);
        foreach (var capability in new[] { GL_TEXTURE_2D, GL_TEXTURE_GEN_S, GL_TEXTURE_GEN_T, GL_FOG }) glEnable(capability);
        glTexGeni(GL_S, GL_TEXTURE_GEN_MODE, GL_OBJECT_LINEAR);
        glTexGeni(GL_T, GL_TEXTURE_GEN_MODE, GL_OBJECT_LINEAR);
        glFogfv(GL_FOG_COLOR, GetFloats(GL_COLOR_CLEAR_VALUE, 4));
        glFogf(GL_FOG_DENSITY, 0.25f);
        glColor3f(1, 0.9f, 0.6f);
        // llvmpipe interpolates the distance of the vertices, which goes wrong for one behind the eye.
        glRectf(-30, -1.5f, 30, 30);
    });

    [Test]
    public Task Outlined_torus() => Check(tolerance: 3, outlierPercent: 2, () =>
    {
        LookFrom(3.2f, pitch: -40);
        glEnable(GL_POLYGON_OFFSET_FILL);
        glPolygonOffset(1, 1);
        glColor3f(0.2f, 0.5f, 0.3f);
        DrawTorus(rings: 12, sides: 6);
        glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
        glColor3f(1, 1, 1);
        DrawTorus(rings: 12, sides: 6);
    });

    [Test]
    public Task Blended_triangles() => Check(tolerance: 3, outlierPercent: 0.5, () =>
    {
        var dice = new Dice(4);
        glEnable(GL_BLEND);
        glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
        glBegin(GL_TRIANGLES);
        for (var vertex = 0; vertex < 60; vertex++)
        {
            glColor4fv(dice.Reals(4));
            glVertex2fv(dice.Reals(2, -1.2f, 1.2f));
        }

        glEnd();
    });

    private static Task Check(int tolerance, double outlierPercent, Action draw, [CallerMemberName] string name = "")
    {
        var picture = Canvas.Render(GlLibrary.Default, Width, Height, draw);
        if (OperatingSystem.IsLinux())
            AssertSamePicture(picture, Canvas.Render(GlLibrary.Llvmpipe, Width, Height, draw), tolerance, (int)(Width * Height * outlierPercent / 100));
        return VerifyPicture(picture, name);
    }

    private static void LookFrom(float distance, float pitch)
    {
        glClearColor(0.1f, 0.12f, 0.2f, 1);
        glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
        glEnable(GL_DEPTH_TEST);
        glMatrixMode(GL_PROJECTION);
        glFrustum(-0.28, 0.28, -0.21, 0.21, 0.5, 40);
        glMatrixMode(GL_MODELVIEW);
        glTranslatef(0, 0, -distance);
        glRotatef(pitch, 1, 0, 0);
    }

    private static void DrawTorus(int rings, int sides)
    {
        const float Thickness = 0.4f;
        // Rounding hides the last bit, in which the C libraries of two systems may differ.
        static (float Sine, float Cosine) Turn(int step, int steps) =>
            ((float)Math.Round(Math.Sin(Math.Tau * step / steps), 5), (float)Math.Round(Math.Cos(Math.Tau * step / steps), 5));

        for (var ring = 0; ring < rings; ring++)
        {
            glBegin(GL_QUAD_STRIP);
            for (var index = 0; index < (sides + 1) * 2; index++)
            {
                var (around, across) = (Turn(ring + index % 2, rings), Turn(index / 2, sides));
                var radius = 1 + Thickness * across.Cosine;
                glNormal3f(around.Cosine * across.Cosine, around.Sine * across.Cosine, across.Sine);
                glVertex3f(around.Cosine * radius, around.Sine * radius, Thickness * across.Sine);
            }

            glEnd();
        }
    }
}
