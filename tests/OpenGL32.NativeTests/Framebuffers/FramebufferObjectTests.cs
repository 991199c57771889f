namespace OpenGL32.NativeTests.Framebuffers;

/// <summary>Names, attachments, completeness and queries (ARB_framebuffer_object, 4.4 and 6.1).</summary>
public sealed unsafe class FramebufferObjectTests : FramebufferTest
{
    [Test]
    public void The_EXT_commands_make_a_framebuffer_of_any_names()
    {
        glBindRenderbufferEXT(GL_RENDERBUFFER, 70);
        glRenderbufferStorageEXT(GL_RENDERBUFFER, GL_RGB5, 5, 3);
        glBindFramebufferEXT(GL_FRAMEBUFFER, 80);
        glFramebufferRenderbufferEXT(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, 70);
        Assert.That(glCheckFramebufferStatusEXT(GL_FRAMEBUFFER), Is.EqualTo(GL_FRAMEBUFFER_COMPLETE));
        Assert.That((glIsFramebufferEXT(80), glIsRenderbufferEXT(70)), Is.EqualTo((1, 1)));
        Assert.That(Query<uint>(1, names => glGenFramebuffersEXT(1, names)), Has.None.EqualTo(80));
        Assert.That(Query<uint>(1, names => glGenRenderbuffersEXT(1, names)), Has.None.EqualTo(70));
        Assert.That(Query<int>(1, values => glGetRenderbufferParameterivEXT(GL_RENDERBUFFER, GL_RENDERBUFFER_INTERNAL_FORMAT, values)),
            Is.All.EqualTo(GL_RGB5));

        glDeleteRenderbuffersEXT(1, [70]);
        var type = Query<int>(1, values =>
            glGetFramebufferAttachmentParameterivEXT(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE, values));
        glDeleteFramebuffersEXT(1, [80]);
        Assert.That(new[] { type[0], GetInteger(GL_FRAMEBUFFER_BINDING), GetInteger(GL_RENDERBUFFER_BINDING) }, Is.All.Zero);
    }

    [Test]
    public void The_ARB_commands_take_only_generated_names()
    {
        AssertError(GL_INVALID_OPERATION, () => glBindFramebuffer(GL_FRAMEBUFFER, 80));
        AssertError(GL_INVALID_OPERATION, () => glBindRenderbuffer(GL_RENDERBUFFER, 70));

        var name = Query<uint>(1, names => glGenFramebuffers(1, names))[0];
        Assert.That(glIsFramebuffer(name), Is.Zero);
        glBindFramebuffer(GL_READ_FRAMEBUFFER, name);
        Assert.That((GetInteger(GL_DRAW_FRAMEBUFFER_BINDING), GetInteger(GL_READ_FRAMEBUFFER_BINDING)), Is.EqualTo((0, (int)name)));
        glDeleteFramebuffers(1, [name]);
        AssertError(GL_INVALID_OPERATION, () => glBindFramebuffer(GL_FRAMEBUFFER, name));
    }

