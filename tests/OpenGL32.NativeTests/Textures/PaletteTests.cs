using static OpenGL32.NativeTests.Pixels.PixelHelpers;
using static OpenGL32.NativeTests.Textures.TextureHelpers;

namespace OpenGL32.NativeTests.Textures;

public sealed unsafe class PaletteTests() : GlTest(4, 4)
{
    // gl.xml does not list the names of the palette's parameters under the extension.
    private const int ColorTableFormat = 0x80D8;
    private const int ColorTableWidth = 0x80D9;

    private readonly ushort[] indices = [0, 1, 2, 3, 4, 5, 15, 16, 17, 255, 256, 257, 4095, 4096, 40000, 65535];

    [TestCase(GL_COLOR_INDEX1_EXT, 1, 2)]
    [TestCase(GL_COLOR_INDEX2_EXT, 2, 16)]
    [TestCase(GL_COLOR_INDEX4_EXT, 4, 16)]
    [TestCase(GL_COLOR_INDEX8_EXT, 8, 256)]
    [TestCase(GL_COLOR_INDEX8_EXT, 8, 4)]
    [TestCase(GL_COLOR_INDEX12_EXT, 12, 4096)]
    [TestCase(GL_COLOR_INDEX16_EXT, 16, 65536)]
    public void Indices_are_masked_by_the_format_and_by_the_palette(int format, int bits, int width)
    {
        UploadIndices(format);
        var palette = SetPalette(GL_TEXTURE_2D, Noise(width, 1));

        var expected = Paint(4, 4, (x, y) => palette[indices[4 * y + x] % (1 << bits) % width, 0]);
        AssertDraws(expected);
        AssertSamePicture(Download(), expected);
        Assert.That(LevelParameter(GL_TEXTURE_INDEX_SIZE_EXT), Is.EqualTo(bits));
        Assert.That(Query<int>(16, values => glGetTexImage<int>(GL_TEXTURE_2D, 0, GL_COLOR_INDEX, GL_INT, values)),
            Is.EqualTo(indices.Select(each => each % (1 << bits))));
    }

    [Test]
    public void Changes_to_the_palette_and_to_the_indices_reach_only_later_drawing()
    {
        UploadIndices(GL_COLOR_INDEX8_EXT);
        SetPalette(GL_TEXTURE_2D, Paint(2, 1, (x, _) => x == 0 ? Rgba.Red : Rgba.Green));
        Action[] changes =
        [
            () => { },
            () => glColorSubTableEXT<byte>(GL_TEXTURE_2D, 0, 1, GL_BGR, GL_UNSIGNED_BYTE, [255, 0, 0]),
            () => glTexSubImage2D<byte>(GL_TEXTURE_2D, 0, 0, 0, 1, 1, GL_COLOR_INDEX, GL_UNSIGNED_BYTE, [1]),
            () => SetPalette(GL_TEXTURE_2D, Solid(Rgba.Black)),
        ];
        foreach (var (x, change) in changes.Index())
        {
            change();
            glViewport(x, 0, 1, 1);
            DrawQuad(0, 0, 0, 0);
        }

        Assert.That(ReadPicture(0, 0, 4, 1).Pixels, Is.EqualTo(new[] { Rgba.Red, Rgba.Blue, Rgba.Green, Rgba.Black }));
    }

    [Test]
    public void The_shared_palette_stands_in_for_every_texture_while_it_is_enabled()
    {
        UploadIndices(GL_COLOR_INDEX8_EXT);
        SetPalette(GL_TEXTURE_2D, Solid(Rgba.Red));
        SetPalette(GL_SHARED_TEXTURE_PALETTE_EXT, Solid(Rgba.Blue));
        AssertDraws(Solid(Rgba.Red));
        glEnable(GL_SHARED_TEXTURE_PALETTE_EXT);
        AssertDraws(Solid(Rgba.Blue));
        glDisable(GL_SHARED_TEXTURE_PALETTE_EXT);
        AssertDraws(Solid(Rgba.Red));
    }

