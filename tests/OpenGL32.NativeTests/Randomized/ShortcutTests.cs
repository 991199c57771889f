using CsCheck;
using static OpenGL32.NativeTests.Textures.TextureHelpers;

namespace OpenGL32.NativeTests.Randomized;

/// <summary>The renderer's shortcuts must not show: which of them it takes depends on batches, lanes and timing.</summary>
public sealed class ShortcutTests
{
    private const int Width = 160, Height = 70;

    // An occlusion query rules out dots, the backlog and stencil counting. A translucent vertex with a w of 2 rules out the rest.
    [Test]
    public void A_scene_is_the_same_without_them() => Seeded.Check(Gen.Int.Uniform, cases: 60, seed =>
    {
        var expected = Render(GlLibrary.Default.With("threads=1"), seed, allowsShortcuts: false);
        foreach (var library in new[] { GlLibrary.Default.With("threads=1"), GlLibrary.Portable.With("threads=2") })
        {
            var actual = Render(library, seed, allowsShortcuts: true);
            AssertSamePicture(actual.Color, expected.Color);
            Assert.That(actual.DepthAndStencil.AsSpan().SequenceEqual(expected.DepthAndStencil), $"depth and stencil on {library}");
        }
    });

    [Test]
    public void An_upright_quad_is_its_two_triangles([Values(3f, 19f, 150f)] float size) => Seeded.Check(Gen.Int.Uniform, cases: 15, seed =>
    {
        Picture DrawAs(int mode, params int[] corners) => Canvas.Render(GlLibrary.Default, Width, Height, () =>
        {
            var dice = new Dice(seed);
            UseWindowCoordinates();
            Upload(Patched(Patched(Solid(Rgba.Red, 2), Solid(Rgba.Green), 1, 0), Solid(Rgba.Blue), 0, 1));
            Use(GL_TEXTURE_2D, GL_LINEAR);
            if (dice.OneIn(3)) glEnable(GL_CULL_FACE);
            if (dice.OneIn(3)) glEnable(GL_POLYGON_STIPPLE);
            glPolygonStipple(dice.Bytes(128));
            glBegin(mode);
            for (var quad = 0; quad < 20; quad++)
            {
                // Halves put edges through pixel centres.
                float left = dice.Integer(-20, 2 * Width) / 2f, bottom = dice.Integer(-20, 2 * Height) / 2f;
                float width = MathF.Round(dice.Real(-size, size) * 2) / 2, height = dice.Real(-size, size);
                glColor4fv(dice.Reals(4));
                foreach (var (s, t) in corners.Select(corner => (corner is 1 or 2 ? 1 : 0, corner / 2)))
                {
                    glTexCoord2f(s, t);
                    glVertex2f(left + s * width, bottom + t * height);
                }
            }

            glEnd();
        });

        AssertSamePicture(DrawAs(GL_QUADS, 0, 1, 2, 3), DrawAs(GL_TRIANGLES, 0, 1, 3, 1, 2, 3), tolerance: 2);
    });

    [Test]
    public void A_texture_that_was_opaque_blends_once_it_is_not([Values("texel", "border", "level")] string change)
    {
        using var canvas = new Canvas(4, 4);
        Upload(Solid(Rgba.Red, 4));
        Use(GL_TEXTURE_2D, GL_LINEAR);
        glEnable(GL_BLEND);
        glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
        DrawQuad();
        AssertAllPixels(Rgba.Red);

        var clear = new Rgba(0, 255, 0, 0);
        if (change == "texel") UploadPart(Solid(clear, 4), 0, 0);
        if (change == "border") Set(GL_TEXTURE_WRAP_S, GL_CLAMP_TO_BORDER);
        if (change == "level")
        {
            Upload(Solid(clear, 2), level: 1);
            Upload(Solid(clear, 1), level: 2);
            SetFilters(GL_NEAREST_MIPMAP_NEAREST);
        }

        DrawQuad(2, 2, 6, 6);
        AssertAllPixels(Rgba.Red);
    }

