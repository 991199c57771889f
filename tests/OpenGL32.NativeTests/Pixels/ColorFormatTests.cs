using static OpenGL32.NativeTests.Pixels.PixelHelpers;

namespace OpenGL32.NativeTests.Pixels;

public sealed class ColorFormatTests() : GlTest(140, 4)
{
    private static string[] Types => ReferenceImage.ColorTypes;

    [Test]
    public void Draws_every_format([ValueSource(nameof(Types))] string type, [Values] bool transfers)
    {
        foreach (var image in ReferenceImage.OfColors(type))
        {
            WithTransfer(transfers, image.Draw);
            image.AssertPicture(ReadPicture(), (x, y) => Transferred(transfers, image.Color(x, y)));
        }
    }

    [Test]
    public void Reads_every_format([ValueSource(nameof(Types))] string type, [Values] bool transfers)
    {
        var noise = Noise(Width, Height);
        // Darker pixels keep the sum that is luminance from saturating.
        var picture = DrawPicture(Paint(Width, Height, (x, y) => x % 2 == 0 ? noise[x, y] : noise[x, y] with { R = 20, G = 60 }));
        foreach (var image in ReferenceImage.OfColors(type))
        {
            WithTransfer(transfers, image.Read);
            foreach (var (x, y) in image.Positions)
            {
                var color = Transferred(transfers, Units(picture[x, y]));
                foreach (var (component, channel) in image.Channels.Index())
                    image.AssertComponent(x, y, component, channel == 'L' ? color[..3].Sum() : color["RGBA".IndexOf(channel)]);
            }
        }
    }

    [Test]
    public void A_list_keeps_the_pixels_as_they_were_unpacked([ValueSource(nameof(Types))] string type)
    {
        foreach (var image in ReferenceImage.OfColors(type).Where(image => image.Width == 21))
        {
            var expected = image.Positions.Select(at => image.Color(at.X, at.Y)).ToArray();
            var list = Compile(image.Draw);
            Array.Clear(image.Bytes);
            WithTransfer(true, () => image.Use(() => glCallList(list)));
            image.AssertPicture(ReadPicture(), (x, y) => Transferred(true, expected[y * image.Width + x]));
        }
    }

    [Test]
    public void Maps_components_to_the_nearest_entry_after_scale_and_clamp()
    {
        glPixelMapfv(GL_PIXEL_MAP_R_TO_R, 3, [0.2f, 1, 0.6f]);
        glPixelMapusv(GL_PIXEL_MAP_G_TO_G, 2, [65535, 0]);
        glPixelMapuiv(GL_PIXEL_MAP_B_TO_B, 1, [0x40404040]);
        glPixelTransferi(GL_MAP_COLOR, 1);
        glPixelTransferi(GL_RED_SCALE, 2);
        glDrawPixels<Rgba>(3, 1, GL_RGBA, GL_UNSIGNED_BYTE, [new(31, 127, 0), new(32, 128, 9), new(255, 0, 255)]);
        glPixelTransferi(GL_MAP_COLOR, 0);
        glPixelTransferi(GL_RED_SCALE, 1);

        Assert.That(
            ReadPicture(0, 0, 3, 1).Pixels, Is.EqualTo(new Rgba[] { new(51, 255, 64, 0), new(255, 0, 64, 0), new(153, 255, 64, 0) }));
    }

    [Test]
    public void Reads_wide_integers_exactly()
    {
        glDrawPixels<Rgba>(1, 1, GL_RGBA, GL_UNSIGNED_BYTE, [new(0, 0x80, 0xFF, 1)]);

        Assert.That(Query<uint>(4, values => glReadPixels<uint>(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_INT, values)),
            Is.EqualTo(new uint[] { 0, 0x80808080, uint.MaxValue, 0x01010101 }));
        Assert.That(Query<int>(4, values => glReadPixels<int>(0, 0, 1, 1, GL_RGBA, GL_INT, values)),
            Is.EqualTo(new[] { 0, 0x40404040, int.MaxValue, 0x00808080 }));
    }

    [Test]
    public void Draws_NaN_as_zero_and_infinity_as_one()
    {
        glDrawPixels<float>(1, 1, GL_RGBA, GL_FLOAT, [float.NaN, float.PositiveInfinity, float.NegativeInfinity, 1e30f]);
        AssertPixel(0, 0, Rgba.Green);
    }

    [Test]
    public void Reads_alpha_as_one_where_there_are_no_alpha_planes([Values] bool transfers)
    {
        Reopen(8, 8, new SurfaceFormat(ColorFormat.Rgb8));
        DrawPicture(Noise(8, 8));
        WithTransfer(transfers, () => Assert.That(ReadPicture().Pixels.Select(pixel => pixel.A), Is.All.EqualTo(transfers ? 191 : 255)));
    }

    [Test]
    public void Reads_a_large_picture_on_all_threads()
    {
        Reopen(401, 303, library: GlLibrary.Default.With("threads=3"));
        var picture = DrawPicture(Noise(Width, Height));
        AssertSamePicture(ReadPicture(3, 5, 390, 290), Paint(390, 290, (x, y) => picture[x + 3, y + 5]));
    }

    [Test]
    public void Leaves_memory_alone_where_the_rectangle_leaves_the_surface()
    {
        var picture = DrawPicture(Noise(Width, Height));
        var read = Paint(4, 8, (_, _) => Rgba.Blue);
        glReadPixels<Rgba>(-2, -1, 4, 8, GL_RGBA, GL_UNSIGNED_BYTE, read.Pixels);
        foreach (var far in new[] { int.MinValue, int.MaxValue - 2, int.MaxValue })
            glReadPixels<Rgba>(far, far, 4, 8, GL_RGBA, GL_UNSIGNED_BYTE, read.Pixels);

        AssertSamePicture(read, Paint(4, 8, (x, y) => x >= 2 && y is >= 1 and < 5 ? picture[x - 2, y - 1] : Rgba.Blue));
    }
}
