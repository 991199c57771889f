namespace OpenGL32.Core.Diagnostics;

/// <summary>The diagnostic log.</summary>
public static class Log
{
    public static bool IsEnabled { get; private set; }

    /// <summary>Whether every call is logged. Each entry point reads this, so the class must need no static constructor.</summary>
    public static bool Calls { get; private set; }

    public static void Write(string line)
    {
        if (IsEnabled) Console.Error.WriteLine(line);
    }

    public static void Error(int command, GlEnum error, string reason) => Write($"{GlEntryPoints.Names[command]}: {error}: {reason}");
}
