namespace OpenGL32.BuildTests;

[Platform("Linux")]
public sealed class ConversionTests
{
    [Test]
    public void The_x86_helpers_convert_64_bit_integers_as_x64_does() => Assert.That(Built.Tool(Built.LinuxProgram("conversions")), Is.Empty);
}
