using OpenGL32.NativeTests.Pixels;
using static OpenGL32.NativeTests.Pixels.PixelHelpers;
using static OpenGL32.NativeTests.Textures.TextureHelpers;

namespace OpenGL32.NativeTests.Textures;

public sealed unsafe class ImageTests() : GlTest(16, 16)
{
    private static string[] Types => ReferenceImage.ColorTypes;

    /// <summary>GL 1.1, tables 3.7 and 3.8: each internal format with the components of its base format.</summary>
    private static IEnumerable<TestCaseData> InternalFormats => new (string Components, int[] Formats)[]
    {
        ("A", [GL_ALPHA, GL_ALPHA4, GL_ALPHA8, GL_ALPHA12, GL_ALPHA16]),
        ("L", [1, GL_LUMINANCE, GL_LUMINANCE4, GL_LUMINANCE8, GL_LUMINANCE12, GL_LUMINANCE16]),
        ("LA", [2, GL_LUMINANCE_ALPHA, GL_LUMINANCE4_ALPHA4, GL_LUMINANCE6_ALPHA2, GL_LUMINANCE8_ALPHA8, GL_LUMINANCE12_ALPHA4,
            GL_LUMINANCE12_ALPHA12, GL_LUMINANCE16_ALPHA16]),
        ("I", [GL_INTENSITY, GL_INTENSITY4, GL_INTENSITY8, GL_INTENSITY12, GL_INTENSITY16]),
        ("RGB", [3, GL_RGB, GL_R3_G3_B2, GL_RGB4, GL_RGB5, GL_RGB8, GL_RGB10, GL_RGB12, GL_RGB16]),
        ("RGBA", [4, GL_RGBA, GL_RGBA2, GL_RGBA4, GL_RGB5_A1, GL_RGBA8, GL_RGB10_A2, GL_RGBA12, GL_RGBA16]),
    }.Select(each => new TestCaseData(each.Components, each.Formats).SetArgDisplayNames(each.Components));

    [Test]
    public void Takes_and_returns_every_format([ValueSource(nameof(Types))] string type, [Values] bool transfers)
    {
        foreach (var image in ReferenceImage.OfColors(type))
        {
            WithTransfer(transfers, () => image.Use(() =>
                glTexImage2D<byte>(GL_TEXTURE_2D, 0, GL_RGBA, image.Width, image.Height, 0, image.Format, image.Type, image.Bytes)));
            var stored = Download();
            image.AssertPicture(stored, (x, y) => Transferred(transfers, image.Color(x, y)));

            // A query applies no transfer, and its luminance is red alone.
            WithTransfer(transfers, () =>
                image.Receive(() => glGetTexImage<byte>(GL_TEXTURE_2D, 0, image.Format, image.Type, image.Bytes)));
            foreach (var (x, y) in image.Positions)
            {
                foreach (var (component, channel) in image.Channels.Index())
                    image.AssertComponent(x, y, component, Units(stored[x, y])[Math.Max("RGBA".IndexOf(channel), 0)]);
            }
        }
    }

