namespace OpenGL32.ToolTests.Harness;

/// <summary>Tests that run Windows programs. The first gl32 run makes their Wine prefix, which is kept for later.</summary>
[Platform("Linux")]
[NonParallelizable]
public abstract class WineTest : SandboxTest
{
    protected WineTest()
    {
        Variables["WINEPREFIX"] = Repository.Find("artifacts/tool-tests/wine");
        Variables["WINEDLLOVERRIDES"] = "winedbg.exe,winemenubuilder.exe=";
    }
}
