using System.Reflection;
using CliWrap;
using CliWrap.Buffered;

namespace OpenGL32.Benchmarks;

/// <summary>A library under test: one of our flavours, or the system's llvmpipe.</summary>
internal sealed record Contender(string Name)
{
    public static readonly string Artifacts = Path.Combine(
        typeof(Contender).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>().Single(each => each.Key == "RepositoryRoot").Value!,
        "artifacts");

    public static readonly Contender Llvmpipe = new("llvmpipe");

    public static readonly string[] Flavors =
        ["linux-x64", "win-x64", "win-x86", "linux-x64-portable", "win-x64-portable", "win-x86-portable"];

    private static readonly string Wine = Path.Combine(Artifacts, "..", "eng", "wine.sh");

    public bool IsOurs => this != Llvmpipe;

    public bool IsWindows => Name.StartsWith("win", StringComparison.Ordinal);

    /// <summary>Where its programs run and leave their pictures.</summary>
    public string Folder => Directory.CreateDirectory(Path.Combine(Artifacts, "bench", Name)).FullName;

    private string Library => Path.Combine(Artifacts, Name);

    /// <summary>Times taken in an emulator say nothing about a real processor.</summary>
    public async Task<bool> IsEmulated() =>
        Name.Contains("x86", StringComparison.Ordinal) && !OperatingSystem.IsWindows() && await RunInstalled(Wine, ["--x86"]) is ["emulated"];

    /// <summary>Runs one of the benchmark's C programs on this library, and returns its lines.</summary>
    public async Task<string[]> Run(string program, IEnumerable<string> arguments, Dictionary<string, string?>? variables = null)
    {
        var programs = Path.Combine(Artifacts, "programs", IsOurs ? Name.Replace("-portable", "") : "linux-x64");
        if (!IsWindows) return await RunInstalled(Path.Combine(programs, program), arguments, variables);

        var executable = Path.Combine(Folder, program + ".exe");
        File.Copy(Path.Combine(programs, program + ".exe"), executable, overwrite: true);
        File.Copy(Path.Combine(Library, "opengl32.dll"), Path.Combine(Folder, "opengl32.dll"), overwrite: true);
        return await (OperatingSystem.IsWindows()
            ? RunInstalled(executable, arguments, variables)
            : RunInstalled(Wine, [executable, .. arguments], variables));
    }

    /// <summary>Runs any program with the loader pointed at this library, and returns the lines of both its streams.</summary>
    public async Task<string[]> RunInstalled(string program, IEnumerable<string> arguments, Dictionary<string, string?>? variables = null)
    {
        var environment = new Dictionary<string, string?>(variables ?? [])
        {
            ["LD_LIBRARY_PATH"] = IsOurs && !IsWindows ? Library : null,
            ["GALLIUM_DRIVER"] = "llvmpipe",
            ["LIBGL_ALWAYS_SOFTWARE"] = "1",
        };
        var result = await Cli.Wrap(program).WithArguments(arguments).WithWorkingDirectory(Folder).WithEnvironmentVariables(environment)
            .WithValidation(CommandResultValidation.None).ExecuteBufferedAsync();
        if (!result.IsSuccess) throw new BenchmarkException($"{Name}: {program} ended with code {result.ExitCode}. {result.StandardError}");
        return (result.StandardOutput + result.StandardError).Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
    }

    /// <summary>Runs a command likewise, on an X server of its own with a screen of the trial's size.</summary>
    public Task<string[]> RunOnScreen(Trial trial, IEnumerable<string> command, Dictionary<string, string?> variables) =>
        RunInstalled("xvfb-run", ["--auto-servernum", $"--server-args=-screen 0 {trial.Size}x24 -nolisten tcp", .. command], variables);

    /// <summary>A loader that misses our library falls back to another without a word.</summary>
    public void CheckRenderer(string renderer)
    {
        if (!renderer.StartsWith(IsOurs ? "OpenGL32" : "llvmpipe", StringComparison.Ordinal))
            throw new BenchmarkException($"{Name}: the program ran on \"{renderer}\" instead.");
    }
}
