namespace OpenGL32.NativeTests.Rasterization;

public sealed class ClearTests() : GlTest(37, 21)
{
    [Test]
    public void Fills_colour_depth_and_stencil()
    {
        glClearColor(1, 0, 0.2f, 0.4f);
        glClearDepth(0.25);
        glClearStencil(0x1A5);
        glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);

        AssertAllPixels(new Rgba(255, 0, 51, 102));
        Assert.That(ReadDepth(36, 20), Is.EqualTo(0.25).Within(1e-6));
        Assert.That(ReadStencil(36, 20), Is.EqualTo(0xA5));
    }

    [Test]
    public void Keeps_to_the_scissor_box_and_the_colour_mask()
    {
        glEnable(GL_SCISSOR_TEST);
        glScissor(3, 5, 30, 7);
        glColorMask(GL_FALSE, GL_TRUE, GL_FALSE, GL_TRUE);
        glClearColor(1, 1, 1, 1);
        glClear(GL_COLOR_BUFFER_BIT);

        AssertRectangle(3, 5, 30, 7, Rgba.Green);
        Assert.That(ReadPicture().Covered(), Has.Count.EqualTo(30 * 7));
    }

    [Test]
    public void Rejects_an_unknown_bit() => AssertError(GL_INVALID_VALUE, () => glClear(1));
}
