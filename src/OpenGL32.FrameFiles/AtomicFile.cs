namespace OpenGL32.FrameFiles;

/// <summary>Writes a file so that a reader sees the old content or all of the new, never a part.</summary>
public static class AtomicFile
{
    /// <summary>Creates the file's folder too.</summary>
    public static void Write(string path, Action<Stream> write)
    {
        path = Path.GetFullPath(path);
        var directory = Path.GetDirectoryName(path) ?? path;
        var temporary = Path.Combine(directory, $"opengl32-{Environment.ProcessId}-{Environment.CurrentManagedThreadId}.tmp");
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
