namespace OpenGL32.NativeTests.Pixels;

/// <summary>EXT_abgr and EXT_packed_depth_stencil.</summary>
public sealed class LaterFormatTests() : GlTest(8, 2)
{
    private static readonly uint[] Packed = [0x12345678, 0xFEDCBA98, 0x00000001, 0xFFFFFF00];

    [Test]
    public void Abgr_has_the_components_in_reverse()
    {
        glDrawPixels<byte>(1, 1, GL_ABGR_EXT, GL_UNSIGNED_BYTE, [4, 3, 2, 1]);

        AssertPixel(0, 0, new Rgba(1, 2, 3, 4));
        Assert.That(Read(0, 1, GL_ABGR_EXT, GL_UNSIGNED_INT_8_8_8_8)[0], Is.EqualTo(0x04030201));
    }

    [Test]
    public void Depth_and_stencil_are_drawn_and_copied_past_the_tests([Values(GL_FALSE, GL_TRUE)] int swaps)
    {
        glPixelStorei(GL_UNPACK_SWAP_BYTES, swaps);
        glPixelStorei(GL_PACK_SWAP_BYTES, swaps);
        glEnable(GL_DEPTH_TEST);
        glDepthFunc(GL_NEVER);
        glDrawPixels(4, 1, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, Packed);
        Assert.That(ReadStencil(0, 0), swaps == GL_TRUE ? Is.EqualTo(0x12000000) : Is.EqualTo(0x78));

        glWindowPos2i(2, 0);
        glCopyPixels(0, 0, 4, 1, GL_DEPTH_STENCIL);
        Assert.That(Read(2, 4), Is.EqualTo(Packed));
        AssertAllPixels(Rgba.Transparent);
    }

    [Test]
    public void Masks_zoom_and_transfer_apply_to_each_half()
    {
        glClear(GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
        glDepthMask(GL_FALSE);
        glStencilMask(0x0F);
        glPixelZoom(2, 1);
        glPixelTransferi(GL_INDEX_OFFSET, 1);
        glDrawPixels(1, 1, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, Packed);

        glPixelTransferf(GL_DEPTH_SCALE, 0.25f);
        Assert.That(Read(0, 3), Is.EqualTo(new uint[] { 0x4000000A, 0x4000000A, 0x40000001 }));
    }

    [Test]
    public void The_format_and_the_type_need_each_other_and_both_buffers()
    {
        AssertError(GL_INVALID_ENUM, () => Read(0, 1, GL_DEPTH_STENCIL, GL_UNSIGNED_INT));
        AssertError(GL_INVALID_OPERATION, () => Read(0, 1, GL_DEPTH_COMPONENT));

        Reopen(newFormat: SurfaceFormat.Default with { StencilBits = 0 });
        AssertError(GL_INVALID_OPERATION, () => Read(0, 1));
        AssertError(GL_INVALID_OPERATION, () => glDrawPixels(1, 1, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, Packed));
        AssertError(GL_INVALID_OPERATION, () => glCopyPixels(0, 0, 1, 1, GL_DEPTH_STENCIL));
    }

    private static uint[] Read(int x, int count, int format = GL_DEPTH_STENCIL, int type = GL_UNSIGNED_INT_24_8) =>
        Query<uint>(count, values => glReadPixels(x, 0, count, 1, format, type, values.AsSpan()));
}
