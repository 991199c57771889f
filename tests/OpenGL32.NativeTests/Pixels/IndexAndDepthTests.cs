using static OpenGL32.NativeTests.Pixels.PixelHelpers;

namespace OpenGL32.NativeTests.Pixels;

public sealed class IndexAndDepthTests() : GlTest(140, 4)
{
    private static string[] IndexTypes => ReferenceImage.IndexTypes;

    private static string[] PlainTypes => ReferenceImage.PlainTypes;

    private static string[] IndexFormats => ["GL_COLOR_INDEX", "GL_STENCIL_INDEX"];

    [Test]
    public void Draws_indices_shifted_and_offset(
        [ValueSource(nameof(IndexFormats))] string format, [ValueSource(nameof(IndexTypes))] string type)
    {
        Reopen(Width, Height, SurfaceFormat.ColorIndex);
        foreach (var (number, image) in ReferenceImage.Of(Constant(format), type).Index())
        {
            var shift = number % 3 - 1;
            WithShift(shift, 3, image.Draw);

            var expected = image.Positions.Select(at => ((long)Math.Floor(image.Element(at.X, at.Y) * Math.Pow(2, shift)) + 3) & 0xFF);
            Assert.That(ReadAll<int>(image.Format, GL_INT, image.Width, image.Height), Is.EqualTo(expected), image.ToString());
        }
    }

    [Test]
    public void Reads_indices_masked_to_the_type(
        [ValueSource(nameof(IndexFormats))] string format, [ValueSource(nameof(IndexTypes))] string type)
    {
        Reopen(Width, Height, SurfaceFormat.ColorIndex);
        var stored = new byte[Width * Height];
        new Random(1).NextBytes(stored);
        glDrawPixels<byte>(Width, Height, Constant(format), GL_UNSIGNED_BYTE, stored);
        foreach (var image in ReferenceImage.Of(Constant(format), type))
        {
            WithShift(0, 70001, image.Read);

            var mask = image.Type == GL_BITMAP ? 1 : (long)image.Range() >> (image.IsSigned ? 1 : 0);
            var expected = image.Positions.Select(at => (stored[at.Y * Width + at.X] + 70001) & mask);
            Assert.That(image.Positions.Select(at => image.Element(at.X, at.Y)), Is.EqualTo(expected), image.ToString());
        }
    }

    [Test]
    public void Turns_indices_into_colours_without_scale_or_bias([ValueSource(nameof(IndexTypes))] string type)
    {
        SetIndexColors();
        foreach (var image in ReferenceImage.Of(GL_COLOR_INDEX, type))
        {
            WithTransfer(true, () => WithShift(0, 1, image.Draw));
            image.AssertPicture(ReadPicture(), (x, y) => ColorOf((long)image.Element(x, y) + 1));
        }
    }

    [Test]
    public void Reads_colours_from_an_index_buffer_through_the_maps()
    {
        Reopen(4, 1, SurfaceFormat.ColorIndex);
        SetIndexColors();
        glDrawPixels<byte>(4, 1, GL_COLOR_INDEX, GL_UNSIGNED_BYTE, [0, 1, 6, 255]);

        Assert.That(ReadPicture().Pixels,
            Is.EqualTo(new long[] { 0, 1, 6, 255 }.Select(ColorOf).Select(color => Rgba.FromUnit(color[0], color[1], color[2], color[3]))));
    }

    [TestCase(GL_COLOR_INDEX, GL_MAP_COLOR, GL_PIXEL_MAP_I_TO_I)]
    [TestCase(GL_STENCIL_INDEX, GL_MAP_STENCIL, GL_PIXEL_MAP_S_TO_S)]
    public void Maps_indices_when_drawing_and_when_reading(int format, int mode, int map)
    {
        Reopen(4, 1, SurfaceFormat.ColorIndex);
        glPixelMapusv(map, 4, [7, 300, 2, 9]);
        glPixelTransferi(mode, 1);
        glDrawPixels<byte>(4, 1, format, GL_UNSIGNED_BYTE, [0, 1, 2, 7]);

        Assert.That(ReadAll<int>(format, GL_INT, 4, 1), Is.EqualTo(new[] { 9, 7, 2, 300 }));
    }

    [TestCase(32)]
    [TestCase(int.MaxValue)]
    [TestCase(int.MinValue)]
    public void A_huge_shift_leaves_only_the_offset(int shift)
    {
        WithShift(shift, 5, () => glDrawPixels<byte>(1, 1, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE, [255]));
        Assert.That(ReadStencil(0, 0), Is.EqualTo(5));
    }

    [Test]
    public void Stencil_indices_obey_only_the_scissor_and_the_write_mask()
    {
        glClearStencil(0x33);
        glClear(GL_STENCIL_BUFFER_BIT);
        glEnable(GL_STENCIL_TEST);
        glStencilFunc(GL_NEVER, 0, 0);
        glStencilMask(0x0F);
        glEnable(GL_SCISSOR_TEST);
        glScissor(1, 0, 2, 1);
        glDrawPixels<byte>(4, 1, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE, [0xC1, 0xC2, 0xC4, 0xC8]);

        Assert.That(ReadAll<int>(GL_STENCIL_INDEX, GL_INT, 4, 1), Is.EqualTo(new[] { 0x33, 0x32, 0x34, 0x33 }));
        AssertAllPixels(Rgba.Transparent);
    }