    [Test]
    public void Says_why_a_framebuffer_is_incomplete()
    {
        Assert.That(Status, Is.EqualTo(GL_FRAMEBUFFER_COMPLETE));
        BindNewFramebuffer();
        Assert.That(Status, Is.EqualTo(GL_FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT));

        AttachRenderbuffer(GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT16, 4, 4);
        Assert.That(Status, Is.EqualTo(GL_FRAMEBUFFER_INCOMPLETE_DRAW_BUFFER));
        glDrawBuffer(GL_NONE);
        Assert.That(Status, Is.EqualTo(GL_FRAMEBUFFER_INCOMPLETE_READ_BUFFER));
        glReadBuffer(GL_NONE);
        Assert.That(Status, Is.EqualTo(GL_FRAMEBUFFER_COMPLETE));

        AttachRenderbuffer(GL_COLOR_ATTACHMENT1, GL_RGBA8, 4, 4, samples: 2);
        Assert.That(Status, Is.EqualTo(GL_FRAMEBUFFER_INCOMPLETE_MULTISAMPLE));
        glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, 0, 4);
        Assert.That(Status, Is.EqualTo(GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT));
        glRenderbufferStorage(GL_RENDERBUFFER, GL_STENCIL_INDEX8, 4, 4);
        Assert.That(Status, Is.EqualTo(GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT));
        glRenderbufferStorage(GL_RENDERBUFFER, GL_INTENSITY8, 4, 4);
        Assert.That(Status, Is.EqualTo(GL_FRAMEBUFFER_UNSUPPORTED));
        AttachTexture(4, 4, GL_COLOR_ATTACHMENT1, GL_COMPRESSED_RGB_S3TC_DXT1_EXT);
        Assert.That(Status, Is.EqualTo(GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT));
    }

    [Test]
    public void An_incomplete_framebuffer_refuses_every_command_that_touches_pixels()
    {
        Clear(Rgba.Blue);
        NewTexture();
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 2, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, null);
        glVertexPointer(2, GL_FLOAT, 0, Pin<float>(-1, -1, 1, -1, 0, 1));
        glEnableClientState(GL_VERTEX_ARRAY);
        glNewList(1, GL_COMPILE);
        Draw(GL_TRIANGLES, -1, -1, 1, -1, 0, 1);
        glEndList();
        var pixels = new uint[4];
        Action[] commands =
        [
            () => glClear(GL_COLOR_BUFFER_BIT), () => Draw(GL_POINTS, 0, 0), () => glRectf(0, 0, 1, 1), () => glCallList(1),
            () => glDrawArrays(GL_TRIANGLES, 0, 3), () => glDrawElements<byte>(GL_TRIANGLES, 3, GL_UNSIGNED_BYTE, [0, 1, 2]),
            () => glMultiDrawArrays(GL_TRIANGLES, [0], [3], 1), () => glBitmap(1, 1, 0, 0, 0, 0, [0xFF]),
            () => glDrawPixels(1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixels.AsSpan()), () => glCopyPixels(0, 0, 1, 1, GL_COLOR),
            () => glReadPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixels.AsSpan()), () => glAccum(GL_RETURN, 1),
            () => glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 0, 0, 2, 2, 0), () => glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 0, 0, 1, 1),
            () => glBlitFramebuffer(0, 0, 1, 1, 0, 0, 1, 1, GL_COLOR_BUFFER_BIT, GL_NEAREST),
        ];

        BindNewFramebuffer();
        for (var index = 0; index < commands.Length; index++) AssertError(GL_INVALID_FRAMEBUFFER_OPERATION, commands[index], $"command {index}");
        glBindFramebuffer(GL_FRAMEBUFFER, 0);
        AssertAllPixels(Rgba.Blue);
    }

    [Test]
    public void Each_framebuffer_has_its_own_draw_and_read_buffer()
    {
        glReadBuffer(GL_LEFT);
        AssertError(GL_INVALID_OPERATION, () => glDrawBuffer(GL_COLOR_ATTACHMENT0));
        glPushAttrib(GL_COLOR_BUFFER_BIT | GL_PIXEL_MODE_BIT);
        var name = BindNewFramebuffer();
        glPopAttrib();
        AssertBuffers(GL_COLOR_ATTACHMENT0, GL_COLOR_ATTACHMENT0);
        AssertError(GL_INVALID_OPERATION, () => glDrawBuffer(GL_FRONT));
        AssertError(GL_INVALID_OPERATION, () => glReadBuffer(GL_COLOR_ATTACHMENT0 + GetInteger(GL_MAX_COLOR_ATTACHMENTS)));

        glDrawBuffer(GL_COLOR_ATTACHMENT2);
        glPushAttrib(GL_COLOR_BUFFER_BIT);
        glDrawBuffer(GL_NONE);
        glPopAttrib();
        glBindFramebuffer(GL_FRAMEBUFFER, 0);
        AssertBuffers(GL_FRONT, GL_LEFT);
        glBindFramebuffer(GL_DRAW_FRAMEBUFFER, name);
        AssertBuffers(GL_COLOR_ATTACHMENT2, GL_LEFT);

        static void AssertBuffers(int draw, int read) => Assert.That((GetInteger(GL_DRAW_BUFFER), GetInteger(GL_READ_BUFFER)), Is.EqualTo((draw, read)));
    }

    [Test]
    public void The_bits_are_those_of_the_draw_framebuffer()
    {
        int[] names = [GL_RED_BITS, GL_ALPHA_BITS, GL_DEPTH_BITS, GL_STENCIL_BITS, GL_ACCUM_RED_BITS, GL_SAMPLE_BUFFERS, GL_SAMPLES, GL_STENCIL_REF];
        glStencilFunc(GL_EQUAL, 300, 1);
        BindNewFramebuffer();
        AttachRenderbuffer(GL_COLOR_ATTACHMENT0, GL_RGB, 4, 4);
        Assert.That(names.Select(GetInteger), Is.EqualTo(new[] { 8, 0, 0, 0, 0, 0, 0, 0 }));
        AssertError(GL_INVALID_OPERATION, () => glAccum(GL_LOAD, 1));

        BindNewTarget(4, 4, samples: 1);
        Assert.That(names.Select(GetInteger), Is.EqualTo(new[] { 8, 8, 24, 8, 0, 1, 4, 255 }));
    }

    [Test]
    public void Describes_renderbuffers_and_attachments()
    {
        Assert.That(AttachmentParameter(GL_FRONT_LEFT, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE), Is.EqualTo(GL_FRAMEBUFFER_DEFAULT));
        Assert.That(AttachmentParameter(GL_BACK_LEFT, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE), Is.EqualTo(GL_NONE));
        Assert.That(AttachmentParameter(GL_DEPTH, GL_FRAMEBUFFER_ATTACHMENT_DEPTH_SIZE), Is.EqualTo(24));

        BindNewFramebuffer();
        var renderbuffer = AttachRenderbuffer(GL_DEPTH_STENCIL_ATTACHMENT, GL_DEPTH_STENCIL, 7, 9);
        glRenderbufferStorageMultisampleEXT(GL_RENDERBUFFER, 3, GL_DEPTH_STENCIL, 7, 9);
        int[] names = [GL_RENDERBUFFER_WIDTH, GL_RENDERBUFFER_HEIGHT, GL_RENDERBUFFER_SAMPLES, GL_RENDERBUFFER_RED_SIZE, GL_RENDERBUFFER_STENCIL_SIZE];
        var answers = names.Select(name => Query<int>(1, values => glGetRenderbufferParameteriv(GL_RENDERBUFFER, name, values))[0]);
        Assert.That(answers, Is.EqualTo(new[] { 7, 9, 4, 0, 8 }));
        Assert.That(AttachmentParameter(GL_DEPTH_STENCIL_ATTACHMENT, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME), Is.EqualTo(renderbuffer));
        Assert.That(AttachmentParameter(GL_DEPTH_ATTACHMENT, GL_FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE), Is.EqualTo(GL_UNSIGNED_NORMALIZED));

        glFramebufferTexture2DEXT(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT3, GL_TEXTURE_CUBE_MAP_NEGATIVE_Y, NewTexture(GL_TEXTURE_CUBE_MAP), 2);
        Assert.That(AttachmentParameter(GL_COLOR_ATTACHMENT3, GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_CUBE_MAP_FACE), Is.EqualTo(GL_TEXTURE_CUBE_MAP_NEGATIVE_Y));
        Assert.That(AttachmentParameter(GL_COLOR_ATTACHMENT3, GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LEVEL), Is.EqualTo(2));
    }

    [Test]
    public void Refuses_bad_arguments()
    {
        var texture = NewTexture();
        var largest = GetInteger(GL_MAX_RENDERBUFFER_SIZE);
        AssertError(GL_INVALID_OPERATION, () => glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA, 1, 1));
        AssertError(GL_INVALID_OPERATION, () => glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture, 0));
        AssertError(GL_INVALID_ENUM, () => glBindFramebuffer(GL_RENDERBUFFER, 0));
        AssertError(GL_INVALID_VALUE, () => glDeleteRenderbuffers(-1, [0]));

        BindNewTarget(4, 4);
        AssertError(GL_INVALID_ENUM, () => glRenderbufferStorage(GL_RENDERBUFFER, 3, 1, 1));
        AssertError(GL_INVALID_VALUE, () => glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA, largest + 1, 1));
        AssertError(GL_INVALID_VALUE, () => glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA, 1, -1));
        AssertError(GL_INVALID_VALUE, () => glRenderbufferStorageMultisample(GL_RENDERBUFFER, GetInteger(GL_MAX_SAMPLES) + 1, GL_RGBA, 1, 1));
        AssertError(GL_INVALID_OPERATION, () => glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, GL_RENDERBUFFER, 99));
        AssertError(GL_INVALID_ENUM, () => glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_DEPTH, GL_RENDERBUFFER, 0));
        AssertError(GL_INVALID_OPERATION, () => glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, 99, 0));
        AssertError(GL_INVALID_OPERATION, () => glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_RECTANGLE_ARB, texture, 0));
        AssertError(GL_INVALID_OPERATION, () => glFramebufferTextureLayer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, texture, 0, 0));
        AssertError(GL_INVALID_VALUE, () => glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture, -1));
        AssertError(GL_INVALID_VALUE, () => glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture, 14));
        AssertError(GL_INVALID_ENUM, () => AttachmentParameter(GL_COLOR_ATTACHMENT0, GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LEVEL));
        AssertError(GL_INVALID_OPERATION, () => AttachmentParameter(GL_COLOR_ATTACHMENT1, GL_FRAMEBUFFER_ATTACHMENT_RED_SIZE));
        Assert.That(Status, Is.EqualTo(GL_FRAMEBUFFER_COMPLETE));
    }

    [Test]
    public void A_deleted_image_leaves_the_bound_framebuffer_and_lives_on_in_others([Values] bool isTexture)
    {
        var first = BindNewFramebuffer();
        var image = isTexture ? AttachTexture(4, 4) : AttachRenderbuffer(GL_COLOR_ATTACHMENT0, GL_RGBA, 4, 4);
        BindNewFramebuffer();
        if (isTexture) glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, image, 0);
        else glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, image);
        Fill(Rgba.Red);

        if (isTexture) glDeleteTextures(1, [image]);
        else glDeleteRenderbuffers(1, [image]);
        Assert.That((Status, glIsRenderbuffer(image)), Is.EqualTo((GL_FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT, 0)));

        glBindFramebuffer(GL_FRAMEBUFFER, first);
        AssertRectangle(0, 0, 4, 4, Rgba.Red);
    }

    [Test]
    public void Contexts_share_images_and_EXT_framebuffers_but_not_ARB_ones()
    {
        using var other = new Canvas(16, 16, share: Canvas);
        var own = BindNewFramebuffer();
        glBindFramebufferEXT(GL_FRAMEBUFFER, 50);
        AttachTexture(4, 4);
        Fill(Rgba.Green);
        other.Dispose();

        Canvas.MakeCurrent();
        Assert.That(glIsFramebuffer(own), Is.Zero);
        glBindFramebufferEXT(GL_FRAMEBUFFER, 50);
        AssertRectangle(0, 0, 4, 4, Rgba.Green);
    }
}
