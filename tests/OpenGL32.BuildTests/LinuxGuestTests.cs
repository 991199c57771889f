namespace OpenGL32.BuildTests;

/// <summary>A Linux host calls GL at awkward moments, and must neither hang nor die.</summary>
[Platform("Linux")]
public sealed class LinuxGuestTests
{
    private const string Flavor = "linux-x64";

    private static readonly Lazy<string> Hook = new(() => Built.LinuxProgram("guest/linux_hook", "-shared", "-fPIC"));

    private static readonly Lazy<string> Guest = new(() =>
        Built.LinuxProgram("guest/linux_guest", Built.Source("guest/work.c"), "-rdynamic", Repository.Artifact(Flavor, "libOSMesa.so.8")));

    [Test]
    public void Works_in_a_constructor_under_dlopen() => Survives("constructor");

    [Test]
    public void Works_in_exit_functions_and_library_destructors([Values("first-call-at-exit", "last-calls-at-exit")] string scenario) =>
        Survives(scenario);

    [Test]
    public void Works_in_the_last_round_of_a_threads_destructors() => Survives("key-destructors");

    [Test]
    public void Resumes_from_a_fault_that_the_host_mends() => Survives("mended-faults");

    [Test]
    public void Goes_on_after_a_handler_jumps_out_of_a_call() => Survives("abandoned-calls");

    [Test]
    public void A_fault_that_nobody_handles_is_a_plain_segmentation_fault() => Survives("fatal-fault");

    [Test]
    public void A_child_draws_and_collects_whatever_its_parents_threads_were_doing() => Survives("fork-while-busy");

    [Test]
    public void Parent_and_child_keep_their_own_evicted_textures() => Survives("evicted-textures-after-fork");

    [Test]
    public void Leaves_most_of_a_small_address_space_to_the_host() => Survives("small-address-space");

    [Test]
    public void Fails_without_address_space_and_starts_once_there_is_some() => Survives("no-address-space");

    [Test]
    public void Has_no_error_without_a_context() => Survives("no-context");

    [Test]
    public void A_log_on_standard_error_takes_no_signal_and_starts_no_thread() => Survives("log-to-standard-error");

    private static void Survives(string scenario)
    {
        var outcome = Built.RunOn(Flavor, [Guest.Value, scenario, Hook.Value], threads: "3");
        Assert.That(outcome.ExitCode, Is.Zero, outcome.ToString());
    }
}