    [Test]
    public void Draws_and_reads_depth([ValueSource(nameof(PlainTypes))] string type, [Values(16, 24, 32)] int bits)
    {
        Reopen(Width, Height, new SurfaceFormat(DepthBits: bits));
        WriteEveryDepth();
        var step = bits == 16 ? 1.0 / 65535 : 2e-7;
        foreach (var (number, image) in ReferenceImage.Of(GL_DEPTH_COMPONENT, type).Index())
        {
            var (scale, bias) = number % 2 == 0 ? (-0.5f, 0.75f) : (1, 0);
            glPixelTransferf(GL_DEPTH_SCALE, scale);
            glPixelTransferf(GL_DEPTH_BIAS, bias);
            var stored = image.Positions.Select(at => Math.Clamp(image.Component(at.X, at.Y) * scale + bias, 0, 1)).ToArray();
            image.Draw();
            image.Read();

            foreach (var (x, y) in image.Positions) image.AssertComponent(x, y, 0, stored[y * image.Width + x] * scale + bias, step);
        }
    }

    [Test]
    public void Depth_survives_reading_and_drawing_unchanged([Values(16, 24, 32)] int bits)
    {
        Reopen(Width, Height, new SurfaceFormat(DepthBits: bits));
        WriteEveryDepth();
        glDrawPixels<Rgba>(Width, Height, GL_DEPTH_COMPONENT, GL_UNSIGNED_INT, Noise(Width, Height).Pixels);
        var first = ReadAll<uint>(GL_DEPTH_COMPONENT, GL_UNSIGNED_INT, Width, Height);
        glDrawPixels<uint>(Width, Height, GL_DEPTH_COMPONENT, GL_UNSIGNED_INT, first);

        Assert.That(ReadAll<uint>(GL_DEPTH_COMPONENT, GL_UNSIGNED_INT, Width, Height), Is.EqualTo(first));
        Assert.That(first.Distinct().Count(), Is.GreaterThan(first.Length / 2));
    }

    [Test]
    public void Depth_pixels_are_tested_and_take_the_raster_colour()
    {
        glClearDepth(0.5);
        glClear(GL_DEPTH_BUFFER_BIT);
        glEnable(GL_DEPTH_TEST);
        glColor3f(0, 1, 0);
        glRasterPos2f(-1, -1);
        glDrawPixels<float>(2, 1, GL_DEPTH_COMPONENT, GL_FLOAT, [0.25f, 0.75f]);

        Assert.That(ReadPicture(0, 0, 2, 1).Pixels, Is.EqualTo(new[] { Rgba.Green, Rgba.Transparent }));
    }

    [Test]
    public void Copies_depth_and_stencil_through_pixel_transfer()
    {
        WriteEveryDepth();
        glDrawPixels<float>(2, 1, GL_DEPTH_COMPONENT, GL_FLOAT, [0.25f, 0.75f]);
        glDrawPixels<byte>(2, 1, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE, [3, 9]);
        glWindowPos2iARB(1, 0);
        glPixelTransferf(GL_DEPTH_SCALE, 0.5f);
        glCopyPixels(0, 0, 2, 1, GL_DEPTH);
        glPixelTransferf(GL_DEPTH_SCALE, 1);
        WithShift(1, 1, () => glCopyPixels(0, 0, 2, 1, GL_STENCIL));

        Assert.That(ReadAll<float>(GL_DEPTH_COMPONENT, GL_FLOAT, 3, 1), Is.EqualTo(new[] { 0.25f, 0.125f, 0.375f }).Within(1e-6));
        Assert.That(ReadAll<int>(GL_STENCIL_INDEX, GL_INT, 3, 1), Is.EqualTo(new[] { 3, 7, 19 }));
    }

    [Test]
    public void Copies_colour_indices()
    {
        Reopen(4, 1, SurfaceFormat.ColorIndex);
        glDrawPixels<byte>(2, 1, GL_COLOR_INDEX, GL_UNSIGNED_BYTE, [3, 250]);
        glWindowPos2iARB(2, 0);
        WithShift(0, 10, () => glCopyPixels(0, 0, 2, 1, GL_COLOR));

        Assert.That(ReadAll<int>(GL_COLOR_INDEX, GL_INT, 4, 1), Is.EqualTo(new[] { 3, 250, 13, 4 }));
    }

    private static void WriteEveryDepth()
    {
        glEnable(GL_DEPTH_TEST);
        glDepthFunc(GL_ALWAYS);
    }

    private static void SetIndexColors()
    {
        glPixelMapfv(GL_PIXEL_MAP_I_TO_R, 2, [0, 1]);
        glPixelMapfv(GL_PIXEL_MAP_I_TO_G, 4, [0, 0.2f, 0.4f, 0.6f]);
        glPixelMapfv(GL_PIXEL_MAP_I_TO_A, 1, [0.8f]);
    }

    private static double[] ColorOf(long index) => [index & 1, (index & 3) * 0.2, 0, 0.8];

    private static T[] ReadAll<T>(int format, int type, int width, int height) where T : unmanaged =>
        Query<T>(width * height, values => glReadPixels<T>(0, 0, width, height, format, type, values));

    private static void WithShift(int shift, int offset, Action command)
    {
        glPushAttrib(GL_PIXEL_MODE_BIT);
        glPixelTransferi(GL_INDEX_SHIFT, shift);
        glPixelTransferi(GL_INDEX_OFFSET, offset);
        command();
        glPopAttrib();
    }
}
