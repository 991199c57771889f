using System.Numerics;

namespace OpenGL32.NativeTests.Framebuffers;

/// <summary>ARB_framebuffer_object, 4.3.3.</summary>
public sealed class BlitTests : FramebufferTest
{
    private const int SourceSize = 10;

    [Test, Combinatorial]
    public void Maps_one_rectangle_onto_another(
        [Values("0 0 10 10", "2 7 6 1", "9 2 1 5", "-4 -3 14 12")] string from,
        [Values("0 0 10 10", "15 1 3 14", "-7 -5 20 23", "4 4 7 6")] string to,
        [Values(GL_NEAREST, GL_LINEAR)] int filter)
    {
        var (source, destination) = (from.Split(' ').Select(int.Parse).ToArray(), to.Split(' ').Select(int.Parse).ToArray());
        Clear(Rgba.Blue);
        BindSource();
        glBlitFramebuffer(
            source[0], source[1], source[2], source[3], destination[0], destination[1], destination[2], destination[3], GL_COLOR_BUFFER_BIT, filter);
        glBindFramebuffer(GL_FRAMEBUFFER, 0);

        var picture = ReadPicture();
        for (var index = 0; index < Width * Height; index++)
        {
            var (x, y) = (index % Width, index / Width);
            var expected = SourcePlace(x, 0) is { } s && SourcePlace(y, 1) is { } t ? Sample(s, t, filter) : Rgba.Blue;
            Assert.That(picture[x, y].DistanceTo(expected), Is.AtMost(filter == GL_LINEAR ? 2 : 0), $"pixel ({x}, {y})");
        }

        double? SourcePlace(int pixel, int axis)
        {
            double offset = pixel + 0.5 - destination[axis], length = destination[axis + 2] - destination[axis];
            var place = source[axis] + offset * (source[axis + 2] - source[axis]) / length;
            return offset / length is > 0 and < 1 && place is >= 0 and < SourceSize ? place : null;
        }
    }

    [Test]
    public void Only_the_scissor_test_applies()
    {
        Clear(Rgba.Blue);
        BindSource();
        glEnable(GL_SCISSOR_TEST);
        glScissor(2, 3, 1, 1);
        glColorMask(0, 0, 0, 0);
        glEnable(GL_BLEND);
        glBlendFunc(GL_ZERO, GL_ZERO);
        glBlitFramebufferEXT(0, 0, 10, 10, 0, 0, 10, 10, GL_COLOR_BUFFER_BIT, GL_NEAREST);

        glBindFramebuffer(GL_FRAMEBUFFER, 0);
        AssertPixel(2, 3, Pattern(2, 3));
        Assert.That(ReadPicture().Pixels.Count(pixel => pixel != Rgba.Blue), Is.EqualTo(1));
    }

    [Test]
    public void Copies_depth_and_stencil_and_gives_missing_alpha_as_one()
    {
        BindNewTarget(4, 4, format: GL_RGB8);
        glClearDepth(0.25);
        glClearStencil(0x5A);
        Clear(Rgba.Red with { A = 0 });
        glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
        glBlitFramebuffer(0, 0, 4, 4, 16, 16, 0, 0, GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT, GL_NEAREST);

        glBindFramebuffer(GL_FRAMEBUFFER, 0);
        AssertAllPixels(Rgba.Red);
        Assert.That(ReadDepth(15, 3), Is.EqualTo(0.25).Within(1e-6));
        Assert.That(ReadStencil(0, 15), Is.EqualTo(0x5A));
    }

    [Test]
    public void A_shallow_window_gets_what_it_can_hold()
    {
        Reopen(16, 16, SurfaceFormat.HighColor);
        glDisable(GL_DITHER);
        var color = new Rgba(100, 150, 203, 255);
        Clear(color);
        var expected = ReadPixel(0, 0);
        Clear(Rgba.Blue);

        BindNewTarget(16, 16);
        AttachRenderbuffer(GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT16, 16, 16);
        glClearDepth(0.5);
        Clear(color);
        glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
        glBlitFramebuffer(0, 0, 16, 16, 0, 0, 16, 16, GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT, GL_NEAREST);
        glBindFramebuffer(GL_FRAMEBUFFER, 0);
        AssertAllPixels(expected);
        Assert.That(ReadDepth(3, 3), Is.EqualTo(0.5).Within(1e-4));
    }

