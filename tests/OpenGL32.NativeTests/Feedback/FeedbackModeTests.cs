namespace OpenGL32.NativeTests.Feedback;

public sealed unsafe class FeedbackModeTests : FeedbackTest
{
    [TestCase(GL_2D, new[] { 4, 8f })]
    [TestCase(GL_3D, new[] { 4, 8, 0.25f })]
    [TestCase(GL_3D_COLOR, new[] { 4, 8, 0.25f, 1, 0, 0.5f, 0.75f })]
    [TestCase(GL_3D_COLOR_TEXTURE, new[] { 4, 8, 0.25f, 1, 0, 0.5f, 0.75f, 5, 6, 7, 8 })]
    [TestCase(GL_4D_COLOR_TEXTURE, new[] { 4, 8, 0.25f, 2, 1, 0, 0.5f, 0.75f, 5, 6, 7, 8 })]
    public void Writes_the_values_of_each_type(int type, float[] expected)
    {
        glColor4f(2, -1, 0.5f, 0.75f);
        glTexCoord4f(5, 6, 7, 8);
        var values = FeedValues(type, () =>
        {
            glBegin(GL_POINTS);
            glVertex4f(8, 16, 0.5f, 2);
            glEnd();
        });
        Assert.That(values, Is.EqualTo(expected.Prepend(GL_POINT_TOKEN)).Within(1e-4));
        Assert.That(ReadPicture().Covered(), Is.Empty);
    }

    [Test]
    public void Keeps_markers_in_order_among_primitives() => Assert.That(
        FeedValues(GL_2D, () =>
        {
            Draw(GL_POINTS, 1, 2);
            glPassThrough(7.5f);
            Draw(GL_TRIANGLES, 1, 1, 5, 1, 1, 5);
        }),
        Is.EqualTo(new[] { GL_POINT_TOKEN, 1, 2, GL_PASS_THROUGH_TOKEN, 7.5, GL_POLYGON_TOKEN, 3, 1, 1, 5, 1, 1, 5 }));

    [TestCase(GL_LINES, new[] { GL_LINE_RESET_TOKEN, GL_LINE_RESET_TOKEN })]
    [TestCase(GL_LINE_STRIP, new[] { GL_LINE_RESET_TOKEN, GL_LINE_TOKEN, GL_LINE_TOKEN })]
    [TestCase(GL_LINE_LOOP, new[] { GL_LINE_RESET_TOKEN, GL_LINE_TOKEN, GL_LINE_TOKEN, GL_LINE_TOKEN })]
    public void Marks_the_lines_that_reset_the_stipple(int mode, int[] tokens) =>
        Assert.That(Feed(() => Draw(mode, 1, 1, 9, 1, 9, 9, 1, 9)).Select(line => line.Token), Is.EqualTo(tokens));

    [Test]
    public void Leaves_out_what_is_culled_or_clipped_away()
    {
        glEnable(GL_CULL_FACE);
        Assert.That(Feed(() => Draw(GL_TRIANGLES, 1, 1, 1, 5, 5, 1, 40, 1, 45, 1, 40, 5)), Is.Empty);
    }

    [Test]
    public void Reports_pixel_rectangles_at_the_raster_position()
    {
        glRasterPos2f(3, 4);
        var values = FeedValues(GL_2D, () =>
        {
            glBitmap(1, 1, 0, 0, 2, 1, [(byte)0xFF]);
            glDrawPixels(1, 1, GL_RGBA, GL_UNSIGNED_BYTE, [Rgba.Red]);
            glCopyPixels(0, 0, 1, 1, GL_COLOR);
            glRasterPos2f(-1, 0);
            glDrawPixels(1, 1, GL_RGBA, GL_UNSIGNED_BYTE, [Rgba.Red]);
        });
        Assert.That(values, Is.EqualTo(new[] { GL_BITMAP_TOKEN, 3, 4, GL_DRAW_PIXEL_TOKEN, 5, 5, GL_COPY_PIXEL_TOKEN, 5, 5 }));
        Assert.That(ReadPicture().Covered(), Is.Empty);
    }

    [TestCase(3, 3)]
    [TestCase(2, -1)]
    [TestCase(0, -1)]
    public void Fills_a_short_buffer_and_no_more(int size, int result)
    {
        float[] buffer = [-1, -1, -1, -1];
        glFeedbackBuffer(size, GL_2D, Pin(buffer));
        _ = glRenderMode(GL_FEEDBACK);
        Draw(GL_POINTS, 5, 6);

        Assert.That(glRenderMode(GL_FEEDBACK), Is.EqualTo(result));
        Assert.That(buffer, Is.EqualTo(new[] { GL_POINT_TOKEN, 5, 6 }.Take(size).Concat(Enumerable.Repeat(-1, 4 - size))));
        Assert.That(glRenderMode(GL_RENDER), Is.Zero);
    }

    [Test]
    public void Keeps_its_buffer_while_it_is_in_use()
    {
        glFeedbackBuffer(4, GL_3D, Pin(new float[4]));
        _ = glRenderMode(GL_FEEDBACK);
        AssertError(GL_INVALID_OPERATION, () => glFeedbackBuffer(1, GL_2D, Pin(0f)));
        Assert.That(new[] { GL_RENDER_MODE, GL_FEEDBACK_BUFFER_SIZE, GL_FEEDBACK_BUFFER_TYPE }.Select(GetInteger), Is.EqualTo(new[] { GL_FEEDBACK, 4, GL_3D }));
    }

    [Test]
    public void Draws_what_came_before_it_and_clears_nothing()
    {
        glRectf(0, 0, 32, 32);
        Assert.That(Feed(() => glClear(GL_COLOR_BUFFER_BIT)), Is.Empty);
        AssertAllPixels(Rgba.White);
    }
}
