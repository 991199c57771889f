using System.Numerics;
using OpenGL32.Pixels;

namespace OpenGL32.UnitTests.Pixels;

public sealed unsafe class RowConversionTests
{
    /// <summary>More than a chunk, and no multiple of a vector.</summary>
    private const int Width = 301;
    private const byte Untouched = 0xA5;

    [Test]
    public void Colours_survive_packing_and_unpacking(
        [Values(GlEnum.Rgba, GlEnum.Bgra)] GlEnum format,
        [Values(GlEnum.UnsignedByte, GlEnum.Short, GlEnum.UnsignedInt, GlEnum.Float, GlEnum.UnsignedInt8888)] GlEnum type,
        [Values] bool swapsBytes)
    {
        var colors = Enumerable.Range(0, Width).Select(index => (uint)index * 0x9E3779B1).ToArray();
        var layout = new PixelLayout(format, type);
        var memory = Enumerable.Repeat(Untouched, Width * layout.PixelBytes + 1).ToArray();
        var unpacked = new uint[Width];
        fixed (uint* source = colors, destination = unpacked)
        fixed (byte* client = memory)
        {
            var image = new ClientImage(client, layout, PixelStoreModes.Tight with { SwapBytes = swapsBytes }, Width, 1);
            new RowPacker(image, PixelTransfer.None, ByteSwizzle.Identity).WriteColors(0, 0, Width, source);
            new RowUnpacker().AsColors(image, PixelTransfer.None, ByteSwizzle.Identity).Read(0, 0, Width, destination);
        }

        Assert.That(unpacked, Is.EqualTo(colors));
        Assert.That(memory[^1], Is.EqualTo(Untouched));
    }

    [Test]
    public void Storage_modes_place_a_pixel()
    {
        var modes = new PixelStoreModes { Alignment = 8, RowLength = 7, SkipRows = 2, SkipPixels = 1 };
        var image = new ClientImage(null, new PixelLayout(GlEnum.Rgb, GlEnum.UnsignedByte), modes, 4, 4);

        Assert.That((long)image.At(2, 1), Is.EqualTo((2 + 1) * 24 + (1 + 2) * 3));
    }

    [Test]
    public void Transfer_scales_biases_and_clamps()
    {
        var transfer = new PixelTransfer { Scale = new Vector4(0.5f, 4, 1, 1), Bias = new Vector4(0, 0, -1, 0.2f) };
        var color = 0x0080C040u;
        transfer.ApplyToPixels(&color, 1, ByteSwizzle.Identity);

        Assert.That(color, Is.EqualTo(0x3340FF00u));
    }

    [Test]
    public void Index_maps_of_different_sizes_each_wrap_at_their_own()
    {
        var maps = new PixelMapTables();
        maps.Resize(GlEnum.PixelMapIToR, 4)[3] = 1;
        maps.Update(GlEnum.PixelMapIToR);
        maps.Resize(GlEnum.PixelMapIToB, 2)[1] = 1;
        maps.Update(GlEnum.PixelMapIToB);

        Assert.That(maps.IndexColors.ToArray(), Is.EqualTo(new uint[] { 0, 0xFF, 0, 0xFF00FF }));
    }
}