    [Test]
    public void An_overlap_reads_everything_before_it_writes()
    {
        glBindFramebuffer(GL_DRAW_FRAMEBUFFER, BindSource());
        glBlitFramebuffer(0, 0, 8, 8, 1, 2, 9, 10, GL_COLOR_BUFFER_BIT, GL_NEAREST);
        Assert.That(ReadPicture(1, 2, 8, 8).Pixels, Is.EqualTo(Enumerable.Range(0, 64).Select(index => Pattern(index % 8, index / 8))));
    }

    [Test]
    public void Survives_the_largest_coordinates()
    {
        Clear(Rgba.Blue);
        BindSource();
        glBlitFramebuffer(0, 0, 1, 1, int.MinValue, int.MinValue, int.MaxValue, int.MaxValue, GL_COLOR_BUFFER_BIT, GL_NEAREST);
        glBlitFramebuffer(int.MaxValue, int.MinValue, int.MinValue, int.MaxValue, 0, 0, 16, 16, GL_COLOR_BUFFER_BIT, GL_LINEAR);
        glBindFramebuffer(GL_FRAMEBUFFER, 0);
        AssertAllPixels(Pattern(0, 0));
    }

    [Test]
    public void Refuses_bad_arguments()
    {
        static void Blit(int mask, int filter, int size = 4) => glBlitFramebuffer(0, 0, 4, 4, 0, 0, size, size, mask, filter);

        AssertError(GL_INVALID_VALUE, () => Blit(GL_ACCUM_BUFFER_BIT, GL_NEAREST));
        AssertError(GL_INVALID_ENUM, () => Blit(GL_COLOR_BUFFER_BIT, GL_LINEAR_MIPMAP_LINEAR));
        AssertError(GL_INVALID_OPERATION, () => Blit(GL_STENCIL_BUFFER_BIT, GL_LINEAR));

        BindNewTarget(4, 4, samples: 4);
        AttachRenderbuffer(GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT16, 4, 4, samples: 4);
        glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
        AssertError(GL_INVALID_OPERATION, () => Blit(GL_DEPTH_BUFFER_BIT, GL_NEAREST));
        AssertError(GL_INVALID_OPERATION, () => Blit(GL_COLOR_BUFFER_BIT, GL_NEAREST, size: 8));
        AssertError(GL_INVALID_OPERATION, () => ReadPixel(0, 0));
        AssertError(GL_INVALID_OPERATION, () => glCopyPixels(0, 0, 1, 1, GL_COLOR));
    }

    private static Rgba Pattern(int x, int y) => new((byte)(25 * x), (byte)(25 * y), (byte)((x + y) % 2 * 200), (byte)(255 - x - y));

    private static Rgba Sample(double s, double t, int filter)
    {
        if (filter == GL_NEAREST) return Pattern((int)s, (int)t);

        var (x, y) = ((int)Math.Floor(s - 0.5), (int)Math.Floor(t - 0.5));
        var (across, up) = ((float)(s - 0.5 - x), (float)(t - 0.5 - y));
        var color = Vector4.Lerp(Vector4.Lerp(At(x, y), At(x + 1, y), across), Vector4.Lerp(At(x, y + 1), At(x + 1, y + 1), across), up);
        return Rgba.FromUnit(color.X, color.Y, color.Z, color.W);

        static Vector4 At(int x, int y)
        {
            var pixel = Pattern(Math.Clamp(x, 0, SourceSize - 1), Math.Clamp(y, 0, SourceSize - 1));
            return new Vector4(pixel.R, pixel.G, pixel.B, pixel.A) / byte.MaxValue;
        }
    }

    /// <summary>Binds an object with the pattern for reading, and the window for drawing.</summary>
    private static uint BindSource()
    {
        var name = BindNewTarget(SourceSize, SourceSize);
        var pixels = Enumerable.Range(0, SourceSize * SourceSize).Select(index => Pattern(index % SourceSize, index / SourceSize)).ToArray();
        glDrawPixels(SourceSize, SourceSize, GL_RGBA, GL_UNSIGNED_BYTE, pixels.AsSpan());
        glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
        return name;
    }
}
