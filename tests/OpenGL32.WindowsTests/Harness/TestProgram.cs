using System.Collections.Concurrent;
using System.Text.RegularExpressions;

namespace OpenGL32.WindowsTests.Harness;

/// <summary>A test that a C source file declares with one of the macros in support/check.h.</summary>
public sealed record ProgramTest(TestProgram Program, string Topic, string Name, bool RunsAlone, string Settings)
{
    public override string ToString() => $"{Topic}.{Name}";
}

/// <summary>How a test ended, and what it printed.</summary>
public sealed record TestReport(bool Passed, string Text);

/// <summary>
/// A folder under Programs that is built into one executable. Its tests share a process where they can, since Wine starts
/// slowly.
/// </summary>
public sealed partial class TestProgram
{
    private readonly string name;
    private readonly string[] options;
    private readonly ConcurrentDictionary<(string Architecture, string Test), TestReport> results = [];

    private TestProgram(string name, params string[] options)
    {
        this.name = name;
        this.options = options;
    }

    public static TestProgram Wgl { get; } = new("wgl", "-lopengl32", "-lglu32", "-lgdi32", "-lole32");

    /// <summary>It does not import the DLL, so that it can free it.</summary>
    public static TestProgram Reload { get; } = new("reload", "-lgdi32");

    /// <summary>It is not large-address-aware, so on x86 it has 2 GB.</summary>
    public static TestProgram Residency { get; } = new("residency", "-lopengl32", "-lgdi32");

    public IEnumerable<ProgramTest> Tests =>
        from source in SourcesIn(name)
        from declaration in Declaration().Matches(File.ReadAllText(source))
        select new ProgramTest(
            this, Path.GetFileNameWithoutExtension(source), declaration.Groups["name"].Value,
            declaration.Groups["kind"].Value == "_ALONE", declaration.Groups["settings"].Value);

    public Installation Install(string architecture, string purpose = "tests")
    {
        string[] sources =
            [.. SourcesIn(name), .. SourcesIn("support").Where(source => this != Reload || Path.GetFileName(source) != "drawing.c")];
        string[] addressSpace = this == Wgl && architecture == "x86" ? ["-Wl,--large-address-aware"] : [];
        var program = MinGw.Build(architecture, $"{name}.exe", sources, [.. options, .. addressSpace]);
        var late = MinGw.Build(architecture, "late.dll", SourcesIn("late"), "-shared", "-lopengl32", "-lgdi32");
        return new Installation($"{name}-{purpose}", $"win-{architecture}", program, late);
    }

    /// <summary>The first question about a test runs all that can share its process.</summary>
    public TestReport ReportOf(ProgramTest test, string architecture)
    {
        while (!results.ContainsKey((architecture, test.Name)))
        {
            var sharers = Tests.Where(each => !test.RunsAlone && !each.RunsAlone && each.Settings == test.Settings).Prepend(test);
            var pending = sharers.Select(each => each.Name).Distinct().Where(each => !results.ContainsKey((architecture, each))).ToList();
            Record(
                architecture, pending, Install(architecture).Run(pending, test.Settings.Split(' ', StringSplitOptions.RemoveEmptyEntries)));
        }

        return results[(architecture, test.Name)];
    }

    private static string[] SourcesIn(string folder) => [.. Directory.GetFiles(Repository.Find($"tests/OpenGL32.WindowsTests/Programs/{folder}")).Order()];

    [GeneratedRegex("""^TEST(?<kind>_ALONE|_WITH)?\((?<name>\w+)(,\s*"(?<settings>[^"]*)")?\)""", RegexOptions.Multiline)]
    private static partial Regex Declaration();

    // A crash or a hang is blamed on the test that was running, or on the last one; those after it run in the next process.
    private void Record(string architecture, List<string> pending, Outcome outcome)
    {
        var reports = outcome.Output.Split("begin ").Skip(1).ToList();
        for (var index = 0; index < Math.Max(reports.Count, 1); index++)
        {
            var report = reports.ElementAtOrDefault(index) ?? "";
            var isLast = index >= reports.Count - 1;
            var passed = report.Contains($"\npassed {pending[index]}\n", StringComparison.Ordinal)
                && !report.Contains("FAILED", StringComparison.Ordinal);
            results[(architecture, pending[index])] =
                isLast && outcome.ExitCode != 0 ? new(false, (outcome with { Output = report }).ToString()) : new(passed, report);
        }
    }
}
