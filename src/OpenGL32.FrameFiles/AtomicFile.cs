namespace OpenGL32.FrameFiles;

/// <summary>Writes a file so that a reader sees the old content or all of the new, never a part.</summary>
public static class AtomicFile
{
    private const string Prefix = "opengl32-";
    private const string Suffix = ".tmp";

    /// <summary>Whether a file has the name that it would have while it is being written.</summary>
    public static bool IsUnfinished(string path)
    {
        var name = Path.GetFileName(path);
        return name.StartsWith(Prefix, StringComparison.Ordinal) && name.EndsWith(Suffix, StringComparison.Ordinal)
            && name[Prefix.Length..^Suffix.Length].Split('-') is [var process, var thread]
            && int.TryParse(process, out _) && int.TryParse(thread, out _);
    }

    /// <summary>Creates the file's folder too.</summary>
    public static void Write(string path, Action<Stream> write)
    {
        path = Path.GetFullPath(path);
        var directory = Path.GetDirectoryName(path) ?? path;
        var temporary = Path.Combine(directory, $"{Prefix}{Environment.ProcessId}-{Environment.CurrentManagedThreadId}{Suffix}");
        Directory.CreateDirectory(directory);
        try
        {
            using (var stream = new FileStream(temporary, FileMode.Create, FileAccess.Write)) write(stream);
            File.Move(temporary, path, overwrite: true);
        }
        catch when (File.Exists(temporary))
        {
            File.Delete(temporary);
            throw;
        }
    }
}
