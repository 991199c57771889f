using System.Text.RegularExpressions;

namespace OpenGL32.ToolTests.Packages;

/// <summary>A user with a new home folder, who works in the folder "project". A test fails if anything outside that changes but caches.</summary>
[Platform("Linux")]
public abstract partial class NewUserTest : SandboxTest
{
    private const string NuGetSettings = ".nuget/NuGet/NuGet.Config";

    private static readonly string[] Caches =
        ["home/.nuget/packages/", "home/.nuget/NuGet/nugetorgadd.trk", "home/.local/share/NuGet/", "home/.dotnet/", "home/.templateengine/"];

    private Dictionary<string, string> before = [];

    [SetUp]
    public void MoveIn()
    {
        // This machine's settings name the feed that it can reach.
        Copy(Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.UserProfile), NuGetSettings), $"home/{NuGetSettings}");
        Directory.CreateDirectory(At("project"));
        foreach (var name in new[] { "DOTNET_CLI_HOME", "NUGET_PACKAGES", "XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_CACHE_HOME" }) Variables[name] = null;
        Variables["HOME"] = At("home");
        Variables["PACKAGES"] = Repository.Artifact("packages");
        Variables["NUGET_FALLBACK_PACKAGES"] = LinkOthersPackages();
        Variables["DOTNET_CLI_TELEMETRY_OPTOUT"] = "1";
        Variables["DOTNET_GENERATE_ASPNET_CERTIFICATE"] = "false";
        Variables["DOTNET_CLI_USE_MSBUILD_SERVER"] = "0";
        Variables["MSBUILDDISABLENODEREUSE"] = "1";
        Variables["UseSharedCompilation"] = "false";
        before = ReadOutside();
    }

    [TearDown]
    public void Nothing_outside_the_project_has_changed() => Assert.That(ReadOutside(), Is.EquivalentTo(before));

    /// <summary>The code blocks under a heading of a page; under its title for none.</summary>
    protected static string[] Recipe(string page, string? heading = null)
    {
        var sections = File.ReadAllText(Repository.Find($"docs/{page}")).Split("\n## ");
        var section = heading is null ? sections[0] : sections.Single(text => text.StartsWith($"{heading}\n", StringComparison.Ordinal));
        return [.. CodeBlock().Matches(section).Select(block => block.Groups[1].Value)];
    }

    protected Task<string> Shell(int status, string script) => Run(status, "sh", "-ec", $"cd project\n{script}");

    [GeneratedRegex(@"```\w*\n(.*?)```", RegexOptions.Singleline)]
    private static partial Regex CodeBlock();

    private Dictionary<string, string> ReadOutside() => Directory.GetDirectories(Folder).Select(folder => Path.GetFileName(folder))
        .Except(["project", "restored"]).SelectMany(folder => List(folder).Select(path => $"{folder}/{path}"))
        .Concat(Directory.GetFiles(Folder))
        .Where(path => !Caches.Any(cache => path.StartsWith(cache, StringComparison.Ordinal)))
        .ToDictionary(path => path, ReadText);

    /// <summary>What this machine has restored need not be downloaded again, but our own packages must come from the build.</summary>
    private string LinkOthersPackages()
    {
        var links = Directory.CreateDirectory(At("restored")).FullName;
        foreach (var package in new DirectoryInfo(Repository.PackageCache).GetDirectories())
        {
            if (package.Name.StartsWith("opengl32.", StringComparison.Ordinal)) continue;
            Directory.CreateSymbolicLink(Path.Combine(links, package.Name), package.FullName);
        }

        return links;
    }
}
