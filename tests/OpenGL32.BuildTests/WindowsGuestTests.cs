namespace OpenGL32.BuildTests;

/// <summary>A Windows host calls GL at awkward moments, and must neither hang nor die.</summary>
[TestFixtureSource(typeof(Installation), nameof(Installation.Architectures))]
public sealed class WindowsGuestTests(string architecture)
{
    [Test]
    public void Works_under_the_loader_lock(
        [Values("first-call-before-main", "first-call-in-dll-main", "first-calls-race-with-dll-main")] string scenario) => Survives(scenario);

    [Test]
    public void Works_on_a_thread_that_is_ending() => Survives("threads-end");

    [Test]
    public void Releases_and_deletes_a_context_as_the_process_ends(
        [Values("first-call-at-exit", "exit-with-busy-workers", "exit-with-busy-thread")] string scenario) => Survives(scenario);

    [Test]
    public void Resumes_from_a_fault_that_any_kind_of_handler_mends() => Survives("mended-faults");

    [Test]
    public void Goes_on_after_a_handler_jumps_out_of_a_call() => Survives("abandoned-calls");

    internal void Survives(string scenario)
    {
        string[] sources = [Built.Source("guest/windows_guest.c"), Built.Source("guest/work.c"), Built.Source("guest/work.h")];
        var program = MinGw.Build(architecture, "guest.exe", sources, "-lopengl32", "-lgdi32");
        var hook = MinGw.Build(architecture, "hook.dll", [Built.Source("guest/windows_hook.c")], "-shared");
        var outcome = new Installation("guest", $"win-{architecture}", program, hook).Run([scenario], "threads=3");
        Assert.That((outcome.ExitCode, outcome.Output), Is.EqualTo((0, "ok")), outcome.ToString());
    }
}

/// <summary>Only a 32-bit program can use up its address space.</summary>
public sealed class FullAddressSpaceTests
{
    [Test]
    public void Fails_without_address_space_and_starts_once_there_is_some() => new WindowsGuestTests("x86").Survives("no-address-space");
}