    [Test]
    public void Colours_are_filtered_after_the_look_up_and_border_indices_count()
    {
        glTexImage1D<byte>(GL_TEXTURE_1D, 0, GL_COLOR_INDEX8_EXT, 3, 1, GL_COLOR_INDEX, GL_UNSIGNED_BYTE, [1, 0, 2]);
        SetPalette(GL_TEXTURE_1D, Paint(4, 1, (x, _) => x == 2 ? new Rgba(200, 0, 0) : x == 0 ? new Rgba(0, 100, 0) : Rgba.White));
        glTexParameteri(GL_TEXTURE_1D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
        glTexParameteri(GL_TEXTURE_1D, GL_TEXTURE_WRAP_S, GL_CLAMP);
        DrawQuad(2, 0, 2, 0, GL_TEXTURE_1D);
        AssertAllPixels(new Rgba(100, 50, 0), tolerance: 1);
    }

    [Test]
    public void The_palette_gives_the_base_format_and_without_one_nothing_is_sampled()
    {
        UploadIndices(GL_COLOR_INDEX8_EXT);
        glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_REPLACE);
        glColor3f(0, 1, 0);
        AssertDraws(Solid(Rgba.Green));
        Assert.That((PaletteParameter(GL_TEXTURE_2D, ColorTableFormat), PaletteParameter(GL_TEXTURE_2D, ColorTableWidth)),
            Is.EqualTo((GL_RGBA, 0)));

        SetPalette(GL_TEXTURE_2D, Solid(new Rgba(1, 2, 3, 4), 2, 1), GL_ALPHA8);
        AssertDraws(Solid(new Rgba(0, 255, 0, 4)));
        Assert.That(Enumerable.Range(ColorTableFormat, 8).Select(name => PaletteParameter(GL_TEXTURE_2D, name)),
            Is.EqualTo(new[] { GL_ALPHA8, 2, 0, 0, 0, 8, 0, 0 }));
        Assert.That((LevelParameter(GL_TEXTURE_RED_SIZE), LevelParameter(GL_TEXTURE_ALPHA_SIZE)), Is.EqualTo((0, 8)));
    }

    [Test]
    public void A_list_keeps_a_palette_but_a_proxy_is_answered_at_once()
    {
        var palette = Noise(4, 1);
        var expected = Patched(palette, Solid(Rgba.Red), 3, 0);
        var list = Compile(() =>
        {
            SetPalette(GL_PROXY_TEXTURE_2D, palette);
            SetPalette(GL_TEXTURE_2D, palette);
            glColorSubTableEXT<Rgba>(GL_TEXTURE_2D, 3, 1, GL_RGBA, GL_UNSIGNED_BYTE, [Rgba.Red]);
        });
        Assert.That(
            Query<float>(1, values => glGetColorTableParameterfvEXT(GL_PROXY_TEXTURE_2D, ColorTableWidth, values))[0], Is.EqualTo(4));
        Array.Clear(palette.Pixels);
        glColorTableEXT(GL_PROXY_TEXTURE_2D, GL_RGB, 1 << 17, GL_RGB, GL_BYTE, null);
        glCallList(list);

        Assert.That(PaletteParameter(GL_PROXY_TEXTURE_2D, ColorTableWidth), Is.Zero);
        Assert.That(Query<Rgba>(4, values => glGetColorTableEXT<Rgba>(GL_TEXTURE_2D, GL_RGBA, GL_UNSIGNED_BYTE, values)),
            Is.EqualTo(expected.Pixels));
    }

    [Test]
    public void Refuses_bad_palettes()
    {
        var palette = SetPalette(GL_TEXTURE_2D, Noise(4, 1));
        UploadIndices(GL_COLOR_INDEX8_EXT);
        AssertError(GL_INVALID_ENUM, () => SetPalette(GL_TEXTURE_ENV, palette));
        AssertError(GL_INVALID_ENUM, () => SetPalette(GL_TEXTURE_2D, palette, GL_COLOR_INDEX8_EXT));
        AssertError(GL_INVALID_VALUE, () => SetPalette(GL_TEXTURE_2D, Noise(3, 1)));
        AssertError(GL_INVALID_VALUE, () => SetPalette(GL_TEXTURE_2D, Noise(1 << 17, 1)));
        AssertError(GL_INVALID_VALUE, () => glColorSubTableEXT<Rgba>(GL_TEXTURE_2D, 3, 2, GL_RGBA, GL_BYTE, palette.Pixels));
        AssertError(GL_INVALID_VALUE, () => glColorSubTableEXT<Rgba>(GL_TEXTURE_2D, -1, 1, GL_RGBA, GL_BYTE, palette.Pixels));
        AssertError(GL_INVALID_ENUM, () => glGetColorTableEXT<Rgba>(GL_PROXY_TEXTURE_2D, GL_RGBA, GL_BYTE, new Rgba[4]));
        AssertError(GL_INVALID_ENUM, () => PaletteParameter(GL_TEXTURE_2D, GL_TEXTURE_WIDTH));
        AssertError(GL_INVALID_OPERATION, () => UploadPart(palette, 0, 0));

        AssertDraws(Paint(4, 4, (x, y) => palette[indices[4 * y + x] % 4, 0]));
    }

    private static int PaletteParameter(int target, int name) =>
        Query<int>(1, values => glGetColorTableParameterivEXT(target, name, values))[0];

    private static Picture SetPalette(int target, Picture colors, int internalFormat = GL_RGBA)
    {
        glColorTableEXT<Rgba>(target, internalFormat, colors.Width, GL_RGBA, GL_UNSIGNED_BYTE, colors.Pixels);
        return colors;
    }

    private void UploadIndices(int format)
    {
        SetFilters(GL_NEAREST);
        glTexImage2D<ushort>(GL_TEXTURE_2D, 0, format, 4, 4, 0, GL_COLOR_INDEX, GL_UNSIGNED_SHORT, indices);
    }
}
