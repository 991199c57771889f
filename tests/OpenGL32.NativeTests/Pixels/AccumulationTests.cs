using static OpenGL32.NativeTests.Pixels.PixelHelpers;

namespace OpenGL32.NativeTests.Pixels;

public sealed class AccumulationTests() : GlTest(23, 9)
{
    [Test]
    public void Returns_what_was_loaded_exactly()
    {
        var picture = DrawPicture(Noise(Width, Height));
        glAccum(GL_LOAD, 1);
        glClear(GL_COLOR_BUFFER_BIT);
        glAccum(GL_RETURN, 1);
        AssertSamePicture(ReadPicture(), picture);
    }

    [Test]
    public void Follows_the_formula_of_each_operation()
    {
        var first = DrawPicture(Noise(Width, Height, 1));
        glAccum(GL_LOAD, 0.5f);
        var second = DrawPicture(Noise(Width, Height, 2));
        glAccum(GL_ACCUM, -0.25f);
        glAccum(GL_MULT, -0.5f);
        glAccum(GL_ADD, 0.3f);
        glAccum(GL_RETURN, 3);

        AssertSamePicture(ReadPicture(), Paint(Width, Height, (x, y) =>
        {
            var color =
                Units(first[x, y]).Zip(Units(second[x, y]), (one, other) => ((one * 0.5 - other * 0.25) * -0.5 + 0.3) * 3).ToArray();
            return Rgba.FromUnit(color[0], color[1], color[2], color[3]);
        }), tolerance: 1);
    }

    [Test]
    public void The_mean_of_many_equal_frames_is_that_frame()
    {
        var picture = DrawPicture(Noise(Width, Height));
        glClear(GL_ACCUM_BUFFER_BIT);
        for (var frame = 0; frame < 60; frame++) glAccum(GL_ACCUM, 1f / 60);
        glAccum(GL_RETURN, 1);
        AssertSamePicture(ReadPicture(), picture);
    }

    [Test]
    public void Clears_to_signed_values()
    {
        glClearAccum(-1, -0.2f, 0.2f, 0);
        glClear(GL_ACCUM_BUFFER_BIT);
        glAccum(GL_RETURN, -1);
        AssertAllPixels(new Rgba(255, 51, 0, 0));

        glAccum(GL_ADD, 1.6f);
        glAccum(GL_RETURN, 1);
        AssertAllPixels(new Rgba(153, 255, 255, 255));
    }

    [Test]
    public void Changes_only_the_scissor_box([Values(GL_ACCUM, GL_LOAD, GL_ADD, GL_MULT)] int operation)
    {
        glClearColor(1, 1, 1, 1);
        glClearAccum(0.2f, 0.2f, 0.2f, 0.2f);
        glClear(GL_COLOR_BUFFER_BIT | GL_ACCUM_BUFFER_BIT);
        glEnable(GL_SCISSOR_TEST);
        glScissor(3, 2, 7, 5);
        glAccum(operation, operation == GL_MULT ? 3 : operation == GL_LOAD ? 0.6f : 0.4f);
        glDisable(GL_SCISSOR_TEST);
        glAccum(GL_RETURN, 1);

        AssertSamePicture(ReadPicture(),
            Paint(Width, Height, (x, y) => x is >= 3 and < 10 && y is >= 2 and < 7 ? new(153, 153, 153, 153) : new(51, 51, 51, 51)));
    }

    [Test]
    public void Returning_obeys_the_scissor_and_the_mask_and_nothing_else()
    {
        glAccum(GL_ADD, 1);
        foreach (var capability in new[] { GL_SCISSOR_TEST, GL_DEPTH_TEST, GL_ALPHA_TEST, GL_BLEND, GL_FOG }) glEnable(capability);
        glScissor(1, 1, 5, 2);
        glColorMask(GL_FALSE, GL_TRUE, GL_FALSE, GL_TRUE);
        glDepthFunc(GL_NEVER);
        glAlphaFunc(GL_NEVER, 0);
        glBlendFunc(GL_ZERO, GL_ONE);
        glRasterPos2f(5, 5);
        glAccum(GL_RETURN, 1);

        AssertRectangle(1, 1, 5, 2, Rgba.Green);
        Assert.That(ReadPicture().Covered(), Has.Count.EqualTo(10));
    }

    [Test]
    public void Saturates_on_absurd_values()
    {
        glAccum(GL_ADD, 0.5f);
        glAccum(GL_MULT, float.PositiveInfinity);
        glAccum(GL_ACCUM, float.NaN);
        glAccum(GL_RETURN, 0.2f);
        AssertAllPixels(new Rgba(51, 51, 51, 51));
    }
}
