namespace OpenGL32.NativeTests.Harness;

/// <summary>A context with an off-screen surface, current in the thread that made it.</summary>
public sealed class Canvas : IDisposable
{
    [ThreadStatic]
    private static Canvas? current;

    private readonly Canvas? previous = current;
    private readonly IPlatformContext context;
    private bool isDisposed;

    public Canvas(int width = 32, int height = 32, SurfaceFormat? format = null, GlLibrary? library = null, Canvas? share = null)
    {
        (Width, Height, Format) = (width, height, format ?? SurfaceFormat.Default);
        Library = library ?? share?.Library ?? GlLibrary.Default;
        context = Format.DoubleBuffered && !OperatingSystem.IsWindows()
            ? new GlxContext(this, share?.context)
            : new PackageContext(this, share?.context);
        MakeCurrent();
        if (Library.IsOurs) Assert.That(GetString(GL_RENDERER), Does.StartWith("OpenGL32"));
    }

    public static Canvas Current => current ?? throw new InvalidOperationException("This thread has no canvas.");

    public int Width { get; }

    public int Height { get; }

    public SurfaceFormat Format { get; }

    public GlLibrary Library { get; }

    internal Pins Pins { get; } = new();

    /// <summary>Draws in a new context of a library, and returns the picture.</summary>
    public static Picture Render(GlLibrary library, int width, int height, Action draw, SurfaceFormat? format = null)
    {
        using var canvas = new Canvas(width, height, format, library);
        draw();
        return ReadPicture();
    }

    public void MakeCurrent()
    {
        GlLibrary.Current = Library;
        context.MakeCurrent();
        current = this;
    }

    /// <summary>Lets another thread make the context current.</summary>
    public void Release()
    {
        context.Release();
        current = null;
    }

    public void SwapBuffers() => context.SwapBuffers();

    /// <summary>Destroys the context. If it was current, the canvas that was current before it becomes so again.</summary>
    public void Dispose()
    {
        if (isDisposed) return;
        isDisposed = true;
        var wasCurrent = current == this;
        if (wasCurrent) Release();
        context.Dispose();
        Pins.Dispose();
        if (wasCurrent && previous is { isDisposed: false }) previous.MakeCurrent();
    }
}

/// <summary>A window system's context and surface.</summary>
internal interface IPlatformContext : IDisposable
{
    nint Handle { get; }

    void MakeCurrent();

    void Release();

    void SwapBuffers();
}
