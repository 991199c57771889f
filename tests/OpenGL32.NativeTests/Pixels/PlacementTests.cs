using static OpenGL32.NativeTests.Pixels.PixelHelpers;

namespace OpenGL32.NativeTests.Pixels;

public sealed class PlacementTests() : GlTest(40, 30)
{
    [Test]
    public void A_pixel_makes_the_fragments_whose_centres_it_covers(
        [Values(1, -1, 2.5f, -0.75f, 0.25f, 0)] float zoomX, [Values(1, -1, 3, 0.5f)] float zoomY, [Values(17, 17.5f, -3.25f)] float at)
    {
        glWindowPos2fARB(at, at);
        glPixelZoom(zoomX, zoomY);
        var picture = DrawPicture(Noise(19, 16));

        AssertSamePicture(ReadPicture(), Paint(Width, Height, (x, y) =>
            (Covering(x, at, zoomX, picture.Width), Covering(y, at, zoomY, picture.Height)) is ( >= 0, >= 0) source
                ? picture[source.Item1, source.Item2]
                : default));
    }

    [Test]
    public void A_huge_zoom_fills_the_surface_with_one_pixel()
    {
        glPixelZoom(1e30f, 1e30f);
        AssertAllPixels(DrawPicture(Noise(2, 2))[0, 0]);
    }

    [Test]
    public void A_zoom_that_is_no_number_draws_nothing()
    {
        glPixelZoom(float.NaN, 1);
        DrawPicture(Noise(2, 2));
        AssertAllPixels(Rgba.Transparent);
    }

    [Test]
    public void Draws_a_picture_that_is_larger_than_the_surface([Values(GL_RGBA, GL_BGRA)] int format)
    {
        Reopen(300, 200);
        var picture = Noise(400, 300);
        glWindowPos2iARB(-31, -17);
        glDrawPixels<Rgba>(400, 300, format, GL_UNSIGNED_BYTE, picture.Pixels);
        var read = new Picture(Width, Height);
        glReadPixels<Rgba>(0, 0, Width, Height, format, GL_UNSIGNED_BYTE, read.Pixels);

        AssertSamePicture(read, Paint(Width, Height, (x, y) => picture[x + 31, y + 17]));
    }

    [Test]
    public void Draws_nothing_while_the_raster_position_is_invalid()
    {
        glRasterPos2f(2, 0);
        DrawPicture(Noise(Width, Height));
        glBitmap(8, 1, 0, 0, 0, 0, [0xFF]);
        AssertAllPixels(Rgba.Transparent);
    }

    [Test]
    public void Pixels_are_blended_like_other_fragments()
    {
        glEnable(GL_BLEND);
        glBlendFunc(GL_ONE, GL_ONE);
        for (var pass = 0; pass < 2; pass++) glDrawPixels<Rgba>(1, 1, GL_RGBA, GL_UNSIGNED_BYTE, [new(10, 20, 200, 0)]);
        AssertPixel(0, 0, new Rgba(20, 40, 255, 0));
    }

    [Test]
    public void Copies_as_if_everything_were_read_first(
        [Values(-3, 0, 2)] int right, [Values(-1, 0, 5)] int up, [Values(1, 2)] int zoom, [Values] bool blends)
    {
        Reopen(330, 260);
        var picture = DrawPicture(Noise(Width, Height));
        if (blends) glEnable(GL_BLEND);
        glWindowPos2iARB(10 + right, 10 + up);
        glPixelZoom(zoom, zoom);
        glCopyPixels(10, 10, 300, 240, GL_COLOR);

        AssertSamePicture(ReadPicture(), Paint(Width, Height, (x, y) =>
        {
            var (column, row) = (x - 10 - right, y - 10 - up);
            return column >= 0 && row >= 0 && column < 300 * zoom && row < 240 * zoom
                ? picture[10 + column / zoom, 10 + row / zoom]
                : picture[x, y];
        }));
    }

    [Test]
    public void Large_images_come_out_the_same_with_a_fragment_operation_that_changes_nothing(
        [Values] bool doubleBuffered, [Values] bool transfers)
    {
        Picture Render(bool blends) => Canvas.Render(GlLibrary.Default, 640, 300, () =>
        {
            if (blends) glEnable(GL_BLEND);
            DrawPicture(Noise(640, 300, seed: 2));
            if (doubleBuffered) Canvas.Current.SwapBuffers();
            glEnable(GL_SCISSOR_TEST);
            glScissor(3, 2, 630, 290);
            glRectf(-1, -1, -0.9f, 0);
            glWindowPos2iARB(20, 280);
            glPixelZoom(1, -1.5f);
            WithTransfer(transfers, () => DrawPicture(Noise(301, 200)));
            glWindowPos2iARB(325, 5);
            glPixelZoom(1, 1);
            WithTransfer(transfers, () => glCopyPixels(0, 10, 310, 280, GL_COLOR));
            glReadBuffer(GL_FRONT);
            glCopyPixels(330, 0, 50, 50, GL_COLOR);
            glReadBuffer(GetInteger(GL_DRAW_BUFFER));
            glRectf(0.9f, 0, 1, 1);
        }, new SurfaceFormat(DoubleBuffered: doubleBuffered));

        AssertSamePicture(Render(blends: false), Render(blends: true));
    }

    [Test]
    public void Copies_only_what_lies_on_the_surface()
    {
        var picture = DrawPicture(Noise(Width, Height));
        glCopyPixels(-5, -7, int.MaxValue, int.MaxValue, GL_COLOR);
        AssertSamePicture(ReadPicture(), Paint(Width, Height, (x, y) => x >= 5 && y >= 7 ? picture[x - 5, y - 7] : picture[x, y]));
    }

    [Test]
    public void Copies_colours_through_pixel_transfer_once()
    {
        glDrawPixels<Rgba>(1, 1, GL_RGBA, GL_UNSIGNED_BYTE, [new(100, 55, 100, 200)]);
        WithTransfer(true, () => glCopyPixels(0, 0, 1, 1, GL_COLOR));
        AssertPixel(0, 0, new Rgba(114, 200, 136, 150));
    }

    [Test]
    public void Each_pixel_command_leaves_its_token_in_feedback_and_draws_nothing()
    {
        unsafe
        {
            var buffer = Pin(new float[16]);
            glFeedbackBuffer(16, GL_2D, buffer);
            glWindowPos2iARB(3, 4);
            glRenderMode(GL_FEEDBACK);
            glBitmap(8, 1, 0, 0, 2, 0, [0xFF]);
            DrawPicture(Noise(2, 2));
            glCopyPixels(0, 0, 1, 1, GL_COLOR);

            Assert.That(new Span<float>(buffer, glRenderMode(GL_RENDER)).ToArray(),
                Is.EqualTo(new float[] { GL_BITMAP_TOKEN, 3, 4, GL_DRAW_PIXEL_TOKEN, 5, 4, GL_COPY_PIXEL_TOKEN, 5, 4 }));
        }

        AssertAllPixels(Rgba.Transparent);
    }

    /// <summary>GL 1.1, 3.6.4: the pixel whose zoomed extent holds a fragment's centre, its lower edge included; or -1.</summary>
    private static int Covering(int position, double origin, double zoom, int count) => Enumerable.Range(0, count).FirstOrDefault(
        pixel => origin + Math.Min(zoom * pixel, zoom * (pixel + 1)) <= position + 0.5
            && position + 0.5 < origin + Math.Max(zoom * pixel, zoom * (pixel + 1)),
        -1);
}
