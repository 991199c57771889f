using CliWrap;
using CliWrap.Buffered;

[assembly: Parallelizable(ParallelScope.All)]
[assembly: FixtureLifeCycle(LifeCycle.InstancePerTestCase)]

namespace OpenGL32.ToolTests.Harness;

/// <summary>Gives each test an empty folder outside the checkout, and runs programs in it with no display and no settings.</summary>
public abstract class SandboxTest
{
    private static readonly TimeSpan HangLimit = TimeSpan.FromMinutes(5);

    protected SandboxTest()
    {
        Folder = Directory.CreateTempSubdirectory("gl32 tëst ").FullName;
        Variables = Environment.GetEnvironmentVariables().Keys.Cast<string>()
            .Where(name => name is "DISPLAY" or "WINEDLLOVERRIDES" || name.StartsWith("OPENGL32_", StringComparison.Ordinal))
            .ToDictionary(name => name, string? (_) => null);
        Variables["WINEPREFIX"] = At("no prefix");
    }

    /// <summary>Its name has a space and a letter outside ASCII, as users' folders do.</summary>
    protected string Folder { get; }

    /// <summary>Changes to the environment of the programs that are run; null removes a variable.</summary>
    protected Dictionary<string, string?> Variables { get; }

    [TearDown]
    public void DeleteFolder() => Directory.Delete(Folder, recursive: true);

    protected string At(string relativePath) => Path.GetFullPath(relativePath, Folder);

    protected void Write(string relativePath, byte[] bytes)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(At(relativePath))!);
        File.WriteAllBytes(At(relativePath), bytes);
    }

    protected void Write(string relativePath, string text) => Write(relativePath, System.Text.Encoding.UTF8.GetBytes(text));

    protected void Write(string relativePath, Picture picture) => picture.Save(At(relativePath));

    protected void Copy(string source, string relativePath)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(At(relativePath))!);
        File.Copy(source, At(relativePath), overwrite: true);
    }

    protected byte[] Read(string relativePath) => File.ReadAllBytes(At(relativePath));

    protected string ReadText(string relativePath) => File.ReadAllText(At(relativePath));

    /// <summary>All files below a folder, in order.</summary>
    protected string[] List(string relativePath) =>
    [
        .. Directory.EnumerateFiles(At(relativePath), "*", SearchOption.AllDirectories)
            .Select(path => Path.GetRelativePath(At(relativePath), path).Replace('\\', '/')).Order(StringComparer.Ordinal),
    ];

    /// <summary>Runs the tool, checks its exit status, and returns all that it printed.</summary>
    protected Task<string> Gl32(int status, params string[] arguments) => Run(status, BuiltTool.Program, arguments);

    protected async Task<string> Run(int status, string program, params string[] arguments)
    {
        using var limit = new CancellationTokenSource(HangLimit);
        var result = await Command(program, arguments).ExecuteBufferedAsync(System.Text.Encoding.UTF8, limit.Token);
        var printed = result.StandardOutput + result.StandardError;
        Assert.That(result.ExitCode, Is.EqualTo(status), $"{program} {string.Join(' ', arguments)}\n{printed}");
        return printed;
    }

    protected Command Command(string program, params string[] arguments) => Cli.Wrap(program).WithArguments(arguments)
        .WithWorkingDirectory(Folder).WithEnvironmentVariables(Variables).WithValidation(CommandResultValidation.None);
}
