using System.Diagnostics;
using NUnit.Framework;

namespace OpenGL32.TestSupport.Running;

/// <summary>One X server and one Wine server for the whole run, started on first use. The prefix is kept for later runs.</summary>
public sealed class Wine : IDisposable
{
    /// <summary>Without the override Wine loads its own opengl32; without winedbg a crash ends the process and opens no dialog.</summary>
    private const string Overrides = "opengl32=n;mscoree,mshtml,winedbg.exe,winemenubuilder.exe=";

    private static readonly string Launcher = Path.Combine(Repository.Root, "eng", "wine.sh");
    private static readonly Lazy<Wine> Instance = new(() => new Wine());

    private readonly string prefix;
    private readonly Process screen;
    private readonly string display;

    private Wine()
    {
        Command.Run(new ProcessStartInfo("wineserver", "--version")).EnsureSuccess();
        var x86 = Command.Run(new ProcessStartInfo(Launcher, "--x86")).EnsureSuccess().Output.Trim();
        if (x86 == "emulated")
            TestContext.Progress.WriteLine("This kernel runs no 32-bit code: x86 is tested under Wine, emulated by QEMU.");
        // The prefix of eng/with-wine.sh, since making one takes half a minute.
        prefix = Path.Combine(Repository.Artifacts, x86 == "absent" ? "wine-x64" : "wine-x86-x64");
        screen = Command.Start(new ProcessStartInfo("Xvfb", "-displayfd 1 -screen 0 1280x1024x24 -nolisten tcp -noreset")
        {
            RedirectStandardOutput = true,
        });
        try
        {
            display = ":" + (screen.StandardOutput.ReadLine() ?? throw new InvalidOperationException("Xvfb did not start."));
            Boot();
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    public static Wine Shared => Instance.Value;

    /// <summary>A path as a Windows program under test names it.</summary>
    public static string ToWindowsPath(string path) => OperatingSystem.IsWindows() ? path : "Z:" + path.Replace('/', '\\');

    public static void Stop()
    {
        if (Instance.IsValueCreated) Instance.Value.Dispose();
    }

    /// <summary>Runs the Windows program that <paramref name="start"/> names.</summary>
    public Outcome Run(ProcessStartInfo start)
    {
        start.ArgumentList.Insert(0, start.FileName);
        start.FileName = Launcher;
        return RunInPrefix(start);
    }

    public void Dispose()
    {
        RunInPrefix(new ProcessStartInfo("wineserver", ["-k"]));
        Command.Run(new ProcessStartInfo("sh", ["-c", $"kill {screen.Id}"]));
        screen.WaitForExit();
        screen.Dispose();
    }

    private void Boot()
    {
        Directory.CreateDirectory(prefix);
        // A server left by an aborted run would still use that run's display.
        RunInPrefix(new ProcessStartInfo("wineserver", ["-k"]));
        RunInPrefix(new ProcessStartInfo("wineserver", ["-p120"])).EnsureSuccess();

        var boot = new ProcessStartInfo("wineboot") { Environment = { ["WINEDLLOVERRIDES"] = "mscoree,mshtml,winemenubuilder.exe=" } };
        Run(boot).EnsureSuccess();
    }

    // Wine's services inherit the output handles and outlive the program, so a pipe would never end. Files have no such trouble.
    private Outcome RunInPrefix(ProcessStartInfo start)
    {
        var (output, errors) = (Path.GetTempFileName(), Path.GetTempFileName());
        string[] shell = ["-c", "exec \"$@\" </dev/null >\"$TEST_OUTPUT\" 2>\"$TEST_ERRORS\"", "sh", start.FileName];
        foreach (var argument in shell.Reverse()) start.ArgumentList.Insert(0, argument);
        start.FileName = "sh";
        (start.Environment["TEST_OUTPUT"], start.Environment["TEST_ERRORS"]) = (output, errors);
        (start.Environment["WINEPREFIX"], start.Environment["DISPLAY"], start.Environment["WINEDEBUG"]) = (prefix, display, "-all");
        start.Environment["LC_ALL"] = "C.UTF-8";
        start.Environment.TryAdd("WINEDLLOVERRIDES", Overrides);
        try
        {
            return new Outcome(Command.Run(start).ExitCode, Read(output), Read(errors));
        }
        finally
        {
            File.Delete(output);
            File.Delete(errors);
        }

        static string Read(string path) => File.ReadAllText(path).ReplaceLineEndings("\n");
    }
}
