using System.Text.RegularExpressions;

namespace OpenGL32.BuildTests;

/// <summary>What the Linux loader sees in each library, and what the library does to a host on its first call.</summary>
[Platform("Linux"), TestFixtureSource(typeof(Built), nameof(Built.LinuxFlavors))]
public sealed partial class SharedObjectTests(string flavor)
{
    private static readonly Lazy<string> Host = new(() => Built.LinuxProgram("linux_host", "-ldl"));

    private string Library => Repository.Artifact(flavor, "libOSMesa.so.8");

    [Test]
    public void Is_at_most_five_megabytes() => Assert.That(new FileInfo(Library).Length, Is.AtMost(5_000_000));

    [Test]
    public void Needs_only_the_C_library() => Assert.That(
        Needed().Matches(Built.Tool("readelf", "--dynamic", Library)).Select(match => match.Groups[1].Value),
        Is.Not.Empty.And.All.Match(@"^(lib(c|m|dl|rt|pthread)|ld-linux-x86-64)\.so"));

    [Test]
    public void Has_Mesas_name_and_binds_to_itself_and_stays_loaded() => Assert.That(
        Built.Tool("readelf", "--dynamic", Library),
        Does.Match(@"SONAME.*\[libOSMesa\.so\.8\]").And.Contain("SYMBOLIC").And.Contain("NODELETE"));

    [Test]
    public void Exports_nothing_of_the_runtime_and_no_symbol_versions() => Assert.That(
        Built.Tool("nm", "--dynamic", "--defined-only", "--just-symbols", Library).Split('\n', StringSplitOptions.RemoveEmptyEntries),
        Has.Length.GreaterThan(336).And.All.Match(@"^(gl|OSMesa|opengl32_)\w+$"));

    [TestCase("libGL.so.1")]
    [TestCase("libOpenGL.so.0")]
    [TestCase("libGLX.so.0")]
    public void Is_one_engine_under_another_name(string name) => Assert.That(Ask("renderer", name), Does.StartWith("OpenGL32"));

    [Test]
    public void Starts_under_unmasked_traps_and_gives_the_host_its_mode_back() => Assert.That(Ask("traps"), Is.EqualTo("mxcsr 6000"));

    [Test]
    public void Runs_without_AVX2_or_names_the_flavour_that_does([Values("Nehalem", "SandyBridge", "Haswell,-xsave")] string processor)
    {
        var outcome = Built.RunOn(flavor, ["qemu-x86_64", "-cpu", processor, Host.Value, "renderer", "libOSMesa.so.8"]);
        if (flavor.EndsWith("portable", StringComparison.Ordinal))
        {
            Assert.That(outcome.EnsureSuccess().Output, Does.StartWith("OpenGL32"));
            return;
        }

        Assert.That(outcome.ExitCode, Is.EqualTo(1));
        Assert.That(outcome.Errors, Does.Contain("needs a processor with AVX2").And.Contain("linux-x64-portable"));
    }

    [GeneratedRegex(@"\(NEEDED\).*\[(.*)\]")]
    private static partial Regex Needed();

    private string Ask(params string[] question) => Built.RunOn(flavor, [Host.Value, .. question], threads: "2").EnsureSuccess().Output.Trim();
}