    [TestCaseSource(nameof(InternalFormats))]
    public void Keeps_the_components_of_the_base_format(string components, int[] formats)
    {
        byte Pick(string any, byte present, byte absent) => components.Any(any.Contains) ? present : absent;
        SetFilters(GL_NEAREST);
        glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_REPLACE);
        glColor4ub(1, 2, 3, 4);
        foreach (var format in formats)
        {
            Upload(Solid(new Rgba(10, 20, 30, 40)), internalFormat: format);
            DrawQuad();

            AssertAllPixels(new Rgba(
                Pick("RLI", 10, 1), Pick("G", 20, Pick("LI", 10, 2)), Pick("B", 30, Pick("LI", 10, 3)), Pick("A", 40, Pick("I", 10, 4))));
            Assert.That(Download()[0, 0], Is.EqualTo(new Rgba(Pick("RLI", 10, 0), Pick("G", 20, 0), Pick("B", 30, 0), Pick("A", 40, 255))));
            Assert.That(LevelParameter(GL_TEXTURE_INTERNAL_FORMAT), Is.EqualTo(format));
            Assert.That(Enumerable.Range(GL_TEXTURE_RED_SIZE, 6).Select(name => LevelParameter(name)),
                Is.EqualTo("RGBALI".Select(each => Pick($"{each}", 8, 0))));
        }
    }

    [Test]
    public void Turns_colour_indices_into_texels_through_the_maps()
    {
        glPixelMapfv(GL_PIXEL_MAP_I_TO_R, 2, [0.2f, 1]);
        glTexImage2D<byte>(GL_TEXTURE_2D, 0, GL_LUMINANCE, 2, 1, 0, GL_COLOR_INDEX, GL_BITMAP, [0x80]);
        Assert.That(Download().Pixels, Is.EqualTo(new[] { Rgba.Red, new Rgba(51, 0, 0) }));
    }

    [Test]
    public void A_level_starts_null_with_one_component(
        [Values(GL_TEXTURE_1D, GL_TEXTURE_2D, GL_PROXY_TEXTURE_1D, GL_PROXY_TEXTURE_2D)] int target)
    {
        Assert.That(new[] { GL_TEXTURE_WIDTH, GL_TEXTURE_HEIGHT, GL_TEXTURE_BORDER, GL_TEXTURE_RED_SIZE }.Select(name =>
            LevelParameter(name, 3, target)), Is.All.Zero);
        Assert.That(Query<float>(1, values => glGetTexLevelParameterfv(target, 0, GL_TEXTURE_COMPONENTS, values))[0], Is.EqualTo(1));
    }

    [Test]
    public void Answers_the_names_of_later_versions_that_need_nothing_new()
    {
        Upload(Noise(4, 4), internalFormat: GL_COMPRESSED_INTENSITY);
        Set(GL_TEXTURE_WRAP_R, GL_CLAMP);

        Assert.That((LevelParameter(GL_TEXTURE_INTERNAL_FORMAT), LevelParameter(GL_TEXTURE_DEPTH_SIZE)), Is.EqualTo((GL_INTENSITY, 0)));
        Assert.That((Parameter(GL_TEXTURE_WRAP_R), Parameter(GL_TEXTURE_WRAP_R, GL_TEXTURE_1D)), Is.EqualTo((GL_CLAMP, GL_REPEAT)));
    }

    [Test]
    public void An_image_without_pixels_is_zero()
    {
        Upload(Noise(8, 8));
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 8, 8, 0, GL_RGBA, GL_UNSIGNED_BYTE, null);
        Assert.That(Download().Covered(), Is.Empty);
    }

    [Test]
    public void Levels_of_any_sizes_and_order_keep_their_images([Range(1, 6)] int seed)
    {
        var random = new Random(seed);
        var levels = new Dictionary<int, Picture>();
        for (var step = 0; step < 40; step++)
        {
            var (level, border) = (random.Next(6), random.Next(4) / 3);
            int Size() => (random.Next(2) == 0 ? 32 >> level : random.Next(20)) + 2 * border;
            levels[level] = Upload(Noise(Size(), Size(), step), level, border: border);
            foreach (var (each, picture) in levels) AssertSamePicture(Download(each), picture);
        }
    }

    [Test]
    public void Changes_a_part_that_may_include_the_border([Values(0, 1)] int border)
    {
        SetFilters(GL_LINEAR);
        var expected = Upload(Noise(8 + 2 * border, 4 + 2 * border), border: border);
        foreach (var (left, bottom, width, height) in new[] { (0, 0, 3, 2), (2, 1, 4, 2), (expected.Width - 2, 1, 2, expected.Height - 1),
            (3, 3, 0, 0) })
        {
            // Drawing repeats the edges into the place where the border lay.
            DrawQuad();
            var patch = Noise(width, height, left);
            UploadPart(patch, left - border, bottom - border);
            expected = Patched(expected, patch, left, bottom);
            AssertSamePicture(Download(), expected);
        }
    }

    [Test]
    public void Copies_from_the_read_buffer([Values("", "EXT")] string suffix, [Values(0, 1)] int border)
    {
        var picture = DrawPicture(Noise(Width, Height));
        var size = 4 + 2 * border;
        Call("glCopyTexImage2D" + suffix, GL_TEXTURE_2D, 1, GL_RGBA, 3, 5, size, size, border);
        Call("glCopyTexSubImage2D" + suffix, GL_TEXTURE_2D, 1, -border, 1 - border, 9, 1, 2, 3);
        Call("glTexSubImage2D" + suffix, GL_TEXTURE_2D, 1, 3 - border, 3 - border, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE,
            new byte[] { 0, 0, 255, 255 });
        Call("glCopyTexImage1D" + suffix, GL_TEXTURE_1D, 0, GL_RGBA, 3, 5, size, border);
        Call("glCopyTexSubImage1D" + suffix, GL_TEXTURE_1D, 0, -border, 9, 1, 2);
        Call("glTexSubImage1D" + suffix, GL_TEXTURE_1D, 0, 3 - border, 1, GL_RGBA, GL_UNSIGNED_BYTE, new byte[] { 0, 0, 255, 255 });

        var patch = Paint(2, 3, (x, y) => picture[x + 9, y + 1]);
        AssertSamePicture(
            Download(1), Patched(Patched(Paint(size, size, (x, y) => picture[x + 3, y + 5]), patch, 0, 1), Solid(Rgba.Blue), 3, 3));
        AssertSamePicture(
            Download(0, GL_TEXTURE_1D), Patched(Patched(Paint(size, 1, (x, _) => picture[x + 3, 5]), patch, 0, 0), Solid(Rgba.Blue), 3, 0));
    }

    [Test]
    public void Copies_through_pixel_transfer_into_the_base_format()
    {
        DrawPicture(Solid(new Rgba(100, 55, 100, 200)));
        WithTransfer(true, () => glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_LUMINANCE_ALPHA, 0, 0, 1, 1, 0));
        Assert.That(Download()[0, 0], Is.EqualTo(new Rgba(114, 0, 0, 150)));
    }

    [Test]
    public void Copies_only_what_lies_on_the_surface()
    {
        var picture = DrawPicture(Noise(Width, Height));
        glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, -3, -2, 32, 32, 0);
        foreach (var far in new[] { int.MinValue, int.MaxValue - 2 }) glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 1, 1, far, far, 8, 8);
        AssertSamePicture(Download(), Patched(new Picture(32, 32), picture, 3, 2));
    }

    [Test]
    public void A_list_keeps_the_pixels_and_runs_on_the_texture_bound_then()
    {
        var (whole, part) = (Noise(4, 4), Noise(2, 2, seed: 2));
        var expected = Patched(whole, part, 1, 2);
        var list = Compile(() =>
        {
            Upload(whole);
            UploadPart(part, 1, 2);
            glTexImage1D<Rgba>(GL_TEXTURE_1D, 0, GL_RGBA, 4, 0, GL_RGBA, GL_UNSIGNED_BYTE, whole.Pixels);
            glTexSubImage1D<Rgba>(GL_TEXTURE_1D, 0, 0, 4, GL_RGBA, GL_UNSIGNED_BYTE, expected.Pixels.AsSpan(8));
        });
        Assert.That(LevelParameter(GL_TEXTURE_WIDTH), Is.Zero);
        Array.Clear(whole.Pixels);
        Array.Clear(part.Pixels);
        glBindTexture(GL_TEXTURE_2D, 5);
        glCallList(list);

        AssertSamePicture(Download(), expected);
        Assert.That(Download(0, GL_TEXTURE_1D).Pixels, Is.EqualTo(expected.Pixels[8..12]));
    }

    [Test]
    public void A_proxy_tells_whether_an_image_is_supported([Values(0, 3)] int level)
    {
        var largest = GetInteger(GL_MAX_TEXTURE_SIZE) >> level;
        int[] names = [GL_TEXTURE_WIDTH, GL_TEXTURE_HEIGHT, GL_TEXTURE_BORDER, GL_TEXTURE_INTERNAL_FORMAT, GL_TEXTURE_ALPHA_SIZE];
        glTexImage2D(GL_PROXY_TEXTURE_2D, level, GL_RGBA4, largest + 2, 6, 1, GL_RGB, GL_BYTE, null);
        Assert.That(
            names.Select(name => LevelParameter(name, level, GL_PROXY_TEXTURE_2D)), Is.EqualTo(new[] { largest + 2, 6, 1, GL_RGBA4, 8 }));

        glTexImage2D(GL_PROXY_TEXTURE_2D, level, GL_RGBA4, 4, 2 * largest, 0, GL_RGB, GL_BYTE, null);
        Assert.That(names.Select(name => LevelParameter(name, level, GL_PROXY_TEXTURE_2D)), Is.All.Zero);
        Assert.That(LevelParameter(GL_TEXTURE_WIDTH, level), Is.Zero);
    }

    [Test]
    public void A_proxy_call_is_executed_at_once_and_not_compiled()
    {
        static void Ask(int width)
        {
            glTexImage1D(GL_PROXY_TEXTURE_1D, 0, GL_RGB, width, 0, GL_RGB, GL_BYTE, null);
            glTexImage2D(GL_PROXY_TEXTURE_2D, 0, GL_RGB, width, 1, 0, GL_RGB, GL_BYTE, null);
        }

        static (int, int) Widths() =>
            (LevelParameter(GL_TEXTURE_WIDTH, 0, GL_PROXY_TEXTURE_1D), LevelParameter(GL_TEXTURE_WIDTH, 0, GL_PROXY_TEXTURE_2D));

        var list = Compile(() => Ask(8));
        Assert.That(Widths(), Is.EqualTo((8, 8)));
        Ask(4);
        glCallList(list);
        Assert.That(Widths(), Is.EqualTo((4, 4)));
    }

    [Test]
    public void Takes_a_large_image_on_all_threads([Values(1, 7, 700)] int surfaceHeight)
    {
        Reopen(8, surfaceHeight, library: GlLibrary.Default.With("threads=3"));
        var picture = Upload(Noise(503, 301), border: 1);
        AssertSamePicture(Download(), picture);
    }

    [TestCase(8192, 16)]
    [TestCase(16, 8192)]
    public void Draws_the_far_end_of_the_largest_size(int width, int height)
    {
        var picture = Create(1, Noise(width, height));
        DrawQuad(1 - 16f / width, 1 - 16f / height);
        AssertSamePicture(ReadPicture(), Paint(16, 16, (x, y) => picture[width - 16 + x, height - 16 + y]));
    }

    [Test]
    public void Queued_drawing_keeps_the_image_of_its_time([Values(4, 300)] int size, [Values] bool whole)
    {
        Create(1, Solid(Rgba.Black, size));
        for (var x = 0; x < Width; x++)
        {
            var color = new Rgba((byte)x, 9, 9);
            if (whole) Upload(Solid(color, size));
            else UploadPart(Solid(color), 0, 0);
            glViewport(x, 0, 1, Height);
            DrawQuad(0, 0, 0, 0);
        }

        AssertSamePicture(ReadPicture(), Paint(Width, Height, (x, _) => new Rgba((byte)x, 9, 9)));
    }
}
