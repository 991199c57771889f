using System.Runtime.InteropServices;
using OpenGL32.FrameFiles;
using OpenGL32.Imaging;
using OpenGL32.Testing.Native;
using Silk.NET.Core.Contexts;

namespace OpenGL32.Testing;

/// <summary>
/// An OpenGL context that draws into memory. It is current in the thread that creates it, for Silk.NET's bindings and for
/// <c>[DllImport("opengl32")]</c> alike. Each thread may have its own, so tests can run in parallel.
/// </summary>
public sealed unsafe class OffscreenContext : INativeContext
{
    private const int GlRenderer = 0x1F01;

    private static readonly string[] Suffixes = ["", "ARB", "EXT"];
    private static readonly object Gate = new();

    /// <summary>Contexts that were disposed while another thread still had them, as happens after an await. They go once it lets go.</summary>
    private static readonly List<OffscreenContext> Disposed = [];

    [ThreadStatic]
    private static OffscreenContext? current;

    private readonly NativeContext native;

    /// <summary>True in the flow of control that made the context current, which an await carries to another thread.</summary>
    private readonly AsyncLocal<bool> isOwnFlow = new();

    /// <summary>The threads whose GL calls reach the context: its owner, and those that it was taken from.</summary>
    private readonly HashSet<Thread> holders = [];

    private volatile Thread? owner;
    private bool isDisposed;

    /// <summary>Creates a single-buffered context with RGBA, depth, stencil and accumulation buffers, and makes it current.</summary>
    public OffscreenContext(int width, int height)
    {
        if (!Picture.IsValidSize(width, height)) throw new ArgumentOutOfRangeException(nameof(width), Picture.SizeRefusal(width, height));
        (Width, Height) = (width, height);
        native = NativeContext.Create(Renderer.Export, width, height, new BufferFormat());
        try
        {
            MakeCurrent();
            RequireOurRenderer();
            ((delegate* unmanaged[Stdcall]<void>)GetProcAddress("opengl32_allow_hand_over"))();
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    public int Width { get; }

    public int Height { get; }

    /// <summary>Whether this thread may draw in the context.</summary>
    public bool IsCurrent => current == this && owner == Thread.CurrentThread && !isDisposed;

    private bool IsCurrentElsewhere => owner is { IsAlive: true } && owner != Thread.CurrentThread;

    /// <summary>
    /// Sends this thread's GL calls to this context. Call it after an await: the code that had the context takes it along from its
    /// earlier thread. For any other code, that thread must first call <see cref="Release"/>.
    /// </summary>
    public void MakeCurrent()
    {
        lock (Gate)
        {
            ObjectDisposedException.ThrowIf(isDisposed, this);
            if (IsCurrentElsewhere && !isOwnFlow.Value)
            {
                throw new InvalidOperationException("The context is current in another thread. Call Release there first.");
            }

            current?.Release();
            if (!native.TryMakeCurrent())
            {
                throw new InvalidOperationException($"OpenGL32 could not make a context of {Width}x{Height} pixels.");
            }

            (current, owner) = (this, Thread.CurrentThread);
            holders.Add(Thread.CurrentThread);
            isOwnFlow.Value = true;
            DestroyDisposed();
        }
    }

    /// <summary>Leaves this thread without a context, if it has this one, so that another thread can take it.</summary>
    public void Release()
    {
        if (current != this) return;
        lock (Gate)
        {
            native.Release();
            current = null;
            holders.Remove(Thread.CurrentThread);
            if (owner == Thread.CurrentThread) owner = null;
        }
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
                + "Call MakeCurrent after an await, and after using a second context.");
        }

        ((delegate* unmanaged[Stdcall]<void>)Renderer.Export("glFinish"))();
        if (NativeContext.IsWindows) _ = BitmapDevice.Flush();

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
        : throw new EntryPointNotFoundException($"{proc} is in no version of OpenGL and no extension that OpenGL32 has.");

    /// <inheritdoc/>
    public bool TryGetProcAddress(string proc, out nint addr, int? slot = null) => (addr = FindFunction(proc)) != 0;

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
        Disposed.RemoveAll(context => !context.holders.Any(thread => thread.IsAlive) && context.native.TryDestroy());

    /// <summary>Without the package's files, or under Wine without an override, the system's opengl32 answers to the same name.</summary>
    private static void RequireOurRenderer()
    {
        var name = Marshal.PtrToStringAnsi(((delegate* unmanaged[Stdcall]<int, nint>)Renderer.Export("glGetString"))(GlRenderer));
        if (name?.StartsWith("OpenGL32", StringComparison.Ordinal) == true) return;
        throw new InvalidOperationException(
            $"The opengl32 that loaded is \"{name}\", not OpenGL32. "
            + "Keep the runtimes folder beside the tests; under Wine, set WINEDLLOVERRIDES=opengl32=n.");
    }

    /// <summary>
    /// wglGetProcAddress knows nothing of OpenGL 1.1, and the Linux library's exports include names that are there only so that
    /// programs link. On both, an extension's function also answers to the name that it got in a later version.
    /// </summary>
    private nint FindFunction(string name)
    {
        if (!NativeContext.IsWindows) return native.LookUp(name);
        if (Renderer.Find(name) is var export and not 0) return export;
        return Suffixes.Select(suffix => native.LookUp(name + suffix)).FirstOrDefault(address => address != 0);
    }
}
