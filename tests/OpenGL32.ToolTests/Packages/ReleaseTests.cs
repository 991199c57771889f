using System.IO.Compression;
using System.Xml.Linq;

namespace OpenGL32.ToolTests.Packages;

/// <summary>Does what a new user does with the built packages, in an empty folder and with an empty package cache.</summary>
public sealed class ReleaseTests : WineTest
{
    private static string Packages => Repository.Artifact("packages");

    [SetUp]
    public void Isolate()
    {
        Variables["NUGET_PACKAGES"] = At("cache");
        Variables["DOTNET_CLI_USE_MSBUILD_SERVER"] = "0";
    }

    [Test]
    public async Task The_installed_tool_installs_captures_and_compares()
    {
        await Run(0, "dotnet", "tool", "install", "OpenGL32.Tool", "--tool-path", "tools", "--source", Packages);
        var tool = At("tools/gl32");
        Copy(await TestPrograms.Windows("x64"), "game/game.exe");
        await Run(0, tool, "install", "game/game.exe");
        await Run(0, tool, "run", "--capture-dir", "frames", "--", "game/game.exe", "2");
        Variables["WINEDLLOVERRIDES"] = "opengl32=n";
        Assert.That(await Run(0, tool, "doctor", "game/game.exe"), Does.Contain("will load OpenGL32"));
        await Run(0, tool, "uninstall", "game/game.exe");
        Assert.That(List("game"), Is.EqualTo(new[] { "game.exe" }));

        await Run(0, tool, "approve", "baseline", "frames");
        await Run(0, tool, "run", "--capture-dir", "linux", "--", await TestPrograms.Glx, "3");
        Assert.That(
            await Run(1, tool, "compare", "baseline", "linux", "--html", "report.html"), Does.Contain("3 pictures: 1 extra, 2 same"));
    }

    [Test]
    public async Task The_sample_passes_on_the_testing_package()
    {
        var sample = Repository.Find("samples/NUnitSample");
        foreach (var path in Directory.GetFiles(sample).Concat(Directory.GetFiles(Path.Combine(sample, "Baselines"))))
        {
            Copy(path, $"sample/{Path.GetRelativePath(sample, path)}");
        }

        // Our packages come from the build, and all others from what this machine has restored already, so no network is used.
        new XElement(
            "configuration",
            new XElement("packageSources", new XElement("clear"), Source("built", Packages), Source("restored", Repository.PackageCache)),
            new XElement("packageSourceMapping", Mapping("built", "OpenGL32.*"), Mapping("restored", "*"))).Save(At("sample/nuget.config"));
        Assert.That(await Run(0, "dotnet", "test", "sample", "--disable-build-servers"), Does.Match(@"Failed: +0, Passed: +4,"));

        static XElement Source(string key, string folder) => new("add", new XAttribute("key", key), new XAttribute("value", folder));
        static XElement Mapping(string key, string pattern) =>
            new("packageSource", new XAttribute("key", key), new XElement("package", new XAttribute("pattern", pattern)));
    }

    [Test]
    public void The_testing_package_has_a_library_for_each_system()
    {
        using var package = ZipFile.OpenRead(Path.Combine(Packages, $"OpenGL32.Testing.{Repository.Version}.nupkg"));
        Assert.That(
            package.Entries.Select(entry => entry.FullName).Where(name => name.StartsWith("runtimes/", StringComparison.Ordinal)),
            Is.EquivalentTo(new[]
            {
                "runtimes/linux-x64/native/libopengl32.so", "runtimes/win-x64/native/opengl32.dll", "runtimes/win-x86/native/opengl32.dll",
            }));
    }

    [Test]
    public async Task The_zip_has_four_dlls_the_notices_and_a_right_checksum_for_each()
    {
        await ZipFile.ExtractToDirectoryAsync(Path.Combine(Packages, $"OpenGL32-{Repository.Version}.zip"), Folder);
        var verified =
            (await Run(0, "sha256sum", "--check", "--strict", "SHA256SUMS")).Split(": OK\n", StringSplitOptions.RemoveEmptyEntries);
        Assert.That(verified, Is.EquivalentTo(List(".").Except(["SHA256SUMS"])));
        Assert.That(verified, Has.Exactly(4).EndWith("/opengl32.dll"));
        Assert.That(verified, Has.Member("LICENSE"));
        Assert.That(ReadText("THIRD-PARTY-NOTICES.txt"), Does.Contain(".NET Foundation").And.Contain("zlib"));
    }
}
