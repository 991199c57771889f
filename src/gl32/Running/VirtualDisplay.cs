using System.Diagnostics;
using System.Drawing;
using System.Runtime.InteropServices;
using System.Security.Cryptography;

namespace OpenGL32.Tool.Running;

/// <summary>An Xvfb server on a free display number, which only the program that is run may use.</summary>
internal sealed partial class VirtualDisplay : IDisposable
{
    private const int TerminateSignal = 15;
    private const byte CookieBytes = 16;

    private static readonly TimeSpan StopTimeout = TimeSpan.FromSeconds(5);

    private readonly Process server;

    private VirtualDisplay(Process server) => this.server = server;

    /// <summary>Gives the program a display if it would have none.</summary>
    public static VirtualDisplay? StartIfNeeded(ProcessStartInfo program, Size screen, string scratch)
    {
        if (OperatingSystem.IsWindows() || Environment.GetEnvironmentVariable("DISPLAY") is { Length: > 0 }) return null;
        if (Paths.FindProgram("Xvfb") is not { } xvfb)
        {
            Terminal.Warning("there is no display and no Xvfb, so only off-screen programs can run; install the package xvfb");
            return null;
        }

        // One Xauthority entry: any family, no address, no display number, then the scheme's name and its secret.
        var authority = Path.Combine(scratch, "Xauthority");
        var scheme = "MIT-MAGIC-COOKIE-1"u8;
        File.WriteAllBytes(
            authority, [0xFF, 0xFF, 0, 0, 0, 0, 0, (byte)scheme.Length, .. scheme, 0, CookieBytes, .. RandomNumberGenerator.GetBytes(CookieBytes)]);

        string[] arguments = ["-displayfd", "1", "-auth", authority, "-nolisten", "tcp", "-noreset", "-screen", "0", $"{screen.Width}x{screen.Height}x24"];
        var server = ChildProcess.Start(new ProcessStartInfo(xvfb, arguments) { RedirectStandardOutput = true, RedirectStandardError = true });
        var complaints = server.StandardError.ReadToEndAsync();
        if (server.StandardOutput.ReadLine() is not { } number)
        {
            using (server) throw new ToolException($"Xvfb did not start: {complaints.Result.ReplaceLineEndings(" ").Trim()}");
        }

        program.Environment["DISPLAY"] = $":{number}";
        program.Environment["XAUTHORITY"] = authority;
        // Toolkits prefer Wayland, where they would use EGL.
        program.Environment.Remove("WAYLAND_DISPLAY");
        return new VirtualDisplay(server);
    }

    public void Dispose()
    {
        // Asked politely, the server removes its socket.
        if (!server.HasExited) _ = SendSignal(server.Id, TerminateSignal);
        if (!server.WaitForExit(StopTimeout)) server.Kill();
        server.Dispose();
    }

    [LibraryImport("libc", EntryPoint = "kill")]
    private static partial int SendSignal(int process, int signal);
}
