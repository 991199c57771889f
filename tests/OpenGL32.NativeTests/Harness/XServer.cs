using System.Diagnostics;
using System.Runtime.InteropServices;

namespace OpenGL32.NativeTests.Harness;

/// <summary>A private Xvfb with one connection. The server ends when its last connection closes.</summary>
public sealed unsafe class XServer : IDisposable
{
    private const int ErrorCodeOffset = 32;

    private static readonly Lazy<XServer> SharedServer = new(() => new XServer());

    [ThreadStatic]
    private static List<int>? errors;

    private readonly Process process;

    /// <param name="depth">The screen's.</param>
    /// <param name="preloaded">A library that replaces functions in the server.</param>
    /// <param name="options">More arguments for Xvfb.</param>
    public XServer(int depth = 24, string? preloaded = null, params string[] options)
    {
        string[] arguments = ["-displayfd", "1", "-screen", "0", $"320x240x{depth}", "-nolisten", "tcp", "-terminate", "-extension", "GLX", .. options];
        var start = new ProcessStartInfo("Xvfb", arguments) { RedirectStandardOutput = true, RedirectStandardError = true };
        if (preloaded is not null) start.Environment["LD_PRELOAD"] = preloaded;
        process = Process.Start(start)!;
        Name = ":" + (process.StandardOutput.ReadLine() ?? throw new InvalidOperationException(process.StandardError.ReadToEnd()));
        Xlib.XInitThreads();
        Xlib.XSetErrorHandler(&OnError);
        Display = Xlib.XOpenDisplay(Name);
    }

    public static XServer Shared => SharedServer.Value;

    public string Name { get; }

    public nint Display { get; }

    /// <summary>The codes of the X errors that reached the program's handler in this thread since the last call.</summary>
    public int[] TakeErrors()
    {
        Xlib.XSync(Display, 0);
        int[] taken = [.. errors ?? []];
        errors = null;
        return taken;
    }

    public void Dispose()
    {
        Xlib.XCloseDisplay(Display);
        process.WaitForExit();
        process.Dispose();
    }

    [UnmanagedCallersOnly]
    private static int OnError(nint display, byte* error)
    {
        (errors ??= []).Add(error[ErrorCodeOffset]);
        return 0;
    }
}
