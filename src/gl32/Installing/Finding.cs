namespace OpenGL32.Tool.Installing;

internal enum Severity
{
    Fine,

    /// <summary>Worth knowing, but the program can still load the library.</summary>
    Note,
    Problem,
}

internal sealed record Finding(Severity Severity, string Text)
{
    public static Finding Fine(string text) => new(Severity.Fine, text);

    public static Finding Note(string text) => new(Severity.Note, text);

    public static Finding Problem(string text) => new(Severity.Problem, text);
}
