using System.Runtime.InteropServices;
using OpenGL32.Testing;
using Silk.NET.OpenGL;

namespace OpenGL32.ToolTests.Packages;

public sealed partial class OffscreenContextTests : SandboxTest
{
    private static readonly Rgba Red = new(255, 0, 0);

    /// <summary>A project reference does not bring what the package has under runtimes/.</summary>
    [OneTimeSetUp]
    public static void ProvideLibrary()
    {
        var (built, name) = OperatingSystem.IsWindows()
            ? ("win-x64-portable/opengl32.dll", "opengl32.dll")
            : ("linux-x64-portable/libOSMesa.so.8", "libopengl32.so");
        File.Copy(Repository.Artifact(built), Path.Combine(AppContext.BaseDirectory, name), overwrite: true);
    }

    [Test]
    public void The_context_has_the_buffers_that_the_manual_names()
    {
        const int AlphaBits = 0x0D55, DepthBits = 0x0D56, StencilBits = 0x0D57, AccumRedBits = 0x0D58;
        using var context = new OffscreenContext(5, 3);
        var gl = GL.GetApi(context);
        Assert.That(
            new[] { AlphaBits, DepthBits, StencilBits, AccumRedBits }.Select(name => gl.GetInteger((GLEnum)name)),
            Is.EqualTo(new[] { 8, 24, 8, 16 }));
    }

    [Test]
    public void Imports_by_the_windows_name_reach_the_context()
    {
        using var context = new OffscreenContext(5, 3);
        glClearColor(1, 0, 0, 0.2f);
        GL.GetApi(context).Clear(ClearBufferMask.ColorBufferBit);
        Assert.That((context.ReadFrame()[4, 2], context.ReadFrame(includeAlpha: true)[4, 2]), Is.EqualTo((Red, Red with { Alpha = 51 })));
    }

    [Test]
    public void Extensions_are_found_and_later_functions_are_not()
    {
        using var context = new OffscreenContext(1, 1);
        Assert.That(context.GetProcAddress("glActiveTextureARB"), Is.Not.EqualTo((nint)0));
        Assert.That(context.TryGetProcAddress("glCreateShader", out _), Is.False);
        Assert.That(
            () => context.GetProcAddress("glCreateShader"),
            Throws.TypeOf<EntryPointNotFoundException>().With.Message.Contains("glCreateShader"));
    }

    [Test]
    public void Threads_draw_in_their_own_contexts_at_once()
    {
        const int Threads = 6;
        using var allReady = new Barrier(Threads);
        var drawn = Enumerable.Range(0, Threads).Select(index => OnNewThread(() =>
        {
            using var context = new OffscreenContext(40, 30);
            allReady.SignalAndWait();
            Clear(context, red: index / 5f);
            allReady.SignalAndWait();
            return context.ReadFrame()[20, 15].Red;
        })).ToArray();
        Assert.That(Task.WhenAll(drawn).Result, Is.EqualTo(new byte[] { 0, 51, 102, 153, 204, 255 }));
    }

    [Test]
    public void Unrelated_code_gets_a_context_only_once_it_is_released()
    {
        using var context = new OffscreenContext(4, 4);
        Clear(context, red: 1);
        Assert.That(
            () => OnNewThread(() => context.ReadFrame()).Wait(), Throws.InnerException.Message.Contains("not current in this thread"));
        Assert.That(() => OnNewThread(Take).Wait(), Throws.InnerException.Message.Contains("current in another thread"));
        context.Release();
        Assert.That(OnNewThread(Take).Result, Is.EqualTo(Red));

        Rgba Take()
        {
            context.MakeCurrent();
            return context.ReadFrame()[0, 0];
        }
    }

