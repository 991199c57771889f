using Microsoft.Win32.SafeHandles;

namespace OpenGL32.Hosting;

/// <summary>Where the log's lines go: a file, or a pipe or terminal. It takes no lock, which a thread killed at process exit might hold.</summary>
internal sealed class LogFile : IDisposable
{
    private const string WindowsPipes = @"\\.\pipe\";

    private readonly SafeFileHandle handle;
    private readonly FileStream stream;
    private readonly bool hasPositions;
    private long length;

    public LogFile(string path)
    {
        // A pipe is its server's to create.
        var mode = path.StartsWith(WindowsPipes, StringComparison.OrdinalIgnoreCase) ? FileMode.Open : FileMode.Create;
        using var reader = OperatingSystem.IsWindows() ? null : UnixPipes.AwaitReader(path);
        handle = File.OpenHandle(path, mode, FileAccess.Write, FileShare.ReadWrite | FileShare.Delete);
        stream = new FileStream(handle, FileAccess.Write, bufferSize: 0);
        hasPositions = stream.CanSeek;
    }

    public void Write(ReadOnlySpan<byte> line)
    {
        if (hasPositions) RandomAccess.Write(handle, line, Interlocked.Add(ref length, line.Length) - line.Length);
        else if (OperatingSystem.IsWindows()) stream.Write(line);
        else UnixPipes.WriteWithoutSignal((int)handle.DangerousGetHandle(), line);
    }

    public void Dispose() => stream.Dispose();
}
