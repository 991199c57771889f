namespace OpenGL32.Hosting;

/// <summary>Words for what went wrong with a file. The native library leaves the runtime's own messages out, to stay small.</summary>
public static class FileFailure
{
    /// <summary>The cause, or null if the exception is not about a file.</summary>
    public static string? CauseOf(Exception exception) => exception switch
    {
        UnauthorizedAccessException => "access is denied, or it is a folder",
        DirectoryNotFoundException => "its folder does not exist",
        PathTooLongException => "the path is too long",
        IOException { HResult: UnixPipes.NoReader or UnixPipes.BrokenPipe } => "nothing reads the pipe",
        IOException or NotSupportedException => $"the system reported error 0x{exception.HResult:X}",
        _ => null,
    };
}
