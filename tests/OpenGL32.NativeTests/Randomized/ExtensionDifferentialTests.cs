namespace OpenGL32.NativeTests.Randomized;

/// <summary>Compares the extensions that piglit's lists leave out with llvmpipe, each by itself.</summary>
public sealed class ExtensionDifferentialTests
{
    private const int Size = 64;

    // They lie on an edge of a triangle or a texel.
    private const int Outliers = Size * Size / 100;

    private static IEnumerable<int> Seeds => Enumerable.Range(1, 15 * Seeded.Effort);

    [Test]
    public void Two_sided_stencil_leaves_the_indices_of_llvmpipe([ValueSource(nameof(Seeds))] int seed) => Compare(seed, tolerance: 0, dice =>
    {
        glEnable(GL_DEPTH_TEST);
        LaterState.SetTwoSidedStencil(dice);
        DrawTriangles(dice, count: 8);

        var indices = new byte[Size * Size];
        glReadPixels(0, 0, Size, Size, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE, indices.AsSpan());
        glDisable(GL_DEPTH_TEST);
        glDisable(GL_STENCIL_TEST);
        glWindowPos2i(0, 0);
        glDrawPixels(Size, Size, GL_LUMINANCE, GL_UNSIGNED_BYTE, indices.AsSpan());
    });

    [Test]
    public void Separate_blend_equations_look_as_on_llvmpipe([ValueSource(nameof(Seeds))] int seed) => Compare(seed, tolerance: 4, dice =>
    {
        LaterState.SetSeparateBlending(dice);
        DrawTriangles(dice, count: 3);
    });

    // A dot product multiplies the rounding of its six inputs by up to two each.
    [Test]
    public void Dot3_and_combine3_look_as_on_llvmpipe([Values] bool isDot3, [ValueSource(nameof(Seeds))] int seed) => Compare(seed, isDot3 ? 6 : 2, dice =>
    {
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 4, 4, 0, GL_RGBA, GL_UNSIGNED_BYTE, dice.Bytes(4 * 4 * 4));
        Textures.TextureHelpers.Use(GL_TEXTURE_2D);
        LaterState.SetCombiner(dice, isDot3);
        DrawTriangles(dice, count: 3);
    });

    // The extension leaves the filter open, so this is the picture on which all must agree: rows of one colour each, squeezed along
    // their length. Isotropic filtering blurs them to grey.
    [Test]
    public void Anisotropy_keeps_the_stripes_that_llvmpipe_keeps([Values(2, 4, 8)] int squeeze) => Compare(seed: 0, tolerance: 24, _ =>
    {
        const int stripe = 8;
        glTexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, GL_TRUE);
        byte[] rows = [.. Enumerable.Range(0, Size * Size).Select(texel => (byte)(128 + 100 * Math.Sin(texel / Size * 2 * Math.PI / stripe)))];
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, Size, Size, 0, GL_LUMINANCE, GL_UNSIGNED_BYTE, rows);
        Textures.TextureHelpers.SetFilters(GL_LINEAR_MIPMAP_LINEAR, GL_LINEAR);
        glTexParameterf(GL_TEXTURE_2D, GL_TEXTURE_MAX_ANISOTROPY_EXT, 16);
        Textures.TextureHelpers.DrawQuad(0, 0, squeeze, 1);
        Assert.That(ReadPicture().Pixels.Max(pixel => pixel.R), Is.GreaterThan(200));
    });

    private static void DrawTriangles(Dice dice, int count)
    {
        glBegin(GL_TRIANGLES);
        for (var vertex = 0; vertex < 3 * count; vertex++)
        {
            glColor4fv(dice.Reals(4));
            glTexCoord2fv(dice.Reals(2));
            glVertex3f(dice.Real(-1.5f, 1.5f), dice.Real(-1.5f, 1.5f), dice.Real(-1, 1));
        }

        glEnd();
    }

    private static void Compare(int seed, int tolerance, Action<Dice> draw)
    {
        Picture Render(GlLibrary library) => Canvas.Render(library, Size, Size, () =>
        {
            var dice = new Dice(seed);
            glClearColor(dice.Real(), dice.Real(), dice.Real(), dice.Real());
            glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
            draw(dice);
            AssertNoError();
        });

        AssertSamePicture(Render(GlLibrary.Default), Render(GlLibrary.Llvmpipe), tolerance, Outliers);
    }
}
