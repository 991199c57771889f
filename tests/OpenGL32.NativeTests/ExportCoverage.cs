using NUnit.Framework.Internal;
using OpenGL32.NativeTests.Exports;

namespace OpenGL32.NativeTests;

/// <summary>Fails a run of the whole suite if it leaves a function of the library uncalled.</summary>
[SetUpFixture]
public sealed class ExportCoverage
{
    [OneTimeTearDown]
    public void Every_export_was_called()
    {
        var suite = TestExecutionContext.CurrentContext;
        if (suite.CurrentResult.TotalCount < suite.CurrentTest.TestCaseCount || !GlLibrary.Default.IsOurs) return;

        // WGL has a suite of its own, which runs under Wine too.
        var windowSystem = OperatingSystem.IsLinux() ? EngineEntryPoints.UnixFunctions.Keys.Where(name => !name.Contains('_')) : [];
        var uncalled = EngineEntryPoints.Commands.Keys.Concat(windowSystem).Where(name => !CalledExports.Contains(name)).ToList();
        if (uncalled.Count > 0) Assert.Fail($"No test calls {string.Join(' ', uncalled)}");
    }
}
