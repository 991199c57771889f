using System.Diagnostics;
using Spectre.Console;

namespace OpenGL32.Tool;

/// <summary>Results go to standard output; errors, notes and progress to standard error.</summary>
internal static class Terminal
{
    private static readonly TimeSpan ProgressLineInterval = TimeSpan.FromSeconds(3);

    public static void Line(string text) => Console.WriteLine(Words.Printable(text));

    public static void Line(string label, Color color, string text) => Write(Console.Out, Console.IsOutputRedirected, label, color, text);

    public static void Note(string text) => Write(Console.Error, Console.IsErrorRedirected, "gl32:", Color.Grey, text);

    public static void Warning(string text) => Write(Console.Error, Console.IsErrorRedirected, "gl32: warning:", Color.Yellow, text);

    public static void Error(string text) => Write(Console.Error, Console.IsErrorRedirected, "gl32: error:", Color.Red, text);

    /// <summary>
    /// Runs work that calls back, from any thread, after each of its steps. A log gets a line now and then in place of a bar.
    /// </summary>
    public static void WithProgress(string activity, int steps, Action<Action> work)
    {
        if (!Console.IsErrorRedirected && steps > 1)
        {
            Create(Console.Error).Progress().AutoClear(true)
                .Columns(new TaskDescriptionColumn(), new ProgressBarColumn(), new PercentageColumn(), new RemainingTimeColumn())
                .Start(context =>
                {
                    var task = context.AddTask(activity, maxValue: steps);
                    work(() => task.Increment(1));
                });
            return;
        }

        var (sinceLine, done) = (Stopwatch.StartNew(), 0);
        work(() =>
        {
            lock (sinceLine)
            {
                if (++done == steps || sinceLine.Elapsed < ProgressLineInterval) return;
                sinceLine.Restart();
                Note($"{activity}: {done} of {steps}");
            }
        });
    }

    private static IAnsiConsole Create(TextWriter writer) =>
        AnsiConsole.Create(new AnsiConsoleSettings { Out = new AnsiConsoleOutput(writer) });

    /// <summary>Only the label goes through Spectre.Console, which would wrap a long path and so spoil it for copying.</summary>
    private static void Write(TextWriter writer, bool isRedirected, string label, Color color, string text)
    {
        if (!isRedirected) Create(writer).Write(new Text(label, new Style(color, decoration: Decoration.Bold)));
        writer.WriteLine($"{(isRedirected ? label : "")} {Words.Printable(text)}");
    }
}
