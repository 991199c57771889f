using System.Buffers.Binary;

namespace OpenGL32.WindowsTests;

/// <summary>Which extension list a program gets, by the date and the linker in its header.</summary>
public sealed class ExecutableAgeTests
{
    private const uint DelphiDate = 0x2A425E19;
    private const uint Year1999 = 930_000_000, LastSecondOf2002 = 1_041_379_199;

    [TestCase("x86", Year1999, 6, 0, "auto", true)]
    [TestCase("x64", LastSecondOf2002, 2, 56, "auto", true)]
    [TestCase("x64", LastSecondOf2002 + 1, 7, 0, "auto", false)]
    [TestCase("x64", DelphiDate, 2, 25, "auto", false)]
    [TestCase("x64", Year1999, 14, 30, "auto", false)]
    [TestCase("x64", Year1999, 2, 40, "auto", false)]
    [TestCase("x64", Year1999, 6, 0, "all", false)]
    [TestCase("x64", Year1999, 14, 30, "short", true)]
    public void An_old_program_gets_the_short_list(string architecture, uint date, byte major, byte minor, string setting, bool isShort)
    {
        var installation = TestProgram.Wgl.Install(architecture, "age");
        var image = File.ReadAllBytes(installation.PathOf("wgl.exe"));
        var header = image.AsSpan(BinaryPrimitives.ReadInt32LittleEndian(image.AsSpan(0x3C)));
        BinaryPrimitives.WriteUInt32LittleEndian(header[8..], date);
        (header[26], header[27]) = (major, minor);
        File.WriteAllBytes(installation.PathOf("wgl.exe"), image);

        var outcome = installation.Run(["print_extensions"], "log=stderr", $"extensions={setting}").EnsureSuccess();
        var names = outcome.Output.Split('\n').Single(line => line.StartsWith("GL_", StringComparison.Ordinal));
        Assert.That(names.Contains("GL_ARB_transpose_matrix ", StringComparison.Ordinal), Is.Not.EqualTo(isShort));
        if (isShort) Assert.That(names, Has.Length.LessThan(1000));
        Assert.That(outcome.Errors, Does.Contain(isShort ? "extensions: the short list is offered" : "extensions: all are offered"));
    }
}
