using System.Diagnostics;
using System.Drawing;
using System.Net.Sockets;
using System.Security.Cryptography;

namespace OpenGL32.Tool.Running;

/// <summary>An Xvfb server on a free display number, which only the program that is run may use.</summary>
/// <remarks>
/// The server is never killed: it ends when its last client goes, and the tool is a client for the time of the run. So Wine's
/// desktop, which outlives the program and may serve a parallel run, keeps its display; and a killed tool leaves no server behind.
/// </remarks>
internal sealed class VirtualDisplay : IDisposable
{
    private const byte CookieBytes = 16;
    private const byte SchemeBytes = 18;
    private const byte ProtocolVersion = 11;
    private const byte Accepted = 1;

    private static readonly TimeSpan LingerLimit = TimeSpan.FromSeconds(10);

    private readonly Process server;
    private readonly Socket connection;

    private VirtualDisplay(Process server, Socket connection) => (this.server, this.connection) = (server, connection);

    private static ReadOnlySpan<byte> Scheme => "MIT-MAGIC-COOKIE-1"u8;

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
        var (authority, cookie) = (Path.Combine(scratch, "Xauthority"), RandomNumberGenerator.GetBytes(CookieBytes));
        File.WriteAllBytes(authority, [0xFF, 0xFF, 0, 0, 0, 0, 0, SchemeBytes, .. Scheme, 0, CookieBytes, .. cookie]);

        string[] arguments =
            ["-displayfd", "1", "-auth", authority, "-nolisten", "tcp", "-terminate", "-screen", "0", $"{screen.Width}x{screen.Height}x24"];
        var server =
            ChildProcess.Start(new ProcessStartInfo(xvfb, arguments) { RedirectStandardOutput = true, RedirectStandardError = true });
        var complaints = server.StandardError.ReadToEndAsync();
        if (server.StandardOutput.ReadLine() is not { } number || Connect(number, cookie) is not { } connection)
        {
            server.Kill();
            using (server) throw new ToolException($"Xvfb did not start: {complaints.Result.ReplaceLineEndings(" ").Trim()}");
        }

        program.Environment["DISPLAY"] = $":{number}";
        program.Environment["XAUTHORITY"] = authority;
        // Toolkits prefer Wayland, where they would use EGL.
        program.Environment.Remove("WAYLAND_DISPLAY");
        return new VirtualDisplay(server, connection);
    }

    public void Dispose()
    {
        connection.Dispose();
        if (!server.WaitForExit(LingerLimit)) Terminal.Note("the Xvfb display is still in use, and will end with the programs on it");
        server.Dispose();
    }

    /// <summary>
    /// X11 protocol, "Connection Setup": byte order, version, two lengths, then the scheme and the secret, padded to four bytes.
    /// </summary>
    private static Socket? Connect(string number, byte[] cookie)
    {
        var socket = new Socket(AddressFamily.Unix, SocketType.Stream, ProtocolType.Unspecified);
        try
        {
            socket.Connect(new UnixDomainSocketEndPoint($"\0/tmp/.X11-unix/X{number}"));
            socket.Send([(byte)'l', 0, ProtocolVersion, 0, 0, 0, SchemeBytes, 0, CookieBytes, 0, 0, 0, .. Scheme, 0, 0, .. cookie]);
            var answer = new byte[1];
            if (socket.Receive(answer) == 1 && answer[0] == Accepted) return socket;
        }
        catch (SocketException)
        {
            // The server's own words say more.
        }

        socket.Dispose();
        return null;
    }
}