    private static (Picture Color, uint[] DepthAndStencil) Render(GlLibrary library, int seed, bool allowsShortcuts)
    {
        using var canvas = new Canvas(Width, Height, library: library);
        var dice = new Dice(seed);
        UseWindowCoordinates();
        if (!allowsShortcuts) glBeginQuery(GL_SAMPLES_PASSED, 1);
        for (var layer = 0; layer < 12; layer++)
        {
            if (layer == 0 || dice.OneIn(20)) glClear(GL_COLOR_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
            if (layer == 0 || dice.OneIn(12)) glClear(GL_DEPTH_BUFFER_BIT);
            glPushAttrib(GL_ALL_ATTRIB_BITS);
            SetState(dice);
            DrawLayer(dice, allowsShortcuts);
            glPopAttrib();
        }

        AssertNoError();
        return (ReadPicture(), InvarianceTests.ReadDepthAndStencil());
    }

    private static void SetState(Dice dice)
    {
        if (!dice.OneIn(4)) glEnable(GL_DEPTH_TEST);
        glDepthFunc(dice.Pick(GL_LESS, GL_LESS, GL_LEQUAL, GL_GREATER, GL_ALWAYS));
        if (dice.OneIn(5)) glDepthMask(GL_FALSE);
        if (dice.OneIn(3)) glEnable(GL_BLEND);
        glBlendFunc(dice.Pick(GL_SRC_ALPHA, GL_ONE), dice.Pick(GL_ONE_MINUS_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA, GL_ONE));
        if (dice.OneIn(4)) glEnable(GL_ALPHA_TEST);
        glAlphaFunc(dice.Pick(GL_GREATER, GL_GREATER, GL_LESS), 0.5f);
        if (dice.OneIn(4)) glShadeModel(GL_FLAT);
        if (dice.OneIn(5)) glEnable(GL_POLYGON_OFFSET_FILL);
        glPolygonOffset(dice.Real(-2, 2), dice.Real(-9, 9));
        if (dice.OneIn(5)) glEnable(GL_SCISSOR_TEST);
        glScissor(dice.Integer(0, 40), dice.Integer(0, 20), 90, 40);
        if (dice.OneIn(3)) SetTexture(dice);
        if (dice.OneIn(6)) SetLighting();
        if (dice.OneIn(6)) SetCounting(dice);
    }

    private static void SetTexture(Dice dice)
    {
        var texels = dice.Bytes(8 * 8 * 4);
        for (var alpha = dice.OneIn(2) ? 3 : texels.Length; alpha < texels.Length; alpha += 4) texels[alpha] = byte.MaxValue;
        glTexImage2D(GL_TEXTURE_2D, 0, dice.Pick(GL_RGB, GL_RGBA), 8, 8, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
        glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, dice.Pick(GL_MODULATE, GL_REPLACE, GL_DECAL, GL_ADD));
        Use(GL_TEXTURE_2D, dice.Pick(GL_NEAREST, GL_LINEAR));
    }

    private static void SetLighting()
    {
        glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, GL_TRUE);
        foreach (var capability in new[] { GL_LIGHTING, GL_LIGHT0, GL_COLOR_MATERIAL }) glEnable(capability);
    }

    private static void SetCounting(Dice dice)
    {
        var operation = dice.Pick(GL_INCR, GL_DECR, GL_INCR_WRAP, GL_DECR_WRAP, GL_REPLACE, GL_ZERO);
        glEnable(GL_STENCIL_TEST);
        glStencilFunc(GL_ALWAYS, 77, 0xFF);
        if (dice.OneIn(2)) glStencilOp(GL_KEEP, GL_KEEP, operation);
        else glStencilOp(GL_KEEP, operation, GL_KEEP);
        if (dice.OneIn(3)) LaterState.SetTwoSidedStencil(dice);
        glColorMask(GL_FALSE, GL_FALSE, GL_FALSE, GL_FALSE);
        glDepthMask(GL_FALSE);
    }

    /// <summary>Points, or triangles of one size. A texel is as large as a pixel, and depths repeat, so that order matters.</summary>
    private static void DrawLayer(Dice dice, bool allowsShortcuts)
    {
        var size = dice.Pick(0, 1.2f, 1.7f, 8, 200, 200);
        var (isOpaque, hasPerspective) = (!dice.OneIn(3), dice.OneIn(3));
        var (centreX, centreY, spread) = (dice.Real(0, Width), dice.Real(0, Height), dice.Pick(6f, 60f));
        glBegin(size == 0 ? GL_POINTS : GL_TRIANGLES);
        for (var count = size > 100 ? 4 : dice.Integer(5, 80); count > 0; count--)
        {
            float left = centreX + dice.Real(-spread, spread), bottom = centreY + dice.Real(-spread, spread), depth = dice.Integer(-2, 2) / 4f;
            for (var corner = 0; corner < 3; corner++)
            {
                float x = left + dice.Integer(-8, 8) * size / 8, y = bottom + dice.Integer(-8, 8) * size / 8, w = hasPerspective ? dice.Real(1, 2) : 1;
                glColor4f(dice.Real(), dice.Real(), dice.Real(), isOpaque ? 1 : dice.Real());
                glTexCoord2f(x / 8, y / 8);
                glVertex4f(x * w, y * w, (depth + (hasPerspective ? dice.Real(0, 0.2f) : 0)) * w, w);
            }
        }

        glColor4f(0, 0, 0, 0);
        for (var corner = 0; corner < 3 && !allowsShortcuts; corner++) glVertex4f(-100, -100, 0, 2);
        glEnd();
    }
}
