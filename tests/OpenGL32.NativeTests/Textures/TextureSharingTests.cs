using static OpenGL32.NativeTests.Pixels.PixelHelpers;
using static OpenGL32.NativeTests.Textures.TextureHelpers;

namespace OpenGL32.NativeTests.Textures;

public sealed class TextureSharingTests() : GlTest(8, 8)
{
    [SetUp]
    public void UseSmallBudget() => Reopen(8, 8, library: SmallBudget);

    [Test]
    public void Named_textures_are_shared_and_default_textures_are_not()
    {
        Create(0, Noise(8, 8, seed: 2));
        var picture = Create(1, Noise(8, 8));
        using var other = new Canvas(8, 8, share: Canvas);

        Assert.That(LevelParameter(GL_TEXTURE_WIDTH), Is.Zero);
        glBindTexture(GL_TEXTURE_2D, 1);
        AssertDraws(picture);
    }

    [Test]
    public void A_change_shows_in_the_other_context_without_binding_again()
    {
        AssertDraws(Create(1, Noise(8, 8)));
        Picture changed;
        using (new Canvas(8, 8, share: Canvas)) changed = Create(1, Noise(4, 4, seed: 2));
        AssertDraws(changed);
    }

    [Test]
    public void A_deleted_texture_lives_on_where_it_is_bound()
    {
        var picture = Create(1, Noise(8, 8));
        Picture successor;
        using (new Canvas(8, 8, share: Canvas))
        {
            glDeleteTextures(1, [1]);
            successor = Create(1, Noise(8, 8, seed: 2));
        }

        AssertDraws(picture);
        glBindTexture(GL_TEXTURE_2D, 1);
        AssertDraws(successor);
    }

    [Test]
    public void Sharing_contexts_have_one_budget_which_outlives_the_first()
    {
        var first = new Canvas(8, 8, library: SmallBudget);
        var picture = Create(1, Noise(LargeSize, LargeSize));
        using var second = new Canvas(8, 8, share: first);
        for (var name = 2u; name <= 4; name++) Create(name, Solid(Rgba.Red, LargeSize));
        first.Dispose();

        Assert.That(IsResident(1), Is.False);
        glBindTexture(GL_TEXTURE_2D, 1);
        AssertDraws(picture);
    }

    [Test]
    public void Threads_draw_rightly_while_they_evict_and_rewrite_each_others_textures()
    {
        const uint Common = 100;
        var common = Create(Common, Noise(LargeSize, LargeSize));
        var canvases = Enumerable.Range(0, 3).Select(_ => new Canvas(8, 8, share: Canvas)).ToArray();
        Canvas.MakeCurrent();

        void Work(int thread)
        {
            var canvas = canvases[thread];
            canvas.MakeCurrent();
            for (var round = 0; round < 60; round++)
            {
                var name = (uint)(1 + 2 * thread + round % 2);
                AssertDraws(Create(name, Solid(new Rgba((byte)round, (byte)thread, 0), LargeSize)));
                if (round % 5 == 0) glDeleteTextures(1, [name]);

                // Each thread rewrites a texel that none shows, and the aprons.
                glBindTexture(GL_TEXTURE_2D, Common);
                DrawQuad();
                UploadPart(Solid(Rgba.Red), 100, 100);
                Set(GL_TEXTURE_WRAP_S, round % 2 == 0 ? GL_CLAMP : GL_REPEAT);
                AssertDraws(common);
            }

            AssertNoError();
            canvas.Release();
        }

        Task.WaitAll(Enumerable.Range(0, canvases.Length).Select(thread =>
            Task.Factory.StartNew(() => Work(thread), TaskCreationOptions.LongRunning)));
        foreach (var canvas in canvases) canvas.Dispose();
    }
}
