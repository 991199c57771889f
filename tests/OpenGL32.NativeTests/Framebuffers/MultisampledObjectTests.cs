namespace OpenGL32.NativeTests.Framebuffers;

/// <summary>EXT_framebuffer_multisample. The left half of a pixel holds two of its four samples.</summary>
public sealed unsafe class MultisampledObjectTests : FramebufferTest
{
    private const int Size = 8;
    private const int AllBuffers = GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT;

    /// <summary>The middle of column 2.</summary>
    private const float Edge = 2.5f / Size * 2 - 1;

    private static readonly Rgba Dark = new(0, 0, 0, 255), Red = new(200, 0, 0, 255), Green = new(0, 200, 0, 255);

    [Test]
    public void A_blit_resolves_the_samples()
    {
        var source = DrawLeftPart();
        Assert.That(ResolvedRow(source)[1..4], Is.EqualTo(new[] { Red, new Rgba(100, 0, 0, 255), Dark }));
    }

    [Test]
    public void A_blit_between_multisampled_objects_keeps_each_sample([Values] bool isMirrored)
    {
        var source = DrawLeftPart();
        var copy = BindNewTarget(Size, Size, samples: 4);
        glBindFramebuffer(GL_READ_FRAMEBUFFER, source);
        glBlitFramebuffer(0, 0, Size, Size, isMirrored ? Size : 0, 0, isMirrored ? 0 : Size, Size, AllBuffers, GL_NEAREST);

        FillWhereUnmarked();
        Assert.That(ResolvedRow(copy)[isMirrored ? Size - 3 : 2], Is.EqualTo(new Rgba(100, 100, 0, 255)));
    }

    [Test]
    public void A_blit_from_a_plain_object_sets_every_sample()
    {
        var plain = BindNewTarget(Size, Size);
        Clear(Red);
        var target = DrawLeftPart();
        glBindFramebuffer(GL_READ_FRAMEBUFFER, plain);
        glBlitFramebuffer(0, 0, Size, Size, 0, 0, Size, Size, GL_COLOR_BUFFER_BIT, GL_NEAREST);

        Fill(Green, right: Edge);
        Assert.That(ResolvedRow(target)[2], Is.EqualTo(new Rgba(100, 100, 0, 255)));
    }

    [Test]
    public void Samples_survive_an_attachment_beside_a_wider_image()
    {
        var target = DrawLeftPart();
        AttachRenderbuffer(GL_COLOR_ATTACHMENT1, GL_RGBA8, 100, Size, samples: 4);

        FillWhereUnmarked();
        Assert.That(ResolvedRow(target)[2], Is.EqualTo(new Rgba(100, 100, 0, 255)));
    }

    /// <summary>Red, with a stencil value of 1, up to <see cref="Edge"/>.</summary>
    private static uint DrawLeftPart()
    {
        var name = BindNewTarget(Size, Size, samples: 4);
        Clear(Dark);
        glEnable(GL_STENCIL_TEST);
        glStencilFunc(GL_ALWAYS, 1, 0xFF);
        glStencilOp(GL_KEEP, GL_KEEP, GL_REPLACE);
        Fill(Red, right: Edge);
        return name;
    }

    private static void FillWhereUnmarked()
    {
        glStencilFunc(GL_EQUAL, 0, 0xFF);
        Fill(Green);
    }

    private static Rgba[] ResolvedRow(uint source)
    {
        var plain = BindNewTarget(Size, Size);
        glBindFramebuffer(GL_READ_FRAMEBUFFER, source);
        glBlitFramebuffer(0, 0, Size, Size, 0, 0, Size, Size, GL_COLOR_BUFFER_BIT, GL_NEAREST);
        glBindFramebuffer(GL_READ_FRAMEBUFFER, plain);
        return Query<Rgba>(Size, row => glReadPixels(0, 3, Size, 1, GL_RGBA, GL_UNSIGNED_BYTE, row.AsSpan()));
    }
}
