namespace OpenGL32.NativeTests.Harness;

/// <summary>Gives each test a new context in its initial state, and fails a test that leaves a GL error behind.</summary>
public abstract class GlTest(int width = 32, int height = 32, SurfaceFormat? format = null)
{
    protected Canvas Canvas { get; private set; } = null!;

    protected int Width => Canvas.Width;

    protected int Height => Canvas.Height;

    [SetUp]
    public void OpenCanvas() => Canvas = new Canvas(width, height, format);

    [TearDown]
    public void CloseCanvas()
    {
        using var canvas = Canvas;
        if (canvas is null) return;
        Canvas = null!;
        canvas.MakeCurrent();
        AssertNoError();
    }

    /// <summary>Replaces the test's context by a new one.</summary>
    protected void Reopen(int newWidth = 32, int newHeight = 32, SurfaceFormat? newFormat = null, GlLibrary? library = null)
    {
        CloseCanvas();
        Canvas = new Canvas(newWidth, newHeight, newFormat, library);
    }
}
