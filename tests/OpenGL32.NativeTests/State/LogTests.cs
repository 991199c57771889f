using System.Diagnostics;

namespace OpenGL32.NativeTests.State;

public sealed class LogTests : GlTest
{
    [Test]
    public void An_error_names_what_was_refused()
    {
        var library = GlLibrary.Default.With("log=refused.log");
        Reopen(library: library);
        AssertError(GL_INVALID_ENUM, () => glEnable(0x8DB9));
        AssertError(GL_INVALID_ENUM, () => glBlendFunc(GL_ONE, GL_SRC_ALPHA_SATURATE));
        AssertError(GL_INVALID_VALUE, () => glLineWidth(-0.1f));
        AssertError(GL_INVALID_VALUE, () => glViewport(0, 0, 4, -3));

        var path = Path.Combine(Path.GetDirectoryName(library.FilePath)!, "refused.log");
        using var log = new StreamReader(new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite));
        Assert.That(log.ReadToEnd().Split(Environment.NewLine).Where(line => line.Contains("GL_INVALID")), Is.EqualTo(
        [
            "glEnable: GL_INVALID_ENUM: the capability is unknown: 0x8DB9",
            "glBlendFunc: GL_INVALID_ENUM: there is no such destination factor: 0x0308 SrcAlphaSaturate",
            "glLineWidth: GL_INVALID_VALUE: the width is not positive: -0.1",
            "glViewport: GL_INVALID_VALUE: the width or height is negative: 4, -3",
        ]));
    }

    [Test, Platform("Linux")]
    public void The_log_goes_to_a_pipe_and_survives_its_reader()
    {
        var library = GlLibrary.Default.With("log=pipe");
        var pipe = Path.Combine(Path.GetDirectoryName(library.FilePath)!, "pipe");
        File.Delete(pipe);
        Process.Start("mkfifo", [pipe]).WaitForExit();
        var firstError = Task.Run(() => File.ReadLines(pipe).First(line => line.Contains("GL_INVALID")));

        using (new Canvas(library: library))
        {
            AssertError(GL_INVALID_ENUM, () => glCullFace(GL_CW));
            Assert.That(firstError.Wait(TimeSpan.FromMinutes(1)));
            AssertError(GL_INVALID_ENUM, () => glCullFace(GL_CCW));
        }

        Assert.That(firstError.Result, Does.StartWith("glCullFace").And.EndWith("0x0900 Cw"));
    }
}
