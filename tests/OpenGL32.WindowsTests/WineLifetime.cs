namespace OpenGL32.WindowsTests;

[SetUpFixture]
public sealed class WineLifetime
{
    [OneTimeTearDown]
    public void Stop() => Wine.Stop();
}
