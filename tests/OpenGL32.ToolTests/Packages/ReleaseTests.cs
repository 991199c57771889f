using System.IO.Compression;
using System.Text;
using System.Xml.Linq;
using OpenGL32.Hosting;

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
    public async Task The_zip_has_its_files_and_a_right_checksum_for_each()
    {
        await Unpack(".");
        var verified =
            (await Run(0, "sha256sum", "--check", "--strict", "SHA256SUMS")).Split(": OK\n", StringSplitOptions.RemoveEmptyEntries);
        Assert.That(verified, Is.EquivalentTo(List(".").Except(["SHA256SUMS"])));
        Assert.That(verified, Has.Exactly(4).EndWith("/opengl32.dll"));
        Assert.That(verified, Is.SupersetOf(new[] { "LICENSE", "README.txt", "gl32.exe", "opengl32.ini", "clock/win-x86/gl32-clock.dll" }));
        Assert.That(ReadText("THIRD-PARTY-NOTICES.txt"), Does.Contain(".NET Foundation").And.Contain("zlib"));
    }

    [Test]
    public async Task The_zips_settings_file_changes_nothing_and_shows_a_good_value_for_every_setting()
    {
        await Unpack(".");
        var asShipped = new SettingsReader(Folder);
        asShipped.ReadFile();
        Assert.That((asShipped.Settings, asShipped.Problems.Count), Is.EqualTo((new Settings(), 0)));

        var uncommented = new SettingsReader(Folder);
        uncommented.ReadText(Encoding.UTF8.GetBytes(ReadText("opengl32.ini").Replace("\n; ", "\n# ").Replace("\n;", "\n")));
        Assert.That(uncommented.Problems, Is.Empty);
        Assert.That(uncommented.Describe(), Has.None.EndsWith("(default)"));
    }

    [Test]
    public async Task The_zips_tool_needs_no_runtime_to_install_for_a_dropped_game_and_to_run_it()
    {
        await Unpack("zip");
        Copy(await TestPrograms.Windows("x86"), "old game/game.exe");
        Copy(await TestPrograms.Windows("x64"), "game/game.exe");
        Variables["WINEDLLOVERRIDES"] += ";opengl32=n";
        Variables["LANG"] = "C.UTF-8";

        // One Wine session for all, since starting it takes longest.
        const string Script = """
            "$0" zip/gl32.exe "Z:$PWD/old game/game.exe"
            "$0" zip/gl32.exe run --fixed-fps 60 --capture-dir frames -- game/game.exe 2
            "$0" zip/gl32.exe compare frames frames --json report.json --html report.html
            """;
        var printed = await Run(0, "xvfb-run", "--auto-servernum", "sh", "-ec", Script, Repository.Find("eng/wine.sh"));
        Assert.That(printed, Does.Contain("Installed OpenGL32 (win-x86").And.Contain("2 pictures: 2 same"));
        Assert.That(Read("old game/opengl32.dll"), Is.AnyOf(Read("zip/win-x86/opengl32.dll"), Read("zip/win-x86-portable/opengl32.dll")));
        Assert.That(List("game"), Is.EqualTo(new[] { "game.exe" }));
        Frames.AssertIs(At($"frames/{Frames.Name(2)}"), 2);
    }

    private Task Unpack(string folder) => ZipFile.ExtractToDirectoryAsync(Path.Combine(Packages, $"OpenGL32-{Repository.Version}.zip"), At(folder));
}
