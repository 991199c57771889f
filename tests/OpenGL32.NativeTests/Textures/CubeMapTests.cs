using static OpenGL32.NativeTests.Pixels.PixelHelpers;
using static OpenGL32.NativeTests.Textures.TextureHelpers;

namespace OpenGL32.NativeTests.Textures;

public sealed class CubeMapTests : GlTest
{
    private const int Cube = GL_TEXTURE_CUBE_MAP;
    private const int FirstFace = GL_TEXTURE_CUBE_MAP_POSITIVE_X;

    // GL 1.5, table 3.19, for the place at which sc is a half and tc is minus a half.
    [TestCase(0, 2, 1, -1)]
    [TestCase(1, -2, 1, 1)]
    [TestCase(2, 1, 2, -1)]
    [TestCase(3, 1, -2, 1)]
    [TestCase(4, 1, 1, 2)]
    [TestCase(5, -1, 1, -2)]
    public void A_direction_selects_a_face_and_a_place_whatever_q_is(int face, float x, float y, float z)
    {
        for (var each = 5; each >= 0; each--) UploadFace(each, Noise(2, 2, each));
        Use(Cube);

        Assert.That(SampleAt(x, y, z, q: -3), Is.EqualTo(Noise(2, 2, face)[1, 0]));
        AssertSamePicture(Download(0, FirstFace + face), Noise(2, 2, face));
    }

    [Test]
    public void Is_incomplete_until_its_faces_are_alike_and_then_goes_before_other_targets()
    {
        Create(1, Solid(Rgba.Blue));
        Use(GL_TEXTURE_2D);
        Use(Cube);
        for (var face = 0; face < 6; face++) UploadFace(face, Solid(Rgba.Red, face == 3 ? 8 : 4));
        Assert.That(SampleAt(1, 0), Is.EqualTo(Rgba.White));
        AssertError(GL_INVALID_OPERATION, () => glGenerateMipmapEXT(Cube));

        UploadFace(3, Solid(Rgba.Green, 4), GL_RGB);
        Assert.That(SampleAt(1, 0), Is.EqualTo(Rgba.White));

        UploadFace(3, Solid(Rgba.Green, 4));
        Assert.That((SampleAt(1, 0), SampleAt(0, -1)), Is.EqualTo((Rgba.Red, Rgba.Green)));
    }

    [Test]
    public void Generates_the_levels_of_every_face([Values] bool isAutomatic)
    {
        glTexParameteri(Cube, GL_GENERATE_MIPMAP, isAutomatic ? GL_TRUE : GL_FALSE);
        for (var face = 0; face < 6; face++) UploadFace(face, Solid(new((byte)face, 0, 0), 4));
        if (!isAutomatic) glGenerateMipmap(Cube);

        for (var face = 0; face < 6; face++) AssertSamePicture(Download(2, FirstFace + face), Solid(new((byte)face, 0, 0)));
    }

    [Test]
    public void An_edge_between_faces_does_not_select_a_smaller_level()
    {
        for (var face = 0; face < 6; face++)
        {
            for (var level = 0; level <= 3; level++) UploadFace(face, Solid(level == 0 ? Rgba.Green : Rgba.Red, 8 >> level), level: level);
        }

        glMatrixMode(GL_TEXTURE);
        glTranslatef(0, 0, 1);
        DrawQuad(-1.7f, -1.3f, 1.4f, 1.6f, Cube);
        AssertAllPixels(Rgba.Green);
    }

    [Test]
    public void A_face_drawn_at_the_size_of_a_level_gets_that_level_wherever_it_lies([Range(0, 3)] int level, [Range(0, 3)] int offset)
    {
        for (var face = 0; face < 6; face++)
        {
            for (var each = 0; each <= 3; each++) UploadFace(face, Solid(each == level ? Rgba.Green : Rgba.Red, 8 >> each), level: each);
        }

        glMatrixMode(GL_TEXTURE);
        glTranslatef(0, 0, -1);
        glViewport(offset, offset, 8 >> level, 8 >> level);
        DrawQuad(-1, -1, 1, 1, Cube);
        AssertRectangle(offset, offset, 8 >> level, 8 >> level, Rgba.Green);
    }

    [Test]
    public void Holds_depths_and_never_compares_them()
    {
        for (var face = 0; face < 6; face++) glTexImage2D(FirstFace + face, 0, GL_DEPTH_COMPONENT, 1, 1, 0, GL_DEPTH_COMPONENT, GL_FLOAT, [face / 5f]);
        glTexParameteri(Cube, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_R_TO_TEXTURE);
        Use(Cube);
        Assert.That((SampleAt(-1, 0), SampleAt(0, 0, 1)), Is.EqualTo((new Rgba(51, 51, 51), new Rgba(204, 204, 204))));
    }

    [Test]
    public unsafe void Refuses_the_wrong_targets_and_sizes()
    {
        static void Specify(int target, int width, int height) => glTexImage2D(target, 0, GL_RGB, width, height, 0, GL_RGB, GL_BYTE, null);
        var largest = GetInteger(GL_MAX_CUBE_MAP_TEXTURE_SIZE);

        AssertError(GL_INVALID_ENUM, () => Specify(Cube, 1, 1));
        AssertError(GL_INVALID_ENUM, () => LevelParameter(GL_TEXTURE_WIDTH, 0, Cube));
        AssertError(GL_INVALID_ENUM, () => glBindTexture(FirstFace, 1));
        AssertError(GL_INVALID_ENUM, () => Parameter(GL_TEXTURE_WRAP_S, FirstFace));
        AssertError(GL_INVALID_VALUE, () => Specify(FirstFace, 2, 1));
        AssertError(GL_INVALID_VALUE, () => Specify(FirstFace, largest + 1, largest + 1));
        glBindTexture(Cube, 1);
        AssertError(GL_INVALID_OPERATION, () => glBindTexture(GL_TEXTURE_2D, 1));

        Specify(GL_PROXY_TEXTURE_CUBE_MAP, largest, largest);
        Assert.That(LevelParameter(GL_TEXTURE_WIDTH, 0, GL_PROXY_TEXTURE_CUBE_MAP), Is.EqualTo(largest));
    }

    private static void UploadFace(int face, Picture picture, int format = GL_RGBA, int level = 0) =>
        glTexImage2D<Rgba>(FirstFace + face, level, format, picture.Width, picture.Height, 0, GL_RGBA, GL_UNSIGNED_BYTE, picture.Pixels);
}
