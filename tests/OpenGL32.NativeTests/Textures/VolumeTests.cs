using static OpenGL32.NativeTests.Pixels.PixelHelpers;
using static OpenGL32.NativeTests.Textures.TextureHelpers;

namespace OpenGL32.NativeTests.Textures;

public sealed class VolumeTests : GlTest
{
    private const int Volume = GL_TEXTURE_3D;

    [Test]
    public void Keeps_its_slices_and_their_border([Values(0, 1)] int border, [Values("", "EXT")] string suffix)
    {
        var slices = Noise(5, 4 * 6);
        Call("glTexImage3D" + suffix, Volume, 0, GL_RGBA8, 5, 4, 6, border, GL_RGBA, GL_UNSIGNED_BYTE, slices.Pixels);
        Use(Volume);
        Assert.That(SampleAt(0, 0, 0.99f), Is.EqualTo(slices[border, (5 - border) * 4 + border]));

        var patch = Noise(2, 2 * 2, seed: 2);
        Call("glTexSubImage3D" + suffix, Volume, 0, -border, 1 - border, 4 - border, 2, 2, 2, GL_RGBA, GL_UNSIGNED_BYTE, patch.Pixels);
        glClearColor(0, 1, 0, 1);
        glClear(GL_COLOR_BUFFER_BIT);
        Call("glCopyTexSubImage3D" + suffix, Volume, 0, 1, 1, 2 - border, 0, 0, 1, 1);

        var expected = Paint(5, 4 * 6, (x, row) => (x, y: row % 4, z: row / 4) switch
        {
            ( < 2, 1 or 2, >= 4) place => patch[x, (place.z - 4) * 2 + place.y - 1],
            var place when place == (1 + border, 1 + border, 2) => Rgba.Green,
            _ => slices[x, row],
        });
        AssertSamePicture(DownloadSlices(), expected);
    }

    [Test]
    public void Storage_modes_skip_and_pad_slices_also_for_a_list([Values] bool isCompiled)
    {
        var memory = Noise(2, 3 * 4);
        glPixelStorei(GL_UNPACK_IMAGE_HEIGHT, 3);
        glPixelStorei(GL_UNPACK_SKIP_IMAGES, 1);
        void Specify() => glTexImage3D<Rgba>(Volume, 0, GL_RGBA, 2, 2, 3, 0, GL_RGBA, GL_UNSIGNED_BYTE, memory.Pixels);
        if (isCompiled) glCallList(Compile(Specify));
        else Specify();

        var packed = new Picture(2, 3 * 4);
        glPixelStorei(GL_PACK_IMAGE_HEIGHT, 3);
        glPixelStorei(GL_PACK_SKIP_IMAGES, 1);
        glGetTexImage<Rgba>(Volume, 0, GL_RGBA, GL_UNSIGNED_BYTE, packed.Pixels);
        AssertSamePicture(packed, Paint(2, 3 * 4, (x, row) => row >= 3 && row % 3 < 2 ? memory[x, row] : default));

        // The modes do not concern images of two dimensions.
        AssertSamePicture(Upload(Noise(2, 2, seed: 3)), Download());
    }

    [TestCase(GL_REPEAT, 0f, 100)]
    [TestCase(GL_CLAMP_TO_EDGE, 0f, 0)]
    [TestCase(GL_CLAMP, 7f, 120)]
    [TestCase(GL_CLAMP_TO_BORDER, 7f, 40)]
    [TestCase(GL_MIRRORED_REPEAT, 1.375f, 150)]
    public void Filters_between_slices_under_a_wrap_mode(int wrap, float r, int red)
    {
        Use(Volume, GL_LINEAR);
        glTexParameteri(Volume, GL_TEXTURE_WRAP_R, wrap);
        glTexParameterfv(Volume, GL_TEXTURE_BORDER_COLOR, [40 / 255f, 0, 0, 1]);
        glTexImage3D(Volume, 0, GL_RGB, 1, 1, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, [Rgba.Black, new Rgba(200, 0, 0)]);

        Assert.That(SampleAt(0.5f, 0.5f, 2 * r, q: 2).R, Is.EqualTo(red));
    }

