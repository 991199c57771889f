namespace OpenGL32.NativeTests.Fragments;

public sealed class FragmentRejectionTests : FragmentTest
{
    [Test]
    public void The_alpha_test_compares_with_the_reference([ValueSource(nameof(Comparisons))] int function)
    {
        glEnable(GL_ALPHA_TEST);
        foreach (var (alpha, reference) in new[] { (101, 102), (102, 102), (103, 102), (0, 0), (1, 0), (254, 255), (255, 255) })
        {
            var color = Rgba.Red with { A = (byte)alpha };
            Clear(Rgba.Blue);
            glAlphaFunc(function, reference / 255f);
            Cover(color);
            AssertAllPixels(Passes(function, alpha, reference) ? color : Rgba.Blue);
        }
    }

    [Test]
    public void The_depth_test_compares_with_the_buffer([ValueSource(nameof(Comparisons))] int function, [Values(16, 24)] int bits)
    {
        Reopen(Width, Height, new SurfaceFormat(DepthBits: bits, StencilBits: 0));
        UseWindowCoordinates();
        glEnable(GL_DEPTH_TEST);
        foreach (var quarters in new[] { 1, 2, 3 })
        {
            glDepthFunc(GL_ALWAYS);
            Cover(Rgba.Blue, 0.5f);
            glDepthFunc(function);
            Cover(Rgba.Red, quarters / 4f);

            var passes = Passes(function, quarters, 2);
            AssertAllPixels(passes ? Rgba.Red : Rgba.Blue);
            Assert.That(ReadDepth(18, 4), Is.EqualTo(passes ? quarters / 4.0 : 0.5).Within(2e-5));
        }
    }

    [Test]
    public void A_fragment_at_the_clear_depth_equals_it([Values(0, 0.3f, 0.5f, 1)] float depth)
    {
        glClearDepth(depth);
        Clear(Rgba.Blue);
        glDepthRange(depth, depth);
        glEnable(GL_DEPTH_TEST);
        glDepthFunc(GL_EQUAL);
        Cover(Rgba.Red, 0.25f);
        AssertAllPixels(Rgba.Red);
    }

    [Test]
    public void Depth_is_written_only_when_tested_and_unmasked()
    {
        Clear(Rgba.Blue);
        Cover(0.5f);
        glEnable(GL_DEPTH_TEST);
        glDepthMask(GL_FALSE);
        Cover(0.25f);
        Assert.That(ReadDepth(0, 0), Is.EqualTo(1));

        glDepthMask(GL_TRUE);
        glDepthRange(1, 0.5);
        Cover(0.25f);
        Assert.That(ReadDepth(0, 0), Is.EqualTo(0.875).Within(1e-6));
    }

    [Test]
    public void The_stencil_test_compares_the_masked_reference([ValueSource(nameof(Comparisons))] int function, [Values(4, 5, 6)] int reference)
    {
        glClearStencil(0xA5);
        Clear(Rgba.Blue);
        glEnable(GL_STENCIL_TEST);
        glStencilFunc(function, 0x30 | reference, 0x0F);
        Cover(Rgba.Red);
        AssertAllPixels(Passes(function, reference, 5) ? Rgba.Red : Rgba.Blue);
    }

    [TestCase(GL_KEEP, 0x35, 0x35)]
    [TestCase(GL_ZERO, 0x35, 0)]
    [TestCase(GL_REPLACE, 0x35, 0xC9)]
    [TestCase(GL_INCR, 0x7F, 0x80)]
    [TestCase(GL_INCR, 0xFF, 0xFF)]
    [TestCase(GL_DECR, 0x80, 0x7F)]
    [TestCase(GL_DECR, 0, 0)]
    [TestCase(GL_INCR_WRAP, 0x7F, 0x80)]
    [TestCase(GL_INCR_WRAP, 0xFF, 0)]
    [TestCase(GL_DECR_WRAP, 0x80, 0x7F)]
    [TestCase(GL_DECR_WRAP, 0, 0xFF)]
    [TestCase(GL_INVERT, 0x35, 0xCA)]
    public void Each_outcome_runs_its_own_stencil_operation(int operation, int before, int after)
    {
        glEnable(GL_STENCIL_TEST);
        glEnable(GL_DEPTH_TEST);
        glClearStencil(before);
        for (var trial = 0; trial < 18; trial++)
        {
            var (outcome, slot, mask) = (trial % 3, trial / 3 % 3, trial < 9 ? 0xFF : 0x3C);
            glStencilMask(0xFF);
            Clear(Rgba.Blue);
            glStencilMask((uint)mask);
            glStencilFunc(outcome == 0 ? GL_NEVER : GL_ALWAYS, 0xC9, 0x01);
            glDepthFunc(outcome == 1 ? GL_NEVER : GL_ALWAYS);
            glStencilOp(slot == 0 ? operation : GL_KEEP, slot == 1 ? operation : GL_KEEP, slot == 2 ? operation : GL_KEEP);
            Cover(Rgba.Red, 0.5f);

            var expected = slot == outcome ? after & mask | before & ~mask : before;
            Assert.That(new[] { ReadStencil(0, 0), ReadStencil(18, 4) }, Is.All.EqualTo(expected), $"trial {trial}");
            Assert.That(ReadDepth(0, 0), Is.EqualTo(outcome == 2 ? 0.5 : 1).Within(1e-6));
        }
    }

    [Test]
    public void A_fragment_that_fails_the_alpha_test_touches_no_buffer()
    {
        Clear(Rgba.Blue);
        Array.ForEach([GL_ALPHA_TEST, GL_STENCIL_TEST, GL_DEPTH_TEST], glEnable);
        glAlphaFunc(GL_GREATER, 0.5f);
        glStencilOp(GL_INCR, GL_INCR, GL_INCR);
        Cover(Rgba.Red with { A = 9 }, 0.5f);
        Assert.That((ReadPixel(2, 2), ReadDepth(2, 2), ReadStencil(2, 2)), Is.EqualTo((Rgba.Blue, 1f, 0)));
    }

    [Test]
    public void Tests_pass_when_their_buffers_are_missing()
    {
        Reopen(newFormat: SurfaceFormat.ColorOnly);
        Array.ForEach([GL_STENCIL_TEST, GL_DEPTH_TEST], glEnable);
        glStencilFunc(GL_NEVER, 0, 0);
        glDepthFunc(GL_NEVER);
        glRectf(-1, -1, 1, 1);
        AssertAllPixels(Rgba.White);
    }

    [TestCase(3, 1, 9, 3, 27)]
    [TestCase(-4, -4, 6, 6, 4)]
    [TestCase(17, 4, int.MaxValue, int.MaxValue, 2)]
    [TestCase(3, 1, 0, 3, 0)]
    public void The_scissor_box_bounds_the_fragments(int x, int y, int width, int height, int count)
    {
        glEnable(GL_SCISSOR_TEST);
        glScissor(x, y, width, height);
        Cover();
        var covered = ReadPicture().Covered();
        Assert.That(covered, Has.Count.EqualTo(count));
        Assert.That(covered.Where(pixel => pixel.X < x || pixel.Y < y), Is.Empty);
    }
}
