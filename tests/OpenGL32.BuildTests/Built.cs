using System.Diagnostics;

namespace OpenGL32.BuildTests;

/// <summary>Finds and runs what the build has written.</summary>
public static class Built
{
    public static IReadOnlyList<string> WindowsFlavors { get; } = ["win-x86", "win-x64", "win-x86-portable", "win-x64-portable"];

    public static IReadOnlyList<string> LinuxFlavors { get; } = ["linux-x64", "linux-x64-portable"];

    public static string PlatformOf(string flavor) => flavor.Replace("-portable", "");

    public static string Source(string name) => Path.Combine(Repository.Root, "tests", "OpenGL32.BuildTests", "Programs", name);

    /// <summary>Runs a tool that must succeed, and gives its output.</summary>
    public static string Tool(string program, params string[] arguments) =>
        Command.Run(new ProcessStartInfo(program, arguments) { WorkingDirectory = Repository.Root }).EnsureSuccess().Output;

    /// <summary>Compiles one of this project's C programs for Linux.</summary>
    public static string LinuxProgram(string name, params string[] options)
    {
        var program = Path.Combine(Repository.Scratch, Path.GetFileName(name));
        Tool("gcc", ["-O1", "-Wall", "-Wextra", "-Werror", Source(name + ".c"), "-o", program, .. options]);
        return program;
    }

    /// <summary>Runs a Linux command with the loader pointed at a flavour.</summary>
    public static Outcome RunOn(string flavor, string[] command, string? threads = null) => Command.Run(new ProcessStartInfo(command[0], command[1..])
    {
        Environment = { ["LD_LIBRARY_PATH"] = Path.GetDirectoryName(Repository.Artifact(flavor, "libOSMesa.so.8")), ["OPENGL32_THREADS"] = threads },
    });
}

[SetUpFixture]
public sealed class WineLifetime
{
    [OneTimeTearDown]
    public void Stop() => Wine.Stop();
}
