using System.Diagnostics;

namespace OpenGL32.WindowsTests.Harness;

/// <summary>One X server and one Wine server for the whole run, started on first use. The prefix is kept for later runs.</summary>
public sealed class Wine : IDisposable
{
    /// <summary>Without the override Wine loads its own opengl32; without winedbg a crash ends the process and opens no dialog.</summary>
    private const string Overrides = "opengl32=n;mscoree,mshtml,winedbg.exe,winemenubuilder.exe=";

    private const int CannotExecute = 126;

    private static readonly Lazy<Wine> Instance = new(() => new Wine());

    private readonly string prefix = Path.Combine(Repository.Scratch, "prefix");
    private readonly Process screen;
    private readonly string display;

    private Wine()
    {
        Command.Run(new ProcessStartInfo("wineserver", "--version")).EnsureSuccess();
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
        start.FileName = Path.Combine(Repository.Root, "eng", "wine.sh");
        var outcome = RunInPrefix(start);
        if (outcome.ExitCode == CannotExecute && outcome.Errors.Contains("cannot run 32-bit code", StringComparison.Ordinal)) Assert.Ignore(outcome.Errors);
        return outcome;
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
        var marker = Path.Combine(prefix, "complete");
        Directory.CreateDirectory(prefix);
        // A server left by an aborted run would still use that run's display.
        RunInPrefix(new ProcessStartInfo("wineserver", ["-k"]));
        RunInPrefix(new ProcessStartInfo("wineserver", ["-p120"])).EnsureSuccess();
        if (File.Exists(marker)) return;

        var boot = new ProcessStartInfo("wineboot", ["-i"]) { Environment = { ["WINEDLLOVERRIDES"] = "mscoree,mshtml,winemenubuilder.exe=" } };
        Run(boot).EnsureSuccess();
        File.WriteAllText(marker, "");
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
