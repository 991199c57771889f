namespace OpenGL32.BuildTests;

/// <summary>A host replaces the C allocator, to see what the library holds and to refuse it memory.</summary>
[Platform("Linux")]
public sealed class MemoryTests
{
    private const string Flavor = "linux-x64";

    private static readonly Lazy<string> Host = new(() => Built.LinuxProgram("memory/memory",
        Built.Source("memory/allocator.c"), Built.Source("memory/scenes.c"), "-fPIE", "-pie", Repository.Artifact(Flavor, "libOSMesa.so.8")));

    [Test]
    public void Each_failed_allocation_is_reported_and_leaves_the_context_whole([Values("fail-one", "fail-all")] string way, [Values(1, 3)] int threads) =>
        Passes(way, threads);

    [Test]
    public void A_context_that_cannot_be_made_leaves_nothing_behind() => Passes("fail-creation", threads: 1);

    [Test]
    public void A_starved_context_does_not_try_to_allocate_for_every_draw() => Passes("starve", threads: 1);

    [Test]
    public void The_runtime_collects_garbage_without_the_C_heap() => Passes("collect", threads: 1);

    [Test]
    public void An_idle_small_context_keeps_under_a_megabyte([Values(1, 3)] int threads) => Passes("idle", threads);

    [Test]
    public void Heavy_frames_reuse_their_memory_and_light_ones_give_it_back() => Passes("repeat", threads: 1);

    private static void Passes(string way, int threads)
    {
        var outcome = Built.RunOn(Flavor, [Host.Value, way], $"{threads}");
        Assert.That(outcome.ExitCode, Is.Zero, outcome.ToString());
    }
}
