using System.Text;

namespace OpenGL32.Hosting;

/// <summary>The diagnostic log. Every line goes straight to the system, so a crash of the host loses none.</summary>
/// <remarks>No field has an initializer: each entry point reads <see cref="Calls"/>, and must not pay for a static constructor.</remarks>
public static class Log
{
    private static LogFile? file;
    private static Stream? standardError;
    private static RepeatCounter? repeats;

    public static bool IsEnabled { get; private set; }

    /// <summary>Whether every call is logged.</summary>
    public static bool Calls { get; private set; }

    public static void Write(string line)
    {
        if (!IsEnabled) return;
        if (file is null)
        {
            WriteToStandardError(line);
            return;
        }

        var hostError = Marshal.GetLastSystemError();
        try
        {
            file.Write(Encoding.UTF8.GetBytes(line + Environment.NewLine));
        }
        catch (Exception exception) when (FileFailure.CauseOf(exception) is { } cause)
        {
            (IsEnabled, Calls) = (false, false);
            WriteToStandardError($"the log ends here: {cause}");
        }

        Marshal.SetLastSystemError(hostError);
    }

    /// <summary>Writes a line that a program may cause in every frame: the first time, then the 10th, the 100th and so on.</summary>
    public static void WriteFolded(string line)
    {
        if (IsEnabled && (Calls ? line : repeats!.Fold(line)) is { } folded) Write(folded);
    }

    /// <summary>Notes a function that the program asked for by name and did not get.</summary>
    public static void MissingFunction(string name) => WriteFolded($"missing function: {name}");

    internal static void Open(string path, bool calls)
    {
        try
        {
            if (path != Settings.StandardError) file = new LogFile(path);
        }
        catch (Exception exception) when (FileFailure.CauseOf(exception) is { } cause)
        {
            WriteToStandardError($"the log goes here, since {path} cannot be written: {cause}");
        }

        repeats = new RepeatCounter();
        (IsEnabled, Calls) = (true, calls);
    }

    internal static void WriteToStandardError(string line)
    {
        var hostError = Marshal.GetLastSystemError();
        try
        {
            var bytes = Encoding.UTF8.GetBytes($"opengl32: {line}{Environment.NewLine}");
            // On Linux, Console would start a thread, take over the host's signals, and set up its terminal.
            if (OperatingSystem.IsWindows()) (standardError ??= Console.OpenStandardError()).Write(bytes);
            else UnixPipes.WriteWithoutSignal(UnixPipes.StandardError, bytes);
        }
        catch (Exception exception) when (FileFailure.CauseOf(exception) is not null)
        {
            // There is nowhere left to report this.
        }

        Marshal.SetLastSystemError(hostError);
    }
}
