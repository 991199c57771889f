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
        if (test.Program.FailureOf(test, architecture) is { } failure) Assert.Fail(failure);
    }
}
