namespace OpenGL32.NativeTests.Fragments;

/// <summary>EXT_stencil_two_side. The front replaces with 5, and the back decrements with wrapping under a mask.</summary>
public sealed class TwoSidedStencilTests : FragmentTest
{
    private const int Front = 5, Back = 0x3F;

    [SetUp]
    public void SetBothSides()
    {
        Clear(Rgba.Blue);
        glEnable(GL_STENCIL_TEST);
        glEnable(GL_STENCIL_TEST_TWO_SIDE_EXT);
        glStencilFunc(GL_ALWAYS, Front, 0xFF);
        glStencilOp(GL_KEEP, GL_KEEP, GL_REPLACE);
        glActiveStencilFaceEXT(GL_BACK);
        glStencilFunc(GL_EQUAL, 0, 0xFF);
        glStencilOp(GL_KEEP, GL_KEEP, GL_DECR_WRAP);
        glStencilMask(Back);
    }

    [Test]
    public void Each_polygon_of_a_block_uses_the_state_of_its_side([Values(GL_CCW, GL_CW)] int frontFace, [Values] bool testsAlphaFirst)
    {
        glFrontFace(frontFace);
        glAlphaFunc(GL_GREATER, 0);
        if (testsAlphaFirst) glEnable(GL_ALPHA_TEST);
        for (var x = 0; x < Width; x++) glRectf(x + x % 2, 0, x + 1 - x % 2, Height);

        var expected = Enumerable.Range(0, Width).Select(x => x % 2 == (frontFace == GL_CCW ? 0 : 1) ? Front : Back);
        Assert.That(Enumerable.Range(0, Width).Select(x => ReadStencil(x, 2)), Is.EqualTo(expected));
    }

    [Test]
    public void The_outline_and_corners_of_a_polygon_have_its_side([Values(GL_LINE, GL_POINT)] int mode)
    {
        glPolygonMode(GL_FRONT_AND_BACK, mode);
        glRectf(8.5f, 0.5f, 1.5f, 3.5f);
        Assert.That(ReadStencil(1, 0), Is.EqualTo(Back));
    }

    [Test]
    public void Lines_points_images_and_clears_are_of_the_front()
    {
        glRectf(Width, 3, 0, Height);
        Draw(GL_LINES, 5.5f, 0.5f, 0.5f, 0.5f);
        Draw(GL_POINTS, 2.5f, 1.5f);
        glRasterPos2i(2, 2);
        glBitmap(1, 1, 0, 0, 0, 0, [0x80]);
        Assert.That(Enumerable.Range(0, 4).Select(y => ReadStencil(2, y)), Is.EqualTo(new[] { Front, Front, Front, Back }));

        glClearStencil(0xF0);
        glClear(GL_STENCIL_BUFFER_BIT);
        Assert.That(ReadStencil(2, 2), Is.EqualTo(0xF0));
    }

    [Test]
    public void While_it_is_off_the_front_serves_both_sides_whichever_is_active()
    {
        glDisable(GL_STENCIL_TEST_TWO_SIDE_EXT);
        glRectf(Width, 0, 0, Height);
        Assert.That(ReadStencil(3, 3), Is.EqualTo(Front));
        Assert.That((GetInteger(GL_STENCIL_FUNC), GetInteger(GL_STENCIL_WRITEMASK)), Is.EqualTo((GL_EQUAL, Back)));
    }
}
