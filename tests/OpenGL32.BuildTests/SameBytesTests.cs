using System.Globalization;

namespace OpenGL32.BuildTests;

/// <summary>Every flavour, with any number of threads, draws each of the benchmark's scenes to the same bytes.</summary>
public sealed class SameBytesTests
{
    // An odd size, so that neither bands nor vectors divide it. WGL has no window with 16-bit colour.
    private static readonly string[] Options = ["--size", "333x251", "--frames", "0"];
    private static readonly string[] EveryScene = ["main", "desktop", "sweep", "textures"];
    private static readonly string Reference = OperatingSystem.IsWindows() ? "win-x64-portable" : "linux-x64-portable";
    private static readonly Lazy<string[]> Expected = new(() => Hashes(Reference, threads: 1, EveryScene));

    private static IEnumerable<string> Flavors => OperatingSystem.IsWindows() ? Built.WindowsFlavors : [.. Built.LinuxFlavors, .. Built.WindowsFlavors];

    [Test]
    public void Every_scene_has_the_same_bytes_with_two_threads([ValueSource(nameof(Flavors))] string flavor) =>
        Assert.That(Hashes(flavor, threads: 2, EveryScene), Is.EquivalentTo(Expected.Value));

    [Test]
    public void The_main_scenes_have_the_same_bytes([ValueSource(nameof(Flavors))] string flavor, [Values(1, 5)] int threads) =>
        Assert.That(Hashes(flavor, threads, "main"), Is.SubsetOf(Expected.Value));

    [Test]
    public void The_scenes_draw_different_pictures() =>
        Assert.That(Expected.Value.Select(each => each.Split(' ')[1]).Distinct().Count(), Is.GreaterThan(Expected.Value.Length / 2));

    private static string[] Hashes(string flavor, int threads, params string[] scenes)
    {
        string[] arguments = [.. Options, .. scenes];
        var outcome = Built.LinuxFlavors.Contains(flavor)
            ? Built.RunOn(flavor, [Repository.Artifact("programs", "linux-x64", "bench"), .. arguments], threads.ToString(CultureInfo.InvariantCulture))
            : new Installation("bench", flavor, Repository.Artifact("programs", Built.PlatformOf(flavor), "bench.exe")).Run(arguments, $"threads={threads}");
        var rows = outcome.EnsureSuccess().Output.Split('\n', StringSplitOptions.RemoveEmptyEntries).Skip(1).Select(row => row.Split('\t')).ToList();
        Assert.That(rows.Select(row => row[^1]), Is.Not.Empty.And.All.StartWith("OpenGL32"));
        return [.. rows.Where(row => row[0] != "surface-color-16").Select(row => $"{row[0]} {row[^2]}")];
    }
}
