using System.Diagnostics;
using OpenGL32.Imaging;

namespace OpenGL32.BuildTests;

/// <summary>The samples, run as a user would run them, judged by what GDI reads back from their windows.</summary>
[TestFixture("knot"), TestFixture("walkthrough")]
public sealed class SampleTests(string sample)
{
    private static readonly string[] Arguments = ["--frames", "3", "--save", "window.png"];

    private readonly Dictionary<string, Picture> pictures = [];

    [Test, Platform("Linux")]
    public void The_window_looks_as_it_does_on_llvmpipe([ValueSource(typeof(Installation), nameof(Installation.Architectures))] string architecture)
    {
        var ours = OnOurs($"win-{architecture}");
        var comparison = PictureComparison.Of(OnLlvmpipe(), ours, new Tolerance { Channel = 16, PercentOfPixels = 1 });
        Assert.That(comparison.Matches, $"{comparison.DifferentPercent:F2}% of the pixels differ; see {Repository.Scratch}/runs.");
    }

    [Test]
    public void The_window_has_the_same_bytes_as_on_win_x64([Values("win-x86", "win-x86-portable", "win-x64-portable")] string flavor) =>
        Assert.That(PictureComparison.Of(OnOurs("win-x64"), OnOurs(flavor)).Matches);

    private Installation Install(string purpose, string flavor) =>
        new($"{sample}-{purpose}", flavor, Repository.Artifact("programs", Built.PlatformOf(flavor), sample + ".exe"));

    private Picture OnOurs(string flavor)
    {
        if (pictures.TryGetValue(flavor, out var picture)) return picture;

        var installation = Install("ours", flavor);
        Assert.That(installation.Run(Arguments).EnsureSuccess().Output, Does.StartWith("GL_RENDERER: OpenGL32"));
        return pictures[flavor] = Picture.Load(installation.PathOf("window.png"));
    }

    private Picture OnLlvmpipe()
    {
        if (pictures.TryGetValue("llvmpipe", out var picture)) return picture;

        var installation = Install("llvmpipe", "win-x64");
        var start = new ProcessStartInfo(installation.PathOf(sample + ".exe"), Arguments)
        {
            WorkingDirectory = installation.Folder,
            Environment = { ["WINEDLLOVERRIDES"] = "opengl32=b" },
        };
        Assert.That(Wine.Shared.Run(start).EnsureSuccess().Output, Does.StartWith("GL_RENDERER: llvmpipe"));
        return pictures["llvmpipe"] = Picture.Load(installation.PathOf("window.png"));
    }
}
