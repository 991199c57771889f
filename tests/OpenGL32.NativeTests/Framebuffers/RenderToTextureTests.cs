using OpenGL32.NativeTests.Randomized;

namespace OpenGL32.NativeTests.Framebuffers;

public sealed unsafe class RenderToTextureTests : FramebufferTest
{
    [Test]
    public void An_object_gets_the_picture_that_a_window_gets([Range(1, 6)] int seed, [Values] bool usesTextures)
    {
        const int Size = 45;
        var expected = Harness.Canvas.Render(GlLibrary.Default, Size, Size, () => DrawScene(seed));
        Reopen(Size, Size);
        BindNewTarget(Size, Size);
        if (usesTextures)
        {
            AttachTexture(Size, Size);
            AttachTexture(Size, Size, GL_DEPTH_STENCIL_ATTACHMENT, GL_DEPTH24_STENCIL8);
            glBindTexture(GL_TEXTURE_2D, 0);
        }

        DrawScene(seed);
        AssertSamePicture(ReadPicture(), expected);
    }

    [Test]
    public void What_was_drawn_is_sampled_and_the_window_is_untouched()
    {
        Clear(Rgba.White);
        var framebuffer = BindNewFramebuffer();
        AttachTexture(16, 16);
        foreach (var color in new[] { Rgba.Red, Rgba.Green })
        {
            glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
            Clear(Rgba.Blue);
            Fill(color, right: 0, top: 0);
            glBindFramebuffer(GL_FRAMEBUFFER, 0);
            AssertPixel(2, 2, color == Rgba.Red ? Rgba.White : Rgba.Red);

            CoverWithTexture();
            AssertRectangle(0, 0, 8, 8, color);
            AssertRectangle(8, 0, 8, 16, Rgba.Blue);
        }
    }

    [Test]
    public void Drawing_and_texture_commands_take_turns_on_an_attached_image()
    {
        BindNewFramebuffer();
        AttachTexture(2, 2);
        glViewport(0, 0, 2, 2);
        Fill(Rgba.Red);
        glTexSubImage2D<Rgba>(GL_TEXTURE_2D, 0, 1, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, [Rgba.Green]);
        Fill(Rgba.Blue, left: 0, bottom: 0);
        Assert.That(Texels(4), Is.EqualTo(new[] { Rgba.Red, Rgba.Green, Rgba.Red, Rgba.Blue }));

        Fill(Rgba.White, right: 0, top: 0);
        glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 1, 0, 0, 1, 1);
        Assert.That(ReadPicture(0, 0, 2, 2).Pixels, Is.EqualTo(new[] { Rgba.White, Rgba.Green, Rgba.White, Rgba.Blue }));

