using OpenGL32.FrameFiles;

namespace OpenGL32.Tool.Running;

/// <summary>
/// The log that the library writes during a run, one file a process. That there is one proves that the library was reached.
/// </summary>
internal sealed class LibraryLog(string folder)
{
    public const string Variable = "OPENGL32_LOG";

    private const string StandardError = "stderr";

    public string PathPattern => Path.Combine(folder, "{pid}.log");

    public bool Exists => Files.Length > 0;

    private string[] Files => [.. Directory.GetFiles(folder, "*.log").OrderBy(File.GetCreationTimeUtc)];

    /// <summary>The rest of each line that starts so.</summary>
    public IEnumerable<string> LinesAfter(string prefix) =>
        Files.SelectMany(ReadLines).Where(line => line.StartsWith(prefix, StringComparison.Ordinal))
            .Select(line => line[prefix.Length..]).Distinct();

    /// <summary>Passes on the library's warnings, and copies the log to where the option, or else the user's own variable, says.</summary>
    public void Deliver(string? destination)
    {
        foreach (var warning in LinesAfter("warning: ")) Terminal.Warning(warning);
        destination ??= Environment.GetEnvironmentVariable(Variable) is { } own && (own == StandardError || Path.HasExtension(own))
            ? own
            : null;
        if (destination == StandardError) CopyTo(Console.OpenStandardError());
        else if (destination is not null) AtomicFile.Write(destination, CopyTo);
    }

    /// <summary>A child that outlives the program still has its log open, and Windows then admits only a reader who allows for that.</summary>
    private static FileStream Open(string path) => new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);

    private static IEnumerable<string> ReadLines(string path)
    {
        using var reader = new StreamReader(Open(path));
        while (reader.ReadLine() is { } line) yield return line;
    }

    private void CopyTo(Stream stream)
    {
        foreach (var path in Files)
        {
            using var file = Open(path);
            file.CopyTo(stream);
        }
    }
}
