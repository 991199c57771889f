using System.Runtime.InteropServices;

namespace OpenGL32.Tool;

/// <summary>The console that Windows opens for the tool alone when Explorer starts it, and closes the moment that it ends.</summary>
internal static unsafe partial class OwnWindow
{
    private static bool isWanted;

    public static bool Exists
    {
        get
        {
            if (!OperatingSystem.IsWindows() || Console.IsInputRedirected || Console.IsOutputRedirected) return false;
            uint process;
            return GetConsoleProcessList(&process, 1) == 1;
        }
    }

    /// <summary>Only what a person does in Explorer asks for this. A verb may come from a script with nobody to press a key.</summary>
    public static void WaitAtEnd() => isWanted = Exists;

    /// <summary>Null if there is nobody to ask.</summary>
    public static ConsoleKey? Ask(string question)
    {
        if (!Exists) return null;
        Terminal.Line("");
        Terminal.Line(question);
        return Console.ReadKey(intercept: true).Key;
    }

    public static void SkipWait() => isWanted = false;

    public static void KeepOpen()
    {
        if (isWanted) Ask("Press any key to close this window.");
    }

    [LibraryImport("kernel32.dll")]
    private static partial uint GetConsoleProcessList(uint* processes, uint capacity);
}