        Fill(Rgba.Green);
        glGenerateMipmap(GL_TEXTURE_2D);
        Assert.That(Texels(1, level: 1), Is.All.EqualTo(Rgba.Green));

        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 40, 3, 0, GL_RGBA, GL_UNSIGNED_BYTE, null);
        Clear(Rgba.Red);
        Assert.That(Texels(120), Is.All.EqualTo(Rgba.Red));
    }

    [Test]
    public void Draws_into_one_level_face_row_or_slice()
    {
        BindNewFramebuffer();
        var cube = NewTexture(GL_TEXTURE_CUBE_MAP);
        for (var face = 0; face < 6; face++) glTexImage2D(GL_TEXTURE_CUBE_MAP_POSITIVE_X + face, 1, GL_RGBA, 2, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, null);
        glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_CUBE_MAP_POSITIVE_Z, cube, 1);
        Clear(Rgba.Red);
        Assert.That(Texels(4, GL_TEXTURE_CUBE_MAP_POSITIVE_Z, level: 1), Is.All.EqualTo(Rgba.Red));
        Assert.That(Texels(4, GL_TEXTURE_CUBE_MAP_NEGATIVE_Z, level: 1), Is.All.EqualTo(default(Rgba)));

        var row = NewTexture(GL_TEXTURE_1D);
        glTexImage1D(GL_TEXTURE_1D, 0, GL_RGBA, 3, 0, GL_RGBA, GL_UNSIGNED_BYTE, null);
        glFramebufferTexture1D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_1D, row, 0);
        Clear(Rgba.Green);
        glFramebufferTexture1DEXT(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_1D, 0, 0);
        Assert.That(Texels(3, GL_TEXTURE_1D), Is.All.EqualTo(Rgba.Green));

        var volume = NewTexture(GL_TEXTURE_3D);
        glTexImage3D(GL_TEXTURE_3D, 0, GL_RGBA, 1, 1, 3, 0, GL_RGBA, GL_UNSIGNED_BYTE, null);
        glFramebufferTexture3D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_3D, volume, 0, 2);
        Clear(Rgba.Blue);
        glFramebufferTextureLayer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, volume, 0, 0);
        Clear(Rgba.White);
        Assert.That(Texels(3, GL_TEXTURE_3D), Is.EqualTo(new[] { Rgba.White, default, Rgba.Blue }));
        glFramebufferTexture3DEXT(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_3D, volume, 0, 3);
        Assert.That(Status, Is.EqualTo(GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT));
    }

    [Test]
    public void Draws_depth_alone_into_a_texture()
    {
        BindNewFramebuffer();
        AttachTexture(4, 4, GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT24);
        glDrawBuffer(GL_NONE);
        glReadBuffer(GL_NONE);
        glViewport(0, 0, 4, 4);
        glEnable(GL_DEPTH_TEST);
        Clear(Rgba.Red);
        Fill(Rgba.Red, top: 0);

        var depths = Query<float>(16, values => glGetTexImage(GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT, GL_FLOAT, values.AsSpan()));
        Assert.That(depths, Is.EqualTo(Enumerable.Range(0, 16).Select(index => index < 8 ? 0.5f : 1)).Within(1e-6));
        AssertError(GL_INVALID_OPERATION, () => ReadPixel(0, 0));
    }

    [Test]
    public void Images_of_different_sizes_are_drawn_where_they_overlap_and_keep_the_rest()
    {
        var small = BindNewFramebuffer();
        var depth = AttachRenderbuffer(GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT, 10, 30);
        AttachRenderbuffer(GL_COLOR_ATTACHMENT0, GL_RGBA, 10, 30);
        glClearDepth(0.25);
        Clear(Rgba.Red);

        BindNewFramebuffer();
        AttachTexture(100, 6);
        glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, GL_RENDERBUFFER, depth);
        glClearDepth(0.75);
        Clear(Rgba.Green);
        Assert.That(Texels(600).Count(texel => texel == Rgba.Green), Is.EqualTo(60));

        glBindFramebuffer(GL_READ_FRAMEBUFFER, small);
        Assert.That(new[] { ReadDepth(9, 5), ReadDepth(9, 6) }, Is.EqualTo(new[] { 0.75f, 0.25f }).Within(1e-6));
        AssertRectangle(0, 0, 10, 30, Rgba.Red);
    }

    [Test]
    public void Two_attachments_feed_each_other()
    {
        BindNewFramebuffer();
        uint[] textures = [AttachTexture(16, 16), AttachTexture(16, 16, GL_COLOR_ATTACHMENT1)];
        Clear(new Rgba(10, 0, 0, 255));
        glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_COMBINE);
        glTexEnvi(GL_TEXTURE_ENV, GL_COMBINE_RGB, GL_REPLACE);
        glTexEnvi(GL_TEXTURE_ENV, GL_RGB_SCALE, 2);
        for (var pass = 1; pass <= 4; pass++)
        {
            glDrawBuffer(GL_COLOR_ATTACHMENT0 + pass % 2);
            glBindTexture(GL_TEXTURE_2D, textures[1 - pass % 2]);
            CoverWithTexture();
        }

        AssertAllPixels(new Rgba(160, 0, 0, 255));
        glReadBuffer(GL_COLOR_ATTACHMENT1);
        AssertAllPixels(new Rgba(80, 0, 0, 255));
    }

    [Test]
    public void Many_textures_take_turns_on_one_framebuffer()
    {
        BindNewFramebuffer();
        var textures = Enumerable.Range(0, 20).Select(index => AttachTexture(4 + index % 3, 4)).ToArray();
        glEnable(GL_BLEND);
        glBlendFunc(GL_ONE, GL_ONE);
        for (var turn = 0; turn < 3 * textures.Length; turn++)
        {
            glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, textures[turn % textures.Length], 0);
            Fill(new Rgba((byte)(turn % textures.Length), 1, 0, 0));
        }

        for (var index = 0; index < textures.Length; index++)
        {
            glBindTexture(GL_TEXTURE_2D, textures[index]);
            Assert.That(Texels(4 * (4 + index % 3)), Is.All.EqualTo(new Rgba((byte)(3 * index), 3, 0, 0)));
        }
    }

    [Test]
    public void Sampling_the_texture_that_is_drawn_gives_the_same_bytes_on_any_number_of_threads()
    {
        const int Size = 200;
        static void DrawOnItself()
        {
            BindNewFramebuffer();
            AttachTexture(Size, Size);
            Fill(Rgba.Red, right: 0.3f, top: 0.1f);
            glFinish();
            for (var turn = 0; turn < 20; turn++)
            {
                glRotatef(17, 0, 0, 1);
                CoverWithTexture();
            }
        }

        var alone = Harness.Canvas.Render(GlLibrary.Default.With("threads=1"), Size, Size, DrawOnItself);
        AssertSamePicture(Harness.Canvas.Render(GlLibrary.Default.With("threads=5"), Size, Size, DrawOnItself), alone);
        Assert.That(alone.Pixels, Does.Contain(Rgba.Red));
    }

    [Test]
    public void A_texture_that_is_being_drawn_into_stays_resident()
    {
        Reopen(library: GlLibrary.Default.With("texture_budget_mb=1"));
        BindNewFramebuffer();
        var drawn = AttachTexture(256, 256);
        glViewport(0, 0, 256, 256);
        Fill(Rgba.Red);
        for (var other = 0; other < 8; other++)
        {
            NewTexture();
            glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 256, 256, 0, GL_RGBA, GL_UNSIGNED_BYTE, null);
        }

        Assert.That(glAreTexturesResident(1, [drawn], new byte[1]), Is.EqualTo(GL_TRUE));
        glBindTexture(GL_TEXTURE_2D, drawn);
        Assert.That(Texels(256 * 256).Distinct(), Is.EqualTo(new[] { Rgba.Red }));
    }

    private static void DrawScene(int seed) => new RandomScene(seed, isPortable: false).Draw(layers: 5);
}
