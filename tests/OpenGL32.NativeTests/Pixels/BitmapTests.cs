using static OpenGL32.NativeTests.Pixels.PixelHelpers;

namespace OpenGL32.NativeTests.Pixels;

public sealed unsafe class BitmapTests() : GlTest(140, 40)
{
    [Test]
    public void Draws_the_set_bits_under_every_storage_mode([Values(0, -3)] int left, [Values] bool fromList)
    {
        glWindowPos2iARB(left, 0);
        foreach (var image in ReferenceImage.Of(GL_COLOR_INDEX, "GL_BITMAP"))
        {
            var expected = SetBits(image).Select(at => (X: at.X + left, at.Y)).Where(at => at.X >= 0).ToArray();
            glClear(GL_COLOR_BUFFER_BIT);
            Run(fromList, image, () => glBitmap(image.Width, image.Height, 0, 0, 0, 0, image.Bytes));

            Assert.That(ReadPicture().Covered(), Is.EqualTo(expected), image.ToString());
        }
    }

    [Test]
    public void Starts_at_the_floor_of_the_position_less_the_origin_and_ignores_zoom()
    {
        glColor3f(0, 0, 1);
        glWindowPos2fARB(10.75f, 10.25f);
        glColor3f(1, 0, 0);
        glPixelZoom(3, 3);
        glBitmap(1, 1, 2.5f, 0.5f, 4.5f, -1, [0x80]);

        Assert.That(ReadPicture().Covered(), Is.EqualTo(new[] { (8, 9) }));
        AssertPixel(8, 9, Rgba.Blue);
        Assert.That(GetFloats(GL_CURRENT_RASTER_POSITION, 2), Is.EqualTo(new[] { 15.25f, 9.25f }));
    }

    [Test]
    public void Lands_on_every_whole_position_of_an_orthographic_view()
    {
        UseWindowCoordinates();
        for (var x = 0; x < Width; x++)
        {
            glRasterPos2i(x, x % Height);
            glBitmap(1, 1, 0, 0, 0, 0, [0x80]);
        }

        Assert.That(ReadPicture().Covered(), Is.EquivalentTo(Enumerable.Range(0, Width).Select(x => (x, x % Height))));
    }

    [Test]
    public void An_empty_bitmap_moves_the_position_off_the_surface_and_keeps_it_valid()
    {
        glBitmap(0, 0, 0, 0, -4, 0, null);
        glBitmap(8, 1, 0, 0, 0, 0, [0b0000_1010]);
        Assert.That(ReadPicture().Covered(), Is.EqualTo(new[] { (0, 0), (2, 0) }));
    }

    [Test]
    public void Draws_nothing_from_absurd_origins([Values(float.NaN, float.PositiveInfinity, -3e9f, 3e9f)] float origin)
    {
        glBitmap(8, 1, origin, 0, 0, 0, [0xFF]);
        AssertAllPixels(Rgba.Transparent);
    }

    [Test]
    public void The_stipple_starts_solid() => Assert.That(Query<byte>(128, bits => glGetPolygonStipple(bits)), Is.All.EqualTo(0xFF));

    [Test]
    public void The_stipple_is_unpacked_applied_and_packed([Range(1, 4)] int seed, [Values] bool fromList)
    {
        var random = new Random(seed);
        var (given, returned) =
            (new ReferenceImage(GL_COLOR_INDEX, GL_BITMAP, 32, 32, random), new ReferenceImage(GL_COLOR_INDEX, GL_BITMAP, 32, 32, random));
        var expected = SetBits(given);
        Run(fromList, given, () => glPolygonStipple(given.Bytes));
        returned.Receive(() => glGetPolygonStipple(returned.Bytes));
        glEnable(GL_POLYGON_STIPPLE);
        glRectf(-1, -1, 1, 1);

        Assert.That(SetBits(returned), Is.EqualTo(expected));
        Assert.That(ReadPicture(64, 0, 32, 32).Covered(), Is.EqualTo(expected));
    }

    private static (int X, int Y)[] SetBits(ReferenceImage image) => [.. image.Positions.Where(at => image.Element(at.X, at.Y) == 1)];

    private static void Run(bool fromList, ReferenceImage image, Action command)
    {
        var list = fromList ? Compile(() => image.Use(command)) : 0;
        if (fromList) Array.Clear(image.Bytes);
        image.Use(fromList ? () => glCallList(list) : command);
    }
}
