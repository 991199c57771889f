namespace OpenGL32.WindowsTests;

/// <summary>Reports each test of the C programs, on each architecture, as a test of its own.</summary>
public sealed class ProgramTests
{
    private static IEnumerable<TestCaseData> Cases =>
        from architecture in Installation.Architectures
        from program in new[] { TestProgram.Wgl, TestProgram.Reload, TestProgram.Residency }
        // Only a 32-bit process can run out of address space.
        where program != TestProgram.Residency || architecture == "x86"
        from test in program.Tests
        select new TestCaseData(test, architecture).SetName($"{test}({architecture})");

    [TestCaseSource(nameof(Cases))]
    public void Passes(ProgramTest test, string architecture)
    {
        var report = test.Program.ReportOf(test, architecture);
        Assert.That(report.Passed, report.Text);
        if (report.Text.Contains("\nskipped: ", StringComparison.Ordinal)) Assert.Ignore(report.Text);
    }
}
