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
        var library = GlLibrary.Default.With("log=pipe.log");
        var pipe = Path.Combine(Path.GetDirectoryName(library.FilePath)!, "pipe.log");
        File.Delete(pipe);
        Process.Start("mkfifo", [pipe]).WaitForExit();
        // Opening a pipe for writing too does not wait for its other end.
        var reader = new StreamReader(new FileStream(pipe, FileMode.Open, FileAccess.ReadWrite, FileShare.ReadWrite, bufferSize: 0));

        Reopen(library: library);
        AssertError(GL_INVALID_ENUM, () => glCullFace(GL_CW));
        reader.BaseStream.Write("end\n"u8);
        var lines = Enumerable.Range(0, int.MaxValue).Select(_ => reader.ReadLine()).TakeWhile(line => line != "end").ToList();
        reader.Dispose();

        Assert.That(lines.LastOrDefault(), Does.StartWith("glCullFace").And.EndWith("0x0900 Cw"));
        AssertError(GL_INVALID_ENUM, () => glCullFace(GL_CCW));
    }
}
