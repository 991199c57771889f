using OpenGL32.NativeTests.Randomized;
using static OpenGL32.NativeTests.Pixels.PixelHelpers;
using static OpenGL32.NativeTests.Textures.TextureHelpers;

namespace OpenGL32.NativeTests.Pixels;

public sealed unsafe class PixelBufferTests() : GlTest(8, 8)
{
    private const int Unpack = GL_PIXEL_UNPACK_BUFFER_ARB;
    private const int Pack = GL_PIXEL_PACK_BUFFER_ARB;
    private const int PictureBytes = 8 * 8 * 4;
    private const int Lead = 16;

    private static void* Offset => (void*)Lead;

    [SetUp]
    public void BindBuffer()
    {
        glBindBuffer(Pack, 1);
        glBufferData(Pack, Lead + PictureBytes, null, GL_STREAM_COPY);
        glBindBuffer(Pack, 0);
    }

    [Test]
    public void Pixels_go_from_the_window_through_a_buffer_and_a_texture_and_back()
    {
        var picture = DrawPicture(Noise(8, 8));
        With(Pack, () => glReadPixels(0, 0, 8, 8, GL_RGBA, GL_UNSIGNED_BYTE, Offset));
        With(Unpack, () => glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 8, 8, 0, GL_RGBA, GL_UNSIGNED_BYTE, Offset));
        AssertSamePicture(Download(), picture);

        glClear(GL_COLOR_BUFFER_BIT);
        With(Pack, () => glGetTexImage(GL_TEXTURE_2D, 0, GL_BGRA, GL_UNSIGNED_BYTE, null));
        With(Unpack, () => glDrawPixels(8, 8, GL_BGRA, GL_UNSIGNED_BYTE, null));
        AssertSamePicture(ReadPicture(), picture);
    }

    [Test]
    public void Maps_stipples_palettes_and_blocks_go_through_a_buffer()
    {
        var bytes = new Dice(1).Bytes(128);
        void AssertRoundTrip(Action take, Action give)
        {
            With(Unpack, () => glBufferSubData(Unpack, 0, PictureBytes, new byte[Lead].Concat(bytes).Concat(new byte[128]).ToArray()));
            With(Unpack, take);
            With(Pack, () => glBufferSubData(Pack, 0, PictureBytes, new byte[PictureBytes]));
            With(Pack, give);
            With(Pack, () => Assert.That(Query<byte>(128, read => glGetBufferSubData(Pack, Lead, 128, read.AsSpan())), Is.EqualTo(bytes)));
        }

        AssertRoundTrip(() => glPolygonStipple((byte*)Offset), () => glGetPolygonStipple((byte*)Offset));
        AssertRoundTrip(() => glPixelMapusv(GL_PIXEL_MAP_I_TO_I, 64, (ushort*)Offset), () => glGetPixelMapusv(GL_PIXEL_MAP_I_TO_I, (ushort*)Offset));
        AssertRoundTrip(
            () => glColorTableEXT(GL_TEXTURE_2D, GL_RGBA, 32, GL_RGBA, GL_UNSIGNED_BYTE, Offset),
            () => glGetColorTableEXT(GL_TEXTURE_2D, GL_RGBA, GL_UNSIGNED_BYTE, Offset));
        AssertRoundTrip(
            () => glCompressedTexImage2D(GL_TEXTURE_2D, 0, GL_COMPRESSED_RGB_S3TC_DXT1_EXT, 16, 16, 0, 128, Offset),
            () => glGetCompressedTexImage(GL_TEXTURE_2D, 0, Offset));
    }

    [Test]
    public void A_list_takes_the_pixels_when_it_is_compiled()
    {
        glBindBuffer(Unpack, 1);
        glBufferSubData<byte>(Unpack, 0, 1, [0x80]);
        var list = Compile(() => glBitmap(2, 1, 0, 0, 0, 0, null));
        glBufferSubData<byte>(Unpack, 0, 1, [0x40]);
        glCallList(list);

        Assert.That(ReadPicture().Covered(), Is.EqualTo(new[] { (0, 0) }));
    }

    [Test]
    public void A_buffer_that_is_too_short_misaligned_or_mapped_is_refused()
    {
        Upload(Solid(Rgba.Red, 8));
        glBindBuffer(Pack, 1);
        glBindBuffer(Unpack, 1);
        void AssertRefused(nint offset, int type)
        {
            AssertError(GL_INVALID_OPERATION, () => glReadPixels(0, 0, 8, 8, GL_RGBA, type, (void*)offset));
            AssertError(GL_INVALID_OPERATION, () => glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, type, (void*)offset));
            AssertError(GL_INVALID_OPERATION, () => glDrawPixels(8, 8, GL_RGBA, type, (void*)offset));
            AssertError(GL_INVALID_OPERATION, () => glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 8, 8, 0, GL_RGBA, type, (void*)offset));
            AssertError(GL_INVALID_OPERATION, () => glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 8, 8, GL_RGBA, type, (void*)offset));
            AssertError(GL_INVALID_OPERATION, () => glCallList(Compile(() => glDrawPixels(8, 8, GL_RGBA, type, (void*)offset))));
        }

        AssertRefused(Lead + 1, GL_UNSIGNED_BYTE);
        AssertRefused(-4, GL_UNSIGNED_BYTE);
        AssertRefused(1, GL_UNSIGNED_SHORT_4_4_4_4);
        glMapBuffer(Pack, GL_READ_ONLY);
        AssertRefused(0, GL_UNSIGNED_BYTE);

        glDeleteBuffers(1, [1u]);
        Assert.That((GetInteger(GL_PIXEL_PACK_BUFFER_BINDING_ARB), GetInteger(GL_PIXEL_UNPACK_BUFFER_BINDING_ARB)), Is.EqualTo((0, 0)));
        AssertSamePicture(Download(), Solid(Rgba.Red, 8));
    }

    [Test]
    public void Reading_into_a_buffer_leaves_earlier_drawing_from_it_alone()
    {
        glBindBuffer(GL_ARRAY_BUFFER, 1);
        glBufferSubData<float>(GL_ARRAY_BUFFER, 0, 24, [-1, -1, 3, -1, -1, 3]);
        glVertexPointer(2, GL_FLOAT, 0, null);
        glEnableClientState(GL_VERTEX_ARRAY);
        Upload(Solid(Rgba.Transparent, 8));
        glDrawArrays(GL_TRIANGLES, 0, 3);
        With(Pack, () => glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_BYTE, null));

        AssertAllPixels(Rgba.White);
    }

    private static void With(int target, Action command)
    {
        glBindBuffer(target, 1);
        command();
        glBindBuffer(target, 0);
    }
}
