using System.Runtime.InteropServices;
using static OpenGL32.NativeTests.Harness.OSMesaApi;

namespace OpenGL32.NativeTests.WindowSystems;

[Platform("Linux")]
public sealed unsafe class OSMesaTests : IDisposable
{
    private const byte Untouched = 0xEE;

    private readonly Pins pins = new();
    private OSMesaApi api = null!;
    private nint context;

    private static IEnumerable<TestCaseData> Layouts =>
    [
        new(OSMesaApi.Rgba, GL_UNSIGNED_BYTE, new byte[] { 255, 0, 51, 102 }),
        new(Bgra, GL_UNSIGNED_BYTE, new byte[] { 51, 0, 255, 102 }),
        new(Argb, GL_UNSIGNED_BYTE, new byte[] { 102, 255, 0, 51 }),
        new(Rgb, GL_UNSIGNED_BYTE, new byte[] { 255, 0, 51 }),
        new(Bgr, GL_UNSIGNED_BYTE, new byte[] { 51, 0, 255 }),
        new(Rgb565, GL_UNSIGNED_SHORT_5_6_5, Bytes<ushort>(31 << 11 | 6)),
        new(OSMesaApi.Rgba, GL_UNSIGNED_SHORT, Bytes<ushort>(65535, 0, 13107, 26214)),
        new(Rgb, GL_FLOAT, Bytes(1f, 0f, 0.2f)),
        new(ColorIndex, GL_UNSIGNED_BYTE, new byte[] { 201 }),
    ];

    [SetUp]
    public void Load() => api = new OSMesaApi(GlLibrary.Current = GlLibrary.Default);

    [TearDown]
    public void Dispose()
    {
        api.DestroyContext(context);
        pins.Dispose();
    }

    [TestCaseSource(nameof(Layouts))]
    public void Fills_each_layout_and_leaves_the_padding_of_its_rows(int format, int type, byte[] pixel)
    {
        foreach (var width in new[] { 1, 5, 37 })
        {
            var buffer = Open(format, type, width, 2, new byte[(width + 3) * 2 * pixel.Length]);
            buffer.AsSpan().Fill(Untouched);
            api.PixelStore(RowLength, width + 3);
            glDisable(GL_DITHER);
            glClearColor(1, 0, 0.2f, 0.4f);
            glClearIndex(201);
            glClear(GL_COLOR_BUFFER_BIT);
            glFinish();

            byte[] row = [.. Enumerable.Repeat(pixel, width).SelectMany(bytes => bytes), .. Enumerable.Repeat(Untouched, 3 * pixel.Length)];
            Assert.That(buffer, Is.EqualTo(row.Concat(row)));
        }
    }

    [TestCaseSource(nameof(Layouts))]
    public void Draws_over_the_picture_that_a_new_buffer_holds(int format, int type, byte[] pixel)
    {
        var buffer = Open(format, type, 2, 1, (byte[])[.. pixel, .. pixel]);
        glColor4f(0, 0, 0, 0);
        glIndexi(0);
        glRectf(0, -1, 1, 1);
        glFlush();
        Assert.That(buffer, Is.EqualTo(pixel.Concat(new byte[pixel.Length])));
    }

    [Test]
    public void A_flush_stores_only_around_what_was_drawn()
    {
        const int Side = 256;
        var buffer = Open(OSMesaApi.Rgba, GL_UNSIGNED_BYTE, Side, Side, new uint[Side * Side]);
        glClear(GL_COLOR_BUFFER_BIT);
        glFinish();
        Array.Fill(buffer, Untouched);
        glRectf(0, 0, 2f / Side, 2f / Side);
        glFlush();
        Assert.That(buffer[Side * Side / 2 + Side / 2], Is.EqualTo(uint.MaxValue));
        Assert.That(buffer.Count(pixel => pixel != Untouched), Is.LessThan(Side * Side / 10));
    }

    [TestCase(1, new[] { 0xFFFFFFFF, 0u, 0u })]
    [TestCase(0, new[] { 0u, 0u, 0xFFFFFFFF })]
    public void Stores_the_bottom_row_first_unless_told_otherwise(int isYUp, uint[] expected)
    {
        var buffer = Open(OSMesaApi.Rgba, GL_UNSIGNED_BYTE, 1, 3, new uint[3]);
        Assert.That(api.GetInteger(YUp), Is.EqualTo(1));
        api.PixelStore(YUp, isYUp);
        glRectf(-1, -1, 1, -0.4f);
        glFinish();
        Assert.That(buffer, Is.EqualTo(expected));
    }

    [Test]
    public void Describes_the_current_buffer()
    {
        var buffer = pins.Add(Open(Bgra, GL_UNSIGNED_BYTE, 7, 3, new uint[21]));
        int[] names = [Width, Height, Format, OSMesaApi.Type, RowLength, MaxWidth, MaxHeight];
        Assert.That(names.Select(api.GetInteger), Is.EqualTo(new[] { 7, 3, Bgra, GL_UNSIGNED_BYTE, 0, 16384, 16384 }));
        Assert.That(api.GetColorBuffer(context), Is.EqualTo((true, 7, 3, Bgra, buffer)));
        Assert.That(api.GetCurrentContext(), Is.EqualTo(context));
        Assert.That(GetIntegers(GL_VIEWPORT, 4), Is.EqualTo(new[] { 0, 0, 7, 3 }));
    }