    [Test]
    public async Task After_each_await_a_test_takes_its_context_back_with_its_state()
    {
        // A thread of the test's own, which stays alive, makes sure that the first await changes the thread.
        var allDone = new TaskCompletionSource();
        var tests = Enumerable.Range(0, 4).Select(index =>
        {
            var started = new TaskCompletionSource<Task>();
            new Thread(() =>
            {
                started.SetResult(DrawAcrossAwaits((byte)index));
                allDone.Task.Wait();
            }).Start();
            return started.Task.Unwrap();
        }).ToList();
        await Task.WhenAll(tests).ContinueWith(_ => allDone.SetResult());
        await Task.WhenAll(tests);

        static async Task DrawAcrossAwaits(byte red)
        {
            using var context = new OffscreenContext(64, 64);
            var gl = GL.GetApi(context);
            for (byte green = 0; green < 30; green++)
            {
                gl.ClearColor(red / 255f, green / 255f, 0, 1);
                await Task.Yield();
                context.MakeCurrent();
                gl.Clear(ClearBufferMask.ColorBufferBit);
                await Task.Delay(1);
                context.MakeCurrent();
                Assert.That(context.ReadFrame()[9, 9], Is.EqualTo(new Rgba(red, green, 0)));
            }
        }
    }

    [Test]
    public void The_thread_that_a_context_was_taken_from_no_longer_has_it()
    {
        using var context = new OffscreenContext(4, 4);
        Clear(context, red: 1);
        Task.Factory.StartNew(context.MakeCurrent, TaskCreationOptions.LongRunning).Wait();
        Assert.That(context.IsCurrent, Is.False);

        using var other = new OffscreenContext(4, 4);
        Clear(other, red: 0);
        context.MakeCurrent();
        Assert.That(context.ReadFrame()[0, 0], Is.EqualTo(Red));
    }

    [Test]
    public void A_context_with_unfinished_drawing_can_be_disposed_from_another_thread()
    {
        var abandoned = new OffscreenContext(512, 512);
        Clear(abandoned, red: 1);
        Task.Factory.StartNew(abandoned.Dispose, TaskCreationOptions.LongRunning).Wait();
        Assert.That(() => abandoned.ReadFrame(), Throws.TypeOf<ObjectDisposedException>());

        using var next = new OffscreenContext(2, 2);
        Assert.That(next.ReadFrame()[0, 0], Is.EqualTo(new Rgba(0, 0, 0)));
    }

    [Test]
    public void Two_contexts_in_one_thread_keep_their_own_pictures()
    {
        using var first = new OffscreenContext(2, 2);
        Clear(first, red: 1);
        using var second = new OffscreenContext(2, 2);
        Clear(second, red: 0.2f);
        Assert.That(second.ReadFrame()[0, 0].Red, Is.EqualTo(51));
        first.MakeCurrent();
        Assert.That((first.ReadFrame()[0, 0], second.IsCurrent), Is.EqualTo((Red, false)));
    }

    [TestCase(0, 1)]
    [TestCase(1, 16385)]
    public void An_unusable_size_is_refused(int width, int height) =>
        Assert.That(() => new OffscreenContext(width, height), Throws.TypeOf<ArgumentOutOfRangeException>());

    [Test]
    public void A_mismatch_leaves_files_to_look_at_until_the_picture_matches()
    {
        var spotted = Pictures.Spotted(new(8, 4, 4, 3));
        Assert.That(
            () => Pictures.Gradient().AssertMatches(At("a.png")),
            Throws.TypeOf<PictureMismatchException>().With.Message.Contains("no baseline"));
        File.Move(At("a.received.png"), At("a.png"));

        Assert.That(
            () => spotted.AssertMatches(At("a.png")),
            Throws.TypeOf<PictureMismatchException>().With.Message.Contains("12 of 3,072 pixels differ"));
        Pictures.AssertSame(Picture.Load(At("a.received.png")), spotted);
        Assert.That(Picture.Load(At("a.received.difference.png"))[8, 4], Is.EqualTo(PictureComparison.DifferentColor));

        spotted.AssertMatches(At("a.png"), new Tolerance { Channel = 40 });
        Assert.That(List("."), Is.EqualTo(new[] { "a.png" }));
    }

    private static void Clear(OffscreenContext context, float red)
    {
        var gl = GL.GetApi(context);
        gl.ClearColor(red, 0, 0, 1);
        gl.Clear(ClearBufferMask.ColorBufferBit);
    }

    /// <summary>The thread has nothing to do with the test's flow of control, like one that runs another test.</summary>
    private static Task<T> OnNewThread<T>(Func<T> work)
    {
        using (ExecutionContext.SuppressFlow()) return Task.Factory.StartNew(work, TaskCreationOptions.LongRunning);
    }

    [LibraryImport("OpenGL32.dll")]
    private static partial void glClearColor(float red, float green, float blue, float alpha);
}
