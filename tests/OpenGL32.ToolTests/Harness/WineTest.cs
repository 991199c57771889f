using CliWrap;
using CliWrap.Buffered;

namespace OpenGL32.ToolTests.Harness;

/// <summary>Tests that run Windows programs. They borrow the build's Wine prefix, which takes long to make, but not its display.</summary>
[Platform("Linux")]
[NonParallelizable]
public abstract class WineTest : SandboxTest
{
    private static readonly Lazy<Task<BufferedCommandResult>> Prefix =
        new(() => Cli.Wrap(Repository.Find("eng/with-wine.sh")).WithArguments(["printenv", "WINEPREFIX"]).ExecuteBufferedAsync());

    [SetUp]
    public async Task UsePrefix()
    {
        Variables["WINEPREFIX"] = (await Prefix.Value).StandardOutput.TrimEnd('\n');
        Variables["WINEDLLOVERRIDES"] = "mscoree,mshtml,winedbg.exe,winemenubuilder.exe=";
    }
}
