namespace OpenGL32.Tool;

internal static class ExitCode
{
    public const int Success = 0;

    /// <summary>Pictures or two runs differ, or the doctor found a problem.</summary>
    public const int Negative = 1;

    /// <summary>The command could not do its work.</summary>
    public const int BadInput = 2;

    /// <summary>A program ran, but not on our library, or did not give the frames that were asked for.</summary>
    public const int NotRendered = 3;

    /// <summary>As timeout(1) has it.</summary>
    public const int TimedOut = 124;

    /// <summary>As a shell reports Ctrl+C.</summary>
    public const int Interrupted = 130;
}
