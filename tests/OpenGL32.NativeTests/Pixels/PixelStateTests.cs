using static OpenGL32.NativeTests.Pixels.PixelHelpers;

namespace OpenGL32.NativeTests.Pixels;

public sealed unsafe class PixelStateTests : GlTest
{
    private readonly byte[] memory = new byte[256];

    [Test]
    public void Each_map_starts_as_one_zero([Range(GL_PIXEL_MAP_I_TO_I, GL_PIXEL_MAP_A_TO_A)] int map)
    {
        Assert.That(GetInteger(map - GL_PIXEL_MAP_I_TO_I + GL_PIXEL_MAP_I_TO_I_SIZE), Is.EqualTo(1));
        float[] values = [5, 5];
        glGetPixelMapfv(map, values);
        Assert.That(values, Is.EqualTo(new float[] { 0, 5 }));
    }

    [Test]
    public void Colour_maps_are_clamped_and_span_the_range_of_integers()
    {
        glPixelMapfv(GL_PIXEL_MAP_A_TO_A, 3, [-1, 0.25f, 2]);

        Assert.That(Query<float>(3, values => glGetPixelMapfv(GL_PIXEL_MAP_A_TO_A, values)), Is.EqualTo(new[] { 0, 0.25f, 1 }));
        Assert.That(Query<ushort>(3, values => glGetPixelMapusv(GL_PIXEL_MAP_A_TO_A, values)), Is.EqualTo(new[] { 0, 16384, 65535 }));
        Assert.That(
            Query<uint>(3, values => glGetPixelMapuiv(GL_PIXEL_MAP_A_TO_A, values)), Is.EqualTo(new uint[] { 0, 1u << 30, uint.MaxValue }));
    }

    [Test]
    public void Index_maps_keep_whole_integers_also_in_a_list()
    {
        uint[] indices = [7, 0xFFFFFFF1];
        var list = Compile(() => glPixelMapuiv(GL_PIXEL_MAP_I_TO_I, 2, indices));
        Assert.That(GetInteger(GL_PIXEL_MAP_I_TO_I_SIZE), Is.EqualTo(1));
        Array.Clear(indices);
        glCallList(list);

        Assert.That(Query<uint>(2, values => glGetPixelMapuiv(GL_PIXEL_MAP_I_TO_I, values)), Is.EqualTo(new uint[] { 7, 0xFFFFFFF1 }));
    }

    [Test]
    public void Storage_modes_round_and_take_effect_while_a_list_is_compiled()
    {
        Compile(() => glPixelStoref(GL_PACK_ROW_LENGTH, 2.6f));
        Assert.That((GetInteger(GL_PACK_ROW_LENGTH), GetInteger(GL_UNPACK_ROW_LENGTH)), Is.EqualTo((3, 0)));
    }

    [Test]
    public void Refuses_bad_modes_and_maps()
    {
        AssertError(GL_INVALID_ENUM, () => glPixelStorei(GL_MAP_COLOR, 1));
        AssertError(GL_INVALID_VALUE, () => glPixelStorei(GL_PACK_ALIGNMENT, 3));
        AssertError(GL_INVALID_VALUE, () => glPixelStorei(GL_UNPACK_SKIP_ROWS, -1));
        AssertError(GL_INVALID_ENUM, () => glPixelTransferf(GL_ZOOM_X, 2));
        AssertError(GL_INVALID_ENUM, () => glPixelMapfv(GL_PIXEL_MAP_I_TO_I_SIZE, 1, [0]));
        AssertError(GL_INVALID_VALUE, () => glPixelMapfv(GL_PIXEL_MAP_R_TO_R, 0, [0]));
        AssertError(GL_INVALID_VALUE, () => glPixelMapfv(GL_PIXEL_MAP_R_TO_R, GetInteger(GL_MAX_PIXEL_MAP_TABLE) + 1, [0]));
        AssertError(GL_INVALID_ENUM, () => glGetPixelMapfv(GL_RED, new float[1]));
        for (var map = GL_PIXEL_MAP_I_TO_I; map <= GL_PIXEL_MAP_I_TO_A; map++)
            AssertError(GL_INVALID_VALUE, () => glPixelMapfv(map, 3, [0, 0, 0]));

        Assert.That(new[] { GL_PACK_ALIGNMENT, GL_UNPACK_SKIP_ROWS, GL_ZOOM_X, GL_PIXEL_MAP_I_TO_A_SIZE }.Select(GetInteger),
            Is.EqualTo(new[] { 4, 0, 1, 1 }));
    }

