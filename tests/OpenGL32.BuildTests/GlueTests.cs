using System.Globalization;

namespace OpenGL32.BuildTests;

/// <summary>The native code around the engine on Windows: the runtime's start-up, and the stand-in for Microsoft's C runtime.</summary>
[TestFixtureSource(typeof(Installation), nameof(Installation.Architectures))]
public sealed class GlueTests(string architecture)
{
    // The low byte of STATUS_STACK_BUFFER_OVERRUN, with which Windows ends a process that fails fast.
    private const int FailedFast = 0x09;

    private const int RefusedToLoad = 3;

    private string? probe;

    [Test]
    public void The_runtime_reserves_little_address_space() => Assert.That(
        int.Parse(RunOn($"win-{architecture}", "reservation").EnsureSuccess().Output, CultureInfo.InvariantCulture),
        Is.InRange(1, architecture == "x86" ? 48 : 1200), "megabytes");

    [Test]
    public void Without_AVX2_the_load_fails_and_names_the_portable_flavour()
    {
        var outcome = RunOn($"win-{architecture}", "without-avx");
        Assert.That(outcome.ExitCode, Is.EqualTo(RefusedToLoad));
        Assert.That(outcome.Errors, Does.Contain("needs a processor with AVX2").And.Contain($"win-{architecture}-portable"));
    }

    [Test]
    public void The_portable_flavour_starts_without_AVX2() => Assert.That(RunOn($"win-{architecture}-portable", "without-avx").ExitCode, Is.Zero);

    [Test, Platform("Linux")]
    public void Initializers_run_in_order_and_exit_functions_in_reverse() => Assert.That(
        Probe("lifetime").EnsureSuccess().Output, Is.EqualTo("initializer\nconstructor\nattach\ndetach\ndestructor\natexit\n"));

    [Test, Platform("Linux")]
    public void Threads_older_and_newer_than_the_DLL_construct_their_own_thread_locals() =>
        Assert.That(Probe("threads").EnsureSuccess().Output, Does.Contain("counts 43 43 43"));

    [Test, Platform("Linux")]
    public void The_stack_cookie_differs_between_processes() =>
        Assert.That(Probe("cookie").EnsureSuccess().Output, Does.Contain("cookie").And.Not.EqualTo(Probe("cookie").Output));

    [Test, Platform("Linux")]
    public void A_damaged_cookie_ends_the_process() => Assert.That(Probe("cookie", "damaged").ExitCode & 0xFF, Is.EqualTo(FailedFast));

    [Test, Platform("Linux")]
    public void An_exception_passes_through_a_guarded_frame_only_while_its_cookie_is_whole()
    {
        Assert.That(Probe("exception").EnsureSuccess().Output, Does.Contain("caught 1"));

        // On x86 that check is ucrtbase's own.
        if (architecture == "x64") Assert.That(Probe("exception", "damaged").ExitCode & 0xFF, Is.EqualTo(FailedFast));
    }

    private string Host() => MinGw.Build(architecture, "windows_host.exe", [Built.Source("windows_host.c")]);

    private Outcome RunOn(string flavor, string action) => new Installation("glue", flavor, Host()).Run([action]);

    private Outcome Probe(params string[] arguments) =>
        new Installation("glue", $"win-{architecture}", Host(), probe ??= LinkProbe()).Run(arguments);

    private string LinkProbe()
    {
        var llvm = Built.Tool(Path.Combine(Repository.Root, "eng", "find-llvm.sh")).Trim();
        var result = Path.Combine(Path.GetDirectoryName(Host())!, "probe.dll");
        var runtime = Directory.GetFiles(Path.Combine(Repository.Root, "native-exports", "crt"), "*.c*")
            .Select(source => $"native-exports/obj/win-{architecture}/{Path.GetFileNameWithoutExtension(source)}.obj");
        Built.Tool(
            $"{llvm}/clang", $"--target={(architecture == "x86" ? "i686" : "x86_64")}-pc-windows-msvc", "-c", "-O1", "-fno-exceptions",
            "-fstack-protector-all", "-Wall", "-Werror", Built.Source("probe.cpp"), "-o", result + ".obj");
        Built.Tool(
            $"{llvm}/lld-link",
            ["/dll", "/nodefaultlib", "/noimplib", $"/out:{result}", result + ".obj", .. runtime,
                $"/libpath:native-exports/obj/imports-{architecture}", "kernel32.lib", "ucrtbase.lib"]);
        return result;
    }
}