    [Test]
    public void Shows_depth_and_stencil_in_one_word_that_follows_each_finish()
    {
        Open(OSMesaApi.Rgba, GL_UNSIGNED_BYTE, 3, 2, new uint[6]);
        glClearStencil(0x5A);
        glClear(GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
        var depth = api.GetDepthBuffer(context);
        Assert.That(depth with { Memory = 0 }, Is.EqualTo((true, 3, 2, 4, (nint)0)));
        Assert.That(((uint*)depth.Memory)[5], Is.EqualTo(0x5AFFFFFF));

        glClearDepth(0);
        glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
        glFinish();
        Assert.That(((uint*)depth.Memory)[5], Is.EqualTo(0x5A000000));
    }

    [Test]
    public void Gives_a_context_the_buffers_in_its_attributes()
    {
        context = api.CreateContextAttribs(Format, Rgb, DepthBits, 16, AccumBits, 8, Profile, CompatibilityProfile, MajorVersion, 1, MinorVersion, 1);
        Assert.That(api.MakeCurrent(context, pins.Add(new byte[3]), GL_UNSIGNED_BYTE, 1, 1));
        Assert.That(new[] { GL_ALPHA_BITS, GL_DEPTH_BITS, GL_STENCIL_BITS, GL_ACCUM_RED_BITS }.Select(GetInteger), Is.EqualTo(new[] { 0, 16, 0, 16 }));
        Assert.That(api.GetDepthBuffer(context).ValueBytes, Is.EqualTo(2));
    }

    [Test]
    public void Resolves_samples_into_the_buffer()
    {
        context = api.CreateContextAttribs(GL_SAMPLES, 2);
        var buffer = new uint[1];
        Assert.That(api.MakeCurrent(context, pins.Add(buffer), GL_UNSIGNED_BYTE, 1, 1));
        glClear(GL_COLOR_BUFFER_BIT);
        glRectf(-1, -1, 0, 1);
        glFinish();
        Assert.That((GetInteger(GL_SAMPLES), buffer[0]), Is.EqualTo((4, 0x80808080)));
    }

    [TestCase(Format, GL_LUMINANCE)]
    [TestCase(DepthBits, -1)]
    [TestCase(Profile, CoreProfile)]
    [TestCase(MajorVersion, 2)]
    [TestCase(GL_SAMPLES, 5)]
    [TestCase(0x77, 0)]
    public void Refuses_attributes_that_it_cannot_meet(int name, int value) => Assert.That(api.CreateContextAttribs(name, value), Is.Default);

    [TestCase(GL_UNSIGNED_BYTE, 0, 1)]
    [TestCase(GL_UNSIGNED_BYTE, 1, -1)]
    [TestCase(GL_UNSIGNED_BYTE, 16385, 1)]
    [TestCase(GL_UNSIGNED_SHORT_5_6_5, 1, 1)]
    public void Refuses_a_bad_buffer_and_keeps_the_old_one(int type, int width, int height)
    {
        var buffer = Open(OSMesaApi.Rgba, GL_UNSIGNED_BYTE, 1, 1, new uint[1]);
        Assert.That(api.MakeCurrent(context, pins.Add(new uint[1]), type, width, height), Is.False);
        glRectf(-1, -1, 1, 1);
        glFinish();
        Assert.That(buffer[0], Is.EqualTo(uint.MaxValue));
    }

    [Test]
    public void Never_touches_a_buffer_once_it_is_replaced_or_its_context_destroyed()
    {
        var first = Open(OSMesaApi.Rgba, GL_UNSIGNED_BYTE, 4, 4, new uint[16]);
        var second = new uint[4];
        glRectf(-1, -1, 1, 1);
        Assert.That(api.MakeCurrent(context, pins.Add(second), GL_UNSIGNED_BYTE, 2, 2));
        glRectf(-1, -1, 1, 1);
        api.DestroyContext(context);

        Assert.That(first.Concat(second), Is.All.Zero);
        Assert.That(api.GetCurrentContext(), Is.Default);
        Assert.That(api.GetColorBuffer(context), Is.EqualTo((false, 0, 0, 0, (nint)0)));
        Assert.That(api.MakeCurrent(context, pins.Add(second), GL_UNSIGNED_BYTE, 2, 2), Is.False);
    }

    [Test]
    public void Draws_the_same_whatever_clamping_and_filters_are_asked_for()
    {
        var buffer = Open(OSMesaApi.Rgba, GL_FLOAT, 1, 1, new float[4]);
        api.ColorClamp(GL_FALSE);
        api.Postprocess(context, "pp_nored"u8, 1);
        glColor3f(2, -1, 1);
        glRectf(-1, -1, 1, 1);
        glFinish();
        Assert.That(buffer, Is.EqualTo(new float[] { 1, 0, 1, 1 }));
    }

    private static byte[] Bytes<T>(params T[] values) where T : unmanaged => MemoryMarshal.AsBytes<T>(values).ToArray();

    private T[] Open<T>(int format, int type, int width, int height, T[] buffer)
    {
        api.DestroyContext(context);
        context = api.CreateContext(format);
        Assert.That(api.MakeCurrent(context, pins.Add(buffer), type, width, height));
        return buffer;
    }
}