    [TestCase(-1, 1, GL_RGB, GL_BYTE, GL_INVALID_VALUE)]
    [TestCase(1, -1, GL_RGB, GL_BYTE, GL_INVALID_VALUE)]
    [TestCase(1, 1, GL_INTENSITY, GL_BYTE, GL_INVALID_ENUM)]
    [TestCase(1, 1, GL_RGB, GL_DOUBLE, GL_INVALID_ENUM)]
    [TestCase(1, 1, GL_RGB, GL_BITMAP, GL_INVALID_ENUM)]
    [TestCase(1, 1, GL_DEPTH_COMPONENT, GL_BITMAP, GL_INVALID_ENUM)]
    [TestCase(1, 1, GL_RGBA, GL_UNSIGNED_BYTE_3_3_2, GL_INVALID_OPERATION)]
    [TestCase(1, 1, GL_RGB, GL_UNSIGNED_SHORT_4_4_4_4, GL_INVALID_OPERATION)]
    [TestCase(1, 1, GL_DEPTH_COMPONENT, GL_FLOAT, GL_INVALID_OPERATION)]
    [TestCase(1, 1, GL_STENCIL_INDEX, GL_BYTE, GL_INVALID_OPERATION)]
    public void Drawing_and_reading_refuse_alike(int width, int height, int format, int type, int error)
    {
        Reopen(4, 4, SurfaceFormat.ColorOnly);
        AssertError(error, () => glReadPixels<byte>(0, 0, width, height, format, type, memory));
        AssertError(error, () => glDrawPixels<byte>(width, height, format, type, memory));

        var list = Compile(() => glDrawPixels<byte>(width, height, format, type, memory));
        AssertError(error, () => glCallList(list));
    }

    [Test]
    public void Refuses_buffers_that_the_surface_lacks()
    {
        Reopen(4, 4, SurfaceFormat.ColorOnly);
        AssertError(GL_INVALID_OPERATION, () => glReadPixels<byte>(0, 0, 1, 1, GL_COLOR_INDEX, GL_BYTE, memory));
        AssertError(GL_INVALID_OPERATION, () => glCopyPixels(0, 0, 1, 1, GL_DEPTH));
        AssertError(GL_INVALID_OPERATION, () => glCopyPixels(0, 0, 1, 1, GL_STENCIL));
        AssertError(GL_INVALID_OPERATION, () => glAccum(GL_LOAD, 1));

        Reopen(4, 4, SurfaceFormat.ColorIndex);
        AssertError(GL_INVALID_OPERATION, () => glDrawPixels<byte>(1, 1, GL_LUMINANCE, GL_BYTE, memory));
    }

    [Test]
    public void Refuses_bad_copies_bitmaps_and_operations()
    {
        AssertError(GL_INVALID_ENUM, () => glCopyPixels(0, 0, 1, 1, GL_RGBA));
        AssertError(GL_INVALID_VALUE, () => glCopyPixels(0, 0, -1, 1, GL_COLOR));
        AssertError(GL_INVALID_VALUE, () => glBitmap(1, -1, 0, 0, 5, 5, memory));
        AssertError(GL_INVALID_ENUM, () => glAccum(GL_REPLACE, 1));
        Assert.That(GetFloats(GL_CURRENT_RASTER_POSITION, 2), Is.All.Zero);
    }

    [Test]
    public void Refuses_null_pointers()
    {
        AssertError(GL_INVALID_VALUE, () => glReadPixels(0, 0, 8, 8, GL_RGBA, GL_BYTE, null));
        AssertError(GL_INVALID_VALUE, () => glDrawPixels(8, 8, GL_RGBA, GL_BYTE, null));
        AssertError(GL_INVALID_VALUE, () => glPolygonStipple(null));
        AssertError(GL_INVALID_VALUE, () => glGetPolygonStipple(null));
        AssertError(GL_INVALID_VALUE, () => glPixelMapfv(GL_PIXEL_MAP_R_TO_R, 2, null));
    }

    [Test]
    public void Refuses_an_image_that_no_address_space_holds()
    {
        AssertError(GL_OUT_OF_MEMORY, () => glDrawPixels<byte>(int.MaxValue, int.MaxValue, GL_RGBA, GL_FLOAT, memory));
        glPixelStorei(GL_PACK_ROW_LENGTH, int.MaxValue);
        glPixelStorei(GL_PACK_SKIP_ROWS, int.MaxValue);
        AssertError(GL_OUT_OF_MEMORY, () => glReadPixels<byte>(0, 0, 1, 1, GL_RGBA, GL_BYTE, memory));
    }
}
