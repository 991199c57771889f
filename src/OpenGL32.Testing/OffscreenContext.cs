using System.Runtime.InteropServices;
using OpenGL32.FrameFiles;
using OpenGL32.Imaging;
using Silk.NET.Core.Contexts;

namespace OpenGL32.Testing;

/// <summary>
/// An OpenGL 1.1 context that draws into memory. It is current in the thread that creates it, for Silk.NET's bindings and for
/// <c>[DllImport("opengl32")]</c> alike. Each thread may have its own, so tests can run in parallel.
/// </summary>
public sealed unsafe class OffscreenContext : INativeContext
{
    private const int GlRenderer = 0x1F01;

    private static readonly Lock Gate = new();

    /// <summary>Contexts that were disposed while current in another thread, as happens after an await. They go once it lets go.</summary>
    private static readonly List<OffscreenContext> Disposed = [];

    [ThreadStatic]
    private static OffscreenContext? current;

    private readonly NativeContext native;
    private Thread? owner;
    private bool isDisposed;

    /// <summary>Creates a single-buffered context with RGBA, depth, stencil and accumulation buffers, and makes it current.</summary>
    public OffscreenContext(int width, int height)
    {
        if (!Picture.IsValidSize(width, height)) throw new ArgumentOutOfRangeException(nameof(width), Picture.SizeRefusal(width, height));
        (Width, Height) = (width, height);
        native = NativeContext.Create(width, height);
        try
        {
            MakeCurrent();
            RequireOurRenderer();
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    public int Width { get; }

    public int Height { get; }

    /// <summary>Whether GL calls of this thread go to this context.</summary>
    public bool IsCurrent => current == this && !isDisposed;

    private bool IsCurrentElsewhere => owner is { IsAlive: true } && owner != Thread.CurrentThread;

    /// <summary>Sends this thread's GL calls to this context. No other thread may have it current.</summary>
    public void MakeCurrent()
    {
        lock (Gate)
        {
            ObjectDisposedException.ThrowIf(isDisposed, this);
            if (IsCurrentElsewhere)
            {
                throw new InvalidOperationException("The context is current in another thread. Call Release there first.");
            }

            current?.Release();
            if (!native.TryMakeCurrent())
            {
                throw new InvalidOperationException($"OpenGL32 could not make a context of {Width}x{Height} pixels.");
            }

            (current, owner) = (this, Thread.CurrentThread);
            DestroyDisposed();
        }
    }

    /// <summary>Leaves this thread without a context, if it has this one, so that another thread can take it.</summary>
    public void Release()
    {
        if (current != this) return;
        native.Release();
        lock (Gate) (current, owner) = (null, null);
    }

    /// <summary>Finishes drawing and copies the colour buffer. No GL state changes, and none affects the result.</summary>
    /// <param name="includeAlpha">Keep the buffer's alpha. Otherwise the picture is opaque, as a window would show it.</param>
    public Picture ReadFrame(bool includeAlpha = false)
    {
        ObjectDisposedException.ThrowIf(isDisposed, this);
        if (!IsCurrent)
        {
            throw new InvalidOperationException(
                "The context is not current in this thread, so its GL calls went elsewhere. "
                + "An await can change the thread; so can a second context.");
        }

        ((delegate* unmanaged<void>)Renderer.Export("glFinish"))();
        var picture = new Picture(Width, Height) { ImageVersion = ImageVersion.Current };
        for (var y = 0; y < Height; y++)
        {
            var source = native.Pixels + (Height - 1 - y) * Width;
            var row = picture.Row(y);
            for (var x = 0; x < Width; x++)
            {
                var color = source[x];
                row[x] = new Rgba((byte)(color >> 16), (byte)(color >> 8), (byte)color, includeAlpha ? (byte)(color >> 24) : byte.MaxValue);
            }
        }

        return picture;
    }

    /// <inheritdoc/>
    public nint GetProcAddress(string proc, int? slot = null) => TryGetProcAddress(proc, out var address, slot)
        ? address
        : throw new EntryPointNotFoundException($"{proc} is neither in OpenGL 1.1 nor in an extension that OpenGL32 has.");

    /// <inheritdoc/>
    public bool TryGetProcAddress(string proc, out nint addr, int? slot = null) => (addr = native.GetFunction(proc)) != 0;

    /// <summary>Frees the context. Any thread may call this.</summary>
    public void Dispose()
    {
        Release();
        lock (Gate)
        {
            if (!isDisposed) Disposed.Add(this);
            isDisposed = true;
            DestroyDisposed();
        }
    }

    private static void DestroyDisposed() =>
        Disposed.RemoveAll(context => !context.IsCurrentElsewhere && context != current && context.native.TryDestroy());

    /// <summary>Without the package's files, or under Wine without an override, the system's opengl32 answers to the same name.</summary>
    private static void RequireOurRenderer()
    {
        var name = Marshal.PtrToStringUTF8(((delegate* unmanaged<int, nint>)Renderer.Export("glGetString"))(GlRenderer));
        if (name?.StartsWith("OpenGL32", StringComparison.Ordinal) == true) return;
        throw new InvalidOperationException(
            $"The opengl32 that loaded is \"{name}\", not OpenGL32. "
            + "Keep the runtimes folder beside the tests; under Wine, set WINEDLLOVERRIDES=opengl32=n.");
    }
}
