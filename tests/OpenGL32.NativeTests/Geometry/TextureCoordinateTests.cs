using System.Numerics;
using OpenGL32.NativeTests.Feedback;

namespace OpenGL32.NativeTests.Geometry;

public sealed class TextureCoordinateTests : FeedbackTest
{
    [Test]
    public void Generates_one_coordinate_and_keeps_the_others([Range(0, 3)] int coordinate, [Values(GL_OBJECT_LINEAR, GL_EYE_LINEAR)] int mode)
    {
        glTexCoord4f(5, 6, 7, 8);
        glTexGeni(GL_S + coordinate, GL_TEXTURE_GEN_MODE, mode);
        glTexGenfv(GL_S + coordinate, GL_OBJECT_PLANE, [1, 2, 4, 3]);
        glTexGenfv(GL_S + coordinate, GL_EYE_PLANE, [2, 1, -4, 1]);
        glEnable(GL_TEXTURE_GEN_S + coordinate);
        glTranslatef(10, 0, 0);

        var expected = new Vector4(5, 6, 7, 8) { [coordinate] = mode == GL_OBJECT_LINEAR ? 2 + 6 + 2 + 3 : 24 + 3 - 2 + 1 };
        AssertNear(FeedPoint(2, 3, 0.5f).Texture, expected);
        glRasterPos3f(2, 3, 0.5f);
        AssertNear(GetVector(GL_CURRENT_RASTER_TEXTURE_COORDS), expected);
    }

    [Test]
    public void Maps_the_reflection_onto_a_sphere([Values] bool isLit)
    {
        foreach (var coordinate in new[] { 0, 1 })
        {
            glTexGeni(GL_S + coordinate, GL_TEXTURE_GEN_MODE, GL_SPHERE_MAP);
            glEnable(GL_TEXTURE_GEN_S + coordinate);
        }

        if (isLit) glEnable(GL_LIGHTING);
        glEnable(GL_NORMALIZE);
        glRotatef(90, 0, 0, 1);
        glNormal3f(1, 2, 2);

        var reflected = Vector3.Reflect(Vector3.Normalize(new Vector3(3, 2, 0.5f)), new Vector3(-2, 1, 2) / 3);
        var m = 2 * (reflected + Vector3.UnitZ).Length();
        AssertNear(FeedPoint(2, -3, 0.5f).Texture, new Vector4(reflected.X / m + 0.5f, reflected.Y / m + 0.5f, 0, 1));
    }

    [Test]
    public void Applies_the_texture_matrix_after_generation()
    {
        glTexCoord4f(0, 2, 3, 4);
        glEnable(GL_TEXTURE_GEN_S);
        glMatrixMode(GL_TEXTURE);
        glLoadMatrixf([2, 0, 0, 1, 0, 0, 1, 0, 0, 1, 0, 0, 10, 0, 0, 1]);
        AssertNear(FeedPoint(5).Texture, new Vector4(50, 3, 2, 9));
    }

    [Test]
    public void Gives_each_unit_its_own_raster_coordinates()
    {
        glActiveTextureARB(GL_TEXTURE2);
        glMultiTexCoord2fARB(GL_TEXTURE2, 1, 2);
        glMatrixMode(GL_TEXTURE);
        glScalef(3, 3, 3);
        glEnable(GL_TEXTURE_GEN_T);
        glRasterPos2f(4, 5);

        Assert.That(GetVector(GL_CURRENT_RASTER_TEXTURE_COORDS), Is.EqualTo(new Vector4(3, 15, 0, 1)));
        glActiveTextureARB(GL_TEXTURE0);
        Assert.That(GetVector(GL_CURRENT_RASTER_TEXTURE_COORDS), Is.EqualTo(Vector4.UnitW));
    }
}