    [Test]
    public void A_generated_level_is_the_mean_of_eight_texels_and_follows_changes()
    {
        glTexParameteri(Volume, GL_GENERATE_MIPMAP, GL_TRUE);
        glTexImage3D<Rgba>(Volume, 0, GL_RGBA, 10, 4, 8, 0, GL_RGBA, GL_UNSIGNED_BYTE, Noise(10, 4 * 8).Pixels);
        glTexSubImage3D(Volume, 0, 7, 3, 7, 1, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, [Rgba.White]);

        var (first, second) = (DownloadSlices(), DownloadSlices(level: 1));
        for (var index = 0; index < second.Pixels.Length; index++)
        {
            var (x, y, z) = (index % 5, index / 5 % 2, index / 10);
            var sum = Enumerable.Range(0, 8).Sum(corner => first[2 * x + corner % 2, 2 * y + corner / 2 % 2 + (2 * z + corner / 4) * 4].G);
            Assert.That(second.Pixels[index].G, Is.EqualTo((sum + 4) / 8));
        }

        Assert.That(LevelParameter(GL_TEXTURE_DEPTH, 3, Volume), Is.EqualTo(1));
    }

    [Test]
    public void A_step_in_r_alone_selects_a_level()
    {
        for (var level = 0; level < 3; level++)
            glTexImage3D<Rgba>(Volume, level, GL_RGB, 1, 1, 4 >> level, 0, GL_RGBA, GL_UNSIGNED_BYTE, Solid(new((byte)level, 0, 0), 4).Pixels);
        glTexParameteri(Volume, GL_TEXTURE_MIN_FILTER, GL_NEAREST_MIPMAP_NEAREST);
        glMatrixMode(GL_TEXTURE);
        glRotatef(90, 0, 1, 0);

        DrawQuad(s1: Width / 2f, target: Volume);
        AssertAllPixels(new Rgba(1, 0, 0));
    }

    [Test]
    public void Takes_a_palette()
    {
        glColorTableEXT(Volume, GL_RGB, 2, GL_RGBA, GL_UNSIGNED_BYTE, [Rgba.Red, Rgba.Blue]);
        glTexImage3D<int>(Volume, 0, GL_COLOR_INDEX8_EXT, 1, 1, 2, 0, GL_COLOR_INDEX, GL_INT, [0, 1]);
        Use(Volume);

        Assert.That((SampleAt(0, 0, 0.25f), SampleAt(0, 0, 0.75f)), Is.EqualTo((Rgba.Red, Rgba.Blue)));
    }

    [Test]
    public unsafe void Refuses_what_it_cannot_hold()
    {
        var largest = GetInteger(GL_MAX_3D_TEXTURE_SIZE);
        static void Specify(int target, int depth) => glTexImage3D(target, 0, GL_RGB, 1, 1, depth, 0, GL_RGB, GL_BYTE, null);

        AssertError(GL_INVALID_ENUM, () => Specify(GL_TEXTURE_2D, 1));
        AssertError(GL_INVALID_VALUE, () => Specify(Volume, -1));
        AssertError(GL_INVALID_VALUE, () => Specify(Volume, largest + 1));
        AssertError(GL_INVALID_OPERATION, () => glTexImage3D(Volume, 0, GL_DEPTH_COMPONENT, 1, 1, 1, 0, GL_DEPTH_COMPONENT, GL_FLOAT, null));
        AssertError(GL_INVALID_OPERATION, () => glCopyTexSubImage3D(Volume, 0, 0, 0, 0, 0, 0, 1, 1));
        Specify(Volume, 2);
        AssertError(GL_INVALID_VALUE, () => glCopyTexSubImage3D(Volume, 0, 0, 0, 2, 0, 0, 1, 1));

        Compile(() => Specify(GL_PROXY_TEXTURE_3D, largest));
        Assert.That(LevelParameter(GL_TEXTURE_DEPTH, 0, GL_PROXY_TEXTURE_3D), Is.EqualTo(largest));
        Specify(GL_PROXY_TEXTURE_3D, largest + 1);
        Assert.That(LevelParameter(GL_TEXTURE_DEPTH, 0, GL_PROXY_TEXTURE_3D), Is.Zero);
    }

    /// <summary>The slices, one above the other.</summary>
    private static Picture DownloadSlices(int level = 0)
    {
        int Size(int name) => LevelParameter(name, level, Volume);
        var picture = new Picture(Size(GL_TEXTURE_WIDTH), Size(GL_TEXTURE_HEIGHT) * Size(GL_TEXTURE_DEPTH));
        glGetTexImage<Rgba>(Volume, level, GL_RGBA, GL_UNSIGNED_BYTE, picture.Pixels);
        return picture;
    }
}
