using System.Text;

namespace OpenGL32.WindowsTests;

/// <summary>The settings file, the variables and the log, as a user of the DLL meets them.</summary>
[TestFixtureSource(typeof(Installation), nameof(Installation.Architectures))]
public sealed class LogTests(string architecture)
{
    private Installation installation = null!;

    [SetUp]
    public void Install() => installation = TestProgram.Wgl.Install(architecture, "log");

    [Test]
    public void The_log_names_the_library_the_settings_the_format_and_each_mistake()
    {
        const string Settings =
            "[OpenGL32]\r\nLog = \"Журнал 1.txt\" ; beside the DLL\r\nthreads=5\r\ntexture_budget_mb = lots\r\nclamp_to_edge=on";
        File.WriteAllText(installation.PathOf("opengl32.ini"), Settings, Encoding.Unicode);
        MakeMistakes("threads=3");

        var log = File.ReadAllLines(installation.PathOf("Журнал 1.txt"));
        using var all = Assert.EnterMultipleScope();
        Assert.That(log, Has.One.EqualTo($"library: {Wine.ToWindowsPath(installation.PathOf("opengl32.dll"))}").IgnoreCase);
        Assert.That(log, Has.One.EqualTo("setting: threads = 3 (OPENGL32_THREADS)"));
        Assert.That(log, Has.One.EqualTo("setting: clamp_to_edge = on (opengl32.ini line 5)"));
        Assert.That(log, Has.One.EqualTo($"setting: texture_budget_mb = {(architecture == "x86" ? 256 : 1024)} (default)"));
        Assert.That(log, Has.One.Match("line 4 is ignored: texture_budget_mb must be a whole number .* not \"lots\""));
        Assert.That(log, Has.One.Match("asked for .* colour 16, .* depth 32, .*; given format .* colour 32, .* depth 32"));
        Assert.That(log, Has.One.Match("^glLoadIdentity.* no context"));
        Assert.That(log, Has.Exactly(3).StartsWith("glDepthFunc: GL_INVALID_ENUM: "));
        Assert.That(log, Has.One.EndsWith("(100 times so far)"));
        Assert.That(log, Has.One.EqualTo("missing function: glCreateShader"));
        Assert.That(log, Has.None.Contains("glBegin").And.None.Contains("wglGetCurrentDC"));
        Assert.That(log, Has.One.StartsWith("wglDeleteContext: error 6: "));
        Assert.That(log, Has.One.EqualTo("a window shows its first frame, 40x30"));
        Assert.That(log, Has.None.Contains("glTranslatef"));
    }

    [Test]
    public void An_ansi_file_turns_on_the_log_of_every_call()
    {
        File.WriteAllText(installation.PathOf("opengl32.ini"), "log=café.log\rLOG_CALLS=yes\r", Encoding.Latin1);
        MakeMistakes();

        // What the accented letter means depends on the system's code page.
        var log = File.ReadAllLines(Directory.GetFiles(installation.Folder, "caf*.log").Single());
        using var all = Assert.EnterMultipleScope();
        Assert.That(log, Has.One.EndsWith("glTranslatef(1.5, -2, 0)"));
        Assert.That(log, Has.Exactly(150).EndsWith("glDepthFunc(0x0DE1 Texture2D)"));
        Assert.That(log, Has.One.EndsWith("wglDeleteContext(NULL)"));
    }

    [Test]
    public void A_log_that_cannot_be_written_goes_to_standard_error()
    {
        var errors = MakeMistakes(@"log=no\such\folder.log").Errors;
        Assert.That(errors, Does.Contain("cannot be written: its folder does not exist").And.Contain("missing function: glCreateShader"));
    }

    private Outcome MakeMistakes(params string[] settings)
    {
        var outcome = installation.Run(["make_mistakes"], settings).EnsureSuccess();
        Assert.That(outcome.Output, Does.Contain("passed make_mistakes"));
        return outcome;
    }
}
